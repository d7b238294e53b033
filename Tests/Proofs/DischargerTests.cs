namespace Symbolic.Tests;

[TestClass]
public sealed class DischargerTests
{
    private static readonly Query Valid = new("", "(declare-const x Int)\n", "(< x x)");

    [TestMethod]
    [DataRow("(declare-const x Int) (assert (< x x))", "false", "contradict")]
    [DataRow("(assert nonsense)", "false", "Z3 failed")]
    [DataRow("", "(< 1", "Z3 failed")]
    public void A_faulty_query_is_unknown_and_so_is_what_relies_on_it(string premises, string negation, string note)
    {
        var steps = Prove(new ProofGoal("top", Valid, new ProofGoal("faulty", new("", premises, negation)))).Steps;
        Assert.IsTrue(steps.All(step => step.Status == ProofStatus.Unknown));
        Assert.Contains(note, steps[0].Note);
        Assert.AreEqual("it relies on: faulty", steps[1].Note);
    }

    [TestMethod]
    public void A_model_that_the_function_does_not_confirm_refutes_nothing()
    {
        var step = Prove(new ProofGoal("loose", Valid with { Negation = "true" }) { Replay = _ => null }).Steps.Single();
        Assert.AreEqual(
            (ProofStatus.Unknown, "the form does not show it, and no counterexample was found"), (step.Status, step.Note));
    }

    [TestMethod]
    public void Chosen_points_prove_nothing()
    {
        var step = Prove(new ProofGoal("some", Valid with { Method = Query.Sample })).Steps.Single();
        Assert.AreEqual((ProofStatus.Unknown, "only some prefixes could be checked"), (step.Status, step.Note));
    }

    [TestMethod]
    public void Steps_of_one_name_are_numbered_and_a_shared_one_is_listed_once()
    {
        var (shared, other) = (new ProofGoal("lemma", Valid), new ProofGoal("lemma", Valid with { Negation = "false" }));
        var steps = Prove(new ProofGoal("top", Valid, shared, shared, new("middle", Valid, shared, other))).Steps;
        CollectionAssert.AreEquivalent(new[] { "lemma", "lemma (2)", "middle", "top" }, steps.Select(step => step.Name).ToList());
        Assert.HasCount(2, steps[^1].Needs);
    }

    [TestMethod]
    public void A_question_from_the_analyser_is_answered_yes_no_or_not_at_all()
    {
        using var discharger = new Discharger(TimeSpan.FromMinutes(1), default);
        using var late = new Discharger(TimeSpan.Zero, default);
        static Injective Of(params Polynomial[] phi) => new("phi", Map.Polynomials(IndexedSet.All(2), phi));
        var (both, first) = (Of(Samples.X(0), Samples.X(1)), Of(Samples.X(0), Samples.X(0)));
        Assert.AreEqual((true, false, null), (discharger.Ask(both).Holds, discharger.Ask(first).Holds, late.Ask(both).Holds));
        Assert.HasCount(2, discharger.Ask(first).Counterexample);
    }

    [TestMethod]
    public void A_map_is_held_to_just_what_is_asked_of_it()
    {
        var phi = Map.Polynomials(IndexedSet.All(2), [Samples.X(0), Polynomial.One]);
        Assert.AreEqual(
            (ProofStatus.Refuted, ProofStatus.Proved, ProofStatus.Unknown),
            (Prover.ProveMap(phi).Status, Prover.ProveMap(phi, injective: false, weightAbove: 0).Status,
                Prover.ProveMap(phi, options: new() { Timeout = TimeSpan.Zero }).Status));
    }

    [TestMethod]
    public void A_deadline_skips_the_proof_and_a_cancellation_throws()
    {
        var (f, passed) = (new Anf(2, Samples.X(0)), new CancellationToken(canceled: true));
        Assert.AreSame(Proof.Skipped, Prover.Prove(f, options: new() { Analysis = new() { Deadline = passed } }).Proof);
        Assert.Throws<OperationCanceledException>(() => Prover.Prove(f, cancellation: passed));
        Assert.HasCount(3, Prover.Prove(f).Proof.Covers);
        Assert.AreEqual(ProofStatus.Skipped, new Proof([], isSkipped: true).Status);
    }

    [TestMethod]
    public void A_proof_holds_its_goals_and_has_a_certificate_only_for_a_form_that_the_checker_knows()
    {
        Assert.AreEqual(ProofStatus.Refuted, Prover.Prove(Symmetric.Majority(3), new(Resiliency: 1)).Proof.Status);
        Assert.IsNull(Prover.Prove(Symmetric.Majority(99)).Proof.Certificate);
        Assert.IsNull(Prove(new ProofGoal("easy", Valid)).Advice);
    }

    [TestMethod]
    public void With_no_time_nothing_is_proved()
    {
        var report = Prover.Prove(Construct.Gmm(100, 2).Value, options: new() { Timeout = TimeSpan.Zero });
        Assert.IsTrue(report.Facts.Nonlinearity.IsExact);
        Assert.AreEqual((ProofStatus.Unknown, "timeout"), (report.Proof.Status, report.Proof.Steps[0].Note));
    }

    [TestMethod]
    [DataRow(5, 10)]
    [DataRow(60, 30)]
    [DataRow(3600, 1800)]
    public void A_question_from_the_analyser_gets_more_time_from_a_larger_timeout(int timeout, int seconds)
    {
        using var discharger = new Discharger(TimeSpan.FromSeconds(timeout), default);
        Assert.AreEqual(TimeSpan.FromSeconds(seconds), discharger.QuestionLimit);
    }

    [TestMethod]
    public void The_solver_works_again_after_a_query_passes_its_own_limit()
    {
        using var discharger = new Discharger(TimeSpan.FromHours(1), default);
        Assert.AreEqual(ProofStatus.Unknown, discharger.Prove([Cubes(33)], TimeSpan.FromMilliseconds(50)).Status);
        Assert.AreEqual(ProofStatus.Proved, discharger.Prove([new("easy", Valid)], TimeSpan.FromMinutes(1)).Status);
    }

    [TestMethod]
    public void The_timeout_counts_over_all_queries()
    {
        using var discharger = new Discharger(TimeSpan.FromMilliseconds(20), default);
        discharger.Prove([.. Enumerable.Range(0, 20).Select(i => Cubes(4 + (9 * i)))], TimeSpan.FromHours(1));
        Assert.AreEqual("timeout", discharger.Prove([new("easy", Valid)], TimeSpan.FromHours(1)).Steps.Single().Note);
    }

    [TestMethod]
    public void One_undecided_step_leaves_the_whole_proof_undecided()
    {
        var proof = Prove(new ProofGoal("top", Valid with { Method = Query.Sample }, new ProofGoal("easy", Valid)));
        Assert.AreEqual((ProofStatus.Proved, ProofStatus.Unknown), (proof.Steps[0].Status, proof.Status));
    }

    /// <summary>A sum of three cubes, which is beyond the solver.</summary>
    private static ProofGoal Cubes(int sum) => new(
        $"{sum}",
        new("", $"{Valid.Premises}(declare-const y Int) (declare-const z Int)", $"(= (+ (* x x x) (* y y y) (* z z z)) {sum})"));

    private static Proof Prove(ProofGoal goal)
    {
        using var discharger = new Discharger(TimeSpan.FromMinutes(1), default);
        return discharger.Prove([goal], TimeSpan.FromMinutes(1));
    }
}
