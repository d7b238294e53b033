namespace Symbolic.Algebra;

/// <summary>
/// A rule for a term that is made from other functions, and knows them only by their facts and their Walsh values.
/// </summary>
internal abstract class SecondaryRule : Rule
{
    /// <summary>A search for a witness that has not ended by then is left to the <see cref="Probe"/>.</summary>
    protected const int Tries = 32;

    /// <summary>Enough for the autocorrelation of any known form, and too little for a large table.</summary>
    protected const long FlipSteps = 1L << 23;

    public static Rule? Match(BooleanFunction f, CancellationToken _) => f switch
    {
        Chain or AffineChange or PatchedBent or FlippedCube when f.Flaw() is not null => new Undefined(f.Arity),
        Chain chain => new ChainRule(chain),
        AffineChange change => new AffineChangeRule(change),
        PatchedBent patched => new PatchedBentRule(patched),
        FlippedCube flipped => FlippedCubeRule.Match(flipped),
        _ => null,
    };

    protected static TruthTable? SmallTable(BooleanFunction f, Context context) =>
        f.Arity <= TableRule.Small && f.ToTable(context.Cancellation) is { IsSuccess: true } table ? table.Value : null;

    /// <summary>The facts of a function, with a top monomial even where the degree comes from a table.</summary>
    protected static Analysis FactsOf(BooleanFunction f, Context context)
    {
        var facts = Rules.Derive(f, context);
        var monomials =
            from part in facts.Degree is { Witness: null, Min: > 0 } ? DirectSum.Parts(f, groupAffine: true) : []
            from index in SmallTable(part.Function, context)?.Moebius().Values.Support ?? []
            where int.PopCount(index) == facts.Degree.Min
            select (BitVector?)DirectSum.Scatter(f.Arity, [(part, BitVector.FromIndex(part.Function.Arity, index))]);
        return facts with { Degree = facts.Degree with { Witness = facts.Degree.Witness ?? monomials.FirstOrDefault() } };
    }

    /// <summary>
    /// The nonlinearity from a bound on |W|, and from the first of some points that attains it, or else the best.
    /// </summary>
    protected Fact<BigInteger> Nonlinearity(
        int n, BigInteger bound, string cause, IEnumerable<BitVector?> points, Context context)
    {
        (BitVector? Point, BigInteger Value) best = (null, 0);
        foreach (var point in points.TakeWhile(_ => best.Value < bound))
        {
            if (ValueAt(point, context) is { } value && BigInteger.Abs(value) > best.Value)
                best = (point, BigInteger.Abs(value));
        }
        var reason = $"{cause}, so |W| is at most {PowerSum.Brief(bound)}"
            + (best.Value == bound ? ", and a witness attains that" : ", but no witness attains that");
        return Analysis.NonlinearityOf(n, best.Value, bound, reason) with { Witness = best.Point };
    }

    /// <summary>The resiliency from a weight below which W is zero, and from the first of some points where it is not.</summary>
    protected Fact<int> Resiliency(int n, int leastWeight, string cause, IEnumerable<BitVector?> points, Context context) =>
        points.FirstOrDefault(point => ValueAt(point, context) is { IsZero: false }) is { } witness
            ? new(leastWeight - 1, witness.Weight - 1, $"{cause}, and W ≠ 0 at weight {witness.Weight}") { Witness = witness }
            : new(leastWeight - 1, n - 1, cause);

    /// <summary>The resiliency from W at every point of weight 0 and 1, and at a few of weight 2.</summary>
    protected Fact<int> LowResiliency(int n, Context context)
    {
        var light = Enumerable.Range(0, n).Select(i => BitVector.Unit(n, i)).Prepend(BitVector.Zero(n));
        var open = light.Cast<BitVector?>().FirstOrDefault(point => ValueAt(point, context) != 0);
        var pairs =
            Enumerable.Range(1, Math.Clamp(n - 1, 0, Tries)).Select(i => (BitVector?)BitVector.FromSupport(n, [0, n - i]));
        var cause = open?.Weight switch { 0 => "W(0) is computed", 1 => "W(0) = 0", _ => "W is 0 at zero and each unit vector" };
        return Resiliency(n, open?.Weight ?? 2, cause, open is null ? pairs : [open], context);
    }

    /// <summary>Refutes the avalanche criterion, if the autocorrelation is not zero at one of some unit vectors.</summary>
    protected Fact<bool> Avalanche(IEnumerable<BitVector?> units, Context context) =>
        units.FirstOrDefault(unit =>
            unit is { Weight: 1 } a && AutocorrelationAt(a, new(FlipSteps, context.Cancellation)) is { IsZero: false })
                is { } found
            ? new(false, "the autocorrelation at a unit vector is not zero") { Witness = found }
            : new(false, true, "");

    private BigInteger? ValueAt(BitVector? point, Context context) =>
        point is { } u ? WalshAt(u, Budget.Unlimited(context.Cancellation)) : null;

    /// <summary>Nothing is known of a term that may be no function.</summary>
    private sealed class Undefined(int n) : Rule
    {
        public override bool IsFinal => true;

        public override Analysis Derive(Context context) => new(n)
        {
            Obstacles = ["a change of variables in it is not shown to be invertible, or its blocks to partition the space"],
        };
    }
}
