using System.Text.Json.Nodes;
using Symbolic.Checker;
using static Symbolic.Tests.Samples;

namespace Symbolic.Tests;

/// <summary>Functions that random ones all but never are, on each of which one short cut of the checker would be false.</summary>
[TestClass]
public sealed class CheckerCornerTests
{
    private static readonly IndexedSet Prefixes = IndexedSet.All(2);

    private static readonly Dictionary<string, Func<VectorialFunction>> Functions = new()
    {
        ["masks that differ only under the suffix polynomial"] = () =>
            Piecewise.Of(new Block(Map.Table(Prefixes, Vectors("10000 01000 11000 00100")), null, X(0) * X(1) * X(2))),
        ["a long suffix polynomial that cancels"] = () => Piecewise.Of(
            new(Map.Match(Prefixes.Take(2), IndexedSet.All(3)), null, X(0) * X(1) * X(2)),
            new(Map.Match(Prefixes.Skip(2), IndexedSet.All(3)))),
        ["a shift that cancels a wide first digit"] = () =>
            Piecewise.Of(new Block(Map.Match(IndexedSet.All(3), new Band(5, 1, 1, 2).Skip(2)), null, X(0) + X(1) + X(2))),
        ["axes that both change the origin"] = () =>
            new Anf(4, (X(0) * X(1)) + (X(2) * X(3)) + Polynomial.One) is var p ? new PatchedBent(p, p) : null,
        ["one point of a sum, flipped"] = () =>
            new FlippedCube(FunctionSum.Direct(MonomialSum(0, 1), MonomialSum(0, 1)), BitVector.Zero(4), BitVector.Zero(4)),
        ["a selector in the suffix of the longer level"] = () => new Chain(Construct.Gmm(12, 1).Value, [6], [Moves.Steps[1]]),
        ["orbits that are heavy under another action"] = () => VectorialPiecewise.Of(new VectorialBlock(
            Map.Match(Prefixes, new FieldAction(6, 11, 11).HeavyOrbits(2).Value), new FieldAction(6, 13, 13))),
        ["a code with one light word"] = () => OnCodes(1, "110000 011000; 000111 000110", 0, 1, 2, 2),
        ["a second output of higher degree"] = () => OnCodes(0, "1000 0100; 0010 0001; 1010 1111", 2, 3, 5, 8),
        ["no summands"] = () => new FunctionSum(2, []),
    };

    public static IEnumerable<string> Names => Functions.Keys;

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void The_bounds_hold(string name)
    {
        var f = Functions[name]();
        var all = Components.Of(f).Values;
        foreach (var exhaustive in new[] { 0, 2 })
        {
            var found = Draft.Of(f, exhaustive).Verify().Claims;
            Assert.IsGreaterThanOrEqualTo(all.Max(truth => truth.Degree), found[0].Max);
            Assert.IsLessThanOrEqualTo(all.Min(truth => truth.Resiliency), found[1].Min);
            Assert.IsLessThanOrEqualTo(all.Min(truth => truth.Nonlinearity), found[2].Min);
        }
    }

    [TestMethod]
    public void W_is_right_after_flipping_any_cube()
    {
        var f = Piecewise.Of(
            new(Map.Table(Prefixes.Take(2), Vectors("11 11")), X(1)),
            new(Map.Table(Prefixes.Slice(2, 1).Times(1).Take(1), Vectors("1"))),
            new(Map.Table(Prefixes.Slice(2, 1).Times(1).Skip(1), Vectors("0"))),
            new(Map.Table(Prefixes.Skip(3), Vectors("01"))));
        var apart = Piecewise.Of(new(Map.Table(Prefixes.Take(3), Vectors("00 11 10"))), f.Blocks[3]);
        var cubes =
            from start in new[] { f, apart }
            from free in Reading.Points(4)
            from corner in Reading.Points(4).Where(corner => (corner & free).IsZero)
            select new FlippedCube(start, corner, free);
        foreach (var cube in cubes)
        {
            var (truth, draft) = (Truth.Of(cube), Draft.Of(cube));
            foreach (var u in new[] { 0b1100, 0b1101, 0b1010, 0b0110 }.Where(u => truth.Walsh[u] != 0))
            {
                draft["claims.resiliency.witness"] = $"{BitVector.FromIndex(4, u)}";
                draft["claims.resiliency.walsh"] = truth.Walsh[u];
                Assert.Contains(claim => claim.Name == "resiliency", draft.Verify().Claims);
            }
        }
    }

