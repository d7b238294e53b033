namespace Symbolic.Benchmarks;

/// <summary>One input: as a peer reads it, and as a call into the library.</summary>
internal sealed record Sample(Func<byte[]> Bytes, Func<object> Run);

/// <summary>Work that both the library and a peer can do.</summary>
/// <param name="Name">The row's name.</param>
/// <param name="Peer">The program to compare with.</param>
/// <param name="Task">The peer's name for the work.</param>
/// <param name="Samples">How many inputs are timed.</param>
/// <param name="Sample">The input for a seed.</param>
/// <param name="Operations">How many operations one run makes.</param>
internal sealed record Workload(string Name, Peer Peer, string Task, int Samples, Func<int, Sample> Sample, int Operations = 1);

/// <summary>The rows of the comparison, which BenchmarkDotNet also runs.</summary>
internal static class Workloads
{
    public static IEnumerable<Workload> Polynomials =>
    [
        .. OnPolynomials("product", samples: 5, x => x.F * x.G),
        .. OnPolynomials("sum", samples: 21, x => x.F + x.G),
        .. OnPolynomials("evaluation", samples: 5, Values).Select(w => w with { Operations = PolynomialInput.PointCount }),
        .. OnPolynomials("substitution", samples: 11, x => x.F.Substitute(x.Images)),
        Factors(14),
    ];

    public static IEnumerable<Workload> Tables =>
    [
        OnTable("Walsh spectrum into a new array", 24, Peer.PlainC, "walsh", samples: 9, f => f.WalshSpectrum()),
        WalshInPlace(24),
        OnTable("nonlinearity", 20, Peer.SageMath, "nonlinearity", samples: 5, f => f.Nonlinearity()),
        OnTable("table to polynomial", 16, Peer.SageMath, "polynomial", samples: 5, f => f.ToPolynomial().Value),
        OnTable("algebraic immunity", 12, Peer.SageMath, "immunity", samples: 3, Immunity),
    ];

    public static object Immunity(TruthTable f) => f.LeastAnnihilator().Value.Polynomial.Degree;

    private static object Values(PolynomialInput x) => BitVector.Create(x.Points.Length, i => x.F.Evaluate(x.Points[i]));

    private static IEnumerable<Workload> OnPolynomials(string task, int samples, Func<PolynomialInput, object> work) =>
        from n in (int[])[128, 1024]
        select new Workload($"{task}, n = {n}", Peer.Brial, task, samples, seed => On(Inputs.Polynomials(n, 1000, seed), work));

    /// <summary>The product of the factors x_2i + x_(2i+1) + 1, which a decision diagram holds in a few nodes each.</summary>
    private static Workload Factors(int count) =>
        new($"product of {count} disjoint factors", Peer.Brial, "factors", Samples: 3, seed => On(
            Inputs.Polynomials(2 * count, terms: 0, seed),
            x => Enumerable.Range(0, count).Select(i => x.Images[2 * i]).Aggregate((product, factor) => product * factor)));

    private static Sample On(PolynomialInput input, Func<PolynomialInput, object> work) => new(input.ToBytes, () => work(input));

    private static Workload WalshInPlace(int n)
    {
        var spectrum = new int[1 << n];
        return OnTable("Walsh spectrum into a reused array", n, Peer.PlainC, "walsh", samples: 9, f =>
        {
            WalshKernel.Scan(f.Values, () => new SpectrumCopier(spectrum), Lanes.Widest, default);
            return spectrum;
        });
    }

    private static Workload OnTable(string name, int n, Peer peer, string task, int samples, Func<TruthTable, object> work) =>
        new($"{name}, n = {n}", peer, task, samples, seed =>
        {
            var table = Inputs.Table(n, seed);
            return new(table.ToBytes, () => work(table));
        });
}
