namespace Symbolic.Tests;

[TestClass]
public sealed class MultipleOutputTests
{
    [TestMethod]
    [DataRow(12, 1, 2, 5)]
    [DataRow(16, 1, 3, 7)]
    [DataRow(20, 1, 4, 9)]
    [DataRow(24, 2, 3, 11)]
    [DataRow(28, 2, 4, 12)]
    [DataRow(32, 2, 4, 13)]
    [DataRow(40, 3, 4, 17)]
    [DataRow(64, 2, 8, 24)]
    [DataRow(128, 2, 8, 43)]
    [DataRow(1000, 4, 8, 277)]
    public void The_short_level_is_as_short_as_the_orbits_allow(int n, int m, int outputs, int k)
    {
        var facts = Construct.Vectorial(n, m, outputs).Value.Analyze(new() { TableVariables = 0 });
        Assert.AreEqual((n - k + 1, m), (facts.Degree.Exact, facts.Resiliency.Exact));
        Assert.AreEqual(Integers.Pow2(n - 1) - Integers.Pow2((n / 2) - 1) - Integers.Pow2(k - 1), facts.Nonlinearity.Exact);
    }

    [TestMethod]
    public void Forty_outputs_are_settled_without_listing_their_components()
    {
        var report = Prover.Prove(Construct.Vectorial(1000, 1, outputs: 40).Value, new(Resiliency: 1));
        Assert.IsTrue(report.Facts.Degree.IsExact && report.Facts.Resiliency.IsExact && report.Facts.Nonlinearity.IsExact);
        Assert.AreEqual(ProofStatus.Proved, report.Proof.Status);
    }

    [TestMethod]
    public void A_users_own_codes_give_a_function_that_brute_force_confirms()
    {
        var f = Construct.FromCodes(0, Codes(6, 0), Codes(4, 0)).Value;
        var report = Prover.Prove(f, new(Resiliency: 0), new() { Analysis = new() { TableVariables = 0 } });
        Components.AssertWithin(f, report.Facts, isExact: true);
        Assert.AreEqual((ProofStatus.Proved, 2048 - 32 - 8), (report.Proof.Status, report.Facts.Nonlinearity.Exact));
    }

    [TestMethod]
    public void Faulty_codes_are_refused_with_the_word_at_fault()
    {
        static string Refusal(int m, params string[] codes) => Construct.FromCodes(
            m, Codes(6, m), codes.Select(code => code.Split(' ').Select(word => BitVector.Parse(word).Value))).Failure.Message;

        Assert.AreEqual("The short codes 0 and 1 are not disjoint: both hold 1111.", Refusal(1, "1100 0011", "1010 0101"));
        Assert.AreEqual("The short code 0 holds 0010, whose weight is not above 1.", Refusal(1, "1100 1110"));
        Assert.Contains("not independent", Refusal(1, "1100 1100"));
        Assert.Contains("the short codes have 3 words", Refusal(1, "1100 0011"));
        Assert.Contains("same dimension", Refusal(1, "1100"));
        Assert.Contains("generators of 4 bits", Refusal(1, "1100 011"));
    }

    /// <summary>The orbits under GF(4) with no word of weight m or less, each a code of dimension 2.</summary>
    internal static List<BitVector[]> Codes(int width, int m)
    {
        var action = MaskAction.Field(width, 2);
        return [.. action.HeavyOrbits(m).Value.Members().Select(v => new[] { v, action.Apply(BitVector.Unit(2, 1), v) })
            .Where(code => code[0] < code[1] && code[0] < (code[0] ^ code[1]))];
    }
}
