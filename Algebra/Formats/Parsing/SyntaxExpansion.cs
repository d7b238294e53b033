using System.Diagnostics;

namespace Symbolic.Algebra;

/// <summary>Multiplies expressions out. All the lines of a text share one budget, which plain terms do not draw on.</summary>
internal sealed class SyntaxExpansion(SourceText source, VariableBinding binding, CancellationToken cancellation)
{
    // The budget counts the 32-bit words that the terms take before they cancel, and so bounds both time and memory.
    private const long Budget = 1 << 27;
    private const int WordsPerTerm = 16;

    private BigInteger spent;
    private int lineOffset;

    public ThresholdSum Expand(OutputLine line)
    {
        lineOffset = line.Offset;
        var thresholds = new List<ThresholdTerm>();
        return new(Expand(line.Value, thresholds), thresholds);
    }

    // C(n, k), or some number past the budget.
    private static long Binomial(int n, int k)
    {
        var value = 1L;
        for (var i = 0; i < Math.Min(k, n - k) && value <= Budget; i++)
            value = value * (n - i) / (i + 1);
        return value;
    }

    private static IEnumerable<Monomial> Subsets(IReadOnlyList<int> variables, int size)
    {
        int[] chosen = [.. Enumerable.Range(0, size)];
        while (true)
        {
            yield return Monomial.Of(chosen.Select(i => variables[i]));
            var last = size - 1;
            while (last >= 0 && chosen[last] == variables.Count - size + last)
                last--;
            if (last < 0)
                yield break;
            for (var (i, next) = (last, chosen[last] + 1); i < size; i++)
                chosen[i] = next++;
        }
    }

    private Polynomial Expand(Syntax syntax, List<ThresholdTerm>? unexpanded = null)
    {
        var terms = new TermBuffer();
        Add(syntax, terms, unexpanded);
        return new(terms.ToList());
    }

    private void Add(Syntax syntax, TermBuffer terms, List<ThresholdTerm>? unexpanded)
    {
        cancellation.ThrowIfCancellationRequested();
        switch (syntax)
        {
            case Syntax.Constant constant:
                terms.Add(Polynomial.Constant(constant.Value).Packed);
                break;
            case Syntax.Word word:
                terms.Add(Monomial.Of(binding.Factors[word.Id]).Variables.AsSpan());
                break;
            case Syntax.Sum sum:
                foreach (var term in sum.Terms)
                    Add(term, terms, unexpanded);
                break;
            case Syntax.Product product when Array.TrueForAll(product.Factors, factor => factor is Syntax.Word):
                terms.Add(Words(product).Variables.AsSpan());
                break;
            case Syntax.Product product:
                terms.Add(Multiply(product).Packed);
                break;
            case Syntax.Threshold threshold when unexpanded is not null:
                unexpanded.Add(Bind(threshold));
                break;
            case Syntax.Threshold threshold:
                terms.Add(Polynomial.Of(Terms(Bind(threshold))).Packed);
                break;
            default:
                throw new UnreachableException();
        }
    }

    private Monomial Words(Syntax.Product product) =>
        Monomial.Of(product.Factors.OfType<Syntax.Word>().SelectMany(word => binding.Factors[word.Id]));

    private Polynomial Multiply(Syntax.Product product)
    {
        Polynomial[] factors = [.. product.Factors.Where(factor => factor is not Syntax.Word).Select(factor => Expand(factor))];
        if (factors.Any(factor => factor.IsZero))
            return Polynomial.Zero;

        // Single terms are joined at once, since one at a time would take quadratic time.
        var single = factors.Where(factor => factor.TermCount == 1).Select(factor => factor.Terms.First()).Append(Words(product));
        var first = Polynomial.Of(Monomial.Of(single.SelectMany(term => term.Variables)));
        Polynomial[] sums = [.. factors.Where(factor => factor.TermCount > 1)];

        // Nothing cancels where the factors share no variable, so the refusal need not wait for the work.
        var variables = new HashSet<int>();
        if (sums.Sum(sum => BigInteger.Log(sum.TermCount, 2)) > Math.Log2(Limits.Terms)
            && sums.Append(first).SelectMany(factor => factor.Variables).All(variables.Add))
        {
            throw TooLarge();
        }
        return sums.Aggregate(first, (left, right) =>
        {
            Spend(left.TermCount * right.TermCount, left.Degree + right.Degree);
            return left.Multiply(right, cancellation);
        });
    }

    private ThresholdTerm Bind(Syntax.Threshold threshold)
    {
        var seen = new HashSet<int>();
        return new(threshold.Least, Array.ConvertAll(threshold.Arguments, word =>
            binding.Factors[word.Id] is [var variable] && seen.Add(variable)
                ? variable
                : throw source.Error(
                    threshold.Offset,
                    $"a threshold counts distinct variables, but {Quoting.Quote(word.Text)} is a repeat or a product.")));
    }

    // For t > 0, the terms of degree d have the coefficient C(d - 1, t - 1), which Lucas's theorem gives modulo 2.
    private IEnumerable<Monomial> Terms(ThresholdTerm threshold)
    {
        var (t, n) = (threshold.Least, threshold.Variables.Count);
        int[] degrees = t == 0 ? [0] : [.. Enumerable.Range(1, n).Where(d => ((d - 1) & (t - 1)) == t - 1)];
        foreach (var degree in degrees)
            Spend(Binomial(n, degree), degree);
        return degrees.SelectMany(degree => Subsets(threshold.Variables, degree));
    }

    private void Spend(BigInteger terms, int degree)
    {
        if ((spent += terms * (WordsPerTerm + degree)) > Budget)
            throw TooLarge();
    }

    private SymbolicException TooLarge() => source.Error(
        lineOffset,
        "multiplying this out takes too many terms: the limit is a few million, and fewer at a high degree.",
        FailureKind.Limit);
}
