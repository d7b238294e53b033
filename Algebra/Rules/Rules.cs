using System.Runtime.CompilerServices;

namespace Symbolic.Algebra;

/// <summary>
/// One form that a function was found to have, with what follows from it. Null means that the form does not say.
/// </summary>
internal abstract class Rule
{
    /// <summary>Whether no later rule can know more.</summary>
    public virtual bool IsFinal => false;

    public abstract Analysis Derive(Context context);

    public virtual BigInteger? WalshAt(BitVector u, Budget budget) => null;

    public virtual BigInteger? AutocorrelationAt(BitVector a, Budget budget) => null;
}

/// <summary>The rules, from cheapest to dearest.</summary>
internal static class Rules
{
    private static readonly Func<BooleanFunction, CancellationToken, Rule?>[] Matchers =
    [
        (f, _) => DirectSumRule.Match(f),
        QuadraticRule.Match,
        (f, _) => MonomialRule.Match(f),
        (f, _) => SymmetricRule.Match(f),
        (f, _) => AffineShiftRule.Match(f),
        (f, _) => f is Piecewise piecewise ? new BlockRule(piecewise) : null,
        (f, _) => f.Arity <= TableRule.Small ? TableRule.Match(f) : null,
        DirectSumRule.MatchShort,
        (f, _) => f is Anf anf ? new NormalFormRule(anf) : null,
        MaioranaMcFarlandRule.Match,
        EliminationRule.Match,
        (f, _) => f.Arity > TableRule.Small ? TableRule.Match(f) : null,
        DirectSumRule.MatchExpanded,
    ];

    // A form is recognised once for each function, however many points are asked about.
    private static readonly ConditionalWeakTable<BooleanFunction, Tuple<Rule?>?[]> Matched = [];

    public static IEnumerable<Rule> For(BooleanFunction f, CancellationToken cancellation)
    {
        var matched = Matched.GetValue(f, _ => new Tuple<Rule?>?[Matchers.Length]);
        for (var i = 0; i < Matchers.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if ((matched[i] ??= new(Matchers[i](f, cancellation))).Item1 is not { } rule)
                continue;
            yield return rule;
            if (rule.IsFinal)
                yield break;
        }
    }

    public static BigInteger? WalshAt(BooleanFunction f, BitVector u, Budget budget) =>
        For(f, budget.Cancellation).Select(rule => rule.WalshAt(u, budget)).FirstOrDefault(value => value is not null);

    public static BigInteger? AutocorrelationAt(BooleanFunction f, BitVector a, Budget budget) => a.IsZero
        ? Integers.Pow2(f.Arity)
        : For(f, budget.Cancellation).Select(rule => rule.AutocorrelationAt(a, budget))
            .FirstOrDefault(value => value is not null);
}
