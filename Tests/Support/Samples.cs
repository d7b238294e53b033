using FsCheck;

namespace Symbolic.Tests;

/// <summary>Functions and maps from the literature, written from their definitions.</summary>
internal static class Samples
{
    public static Polynomial X(int i) => Polynomial.Variable(i);

    public static Polynomial Product(IEnumerable<int> variables) => Polynomial.Of(Monomial.Of(variables));

    /// <summary>Keccak's chi on a row of n bits.</summary>
    public static Polynomial[] Chi(int n) =>
        [.. Enumerable.Range(0, n).Select(i => X(i) + ((X((i + 1) % n) + Polynomial.One) * X((i + 2) % n)))];

    /// <summary>phi(y)·x, with y the first variables.</summary>
    public static Anf InnerProduct(int prefixWidth, IReadOnlyList<Polynomial> phi) =>
        new(prefixWidth + phi.Count, Polynomial.Sum(phi.Select((p, i) => p * X(prefixWidth + i))));

    /// <summary>The permutation y_i + (a quadratic in the variables before i).</summary>
    public static Gen<Polynomial[]> Triangular(int width) => Gen.CollectToArray(
        Enumerable.Range(0, width),
        i => i == 0 ? Gen.Constant(X(0)) : Any.Polynomial(i, terms: 4, degree: 2).Select(p => p + X(i)));

    public static Gen<Anf> TriangularBent(int half) =>
        from phi in Triangular(half)
        from pi in Any.Polynomial(half)
        select new Anf(2 * half, InnerProduct(half, phi).Polynomial + pi);

    /// <summary>The direct sum with counts[d - 1] monomials of each degree d.</summary>
    public static Anf MonomialSum(params int[] counts)
    {
        var (terms, n) = (new List<Polynomial>(), 0);
        foreach (var degree in counts.SelectMany((count, i) => Enumerable.Repeat(i + 1, count)))
        {
            terms.Add(Product(Enumerable.Range(n, degree)));
            n += degree;
        }
        return new(n, Polynomial.Sum(terms));
    }
}
