namespace Symbolic.Tests;

[TestClass]
public sealed class MapProofTests
{
    [TestMethod]
    public void Each_verdict_on_a_small_map_is_that_of_brute_force() => Property.ForAll(
        MapTests.Maps.Zip(Gen.Choose(0, 2)), given =>
    {
        var (map, m) = given;
        var values = map.Domain.Members().Select(map.Apply).ToList();
        AssertInjective(map, values.Distinct().Count() == values.Count);
        AssertHeavy(map, m, values.All(value => value.Weight > m));
    }, runs: 150);

    [TestMethod]
    [DataRow(33)]
    [DataRow(34)]
    [DataRow(64)]
    [DataRow(65)]
    public void Chi_is_injective_just_on_an_odd_number_of_bits(int n) =>
        AssertInjective(Map.Polynomials(IndexedSet.All(n), Samples.Chi(n)), n % 2 == 1);

    [TestMethod]
    public void A_dense_affine_map_of_256_bits_goes_through_its_inverse()
    {
        var (random, all) = (new SplitMix(1), IndexedSet.All(256));
        var rows = Enumerable.Range(0, 256).Select(i => BitVector.Unit(256, i)).ToArray();
        for (var step = 0; step < 10_000; step++)
            rows[step % 256] ^= rows[(step + 1 + random.Below(255)) % 256];
        var map = Map.Affine(all, rows, random.Vector(256));
        Assert.Contains("inverse", AssertInjective(map, true).Method);
        AssertHeavy(map, 0, false);

        rows[9] = rows[10] ^ rows[200];
        AssertInjective(Map.Affine(all, rows, random.Vector(256)), false);
    }

    [TestMethod]
    public void A_deep_triangular_map_is_proved_step_by_step() =>
        Property.ForAll(
            Samples.Triangular(200), phi => AssertInjective(Map.Polynomials(IndexedSet.All(200), phi), true), runs: 2);

    [TestMethod]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void The_least_weight_of_a_coset_is_decided(int m, bool holds)
    {
        // Each bit occurs three times, and two copies are out of step. The lightest mask is too late in order to be tried.
        Polynomial[] copies =
            [.. Enumerable.Range(0, 150).Select(i => Samples.X(i / 3) + Polynomial.Constant(i is not (0 or 3)))];
        AssertHeavy(Map.Polynomials(IndexedSet.All(50), copies), m, holds);
    }

    [TestMethod]
    public void A_wrong_inverse_proves_nothing()
    {
        var map = new PolynomialMap(IndexedSet.All(2), [Samples.X(0), Samples.X(1) + Samples.X(0)]);
        ((List<Peeling.Step>)map.Peeling.Steps).Reverse();
        Assert.AreEqual(ProofStatus.Unknown, Prover.ProveMap(map).Status);
    }

    private static ProofStep AssertInjective(Map map, bool holds)
    {
        var proof = Prover.ProveMap(map);
        Assert.AreEqual(holds ? ProofStatus.Proved : ProofStatus.Refuted, proof.Status);
        var step = proof.Steps.First(candidate => candidate.Name == "phi is injective");
        Assert.IsTrue(holds || (step.Counterexample is [var a, var b] && a != b && map.Apply(a) == map.Apply(b)));
        return step;
    }

    private static void AssertHeavy(Map map, int m, bool holds)
    {
        var proof = Prover.ProveMap(map, injective: false, weightAbove: m);
        Assert.AreEqual(holds ? ProofStatus.Proved : ProofStatus.Refuted, proof.Status);
        Assert.IsTrue(holds || map.Apply(proof.Steps.First(step => step.Counterexample.Count > 0).Counterexample[0]).Weight <= m);
    }
}
