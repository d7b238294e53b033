using static Symbolic.Algebra.Integers;

namespace Symbolic.Tests;

[TestClass]
public sealed class PlannerTests
{
    [TestMethod]
    public void The_best_levels_are_the_cheapest_set_that_fills_the_space()
    {
        foreach (var (h, m) in Enumerable.Range(2, 13).SelectMany(h => Enumerable.Range(0, h).Select(m => (h, m))))
        {
            // A set of levels, read as a number, is its own sum of 2^p.
            var fills = Enumerable.Range(0, h + 1).Select(p => (long)Band.Above(m, p).Count << p).ToArray();
            var cheapest = Enumerable.Range(0, 2 << h)
                .FirstOrDefault(set => fills.Where((_, p) => ((set >> p) & 1) == 1).Sum() >= 1L << (2 * h));
            Assert.AreEqual(cheapest, Plans.BestLevels(2 * h, m)?.Sum(p => 1 << p) ?? 0, $"n = {2 * h}, m = {m}");
        }
    }

    [TestMethod]
    [DataRow(128, 1, new[] { 64, 35, 32, 20, 19, 16, 13 })]
    [DataRow(600, 100, new[] { 300, 286, 284, 283 })]
    [DataRow(36, 4, new[] { 18, 15, 13 })]
    public void More_levels_beat_the_printed_two(int n, int m, int[] levels)
    {
        CollectionAssert.AreEqual(levels, Planner.BestLevels(n, m).Value.ToArray());
        Assert.IsLessThan(Planner.TwoLevels(n, m).Value.Total(Pow2), levels.Total(Pow2));
    }

    [TestMethod]
    public void Infeasible_parameters_name_the_nearest_n_that_works() => Property.ForAll(
        from method in Gen.Elements(Method.Gmm, Method.Multilevel, Method.Sac, Method.Degree, Method.Pw, Method.Mm, Method.Best)
        from m in Gen.Choose(0, 12)
        from n in Gen.Choose(1, 50)
        where !Construct.Build(new(n, m, method)).IsSuccess
        select new Recipe(n, m, method),
        recipe =>
        {
            var nearest = Enumerable.Range(1, 100).OrderBy(n => (Math.Abs(n - recipe.N), -n))
                .First(n => recipe.M < n && Construct.Make(recipe with { N = n }, default) is not null);
            var failure = Construct.Build(recipe).Failure;
            Assert.AreEqual(FailureKind.Infeasible, failure.Kind);
            Assert.EndsWith($"The nearest n that works is {nearest}.", failure.Message);
        });

    [TestMethod]
    [DataRow(0, 0, Method.Best, 1, FailureKind.InvalidInput)]
    [DataRow(12, -2, Method.Best, 1, FailureKind.InvalidInput)]
    [DataRow(12, 1, Method.Best, 0, FailureKind.InvalidInput)]
    [DataRow(12, 1, Method.Gmm, 2, FailureKind.InvalidInput)]
    [DataRow(12, 1, Method.Vectorial, 1, FailureKind.InvalidInput)]
    [DataRow(12, 1, (Method)99, 1, FailureKind.InvalidInput)]
    [DataRow(12, -1, Method.Gmm, 1, FailureKind.Infeasible)]
    [DataRow(12, int.MaxValue, Method.Best, 1, FailureKind.Infeasible)]
    [DataRow(2_000_000_000, 1, Method.Best, 1, FailureKind.Limit)]
    [DataRow(12, 1, Method.Best, 1 << 30, FailureKind.Limit)]
    public void A_bad_recipe_is_a_failure_of_its_kind(int n, int m, Method method, int outputs, FailureKind kind) =>
        Assert.AreEqual(kind, Construct.Build(new(n, m, method) { Outputs = outputs }).Failure.Kind);
}
