using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>Derives facts from the form of a function. It never learns which construction made one.</summary>
public static class Analyzer
{
    /// <summary>Tries the rules from cheapest to dearest. Each has a budget, so an answer always comes.</summary>
    /// <example><c>new Anf(3, x0 * x1 + x2).Analyze().Nonlinearity.Exact</c> is 2.</example>
    public static Analysis Analyze(
        this VectorialFunction f, AnalysisOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, options.Deadline);
        var facts = Analyze(f, new Context(options, either.Token));
        cancellation.ThrowIfCancellationRequested();
        return facts;
    }

    /// <summary>W(u), the sum over all x of (-1)^(f(x) + u·x), exactly.</summary>
    public static Result<BigInteger> WalshAt(this BooleanFunction f, BitVector u, CancellationToken cancellation = default)
    {
        Require.Length(u, f.Arity);
        return Rules.WalshAt(f, u, Budget.Unlimited(cancellation)) is { } value ? value : NoValue(f, "Walsh");
    }

    /// <summary>The autocorrelation at a: the sum over all x of (-1)^(f(x) + f(x + a)), exactly.</summary>
    public static Result<BigInteger> AutocorrelationAt(
        this BooleanFunction f, BitVector a, CancellationToken cancellation = default)
    {
        Require.Length(a, f.Arity);
        return Rules.AutocorrelationAt(f, a, Budget.Unlimited(cancellation)) is { } value ? value : NoValue(f, "autocorrelation");
    }

    internal static Analysis Analyze(VectorialFunction f, Context context)
    {
        var facts = f.Outputs == 1 ? Rules.Derive(f.Coordinate(0), context) : ComponentAnalysis.Derive(f, context);
        if (f.Flaw() is not null)
            return Explain(facts);
        if (context.IsLate)
            facts = facts with { Obstacles = ["stopped before the end", .. facts.Obstacles] };
        facts = f.Outputs == 1 ? Indicators.Add(facts, f.Coordinate(0), context) : SBoxCriteria.Add(facts, f, context);
        return Explain(context.Options.Immunity ? ImmunityCriteria.Add(facts, f, context) : facts);
    }

    private static Analysis Explain(Analysis facts)
    {
        Fact<T> Note<T>(Fact<T> fact)
            where T : struct, IComparable<T>
        {
            string[] parts = fact.IsExact ? [fact.Reason] : [fact.Reason, .. facts.Obstacles];
            var reason = string.Join("; ", parts.Where(part => part.Length > 0));
            var otherwise = fact.IsExact ? "no other value is possible" : "no rule applies";
            return fact with { Reason = reason.Length > 0 ? reason : otherwise };
        }

        if (!facts.Nonlinearity.IsExact)
        {
            var n = facts.Variables;
            var parseval = Analysis.NonlinearityOf(
                n, CeilingSqrt(Pow2(n)), Pow2(n), "Parseval's identity gives |W| ≥ 2^(n/2) somewhere");
            var met = facts.Nonlinearity.Meet(parseval);

            // The witness of an exact value must attain it, which the earlier one need not.
            facts = facts with { Nonlinearity = met.IsExact ? met : met with { Witness = facts.Nonlinearity.Witness } };
        }
        return facts with
        {
            Degree = Note(facts.Degree),
            MinimumDegree = Note(facts.Outputs == 1 ? facts.Degree : facts.MinimumDegree),
            Resiliency = Note(facts.Resiliency),
            CorrelationImmunity = Note(facts.CorrelationImmunity),
            Nonlinearity = Note(facts.Nonlinearity),
            Weight = Note(facts.Weight),
            Sac = Note(facts.Sac),
        };
    }

    private static Failure NoValue(BooleanFunction f, string kind) =>
        f.Flaw() ?? Failure.Limit($"No rule gives this {kind} value: a connected part of the function is too large for a table.");
}
