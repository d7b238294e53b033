namespace Symbolic.Constructions;

/// <summary>
/// Theorem 4: the direct sum of a resilient function of an even number of variables and one of the <see cref="OddSeeds"/>.
/// </summary>
internal static class OddVariables
{
    public static Choice? Of(Method method, int n, int m, long? seed, CancellationToken cancellation)
    {
        var (table, authors) = method == Method.Pw
            ? (OddSeeds.PattersonWiedemann, "Patterson and Wiedemann")
            : (OddSeeds.KavutYucel, "Kavut and Yucel");
        var rest = n - table.Arity;
        if (rest < 0 || rest % 2 != 0 || m >= rest)
            return null;
        var credit = $"the {table.Arity}-variable function of {authors}";
        return rest == 0 ? new(method, table, $"; {credit}")
            : BestChoice.Of(rest, m, seed, cancellation) is { Function: BooleanFunction resilient } best
                ? new(method, FunctionSum.Direct(resilient, table), $"; {Construct.NameOf(best.Method)} plus {credit}")
            : null;
    }
}
