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
        var steps = Prove(new Goal("top", Valid, new Goal("faulty", new("", premises, negation)))).Steps;
        Assert.IsTrue(steps.All(step => step.Status == ProofStatus.Unknown));
        Assert.Contains(note, steps[0].Note);
        Assert.AreEqual("it relies on: faulty", steps[1].Note);
    }

    [TestMethod]
    public void A_model_that_the_function_does_not_confirm_refutes_nothing() =>
        Assert.AreEqual(
            ProofStatus.Unknown, Prove(new Goal("loose", Valid with { Negation = "true" }) { Replay = _ => null }).Status);

    [TestMethod]
    public void Chosen_points_prove_nothing() =>
        Assert.AreEqual(ProofStatus.Unknown, Prove(new Goal("some", Valid with { Method = Query.Sample })).Status);

    [TestMethod]
    public void With_no_time_nothing_is_proved()
    {
        var report = Prover.Prove(Construct.Gmm(100, 2).Value, options: new() { Timeout = TimeSpan.Zero });
        Assert.IsTrue(report.Facts.Nonlinearity.IsExact);
        Assert.AreEqual((ProofStatus.Unknown, "timeout"), (report.Proof.Status, report.Proof.Steps[0].Note));
    }

    [TestMethod]
    public void The_deadline_holds_when_the_solver_ignores_it()
    {
        var (release, interrupts) = (new TaskCompletionSource<Answer>(), 0);
        Assert.IsNull(Z3Solver.Within(() => release.Task.Result, milliseconds: 1, () => interrupts++, default));
        Assert.IsNull(Z3Solver.Within(() => release.Task.Result, Timeout.Infinite, () => interrupts++, new(canceled: true)));
        Assert.AreEqual(2, interrupts);
        release.SetResult(null);
    }

    [TestMethod]
    public void The_solver_works_again_after_a_timeout()
    {
        const string Cubes = "(declare-const x Int) (declare-const y Int) (declare-const z Int)";
        using var solver = new Z3Solver();
        var answer = solver.Check(
            new("", Cubes, "(= (+ (* x x x) (* y y y) (* z z z)) 33)"), TimeSpan.FromMilliseconds(50), default);
        Assert.AreEqual((false, null), (answer.IsUnsat, answer.Model));
        Assert.IsTrue(solver.Check(Valid, TimeSpan.FromMinutes(1), default).IsUnsat);
    }

    [TestMethod]
    public void Each_step_comes_after_those_that_it_relies_on()
    {
        var proof = Prover.ProveFile(Construct.Build(new(100, 2, Method.Sac)).Value.File).Proof;
        var place = proof.Steps.Index().ToDictionary(step => step.Item.Name, step => step.Index);
        Assert.IsTrue(proof.Steps.All(step => step.Needs.All(need => place[need] < place[step.Name])));
        Assert.HasCount(proof.Steps.Sum(step => step.Needs.Count), proof.ToDot().Split('\n').Where(line => line.Contains("->")));
    }

    [TestMethod]
    public void Every_obligation_of_a_fact_is_a_step_of_its_proof() => Property.ForAll(
        Gen.Elements(Method.Multilevel, Method.Sac, Method.Degree, Method.Ky)
            .SelectMany(method => MethodTests.Recipes(method, 30, 80)),
        recipe =>
        {
            var report = Prover.Prove(Construct.Build(recipe).Value.File.Function);
            var (facts, names) = (report.Facts, report.Proof.Steps.Select(step => step.Name).ToList());
            Assert.AreEqual(ProofStatus.Proved, report.Proof.Status);
            Assert.IsTrue(facts.Obligations.All(obligation => names.Contains(obligation.Name)));
            Assert.Contains(obligation => obligation is Injective, facts.Nonlinearity.RestsOn);
            Assert.Contains(obligation => obligation is Heavy, facts.Resiliency.RestsOn);
            Assert.AreEqual(recipe.Method == Method.Sac, facts.Sac.RestsOn.OfType<Mirrored>().Any());
        },
        runs: 20);

    private static Proof Prove(Goal goal)
    {
        using var discharger = new Discharger(TimeSpan.FromMinutes(1), default);
        return discharger.Prove([goal], TimeSpan.FromMinutes(1));
    }
}
