using static Symbolic.Algebra.ObligationRole;
using static Symbolic.Proofs.ProofStatus;

namespace Symbolic.Tests;

/// <summary>From given steps and facts to a verdict, with no solver.</summary>
[TestClass]
public sealed class JudgementTests
{
    private static readonly Piecewise F = Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(2), IndexedSet.All(3).Skip(1))));

    [TestMethod]
    [DataRow(Proved, new[] { Condition }, Proved, 0)]
    [DataRow(Refuted, new[] { Condition }, Proved, 1)]
    [DataRow(Unknown, new[] { Condition }, Proved, 1)]
    [DataRow(Refuted, new[] { Condition, Premise }, Unknown, 0)]
    [DataRow(Unknown, new[] { ObligationRole.Definition }, Unknown, 0)]
    [DataRow(Refuted, new[] { Condition, ObligationRole.Definition }, Refuted, 0)]
    public void A_step_counts_by_its_roles(ProofStatus status, ObligationRole[] roles, ProofStatus verdict, int notes)
    {
        var proof = Judge(new(), new(5), new ProofStep("step", status, "") { Roles = [.. roles] });
        Assert.AreEqual((verdict, notes, 1 - notes), (proof.Status, proof.Notes.Count, proof.Steps.Count));
        Assert.AreEqual(
            (status, verdict) == (Refuted, Unknown), proof.Steps.Any(step => step.Note?.Contains("please report") == true));
    }

    [TestMethod]
    [DataRow(2, 2, Proved)]
    [DataRow(1, 2, Unknown)]
    [DataRow(1, 1, Refuted)]
    public void A_goal_of_resiliency_is_judged_by_both_bounds(int min, int max, ProofStatus verdict)
    {
        var witness = BitVector.Unit(5, 1);
        var proof = Judge(new(2), new(5) { Resiliency = new(min, max, "") { Witness = witness } });
        Assert.AreEqual(verdict, proof.Status);
        Assert.AreEqual(
            verdict switch
            {
                Proved => "",
                Unknown => "the function is 2-resilient, derivation, the derived bounds do not reach it, ",
                _ => "the function is 2-resilient, derivation, , 01000",
            },
            string.Concat(proof.Steps.Select(s => $"{s.Name}, {s.Method}, {s.Note}, {string.Concat(s.Counterexample)}")));
    }

    [TestMethod]
    [DataRow(true, true, Proved)]
    [DataRow(false, true, Unknown)]
    [DataRow(false, false, Refuted)]
    public void So_is_the_avalanche_criterion(bool min, bool max, ProofStatus verdict)
    {
        var facts = new Analysis(5) { Sac = new(min, max, "") };
        var proof = Judge(new(Sac: true), facts);
        Assert.AreEqual((verdict, Proved), (proof.Status, Judge(new(), facts).Status));
        Assert.IsTrue(proof.Steps.All(step => step.Name.Contains("avalanche") && step.Counterexample.Count == 0));
    }

    [TestMethod]
    [DataRow("00", 1, "00001")]
    [DataRow("10", 1, null)]
    [DataRow("10", 2, "00011")]
    [DataRow("000", 2, null)]
    public void A_failed_condition_refutes_a_goal_if_its_mask_is_light_enough(string prefix, int m, string point)
    {
        ProofStep step = new("heavy", Refuted, "") { Roles = [Condition], Counterexample = [BitVector.Parse(prefix).Value] };
        var proof = Judge(new(m), new(5), step, new("other", Proved, ""));
        Assert.AreEqual(point is null ? (Unknown, 1) : (Refuted, 0), (proof.Status, proof.Notes.Count));
        Assert.AreEqual(point ?? "", string.Concat(proof.Steps[^1].Counterexample));
    }

    [TestMethod]
    public void A_light_mask_of_one_component_is_tried_on_that_component()
    {
        var f = VectorialPiecewise.Of(
            new VectorialBlock(Map.Match(IndexedSet.All(0), IndexedSet.All(2).Skip(3)), MaskAction.Field(2, 2)));
        ProofStatus With(string component) => Judgement.Of(
            new(f) { Specification = new(1) },
            new(2),
            [new("heavy", Refuted, "") { Roles = [Condition], Counterexample = [default, BitVector.Parse(component).Value] }],
            null,
            null).Status;
        Assert.AreEqual((Refuted, Unknown, Unknown, Unknown), (With("01"), With("10"), With("00"), With("010")));
    }

    [TestMethod]
    [DataRow("degree")]
    [DataRow("resiliency")]
    [DataRow("nonlinearity")]
    public void A_proof_covers_only_the_certified_facts_that_are_exact(string name)
    {
        var facts = name switch
        {
            "degree" => new Analysis(5) { Degree = new(2, "") },
            "resiliency" => new(5) { Resiliency = new(0, "") },
            _ => new(5) { Nonlinearity = new(12, "") },
        };
        var certificate = new Certificate("", [.. Assertion.Names.Select(each => new Assertion(each, 0, 0, null, null))], []);
        Assert.AreEqual(name, Judgement.Of(new(F), facts, [], certificate, null).Covers.Single());
    }

    [TestMethod]
    public void A_figure_that_the_checker_rejects_is_the_first_step()
    {
        var proof = Judgement.Of(new(F), new(5), [new("step", Proved, "")], null, "the degree");
        Assert.AreEqual(
            (Unknown, "the checker confirms the figures", "checker", "it rejects the degree", null),
            (proof.Status, proof.Steps[0].Name, proof.Steps[0].Method, proof.Steps[0].Note, proof.Advice));
    }

    private static Proof Judge(Specification goals, Analysis facts, params ValueList<ProofStep> steps) =>
        Judgement.Of(new(F) { Specification = goals }, facts, steps, null, null);
}
