using System.Text.Json.Nodes;
using Symbolic.Checker;
using static Symbolic.Tests.Samples;

namespace Symbolic.Tests;

/// <summary>What is put to the checker: which functions, with which witnesses and samples.</summary>
[TestClass]
public sealed class EvidenceTests
{
    private static Piecewise Blocks => Construct.Degree(20, 1).Value;

    [TestMethod]
    [DataRow("Certificates/gmm")]
    [DataRow("Certificates/degree")]
    [DataRow("Certificates/ky")]
    [DataRow("Certificates/codes")]
    [DataRow("Certificates/own-maps")]
    [DataRow("Certificates/parsed")]
    [DataRow("Format2/axes")]
    [DataRow("Format2/flip")]
    [DataRow("Format2/steps")]
    public void A_function_gets_the_same_certificate_on_every_run(string name)
    {
        var text = File.ReadAllText(Repository.PathOf($"Tests/Fixtures/{name}.json"));
        Assert.AreEqual(text, Certificate.Of(Reading.Read(JsonNode.Parse(text)["function"].ToJsonString())).Value.Text);
    }

    [TestMethod]
    [DataRow(8, true)]
    [DataRow(9, false)]
    public void A_term_is_put_to_the_checker_only_if_every_table_in_it_is_small(int n, bool applies)
    {
        var (table, zero) = (Symmetric.Majority(n), BitVector.Zero(n));
        var blocks = Construct.MaioranaMcFarland(n, 1).Value;
        var parts = Enumerable.Range(0, n).Select(i => new Summand(Symmetric.Majority(8), Enumerable.Range(8 * i, 8)));
        VectorialFunction[] holders =
        [
            table, new Chain(table, [], []), new FlippedCube(table, zero, zero), FunctionSum.Direct(blocks, table),
            new AffineChange(table, zero, Enumerable.Range(0, n).Select(i => new[] { i })),
            new PatchedBent(table, null), new PatchedBent(table, blocks), new PatchedBent(blocks, table),
            new FunctionSum(n, [new(blocks, Enumerable.Range(0, n)), new(Symmetric.Majority(1), [0])]),
            new FunctionSum(8 * (n + 1), parts),
            new CoordinateList([blocks, blocks]), new CoordinateList(Enumerable.Repeat(Symmetric.Majority(1), n + 1)),
        ];
        Assert.AreEqual("", string.Join(' ', holders.Index().Where(f => Certifier.Applies(f.Item, 8) != applies)));
        var circuit = Reading.Read("let t = a*b\nt + c").Function.Coordinate(0);
        Assert.IsFalse(Certifier.Applies(new CoordinateList([Symmetric.Majority(3), circuit]), 8));
    }

    [TestMethod]
    [DataRow(2048)]
    [DataRow(2100)]
    public void Every_block_is_sampled_wherever_it_stands(int n)
    {
        var f = Construct.Degree(n, 1).Value;
        var reversed = new FunctionSum(
            n + 3, [new(f, Enumerable.Range(0, n).Reverse()), new(Symmetric.Majority(3), [n, n + 1, n + 2])]);
        (VectorialFunction Holder, Func<BitVector, BitVector> Own, int Masks)[] cases =
        [
            (f, x => x, 1),
            (reversed, x => BitVector.Create(n, i => x[n - 1 - i]), 1),
            (new CoordinateList([f, Symmetric.Majority(n), f]), x => x, 2),
            (FunctionSum.Direct(reversed, Symmetric.Majority(1)), x => BitVector.Create(n, i => x[n - 1 - i]), 1),
            (new PatchedBent(f, null), x => x[..n], 0),
            (new PatchedBent(Symmetric.Majority(n), f), x => x[n..], 0),
        ];
        foreach (var (holder, own, masks) in cases)
        {
            var samples = Sample.Of(holder, default);
            var points = samples.ConvertAll(sample => own(sample.Point));
            Assert.IsTrue(f.Blocks.All(block => points.Any(x => block.Domain.Contains(x[..block.PrefixWidth]))));
            Assert.IsTrue(samples.All(sample => sample.Masks.Count == masks));
        }
        Assert.AreEqual(n > 2048, Sample.Of(f, default).Count == f.Blocks.Count);
        Assert.Throws<OperationCanceledException>(() => Sample.Of(f, new(canceled: true)));
    }

