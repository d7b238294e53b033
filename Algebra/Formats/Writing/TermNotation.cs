namespace Symbolic.Algebra;

/// <summary>How the terms of a sum are printed.</summary>
/// <param name="Times">What stands between two factors.</param>
/// <param name="Threshold">A threshold, from its least weight and the names of its variables.</param>
internal sealed record TermNotation(string Times, Func<int, IReadOnlyList<string>, string> Threshold)
{
    /// <summary>The thresholds and then the monomials, highest degree first; a lone 0 if there are none.</summary>
    public IEnumerable<string> Terms(ThresholdSum sum, IReadOnlyList<string> names) =>
        sum.Thresholds.Select(term => Threshold(term.Least, [.. term.Variables.Select(v => names[v])]))
            .Concat(sum.Polynomial.Terms
                .Select(term => term.Degree == 0 ? "1" : string.Join(Times, term.Variables.Select(v => names[v]))))
            .DefaultIfEmpty("0");
}
