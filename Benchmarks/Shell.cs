using System.ComponentModel;
using System.Diagnostics;

namespace Symbolic.Benchmarks;

/// <summary>A run that cannot give an honest figure: a program is missing or fails, or two answers differ.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    /// <summary>The standard output of a command that must succeed.</summary>
    public static string Run(params string[] command)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new BenchmarkException($"{string.Join(' ', command)} exited with {process.ExitCode}:\n{errors.Result}");
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException($"Cannot start {command[0]}. docs/performance.md lists the packages to install.");
        }
    }
}
