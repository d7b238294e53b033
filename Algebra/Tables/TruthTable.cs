namespace Symbolic.Algebra;

/// <summary>A function given by all its values. The first variable is the least significant bit of the index.</summary>
public sealed record TruthTable : BooleanFunction
{
    private TruthTable(BitVector values) => Values = values;

    /// <summary>f(0), f(1), ..., f(2^n - 1).</summary>
    public BitVector Values { get; }

    /// <inheritdoc/>
    public override int Arity => BitOperations.Log2((uint)Values.Length);

    /// <summary>The table with these values, whose number is a power of two.</summary>
    public static TruthTable Of(BitVector values) => BitOperations.IsPow2(values.Length)
        ? new(values)
        : throw new ArgumentException($"A truth table has 2^n values, not {values.Length}.", nameof(values));

    /// <summary>The table whose value at each index is given by a rule.</summary>
    public static TruthTable Create(int arity, Func<int, bool> value) => new(BitVector.Create(1 << arity, value));

    /// <summary>The table of a polynomial in the first <paramref name="arity"/> variables.</summary>
    internal static TruthTable FromPolynomial(int arity, Polynomial polynomial) =>
        Create(arity, x => polynomial.Evaluate(BitVector.FromIndex(arity, x)));

    /// <summary>The algebraic degree, without listing the terms.</summary>
    internal int Degree() => Moebius().Values.Support.Select(int.PopCount).DefaultIfEmpty(-1).Max();

    /// <summary>The algebraic normal form.</summary>
    internal Polynomial NormalForm() =>
        Polynomial.Of(Moebius().Values.Support.Select(u => Monomial.Of(BitVector.FromIndex(Arity, u).Support)));

    /// <summary>The Moebius transform, its own inverse: the table of the coefficients of the algebraic normal form.</summary>
    public TruthTable Moebius()
    {
        var a = Enumerable.Range(0, Values.Length).Select(x => Values[x]).ToArray();
        for (var step = 1; step < a.Length; step *= 2)
        {
            for (var x = step; x < a.Length; x = (x + 1) | step)
                a[x] ^= a[x ^ step];
        }
        return Create(Arity, x => a[x]);
    }

    /// <summary>W(u) for every index u.</summary>
    public int[] WalshSpectrum(CancellationToken cancellation = default)
    {
        var w = Enumerable.Range(0, Values.Length).Select(x => Values[x] ? -1 : 1).ToArray();
        for (var step = 1; step < w.Length; step *= 2)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var x = step; x < w.Length; x = (x + 1) | step)
                (w[x ^ step], w[x]) = (w[x ^ step] + w[x], w[x ^ step] - w[x]);
        }
        return w;
    }

    /// <summary>Everything that the analyser needs of the Walsh spectrum.</summary>
    internal WalshSummary SummarizeWalsh(CancellationToken cancellation = default)
    {
        var w = WalshSpectrum(cancellation);
        var indices = Enumerable.Range(0, w.Length);
        return new(
            indices.MaxBy(u => Math.Abs(w[u])),
            indices.Where(u => u != 0 && w[u] != 0).DefaultIfEmpty(0).MinBy(int.PopCount),
            new(w.CountBy(Math.Abs).ToDictionary()));
    }

    /// <summary>W(u) at one index, in one pass over the table.</summary>
    internal int WalshAtIndex(int u) =>
        Enumerable.Range(0, Values.Length).Sum(x => Values[x] ^ (int.PopCount(x & u) % 2 == 1) ? -1 : 1);

    /// <summary>The autocorrelation at one index, in one pass over the table.</summary>
    internal int AutocorrelationAtIndex(int a) => Enumerable.Range(0, Values.Length).Sum(x => Values[x] ^ Values[x ^ a] ? -1 : 1);
}

/// <summary>A Walsh spectrum in brief.</summary>
/// <param name="Peak">The first index where |W| is largest.</param>
/// <param name="Lightest">A nonzero index of least weight where W is not zero; 0 if there is none.</param>
/// <param name="Counts">How often each |W| occurs.</param>
internal sealed record WalshSummary(int Peak, int Lightest, SortedDictionary<int, int> Counts);
