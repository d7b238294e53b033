namespace Symbolic.Tests;

[TestClass]
public sealed class MapTests
{
    internal static readonly FsCheck.Gen<Map> Maps =
        from width in Gen.Choose(1, 5)
        from domain in Gen.OneOf(AnyTerm.Set(width), Gen.Constant(IndexedSet.All(width)))
        from map in Gen.Choose(1, 7).SelectMany(maskWidth => AnyTerm.Map(domain, maskWidth))
        from bits in Gen.Choose(0, 2 * width)
        select bits is > 0 && bits <= width && domain.Flip(bits) is not null ? map.Mirror(bits) : map;

    [TestMethod]
    public void Preimages_are_the_prefixes_with_that_mask() => Property.ForAll(Maps, map =>
    {
        var fibres = map.Domain.Members().ToLookup(map.Apply);
        foreach (var mask in Reading.Points(map.MaskWidth))
            CollectionAssert.AreEquivalent(fibres[mask].ToList(), map.Preimages(mask).Value.ToList());
    }, runs: 300);

    [TestMethod]
    public void What_is_read_off_a_term_holds_of_its_values() => Property.ForAll(Maps, map =>
    {
        var values = map.Domain.Members().Select(map.Apply).ToList();
        var isInjective = values.Distinct().Count() == values.Count;
        Assert.IsTrue(isInjective || !map.IsInjectiveByForm());
        Assert.AreEqual(!isInjective, map.Collision() is var (a, b) && a != b && map.Apply(a) == map.Apply(b));
        Assert.IsTrue(values.All(value => map.Weights().Least <= value.Weight && value.Weight <= map.Weights().Most));
        Assert.AreEqual(values.Aggregate((x, y) => x ^ y), map.Xor());
        CollectionAssert.AreEquivalent(values, map.Image()?.Members().ToList() ?? values);
    }, runs: 300);

    [TestMethod]
    public void A_shuffle_permutes_every_range() => Property.ForAll(Gen.Choose(2, 700).Zip(Gen.Choose(0, 99)), given =>
    {
        var shuffle = new Shuffle(given.Item1, given.Item2);
        var images = Enumerable.Range(0, given.Item1).Select(rank => shuffle.Apply(rank)).ToList();
        CollectionAssert.AreEqual(
            Enumerable.Range(0, given.Item1).ToList(), images.ConvertAll(image => (int)shuffle.Invert(image)));
        Assert.AreEqual((0, given.Item1 - 1), (images.Min(), images.Max()));
    });

    [TestMethod]
    public void A_wide_shuffled_map_is_undone_by_its_inverse_and_depends_on_its_seed()
    {
        var heavy = Band.Above(4, width: 3000);
        var (y, map) = (heavy.Unrank(12345), Map.Match(heavy, heavy, seed: 1));
        Assert.AreEqual(y, map.Preimages(map.Apply(y)).Value.Single());
        Assert.AreNotEqual(map.Apply(y), Map.Match(heavy, heavy, seed: 2).Apply(y));
        Assert.AreEqual(y, Map.Match(heavy, heavy).Apply(y));
    }

    [TestMethod]
    public void An_affine_map_has_an_inverse_or_a_kernel() => Property.ForAll(
        Gen.Choose(1, 7).SelectMany(n => Any.Vector(n).ArrayOf(n + 1)),
        rows =>
        {
            var map = Map.Affine(IndexedSet.All(rows[0].Length), rows[1..], rows[0]);
            var isBijective = Reading.Points(map.MaskWidth).Select(map.Apply).Distinct().Count() == 1 << map.MaskWidth;
            Assert.AreEqual(isBijective, map.IsInjectiveByForm());
            Assert.AreEqual(isBijective, ((PolynomialMap)map).Peeling.Kernel is null);
        },
        runs: 300);

    [TestMethod]
    public void Heavy_orbits_are_those_with_no_light_image() => Property.ForAll(
        from r in Gen.Choose(1, 3) from width in Gen.Choose(r, 8) from m in Gen.Choose(0, 2) select (r, width, m),
        given =>
        {
            var action = MaskAction.Field(given.width, given.r);
            var components = Reading.Points(given.r).Skip(1).ToList();
            var heavy = Reading.Points(given.width).Where(v => components.All(c => action.Apply(c, v).Weight > given.m));
            CollectionAssert.AreEquivalent(heavy.ToList(), action.HeavyOrbits(given.m).Value.Members().ToList());
        },
        runs: 40);

    [TestMethod]
    public void The_irreducible_polynomials_are_as_many_as_Gauss_counted() => CollectionAssert.AreEqual(
        new[] { 2, 1, 2, 3, 6, 9, 18, 30, 56, 99 },
        Enumerable.Range(1, 10).Select(d => Enumerable.Range(1 << d, 1 << d).Count(p => BinaryField.IsIrreducible(p))).ToArray());
}
