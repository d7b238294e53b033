namespace Symbolic.Constructions;

/// <summary>Builds the candidates and lets the analyser rank them: highest nonlinearity, then highest degree.</summary>
internal static class BestChoice
{
    public static Choice? Of(int n, int m, long? seed, CancellationToken cancellation)
    {
        // Two levels are never better than the best levels, and mirrored maps only cost masks.
        var levels = Plans.BestLevels(n, m);
        Choice?[] candidates =
        [
            Choice.Of(levels?.Count == 2 ? Method.Gmm : Method.Multilevel, Levelled.Of(n, m, levels, seed)),
            Choice.Of(Method.Degree, OptimalDegree.On(n, m, levels, seed)),
            levels is null ? Choice.Of(Method.Mm, OneLevel.Of(n, m, seed)) : null,
            OddVariables.Of(Method.Pw, n, m, seed, cancellation),
            OddVariables.Of(Method.Ky, n, m, seed, cancellation),
        ];
        return candidates.OfType<Choice>().ToList() switch
        {
            [var only] => only,
            var several => several.MaxBy(choice =>
                choice.Function.Analyze(cancellation: cancellation) is var facts
                    ? (facts.Nonlinearity.Min, facts.Degree.Min)
                    : default),
        };
    }
}
