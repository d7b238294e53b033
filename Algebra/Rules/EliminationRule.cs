namespace Symbolic.Algebra;

/// <summary>
/// W(u) by summing out one variable at a time. Each step leaves a table over that variable's neighbours, so the work is
/// small when the variable graph is narrow.
/// </summary>
internal sealed class EliminationRule(Anf f, List<EliminationRule.Step> steps, long cost) : Rule
{
    public static Rule? Match(BooleanFunction function, CancellationToken cancellation)
    {
        if (function is not Anf { Polynomial: var p } f || EliminationOrder.Find(f, cancellation) is not var (scopes, cost))
            return null;
        var order = scopes.Index().ToDictionary(scope => scope.Item[0], scope => scope.Index);

        // A term, or a table, is used by the first of its variables to go.
        var terms = p.Terms.Where(term => term.Degree > 0).ToLookup(term => term.Variables.Min(v => order[v]));
        var tables = Enumerable.Range(0, f.Arity).ToLookup(i => scopes[i].Skip(1).Select(v => order[v]).DefaultIfEmpty(-1).Min());
        var steps = scopes.Select((scope, i) => new Step(
            scope[0],
            TruthTable.FromPolynomial(scope.Length, Polynomial.Of(terms[i]).Rename(v => Array.IndexOf(scope, v))).Values,
            [.. tables[i].Select(source => (source, Array.ConvertAll(scopes[source][1..], v => Array.IndexOf(scope, v))))]));
        return new EliminationRule(f, [.. steps], cost * (4 + (f.Arity / 512)));
    }

    public override BigInteger? WalshAt(BitVector u, Budget budget)
    {
        if (!budget.TrySpend(cost))
            return null;
        var tables = new Dictionary<int, BigInteger[]>();
        foreach (var (i, (variable, signs, sources)) in steps.Index())
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            var table = tables[i] = new BigInteger[signs.Length / 2];
            for (var x = 0; x < signs.Length; x++)
            {
                var product = Integers.Signed(signs[x] ^ (u[variable] && x % 2 == 1), 1);
                foreach (var (source, bits) in sources)
                    product *= tables[source][Gather(x, bits)];
                table[x / 2] += product;
            }
            foreach (var (source, _) in sources)
                tables.Remove(source);
        }
        return Integers.Signed(
            f.Evaluate(BitVector.Zero(f.Arity)), Integers.Product([.. tables.Values.Select(table => table[0])]));
    }

    public override Analysis Derive(Context context)
    {
        var bias = WalshAt(BitVector.Zero(f.Arity), Budget.Unlimited(context.Cancellation))!.Value;
        return new(f.Arity)
        {
            Weight = Analysis.WeightOf(f.Arity, bias, "W(0) by variable elimination"),
            Obstacles = ["variable elimination gives W at single points, not its largest value"],
        };
    }

    private static int Gather(int x, int[] bits)
    {
        var index = 0;
        for (var i = 0; i < bits.Length; i++)
            index |= ((x >> bits[i]) & 1) << i;
        return index;
    }

    /// <summary>
    /// A variable, the table of its terms over it and its neighbours, and the earlier tables with their places there.
    /// </summary>
    internal sealed record Step(int Variable, BitVector Signs, (int Step, int[] Bits)[] Sources);
}