    [TestMethod]
    [DataRow("{'kind':'product','freeBits':0,'of':SET}")]
    [DataRow("{'kind':'slice','start':'1','length':'5','of':{'kind':'slice','start':'2','length':'9','of':SET}}")]
    public void The_masks_of_a_set_that_the_library_would_simplify_add_up_right(string image)
    {
        var map = $"{{'kind':'match','domain':{{'kind':'band','width':2,'least':0,'most':2}},'image':{image}}}"
            .Replace("SET", "{'kind':'band','width':5,'least':2,'most':2}");
        var draft = Draft.Of($"{{'kind':'piecewise','blocks':[{{'map':{map}}}]}}".Replace('\'', '"'), 7);
        draft["function.specification"] = new JsonObject { ["resiliency"] = -1, ["sac"] = false };
        var truth = Truth.Of(Reading.Read(draft["function"].ToJsonString()).Function.Coordinate(0));
        foreach (var monomial in Enumerable.Range(2, 5).Select(i => BitVector.FromSupport(7, [0, 1, i])))
        {
            draft["claims.degree.witness"] = $"{monomial}";
            Assert.AreEqual(truth.Coefficients[monomial.ToIndex()], draft.Verify().Claims.Any(claim => claim.Name == "degree"));
        }
    }

    [TestMethod]
    public void A_chain_keeps_the_order_that_its_start_has_outside_the_selectors()
    {
        static BigInteger Order(BooleanFunction start, int selector) =>
            Draft.Of(new Chain(start, [selector], [Moves.Steps[1]])).Verify().Claims[1].Min;
        var wide = Construct.MaioranaMcFarland(40, 20).Value;
        Assert.AreEqual((4, 22, 21), (Order(Seeds.Seven, 6), Order(wide, 0), Order(wide, 39)));
        Assert.AreEqual(41, Draft.Of(FunctionSum.Direct(wide, wide)).Verify().Claims[1].Min);
    }

    [TestMethod]
    public void A_shuffle_of_several_words_is_the_one_that_the_library_runs()
    {
        var f = Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(256), IndexedSet.All(256), seed: 1)));
        var draft = Draft.Of(f);
        draft["claims"] = new JsonObject { ["resiliency"] = new JsonObject { ["min"] = -1, ["max"] = 511 } };
        draft["evidence.samples"] = new JsonArray([.. Sample.Of(f, default).Select(sample => sample.ToJson())]);
        Assert.IsNull(draft.Verify().Failure);
    }

    [TestMethod]
    public void A_witness_is_for_the_first_output_unless_it_names_a_component()
    {
        var draft = Draft.Of(new CoordinateList([new Anf(2, X(0) * X(1)), new Anf(2, X(0))]));
        draft["claims"] = JsonNode.Parse("""{"degree": {"min": 2, "max": 2, "witness": "11"}}""");
        Assert.AreEqual(VerificationStatus.Verified, draft.Verify().Status);
    }

    [TestMethod]
    public void A_false_claim_outranks_an_unsupported_one_and_no_claim_needs_no_function()
    {
        var draft = Draft.Of(MonomialSum(0, 1));
        draft["claims"] = JsonNode.Parse("""{"degree": {"min": 0, "max": 9}, "resiliency": {"min": 5, "max": 5}}""");
        Assert.AreEqual(VerificationStatus.Wrong, draft.Verify().Status);
        (draft["claims"], draft["function.function"]) = (new JsonObject(), "unknown");
        Assert.AreEqual(VerificationStatus.Verified, draft.Verify().Status);
    }

    [TestMethod]
    public void A_term_that_is_no_function_or_has_other_codes_supports_no_claim()
    {
        var singular = new AffineChange(MonomialSum(0, 1), BitVector.Zero(2), [[0], [0]]);
        Assert.Contains("singular", Draft.Of(singular).Verify().Failure);
        var draft = Draft.Of(OnCodes(0, "1000 0100; 0010 0001", 0, 1, 2, 3));
        draft["function.function.blocks.0.action.generators.0.0"] = "1011";
        Assert.Contains("does not fit its map", draft.Verify().Failure);
    }

    private static BitVector[] Vectors(string list) => [.. list.Trim().Split(' ').Select(bits => BitVector.Parse(bits).Value)];

    /// <summary>Four prefixes, each with the heavy code word of a rank.</summary>
    private static VectorialPiecewise OnCodes(int above, string generators, params int[] ranks)
    {
        var action = MaskAction.Codes(generators.Split(';').Select(Vectors));
        var heavy = action.HeavyOrbits(above).Value;
        return VectorialPiecewise.Of(
            ranks.Select((rank, i) => new VectorialBlock(Map.Match(Prefixes.Slice(i, 1), heavy.Slice(rank, 1)), action)));
    }
}
