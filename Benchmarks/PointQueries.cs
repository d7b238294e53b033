using Symbolic.Constructions;

namespace Symbolic.Benchmarks;

/// <summary>Values and Walsh values of a constructed function in every level. Random points all land in one.</summary>
internal static class PointQueries
{
    private const int Resiliency = 4;
    private const int PointsPerLevel = 32;
    private const int MostGrowth = 100;

    public static void Print()
    {
        var sizes = ((int[])[100, 1000, 10_000]).Select(n => (N: n, Levels: Measure(n))).ToArray();
        Report.Table("Point queries", "n", "Level", "`Evaluate`, points/s", "`WalshAt`, points/s");
        foreach (var (n, levels) in sizes)
        {
            foreach (var (level, value, walsh) in levels)
                Report.Row($"{n:N0}", $"{level:N0}", Report.Round(1 / value), Report.Round(1 / walsh));
        }

        Report.Table("Point queries at ten times the n", "Time of the slowest level", "`Evaluate`", "`WalshAt`", "Target");
        foreach (var (small, large) in sizes.Zip(sizes.Skip(1)))
        {
            var value = large.Levels.Max(level => level.Value) / small.Levels.Max(level => level.Value);
            var walsh = large.Levels.Max(level => level.Walsh) / small.Levels.Max(level => level.Walsh);
            var verdict = Report.AtMost(Math.Max(value, walsh), MostGrowth);
            Report.Row($"n = {large.N:N0} against {small.N:N0}", Report.Ratio(value), Report.Ratio(walsh), verdict);
        }
    }

    /// <summary>The seconds for one point of each level, longest suffix first.</summary>
    private static (int Level, double Value, double Walsh)[] Measure(int n)
    {
        var (f, stream) = (Construct.Multilevel(n, Resiliency).Value, new SplitMix(1));
        return
        [
            .. from level in f.Levels.Reverse()
               let blocks = Enumerable.Range(0, PointsPerLevel).Select(i => level.ElementAt(i % level.Count()))
               let queries = blocks.Select(block => Query.In(block, stream)).ToArray()
               select (
                   level.Key,
                   Time(queries, query => f.Evaluate(query.Point) == query.Value),
                   Time(queries, query => !f.WalshAt(query.Mask).Value.IsZero)),
        ];
    }

    private static double Time(Query[] queries, Predicate<Query> isRight)
    {
        var runs = Timing.Repeat(() => Array.TrueForAll(queries, isRight));
        return runs.All(run => run.Answer)
            ? runs.Best().Seconds / queries.Length
            : throw new BenchmarkException("A value or a Walsh value contradicts the block of its point.");
    }

    /// <summary>A point (y, x) of a linear block, with f(y, x) = phi(y)·x, and a u that ends in phi(y).</summary>
    /// <remarks>The block adds ±2^level to W(u). No two levels cancel, so W(u) is not zero.</remarks>
    private sealed record Query(BitVector Point, bool Value, BitVector Mask)
    {
        public static Query In(Block block, SplitMix stream)
        {
            var (y, x) = (block.Map.Domain.Unrank(stream.Below(block.Map.Domain.Count)), stream.Vector(block.Level));
            var phi = block.Map.Apply(y);
            return new(y.Concat(x), phi.Dot(x), stream.Vector(y.Length).Concat(phi));
        }
    }
}
