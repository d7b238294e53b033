using BenchmarkDotNet.Attributes;

namespace Symbolic.Benchmarks;

/// <summary>The library's side of each comparison, with BenchmarkDotNet's statistics and allocation counts.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks
{
    private Sample? sample;

    public static IEnumerable<string> Names => All.Select(workload => workload.Name);

    [ParamsSource(nameof(Names))]
    public string Work { get; set; } = "";

    private static IEnumerable<Workload> All => Workloads.Polynomials.Concat(Workloads.Tables);

    [GlobalSetup]
    public void MakeInput() => sample = All.Single(workload => workload.Name == Work).Sample(1);

    [Benchmark]
    public object Run() => sample!.Run();
}
