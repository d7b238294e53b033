namespace Symbolic.Algebra;

/// <summary>The full transform of a function that is small enough.</summary>
internal sealed class TableRule(BooleanFunction f) : Rule
{
    /// <summary>Up to here a table is cheaper than looking for structure.</summary>
    public const int Small = 16;

    private const string Reason = "from the full truth table";

    private Result<TruthTable>? table;

    public static Rule? Match(BooleanFunction f) => f is Piecewise { Coverage.IsPartition: not true } ? null : new TableRule(f);

    public override BigInteger? WalshAt(BitVector u, Budget budget) => Table(budget)?.WalshAtIndex((int)u.ToIndex());

    public override BigInteger? AutocorrelationAt(BitVector a, Budget budget) =>
        Table(budget)?.AutocorrelationAtIndex((int)a.ToIndex());

    public override Analysis Derive(Context context)
    {
        var (n, limit, budget) = (f.Arity, context.Options.TableVariables, Budget.Unlimited(context.Cancellation));
        var facts = new Analysis(n)
        {
            Obstacles = [$"a connected part of {n} variables has no form that settles it, and a full transform stops at {limit}"],
        };
        if ((n > limit && f is not TruthTable) || Table(budget) is not { } values)
            return facts;
        facts = facts with { Degree = new(values.Degree(), Reason), Weight = new(values.Values.Weight, Reason) };
        if (n > limit)
            return facts;
        var (peak, lightest, counts) = values.SummarizeWalsh(context.Cancellation);
        var (largest, point) = (counts.Keys.Last(), BitVector.FromIndex(n, lightest));
        return facts with
        {
            Nonlinearity = Analysis.NonlinearityOf(n, largest, largest, Reason) with { Witness = BitVector.FromIndex(n, peak) },
            CorrelationImmunity = point.IsZero ? new(n, Reason) : new(point.Weight - 1, Reason) { Witness = point },
            Sac = Probe.Avalanche(values, budget),
            WalshSpectrum = Analysis.SpectrumOf(n, counts.Select(count => ((BigInteger)count.Key, (BigInteger)count.Value))),
            Obstacles = [],
        };
    }

    private TruthTable? Table(Budget budget) =>
        f.Arity <= Limits.TableVariables && budget.TrySpend((table is null ? f.Arity : 1L) << f.Arity >> 6)
            && (table ??= f.ToTable(budget.Cancellation)).IsSuccess
            ? table.Value
            : null;
}