    [TestMethod]
    public void A_degree_from_a_table_gets_a_monomial_in_the_summand_that_has_it()
    {
        var f = new FunctionSum(60, [new(Symmetric.Majority(3), [0, 1, 2]), new(Symmetric.Threshold(4, 4), [50, 40, 30, 20])]);
        var claim = Evidence.Of(f, new(60) { Degree = new(4, "") }, default).Claims[0];
        Assert.AreEqual(BitVector.FromSupport(60, [20, 30, 40, 50]), claim.Witness);
        var shared = new FunctionSum(60, [.. f.Summands, new(Symmetric.Majority(1), [0])]);
        Assert.IsNull(Evidence.Of(shared, new(60) { Degree = new(4, "") }, default).Claims[0].Witness);
    }

    [TestMethod]
    public void A_point_where_W_is_zero_is_dropped_from_a_bound_and_kept_against_an_exact_claim()
    {
        var (f, zero) = (new Anf(3, X(0)), BitVector.Zero(3));
        Assertion With(int max) =>
            Evidence.Of(f, new(3) { Nonlinearity = new(0, max, "") { Witness = zero } }, default).Claims[2];
        Assert.AreEqual((null, zero, 0), (With(2).Witness, With(0).Witness, With(0).Walsh));
        Assert.AreEqual("0 to 2^1", $"{With(2).ToJson()["text"]}");
    }

    [TestMethod]
    public void Each_claim_that_is_left_out_says_why()
    {
        var gap = Piecewise.Of(Block.Linear(Map.Match(Band.Above(0, 3), IndexedSet.All(3))));
        var overlap = Piecewise.Of(gap.Blocks[0], gap.Blocks[0]);
        (BooleanFunction, string)[] cases = [(Symmetric.Majority(99), "no rule"), (gap, "partition"), (overlap, "no rule")];
        foreach (var (f, cause) in cases)
        {
            var certificate = Certificate.Of(new(f)).Value;
            Assert.AreEqual((0, 3), (certificate.Claims.Count, certificate.Omissions.Count(text => text.Contains(cause))));
            Assert.IsEmpty(JsonNode.Parse(certificate.Text)["evidence"]["samples"].AsArray());
        }

        var (file, facts) = (new FunctionFile(Blocks), Blocks.Analyze());
        var partial = Certificate.Of(file, facts with { Resiliency = new(2, "") }).Value;
        Assert.StartsWith("resiliency: the checker stopped at resiliency: the claim is 2", partial.Omissions.Single());
        Assert.AreEqual(VerificationStatus.Verified, Verifier.Verify(partial.Text).Status);
        var wrong = facts with { Degree = new(facts.Degree.Min - 1, "") { Witness = facts.Degree.Witness } };
        Assert.StartsWith(
            "The checker rejects degree", Assert.Throws<InvalidOperationException>(() => Certificate.Of(file, wrong)).Message);
    }

    [TestMethod]
    public void A_bound_that_the_checker_sharpens_is_stated_as_the_checker_finds_it()
    {
        var facts = Blocks.Analyze();
        var loose = facts with { Degree = new(2, 20, "") { Witness = facts.Degree.Witness } };
        Assert.AreEqual(new("degree", 18, 18), Certificate.Of(new(Blocks), loose).Value.Claims[0]);
    }

    [TestMethod]
    public void Facts_that_are_only_bounded_are_certified_as_bounds()
    {
        var facts = new Analysis(20) { Degree = new(2, 18, ""), Resiliency = new(1, 19, "") };
        CollectionAssert.AreEqual(
            new CheckedClaim[] { new("degree", 2, 18), new("resiliency", 1, 19) },
            Certificate.Of(new(Blocks), facts).Value.Claims.Take(2).ToList());
        var unproved = Certificate.Of(new(Blocks), facts with { Resiliency = new(1, 5, "") }).Value;
        Assert.StartsWith("resiliency", unproved.Omissions.Single());
    }
}
