using FsCheck;

namespace Symbolic.Tests;

[TestClass]
public class CriteriaKernelTests
{
    private static Gen<TruthTable> Tables => Gen.Choose(0, 7).SelectMany(n => Gen.OneOf(
        Any.Table(n),
        Gen.Two(Any.Vector(1 << n)).Select(pair => TruthTable.Of(pair.Item1 & pair.Item2)),
        Any.Polynomial(Math.Max(n, 1), terms: 8, degree: Math.Min(n, 3)).Select(f => TruthTable.FromPolynomial(n, f))));

    [TestMethod]
    public void The_profile_follows_from_the_autocorrelation() => Property.ForAll(Tables, table =>
    {
        var (r, profile) = (table.AutocorrelationSpectrum(), table.ProfileAutocorrelation());
        var nonzero = Enumerable.Range(1, r.Length - 1).ToArray();
        Assert.AreEqual(nonzero.Select(a => Math.Abs(r[a])).DefaultIfEmpty(0).Max(), profile.AbsoluteIndicator);
        Assert.AreEqual(r.Sum(value => value * value), profile.SumOfSquaresIndicator);
        Assert.AreEqual(
            Enumerable.Range(0, table.Arity + 1).Last(k => nonzero.All(a => int.PopCount(a) > k || r[a] == 0)),
            profile.PropagationDegree);
        var span = profile.LinearStructures.Aggregate(
            new[] { 0 }, (sums, vector) => [.. sums, .. sums.Select(sum => sum ^ (int)vector.ToIndex())]);
        CollectionAssert.AreEquivalent(nonzero.Where(a => Math.Abs(r[a]) == r.Length).Append(0).ToArray(), span);
    });

    [TestMethod]
    public void A_bent_function_has_the_perfect_profile() => Assert.AreEqual(
        new AutocorrelationProfile(0, 1 << 20, 10, []),
        TruthTable.Create(10, x => int.IsOddInteger(int.PopCount(x & (x >> 5)))).ProfileAutocorrelation());

    [TestMethod]
    public void The_annihilator_annihilates_and_none_has_lower_degree() => Property.ForAll(Tables, table =>
    {
        var annihilator = table.LeastAnnihilator().Value;
        AssertAnnihilates(table, annihilator);
        Assert.IsTrue(MonomialsAreIndependentOn(table.Values, annihilator.Polynomial.Degree - 1));
        Assert.IsTrue(MonomialsAreIndependentOn(~table.Values, annihilator.Polynomial.Degree - 1));
    }, runs: 200);

    [TestMethod]
    [DataRow(1)]
    [DataRow(10)]
    [DataRow(11)]
    [DataRow(13)]
    public void Majority_has_the_highest_algebraic_immunity_at_every_width(int n)
    {
        // The shift changes no degree, but mixes the ones among the light points and the heavy.
        var table = TruthTable.Create(n, x => 2 * int.PopCount(x ^ (0x555 & ((1 << n) - 1))) > n);
        var annihilator = table.LeastAnnihilator().Value;
        AssertAnnihilates(table, annihilator);
        Assert.AreEqual((n + 1) / 2, annihilator.Polynomial.Degree);
        foreach (var width in Enum.GetValues<LaneWidth>())
            Assert.AreEqual(annihilator, AnnihilatorSearch.Least(table.Values, width, default));
    }

    [TestMethod]
    public void Annihilators_stop_at_sixteen_variables()
    {
        Assert.AreEqual(1, TruthTable.Create(16, x => x % 8 == 7).LeastAnnihilator().Value.Polynomial.Degree);
        Assert.AreEqual(FailureKind.Limit, TruthTable.Create(17, x => x % 8 == 7).LeastAnnihilator().Failure.Kind);
    }

    private static void AssertAnnihilates(TruthTable table, Annihilator annihilator)
    {
        var g = TruthTable.FromPolynomial(table.Arity, annihilator.Polynomial).Values;
        Assert.IsFalse(g.IsZero);
        Assert.IsTrue((g & (annihilator.OfComplement ? ~table.Values : table.Values)).IsZero);
    }

    /// <summary>The textbook test that f has no annihilator up to a degree.</summary>
    private static bool MonomialsAreIndependentOn(BitVector f, int degree)
    {
        var basis = new List<BitVector>();
        foreach (var u in Enumerable.Range(0, f.Length).Where(u => int.PopCount(u) <= degree))
        {
            var monomial = f & BitVector.Create(f.Length, x => (x & u) == u);
            basis.Add(basis.Aggregate(monomial, (rest, row) => rest[row.Support.First()] ? rest ^ row : rest));
            if (basis[^1].IsZero)
                return false;
        }
        return true;
    }
}
