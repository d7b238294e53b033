using System.Runtime.InteropServices;
using System.Text;

namespace Symbolic.Benchmarks;

/// <summary>Two random polynomials in n variables, and some random points.</summary>
internal sealed record PolynomialInput(int N, Polynomial F, Polynomial G, BitVector[] Points)
{
    public const int PointCount = 1000;

    /// <summary>x_i + x_(i+1) + 1 for every x_i, with the indices taken modulo n.</summary>
    public Dictionary<int, Polynomial> Images { get; } = Enumerable.Range(0, N)
        .ToDictionary(i => i, i => Polynomial.Variable(i) + Polynomial.Variable((i + 1) % N) + Polynomial.One);

    /// <summary>n, then three counted lists of counted sets of variables: the terms of F, those of G, and the points.</summary>
    public byte[] ToBytes()
    {
        static string Counted<T>(IEnumerable<T> items) => $"{items.Count()} {string.Join(' ', items)}";
        static string Terms(Polynomial f) => Counted(f.Terms.Select(term => Counted(term.Variables)));
        return Encoding.ASCII.GetBytes($"{N}\n{Terms(F)}\n{Terms(G)}\n{Counted(Points.Select(x => Counted(x.Support)))}\n");
    }
}

/// <summary>Seeded inputs, the same on every machine.</summary>
internal static class Inputs
{
    public static PolynomialInput Polynomials(int n, int terms, int seed)
    {
        var random = new Random(seed);
        var (f, g) = (Polynomial(n, terms, random), Polynomial(n, terms, random));
        return new(n, f, g, [.. Enumerable.Range(0, PolynomialInput.PointCount).Select(_ => Vector(n, random))]);
    }

    /// <summary>Distinct terms, each the product of one to four random variables.</summary>
    public static Polynomial Polynomial(int n, int terms, Random random)
    {
        var chosen = new HashSet<Monomial>();
        while (chosen.Count < terms)
            chosen.Add(Monomial.Of(Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Next(n))));
        return Algebra.Polynomial.Of(chosen);
    }

    public static BitVector Vector(int length, Random random)
    {
        var words = BitVector.Allocate(length);
        random.NextBytes(MemoryMarshal.AsBytes(words.AsSpan()));
        return new(length, words);
    }

    public static TruthTable Table(int n, int seed) => TruthTable.Of(Vector(1 << n, new(seed)));

    /// <summary>A random table as one hexadecimal number, which SageMath reads too.</summary>
    public static string HexTable(int n) => Convert.ToHexStringLower(Table(n, seed: 1).ToBytes());

    /// <summary>Eight values to a byte, with f(0) in the low bit of the first.</summary>
    public static byte[] ToBytes(this TruthTable table) => MemoryMarshal.AsBytes(table.Values.Words).ToArray();
}
