using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

[TestClass]
public sealed class PointSearchTests
{
    private const int N = 40;

    [TestMethod]
    public void The_one_zero_of_a_function_is_found() => Property.ForAll(
        Any.Vector(N),
        point =>
        {
            var search = PointSearch.ForZero(Read($"vars x0..x{N - 1}\n{Needle(point)} + 1")).Value;
            Assert.AreEqual(point, search.Point);
            Assert.AreEqual(point, search.Confirm(Model(point)));
            Assert.IsNull(search.Confirm(Model(~point)));
        },
        runs: 10);

    [TestMethod]
    public void The_one_point_where_two_functions_differ_is_found_by_the_names() => Property.ForAll(
        Any.Vector(N),
        point =>
        {
            var backwards = string.Join(' ', Enumerable.Range(0, N).Reverse().Select(i => $"x_{i}"));
            var (f, g) = (Read($"vars x0..x{N - 1}\nx0*x1 + {Needle(point)}"), Read($"vars {backwards}\nx_0*x_1"));
            Assert.AreEqual(point, PointSearch.ForDifference(f, g).Value.Point);
        },
        runs: 10);

    [TestMethod]
    [DataRow("a*b", "a*b", false, "the same term")]
    [DataRow("vars a b\na*b + a", "vars b a\na*b + b", true, "by evaluation")]
    [DataRow("a*b", "a*b\na", true, "1 and 2 outputs")]
    [DataRow("let t = a*b\nt + c", "vars c b a\nlet t = b*a\nc + t", false, "by merging gates")]
    public void A_search_says_what_settled_it(string first, string second, bool differ, string reason)
    {
        var search = PointSearch.ForDifference(Read(first), Read(second)).Value;
        Assert.AreEqual((differ, null), (search.Point is not null, search.Query));
        Assert.EndsWith(reason, search.Reason);
    }

    /// <summary>A product that is 1 at one point alone, which no trial of random points would hit.</summary>
    private static string Needle(BitVector point) =>
        string.Join('*', Enumerable.Range(0, N).Select(i => point[i] ? $"x{i}" : $"(x{i} + 1)"));

    private static Dictionary<string, BigInteger> Model(BitVector point) =>
        point.Support.ToDictionary(i => $"x{i}", _ => BigInteger.One);
}
