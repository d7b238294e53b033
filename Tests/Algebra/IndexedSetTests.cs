namespace Symbolic.Tests;

[TestClass]
public sealed class IndexedSetTests
{
    private static readonly FsCheck.Gen<(IndexedSet Set, BitVector[] Members)> Sets =
        Gen.Choose(0, 8).SelectMany(width => AnyTerm.SetWithMembers(width));

    [TestMethod]
    public void Count_rank_and_unrank_follow_the_listed_members() => Property.ForAll(Sets, given =>
    {
        var (set, members) = given;
        CollectionAssert.AreEqual(members, set.Members().ToArray());
        foreach (var vector in Reading.Points(set.Width))
        {
            Assert.AreEqual(Array.IndexOf(members, vector), set.Rank(vector) ?? -1);
            Assert.AreEqual(members.Contains(vector), set.Contains(vector));
        }
    }, runs: 400);

    [TestMethod]
    public void Column_sums_and_weights_follow_the_listed_members() => Property.ForAll(Sets, given =>
    {
        var (set, members) = given;
        var ones = Enumerable.Range(0, set.Width).Select(i => (BigInteger)members.Count(member => member[i]));
        CollectionAssert.AreEqual(ones.ToList(), ColumnSums.Of(set).ToList());
        Assert.IsTrue(members.All(member => set.Weights().Least <= member.Weight && member.Weight <= set.Weights().Most));
    }, runs: 400);

    [TestMethod]
    public void A_flipped_set_holds_the_flipped_members() => Property.ForAll(Sets, given =>
    {
        for (var bits = 1; bits <= given.Set.Width; bits++)
        {
            if (given.Set.Flip(bits) is { } flipped)
                CollectionAssert.AreEquivalent(given.Members.Select(v => v.Flip(bits)).ToList(), flipped.Members().ToList());
        }
    }, runs: 400);

    [TestMethod]
    public void Rank_and_unrank_are_inverse_at_thousands_of_bits() => Property.ForAll(
        from width in Gen.Choose(60, 5000)
        from m in Gen.Choose(1, 25)
        from set in Gen.Elements(
            Band.Above(m, width),
            Band.AtMost(m, width).Times(freeBits: 777).Skip(m),
            new Band(width, m + 1, width - m - 1).Except(BitVector.Create(width, i => i % 2 == 0)),
            new Band(width, m / 4, width, digitBits: 7))
        from seed in Gen.Choose(0, 1000)
        select (set, seed),
        given =>
        {
            var (set, random) = (given.set, new SplitMix((ulong)given.seed));
            BigInteger[] ranks =
                [0, set.Count - 2, random.Below(set.Count - 1), random.Below(BigInteger.Pow(2, 40)) % (set.Count - 1)];
            foreach (var rank in ranks)
            {
                Assert.AreEqual(rank, set.Rank(set.Unrank(rank)));
                Assert.IsTrue(set.Unrank(rank) < set.Unrank(rank + 1));
            }
        },
        runs: 40);

    [TestMethod]
    public void A_wide_band_has_a_sum_of_binomials_as_its_count()
    {
        var row = new BigInteger[2001];
        row[0] = 1;
        for (var n = 1; n <= 2000; n++)
        {
            for (var k = n; k > 0; k--)
                row[k] += row[k - 1];
        }
        foreach (var (least, most) in new[] { (0, 4), (5, 2000), (101, 1899), (1500, 1501) })
            Assert.AreEqual(row[least..(most + 1)].Aggregate(BigInteger.Add), new Band(2000, least, most).Count);
    }

    [TestMethod]
    public void Misuse_is_refused()
    {
        var set = Band.Above(1, width: 4);
        Assert.Throws<ArgumentException>(() => set.Unrank(set.Count));
        Assert.Throws<ArgumentException>(() => set.Unrank(-1));
        Assert.Throws<ArgumentException>(() => set.Rank(BitVector.Zero(5)));
        Assert.Throws<ArgumentException>(() => set.Slice(-1, 2));
        Assert.Throws<ArgumentException>(() => set.Except(BitVector.Zero(3)));
        Assert.AreEqual(FailureKind.Limit, Assert.Throws<SymbolicException>(() => set.Times(int.MaxValue)).Failure.Kind);
    }
}
