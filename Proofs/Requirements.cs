namespace Symbolic.Proofs;

/// <summary>
/// What a function must show besides the obligations of its facts: that its blocks are sound, and that it meets its goals.
/// </summary>
internal static class Requirements
{
    /// <summary>A goal that the facts reach rests on their obligations. Any other is asked of the blocks.</summary>
    public static IEnumerable<Obligation> Of(FunctionFile file, Analysis facts)
    {
        var (m, sac) = (file.Specification.Resiliency, file.Specification.Sac);
        return Of(file.Function, new Specification(facts.Resiliency.Min < m ? m : -1, sac && !facts.Sac.Min))
            .Concat(facts.Obligations);
    }

    /// <summary>A step for each goal that the derived facts do not reach.</summary>
    public static IEnumerable<ProofStep> Unmet(Analysis facts, Specification goals)
    {
        static ProofStep Step<T>(string name, Fact<T> fact, T goal)
            where T : struct, IComparable<T> => fact.Max.CompareTo(goal) < 0
            ? new(name, ProofStatus.Refuted, "derivation") { Counterexample = fact.Witness is { } witness ? [witness] : [] }
            : new(name, ProofStatus.Unknown, "derivation") { Note = "the derived bounds do not reach it" };

        if (facts.Resiliency.Min < goals.Resiliency)
            yield return Step($"the function is {goals.Resiliency}-resilient", facts.Resiliency, goals.Resiliency);
        if (goals.Sac && !facts.Sac.Min)
            yield return Step("the function meets the strict avalanche criterion", facts.Sac, true);
    }

    private static IEnumerable<Obligation> Of(VectorialFunction f, Specification goals) => f switch
    {
        Piecewise piecewise => [
            .. Sound(piecewise),
            .. Used(piecewise).Where(_ => goals.Resiliency >= 0)
                .Select(i => new Heavy(Names.Phi(i), piecewise.Blocks[i], goals.Resiliency)),
            .. goals.Sac ? [new Mirrored(piecewise)] : Array.Empty<Obligation>()],
        VectorialPiecewise vectorial => [
            .. Sound(vectorial.First),
            .. Used(vectorial.First).Select(i => new Invertible(Names.Block(i), vectorial.Blocks[i].Action)),
            .. Used(vectorial.First).Where(_ => goals.Resiliency >= 0)
                .Select(i => new HeavyInEveryComponent(Names.Phi(i), vectorial.Blocks[i], goals.Resiliency))],
        FunctionSum sum => sum.Summands.SelectMany(summand => Of(summand.Function, new Specification())),
        CoordinateList list => list.Coordinates.SelectMany(output => Of(output, new Specification())),
        _ => [],
    };

    private static IEnumerable<Obligation> Sound(Piecewise f) => [
        new Partitions(f),
        .. Used(f).Select(i => new Injective(Names.Phi(i), f.Blocks[i].Map)),
        .. f.Levels.Where(level => level.Count() > 1 && level.All(block => block.IsLinear))
            .Select(level => new Separate(level.Key, [.. level]))];

    private static IEnumerable<int> Used(Piecewise f) =>
        Enumerable.Range(0, f.Blocks.Count).Where(i => !f.Blocks[i].Domain.Count.IsZero);
}
