namespace Symbolic.Benchmarks;

/// <summary>One input: as a peer reads it, and as a call into the library.</summary>
internal sealed record Sample(Func<byte[]> Bytes, Func<object> Run);

/// <summary>Work that both the library and a peer can do.</summary>
/// <param name="Name">The row's name.</param>
/// <param name="Peer">The program to compare with.</param>
/// <param name="Task">The peer's name for the work.</param>
/// <param name="Sample">The input for a seed.</param>
internal sealed record Workload(string Name, Peer Peer, string Task, Func<int, Sample> Sample)
{
    /// <summary>How many times the peer and the library take turns.</summary>
    public int Rounds { get; init; } = 3;

    /// <summary>How many new inputs each round times.</summary>
    public int Samples { get; init; } = 3;

    /// <summary>How many operations one run makes.</summary>
    public int Operations { get; init; } = 1;

    /// <summary>The speed-up to reach.</summary>
    public int? Target { get; init; }
}

/// <summary>The rows of the comparison, which BenchmarkDotNet also runs.</summary>
internal static class Workloads
{
    public static IEnumerable<Workload> Polynomials =>
    [
        .. OnPolynomials("product", x => x.F * x.G).Select(w => w with { Samples = 2, Target = 15 }),
        .. OnPolynomials("sum", x => x.F + x.G).Select(w => w with { Samples = 7, Target = 3 }),
        .. OnPolynomials("evaluation", Values).Select(w => w with { Operations = PolynomialInput.PointCount, Target = 3 }),
        .. OnPolynomials("substitution", x => x.F.Substitute(x.Images)).Select(w => w with { Target = 3 }),
    ];

    public static IEnumerable<Workload> Tables =>
    [
        OnTable("Walsh spectrum", 24, Peer.PlainC, "walsh", f => f.WalshSpectrum()) with { Target = 7 },
        WalshInPlace("Walsh kernel into a used array", 24, Peer.PlainC, Lanes.Widest),
        WalshInPlace("Walsh kernel against FFTW", 24, Peer.Fftw, Lanes.Widest),
        WalshInPlace("Walsh kernel in 128 bits", 24, Peer.PlainC, LaneWidth.Bits128),
        OnTable("nonlinearity", 20, Peer.SageMath, "nonlinearity", f => f.Nonlinearity()) with { Rounds = 2, Target = 300 },
        OnTable("table to polynomial", 16, Peer.SageMath, "polynomial", f => f.ToPolynomial().Value)
            with { Rounds = 2, Target = 100 },
        OnTable("algebraic immunity", 12, Peer.SageMath, "immunity", f => f.LeastAnnihilator().Value.Polynomial.Degree)
            with { Rounds = 2, Samples = 1, Target = 200 },
    ];

    private static object Values(PolynomialInput x) => BitVector.Create(x.Points.Length, i => x.F.Evaluate(x.Points[i]));

    private static IEnumerable<Workload> OnPolynomials(string task, Func<PolynomialInput, object> work) =>
        from n in (int[])[128, 1024]
        select new Workload($"{task}, n = {n}", Peer.Brial, task, seed =>
        {
            var input = Inputs.Polynomials(n, 1000, seed);
            return new(input.ToBytes, () => work(input));
        });

    /// <summary>The transform without the first touch of its output's pages, which is how the C program is timed.</summary>
    private static Workload WalshInPlace(string name, int n, Peer peer, LaneWidth lanes)
    {
        var spectrum = new int[1 << n];
        return OnTable(name, n, peer, "walsh", f =>
        {
            WalshKernel.Scan(f.Values, () => new SpectrumCopier(spectrum), lanes, default);
            return spectrum;
        });
    }

    private static Workload OnTable(string name, int n, Peer peer, string task, Func<TruthTable, object> work) =>
        new($"{name}, n = {n}", peer, task, seed =>
        {
            var table = Inputs.Table(n, seed);
            return new(table.ToBytes, () => work(table));
        });
}
