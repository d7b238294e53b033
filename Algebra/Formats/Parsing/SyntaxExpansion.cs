using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Symbolic.Algebra;

/// <summary>Multiplies expressions out. All the lines of a text share one budget, which plain terms do not draw on.</summary>
internal sealed class SyntaxExpansion(SourceText source, VariableBinding binding, CancellationToken cancellation)
{
    // A term costs its degree and a fixed amount, even if it cancels later, so the budget bounds both time and memory.
    private const long Budget = 1 << 28;
    private const int CostPerTerm = 16;

    private readonly List<int> monomial = [];
    private BigInteger spent;
    private int lineOffset;

    public ThresholdSum Expand(OutputLine line)
    {
        lineOffset = line.Offset;
        var thresholds = new List<ThresholdTerm>();
        return new(Expand(line.Value, thresholds), thresholds);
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
                terms.Add(Words(word));
                break;
            case Syntax.Sum sum:
                foreach (var term in sum.Terms)
                    Add(term, terms, unexpanded);
                break;
            case Syntax.Product product when Array.TrueForAll(product.Factors, factor => factor is Syntax.Word):
                terms.Add(Words(product.Factors));
                break;
            case Syntax.Product product:
                terms.Add(Multiply(product).Packed);
                break;
            case Syntax.Threshold threshold when unexpanded is not null:
                unexpanded.Add(Bind(threshold));
                break;
            case Syntax.Threshold threshold:
                terms.Add(Expand(Bind(threshold)).Packed);
                break;
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>The variables of those factors that are words, in order. The next call overwrites them.</summary>
    private Span<int> Words(params ReadOnlySpan<Syntax> factors)
    {
        monomial.Clear();
        foreach (var factor in factors)
        {
            if (factor is Syntax.Word word)
                monomial.AddRange(binding.Factors[word.Id].AsSpan());
        }
        return VariableSet.Normalize(CollectionsMarshal.AsSpan(monomial));
    }

    private Polynomial Multiply(Syntax.Product product)
    {
        Polynomial[] factors = [.. product.Factors.Where(factor => factor is not Syntax.Word).Select(factor => Expand(factor))];
        if (factors.Any(factor => factor.IsZero))
            return Polynomial.Zero;

        // Single terms are joined at once, since one at a time would take quadratic time.
        var single = factors.Where(factor => factor.TermCount == 1).Select(factor => factor.Terms.First())
            .Append(Monomial.OfIncreasing(Words(product.Factors)));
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

    private Polynomial Expand(ThresholdTerm threshold)
    {
        var expanded = Symmetric.Threshold(threshold.Least, threshold.Variables.Count).ToPolynomial(cancellation);
        var polynomial = expanded.IsSuccess ? expanded.Value : throw TooLarge();
        Spend(polynomial.TermCount, polynomial.Degree);
        return polynomial.Rename(v => threshold.Variables[v]);
    }

    private void Spend(BigInteger terms, int degree)
    {
        if ((spent += terms * (CostPerTerm + degree)) > Budget)
            throw TooLarge();
    }

    private SymbolicException TooLarge() => source.Error(
        lineOffset,
        "multiplying this out takes too many terms: the limit is a few million, and fewer at a high degree.",
        FailureKind.Limit);
}
