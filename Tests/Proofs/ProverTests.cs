namespace Symbolic.Tests;

/// <summary>The steps of a whole function's proof.</summary>
[TestClass]
public sealed class ProverTests
{
    [TestMethod]
    public void A_goal_is_proved_refuted_or_undecided_as_the_facts_stand()
    {
        static ProofStatus Status(BooleanFunction f, int m, bool sac = false) => Prover.Prove(f, new(m, sac)).Proof.Status;
        var known = Samples.MonomialSum(2, 1);
        Assert.AreEqual((ProofStatus.Proved, ProofStatus.Refuted), (Status(known, 1), Status(known, 2)));
        Assert.AreEqual(ProofStatus.Refuted, Status(known, 1, sac: true));

        var opaque = LargeFunctionTests.Opaque;
        var most = opaque.Analyze().Resiliency.Max;
        Assert.AreEqual((ProofStatus.Unknown, ProofStatus.Refuted), (Status(opaque, most), Status(opaque, most + 1)));
        Assert.AreEqual(ProofStatus.Unknown, Status(opaque, -1, sac: true));
    }

    [TestMethod]
    public void A_small_function_is_proved_in_both_tiers_and_each_step_relies_on_its_lemmas()
    {
        var steps = Prover.Prove(Construct.Gmm(12, 1).Value).Proof.Steps.ToDictionary(step => step.Name);
        string[] claims = ["the blocks partition the space", "phi of block 1 is injective", "phi of block 1 has weight above 1"];
        foreach (var claim in claims)
        {
            Assert.AreEqual((Query.ByLemma, Query.BitPrecise), (steps[claim].Method, steps[$"{claim}, as a circuit"].Method));
            Assert.Contains(Lemmas.BandStep.Name, steps[claim].Needs);
        }
        CollectionAssert.IsSubsetOf(
            new[] { Lemmas.Window.Name, Lemmas.Cells.Name, "the slice in the image of phi of block 1 fits" },
            steps["phi of block 1 is injective"].Needs.ToList());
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
            Assert.IsTrue(facts.Obligations.All(obligation => names.Exists(name => name.Contains(obligation.Name))));
            Assert.Contains(obligation => obligation is Injective, facts.Nonlinearity.RestsOn);
            Assert.IsTrue(recipe.Method == Method.Ky || facts.Resiliency.RestsOn.OfType<Heavy>().Any());
            Assert.AreEqual(recipe.Method == Method.Sac, facts.Sac.RestsOn.OfType<Mirrored>().Any());
        },
        runs: 20);
}
