using System.Globalization;

namespace Symbolic.Benchmarks;

/// <summary>Another program that does the same work.</summary>
/// <param name="Name">Its name in the report.</param>
/// <param name="Build">Builds it in a workspace if need be, and gives the command that starts it.</param>
internal sealed record Peer(string Name, Func<Workspace, string[]> Build)
{
    public static Peer Brial { get; } = new("BRiAl", workspace => Compile(workspace, "g++", "brial.cpp", "-DNDEBUG", "-lbrial"));

    public static Peer BrialCircuit { get; } =
        new("BRiAl", workspace => Compile(workspace, "g++", "brial-circuit.cpp", "-DNDEBUG", "-lbrial"));

    public static Peer PlainC { get; } = new("plain C", workspace => Compile(workspace, "gcc", "walsh.c"));

    public static Peer Fftw { get; } = new("FFTW", workspace => Compile(workspace, "gcc", "walsh.c", "-DFFTW", "-lfftw3f"));

    // Debian's SageMath starts the first python3 on the path, which must be the system's.
    public static Peer SageMath { get; } = new("SageMath", _ =>
        ["env", $"PATH=/usr/bin:{Environment.GetEnvironmentVariable("PATH")}", "sage", "-python", Source("sagemath.py")]);

    /// <summary>The peer's own timing of a task on each input, and the digest of each answer.</summary>
    public Timed<string>[] Run(string task, IEnumerable<byte[]> inputs, Workspace workspace)
    {
        var files = inputs.Select((bytes, i) => workspace.Write($"input{i}", bytes));
        return
        [
            .. from line in Shell.Run([.. Build(workspace), task, .. files]).Trim().Split('\n')
               let fields = line.Split(' ')
               select new Timed<string>(double.Parse(fields[0], CultureInfo.InvariantCulture), fields[1]),
        ];
    }

    private static string Source(string file) => Path.Combine(AppContext.BaseDirectory, "Peers", file);

    private static string[] Compile(Workspace workspace, string compiler, string file, params string[] options)
    {
        var program = workspace.PathOf(Path.GetFileNameWithoutExtension(file) + string.Concat(options));
        if (!File.Exists(program))
            Shell.Run([compiler, "-O3", "-march=native", Source(file), "-o", program, .. options]);
        return [program];
    }
}
