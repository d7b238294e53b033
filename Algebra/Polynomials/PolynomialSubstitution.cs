using System.Runtime.InteropServices;

namespace Symbolic.Algebra;

/// <summary>
/// Replaces variables by polynomials, all at once. Each term becomes a monomial times some factors of several terms.
/// The last few factors are multiplied out directly. The leading ones go by Horner's rule: neighbouring terms share
/// them, so their cofactors are added, and cancel, before the product is taken.
/// </summary>
internal sealed class PolynomialSubstitution
{
    private const int MostDirectTerms = 128;

    private readonly Dictionary<int, Factor> factorOf;
    private readonly CancellationToken cancellation;

    // The value so far is sums[0] + open[0] * (sums[1] + open[1] * (sums[2] + ...)).
    private readonly List<Factor> open = [];
    private readonly List<TermBuffer> sums;

    // The term at hand, and room for its partial products.
    private readonly List<int> monomial = [];
    private readonly List<Factor> factors = [];
    private int[] room = [];

    private PolynomialSubstitution(Dictionary<int, Factor> factorOf, int width, CancellationToken cancellation) =>
        (this.factorOf, sums, this.cancellation) = (factorOf, [new(width)], cancellation);

    public static Polynomial Apply(
        Polynomial f, IReadOnlyDictionary<int, Polynomial> replacements, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var factorOf = f.Variables.Where(replacements.ContainsKey).ToDictionary(v => v, v => new Factor(replacements[v]));
        if (factorOf.Count == 0)
            return f;
        var width = f.Variables.Max(v => factorOf.TryGetValue(v, out var factor) ? factor.Polynomial.Width : v + 1);
        var substitution = new PolynomialSubstitution(factorOf, width, cancellation);
        foreach (var term in f.Packed)
            substitution.Add(term);
        substitution.CloseFrom(0);
        return new(substitution.sums[0].ToList());
    }

    private void Add(ReadOnlySpan<int> term)
    {
        cancellation.ThrowIfCancellationRequested();
        monomial.Clear();
        factors.Clear();
        foreach (var variable in term)
        {
            if (!factorOf.TryGetValue(variable, out var factor))
                monomial.Add(variable);
            else if (factor.Count == 0)
                return;
            else if (factor.Count == 1)
                monomial.AddRange(factor.Terms[0].AsSpan(..^1));
            else
                factors.Add(factor);
        }
        CollectionsMarshal.SetCount(monomial, VariableSet.Normalize(CollectionsMarshal.AsSpan(monomial)).Length);
        monomial.Add(VariableSet.End);

        var (leading, length) = (factors.Count, monomial.Count);
        for (var direct = 1L; leading > 0 && (direct *= factors[leading - 1].Count) <= MostDirectTerms;)
            length += factors[--leading].Polynomial.Degree;
        if (room.Length < length * (factors.Count - leading))
            room = new int[2 * length * (factors.Count - leading)];
        Open(CollectionsMarshal.AsSpan(factors)[..leading]);
        MultiplyOut(CollectionsMarshal.AsSpan(monomial), CollectionsMarshal.AsSpan(factors)[leading..], room);
    }

    private void MultiplyOut(ReadOnlySpan<int> closed, ReadOnlySpan<Factor> rest, Span<int> free)
    {
        switch (rest)
        {
            case []:
                sums[^1].Add(closed[..^1]);
                break;
            case [var last]:
                sums[^1].AddProducts(closed, last.Terms, free);
                break;
            default:
                foreach (var term in rest[0].Terms)
                {
                    var length = VariableSet.Union(closed, term, free) + 1;
                    MultiplyOut(free[..length], rest[1..], free[length..]);
                }
                break;
        }
    }

    private void Open(ReadOnlySpan<Factor> leading)
    {
        CloseFrom(leading.CommonPrefixLength(CollectionsMarshal.AsSpan(open)));
        foreach (var factor in leading[open.Count..])
        {
            open.Add(factor);
            sums.Add(new(factor.Polynomial.Width));
        }
    }

    private void CloseFrom(int depth)
    {
        while (open.Count > depth)
        {
            var product = open[^1].Polynomial.Multiply(new(sums[^1].ToList()), cancellation);
            open.RemoveAt(open.Count - 1);
            sums.RemoveAt(sums.Count - 1);
            sums[^1].Add(product.Packed);
        }
    }

    private sealed class Factor(Polynomial polynomial)
    {
        public Polynomial Polynomial => polynomial;

        public int Count => polynomial.Packed.Count;

        public int[][] Terms => field ??= [.. polynomial.Packed.ClosedSets()];
    }
}
