using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Symbolic.Cli;

namespace Symbolic.Tests;

/// <summary>What a run of the command gave.</summary>
internal sealed record Outcome(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out);

    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>The command, with a folder of its own. In an argument, @ stands for that folder.</summary>
internal sealed class Tool : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("symbolic");

    /// <summary>A process in the background ignores Ctrl-C, and so do its children. GNU env undoes that.</summary>
    public bool HearsCtrlC { get; init; }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public Outcome Run(string line, string input = "")
    {
        var (output, error) = (new StringWriter { NewLine = "\n" }, new StringWriter());
        string[] arguments = [.. Split(line).Select(word => word is ['@', .. var name] ? PathOf(name) : word)];
        var code = Program.Run(arguments, new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new(code, $"{output}", $"{error}");
    }

    /// <summary>Starts a process of its own, in the folder.</summary>
    public Process Start(string line, params (string Name, string Value)[] environment)
    {
        string[] command = HearsCtrlC ? ["env", "--default-signal=INT", "dotnet"] : ["dotnet"];
        var start = new ProcessStartInfo(command[0], [.. command[1..], typeof(Program).Assembly.Location, .. Split(line)])
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    public Outcome RunProcess(string line, params (string Name, string Value)[] environment)
    {
        using var process = Start(line, environment);
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>The words of a line, as a shell splits them around single quotes.</summary>
    private static IEnumerable<string> Split(string line) =>
        line.Split('\'').SelectMany((part, i) => i % 2 == 1 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries));
}
