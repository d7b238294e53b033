using Symbolic.Checker;

namespace Symbolic.Tests;

[TestClass]
public sealed class CertificateTests
{
    private static readonly string[] All = ["degree", "resiliency", "nonlinearity"];

    /// <summary>A method that is added later is held to this too.</summary>
    public static IEnumerable<Method> Methods => Enum.GetValues<Method>();

    public static IEnumerable<string> Fixtures =>
        Directory.GetFiles(Repository.PathOf("Tests/Fixtures/Format1"), "*.json").Select(Path.GetFileName);

    [TestMethod]
    [DynamicData(nameof(Methods))]
    public void Every_method_is_certified_at_every_size(Method method)
    {
        int[] outputs = method == Method.Vectorial ? [2, 3] : [1];
        (int, int)[] sizes = method == Method.Seed
            ? [(7, 2), (9, 3), (15, 0), (15, 1)]
            : [(12, 0), (14, 1), (14, -1), (20, 2), (25, 1), (41, 3), (64, 1), (90, 20), (301, 2), (300, 4)];
        var recipes =
            from size in sizes
            from r in outputs
            where r == 1 || size.Item1 is < 16 or > 40
            select new Recipe(size.Item1, size.Item2, method) { Outputs = r, Seed = size.Item2 == 2 ? null : -size.Item1 };
        var files = recipes.Select(recipe => Construct.Build(recipe)).Where(built => built.IsSuccess).ToList();
        Assert.IsGreaterThan(2, files.Count);
        foreach (var built in files)
            AssertCertified(built.Value.File);
    }

    [TestMethod]
    [DynamicData(nameof(Fixtures))]
    public void Every_saved_function_of_the_first_release_is_certified(string name) =>
        AssertCertified(FunctionReader.Load(Repository.PathOf($"Tests/Fixtures/Format1/{name}")).Value);

    [TestMethod]
    public void Sums_with_small_tables_are_certified_in_any_order_of_the_variables()
    {
        var f = FunctionSum.Direct(Construct.MaioranaMcFarland(40, 33).Value, Symmetric.Majority(9));
        var positions = Enumerable.Range(0, 49).Select(i => 2 * ((i * 5) % 49)).ToList();
        AssertCertified(new(new FunctionSum(110, [new(f, positions), new(Samples.MonomialSum(1, 0, 1), [1, 3, 5, 7])])));
    }

    [TestMethod]
    [DataRow(26, 13)]
    [DataRow(100, 2)]
    public void A_bent_function_of_several_outputs_is_certified_as_far_as_its_degree_is_known(int n, int leastDegree)
    {
        var file = Construct.Build(new(n, -1) { Outputs = 2 }).Value.File;
        Assert.AreEqual(leastDegree, AssertCertified(file).Degree.Min);
    }

    [TestMethod]
    public void A_map_of_dense_polynomials_is_listed_through_their_tables()
    {
        var random = new SplitMix(1);
        var phi = Enumerable.Range(0, 20).Select(_ => TruthTable.Of(random.Vector(1 << 10)).ToPolynomial().Value);
        AssertCertified(new(Piecewise.Of(Block.Linear(Map.Polynomials(IndexedSet.All(10), phi)))));
    }

    [TestMethod]
    public void Outputs_whose_components_are_too_many_to_list_are_certified_together() =>
        AssertCertified(new(Construct.Vectorial(400, 1, outputs: 20).Value));

    [TestMethod]
    public void Any_small_function_is_certified_with_its_true_figures() =>
        Property.ForAll(AnyFunction.Each, f => AssertCertified(new(f)), runs: 100);

    [TestMethod]
    public void A_table_past_the_quick_limit_is_checked_only_when_a_certificate_is_asked_for()
    {
        var file = new FunctionFile(Symmetric.Threshold(5, 17));
        Assert.IsEmpty(Prover.ProveFile(file).Proof.Covers);
        AssertCertified(file);
    }

    [TestMethod]
    public void A_fact_that_the_checker_cannot_confirm_is_left_null()
    {
        var opaque = Certificate.Of(new(Symmetric.Majority(99))).Value;
        Assert.AreEqual((0, 3), (opaque.Claims.Count, opaque.Omissions.Count));
        var outcome = Verifier.Verify(opaque.Text);
        Assert.AreEqual((VerificationStatus.Verified, 0), (outcome.Status, outcome.Claims.Count));

        // Only a search of the set shows that its first members are heavier than its band.
        var f = Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(20), IndexedSet.All(40).Skip(7L << 37))));
        var report = Prover.Prove(f);
        Assert.AreEqual((2, ProofStatus.Proved), (report.Facts.Resiliency.Exact, report.Proof.Status));
        Assert.DoesNotContain("resiliency", report.Proof.Covers);
        Assert.StartsWith("resiliency: ", report.Proof.Certificate.Omissions.Single(text => text[0] == 'r'));
        Assert.Contains("\"resiliency\": null", report.Proof.Certificate.Text);
        Assert.AreEqual(VerificationStatus.Verified, Verifier.Verify(report.Proof.Certificate.Text).Status);
    }

    private static Analysis AssertCertified(FunctionFile file)
    {
        var facts = file.Function.Analyze();
        var certificate = Certificate.Of(file, facts).Value;
        var outcome = Verifier.Verify(certificate.Text);
        CheckedClaim[] derived =
        [
            new(All[0], facts.Degree.Min, facts.Degree.Max),
            new(All[1], facts.Resiliency.Min, facts.Resiliency.Max),
            new(All[2], facts.Nonlinearity.Min, facts.Nonlinearity.Max),
        ];
        Assert.AreEqual(VerificationStatus.Verified, outcome.Status, outcome.Failure);
        CollectionAssert.AreEqual(derived, outcome.Claims.ToList(), $"{file.Description} {string.Concat(certificate.Omissions)}");
        CollectionAssert.AreEqual(derived, certificate.Claims.ToList());
        return facts;
    }
}
