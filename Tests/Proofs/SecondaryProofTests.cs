namespace Symbolic.Tests;

/// <summary>Proofs of the terms that are made from another function. Each must be able to say no.</summary>
[TestClass]
public sealed class SecondaryProofTests
{
    /// <summary>Too wide for a table. Its first 14 variables are the prefix.</summary>
    private static readonly Piecewise Start = Construct.MaioranaMcFarland(40, 20).Value;

    [TestMethod]
    public void A_goal_is_refuted_only_if_it_is_false_and_proved_only_if_it_is_true() => Property.ForAll(AnySecondary.Each, f =>
    {
        var m = Truth.Of(f).Resiliency;
        Assert.AreEqual(ProofStatus.Proved, Prover.Prove(f, new(m)).Proof.Status);
        Assert.AreEqual(ProofStatus.Refuted, Prover.Prove(f, new(m + 1)).Proof.Status);
    }, runs: 6);

    [TestMethod]
    public void A_step_whose_rows_clash_is_shown_a_point_that_fits_both()
    {
        var (_, facts, proof) = Prover.Prove(new Chain(Start, [0], [Move.Step(".ab", "a.b")]));
        var clash = proof.Notes.Single();
        Assert.AreEqual(
            ("no point fits two rows of the step (1,1,2)", ProofStatus.Refuted, "111"),
            (clash.Name, clash.Status, $"{clash.Counterexample.Single()}"));
        Assert.IsFalse(facts.Nonlinearity.IsExact || proof.Covers.Contains("nonlinearity"));
    }

    [TestMethod]
    public void A_cap_whose_spectra_meet_is_shown_where()
    {
        var seed = TruthTable.Of(Seeds.Seven.Values ^ BitVector.Unit(128, 127));
        var (_, facts, proof) = Prover.Prove(new Chain(Start, [0], [Move.Cap(seed)]));
        var (clash, cap) = (proof.Notes.Single(), new CapMove(seed));
        Assert.AreEqual(
            ("the halves of the cap of 7 variables have disjoint spectra", ProofStatus.Refuted), (clash.Name, clash.Status));
        Assert.AreNotEqual(
            0, cap.Half(0).WalshAt(clash.Counterexample[0]).Value * cap.Half(1).WalshAt(clash.Counterexample[0]).Value);
        Assert.Contains("meet", facts.Nonlinearity.Reason);
    }

    [TestMethod]
    public void A_singular_change_is_refuted_by_rows_that_cancel()
    {
        var rows = Enumerable.Range(0, 40).Select(i => new[] { i, (i + 1) % 40 });
        var f = new AffineChange(Start, BitVector.Zero(40), rows);
        var proof = Prover.Prove(f).Proof;
        var step = proof.Steps.Single(step => step.Status == ProofStatus.Refuted);
        Assert.AreEqual(
            (ProofStatus.Refuted, "the change of variables is invertible", 40),
            (proof.Status, step.Name, step.Counterexample[0].Weight));
    }

    [TestMethod]
    [DataRow(false, "the selectors lie in the prefix of every block")]
    [DataRow(true, "W of the start is zero at every point with at most 2 ones outside its selectors")]
    public void A_variable_that_is_no_selector_costs_an_order(bool isTable, string condition)
    {
        var (start, m, good) = isTable ? ((BooleanFunction)Seeds.Seven, 4, 6) : (Start, 22, 0);
        var bad = start.Analyze().Resiliency.Witness.Value.Support.First();
        Proof With(int selector) => Prover.Prove(new Chain(start, [selector], [Moves.Steps[1]]), new(m)).Proof;
        Assert.AreEqual((ProofStatus.Proved, ProofStatus.Refuted), (With(good).Status, With(bad).Status));
        CollectionAssert.AreEqual(
            new[] { condition, $"the function is {m}-resilient" },
            With(bad).Steps.Where(step => step.Status == ProofStatus.Refuted).Select(step => step.Name).ToList());
    }
}
