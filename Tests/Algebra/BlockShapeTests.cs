using static Symbolic.Algebra.Integers;
using static Symbolic.Tests.Samples;

namespace Symbolic.Tests;

/// <summary>What the block rule sees in terms that are too large to list, and where it must see nothing.</summary>
[TestClass]
public sealed class BlockShapeTests
{
    private static readonly IndexedSet Prefixes = IndexedSet.All(30);

    [TestMethod]
    public void The_affine_part_of_each_suffix_moves_to_the_map_and_the_offset()
    {
        var (halves, masks) = (IndexedSet.All(2), IndexedSet.All(3));
        var f = Piecewise.Of(
            new(Map.Match(halves.Take(2), masks)), new(Map.Match(halves.Skip(2), masks), null, (X(0) * X(1)) + X(2)));
        var absorbed = AffineSuffix.Absorb(f);
        Assert.AreEqual((f.Blocks[0], X(0) * X(1)), (absorbed.Blocks[0], absorbed.Blocks[1].Suffix));
        CollectionAssert.AreEqual(Truth.Of(f).Walsh, Truth.Of(absorbed).Walsh);
        Assert.AreSame(absorbed, AffineSuffix.Absorb(absorbed));
    }

    [TestMethod]
    [DataRow(-1, -1, true)]
    [DataRow(7, 7, true)]
    [DataRow(7, -1, false)]
    public void Bands_that_interleave_lie_apart_under_one_shift_and_not_under_two(int first, int second, bool areApart)
    {
        static Block Of(IndexedSet band, int shift) => Block.Linear(
            Map.Match(band, band, 1).Shift(BitVector.Create(40, i => i == shift)));
        Assert.AreEqual(areApart, Separation.Holds([Of(Band.AtMost(12, 40), first), Of(Band.Above(12, 40), second)]));
    }

    [TestMethod]
    [DataRow(0, true)]
    [DataRow(1, true)]
    [DataRow(2, false)]
    public void A_shift_sets_two_copies_of_a_range_apart_if_it_lies_outside_the_range(int shift, bool areApart)
    {
        var masks = IndexedSet.All(31).Take(1 << 29);
        Block[] blocks =
        [
            Block.Linear(Map.Match(Prefixes.Take(1 << 29), masks, 1).Shift(BitVector.Unit(31, 30))),
            Block.Linear(Map.Match(Prefixes.Skip(1 << 29), masks, 2).Shift(BitVector.Unit(31, shift))),
        ];
        Assert.AreEqual((areApart, areApart), (Separation.Holds(blocks), Separation.Clash(blocks) is null));
        var hull = Separation.Hulls(blocks[..1]).Single();
        Assert.AreEqual((masks.Unrank(0), masks.Unrank(masks.Count - 1)), hull);
    }

    [TestMethod]
    public void Large_blocks_that_share_their_last_mask_are_shown_to_clash()
    {
        var masks = IndexedSet.All(31);
        Block[] blocks =
        [
            Block.Linear(Map.Match(Prefixes.Take(1 << 29), masks, 1)),
            Block.Linear(Map.Match(Prefixes.Skip(1 << 29), masks.Skip((1 << 29) - 1), 2)),
        ];
        var (y, z) = Separation.Clash(blocks).Value;
        Assert.AreEqual(blocks[0].Map.Apply(y), blocks[1].Map.Apply(z));
        Assert.IsFalse(Separation.Holds(blocks));
    }

    [TestMethod]
    public void One_level_is_mirrored_by_as_many_bits_as_its_mirrors_take()
    {
        var map = Map.Match(IndexedSet.All(2).Take(2).Times(2), IndexedSet.All(5), 3);
        var f = Piecewise.Of(new(map), new(map.Mirror(2), X(2) + X(3)));
        Assert.AreEqual((2, true), (MirrorSymmetry.Bits(f), MirrorSymmetry.Holds(f)));
        RuleTests.AssertAgrees(new BlockRule(f), Truth.Of(f));
    }

    [TestMethod]
    public void Mirror_symmetry_needs_a_twin_for_each_block_linear_suffixes_and_at_most_two_levels()
    {
        var (all, masks) = (IndexedSet.All(4), IndexedSet.All(6));
        Block[] Pair(IndexedSet domain, Polynomial suffix = null) =>
            Map.Match(domain, IndexedSet.All(10 - domain.Width)) is var map ? [new(map), new(map.Mirror(4), null, suffix)] : [];
        Assert.HasCount(1, MirrorSymmetry.Twins(Piecewise.Of(Pair(all.Take(8)))));
        Assert.IsNull(MirrorSymmetry.Twins(Piecewise.Of([.. Pair(all.Take(7)), new(Map.Match(all.Slice(7, 2), masks))])));
        Assert.IsNull(MirrorSymmetry.Twins(Piecewise.Of(Pair(all.Take(8), X(0) * X(1)))));
        Assert.IsNull(MirrorSymmetry.Twins(
            Piecewise.Of([.. Pair(all.Take(6)), .. Pair(all.Slice(6, 1).Times(1)), .. Pair(all.Slice(7, 1).Times(2))])));
        Assert.IsFalse(MirrorSymmetry.HasShape(Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(0), masks)))));
    }

    [TestMethod]
    [DataRow(0, false)]
    [DataRow(30, true)]
    public void An_offset_is_mirrored_only_if_few_of_its_variables_are_complemented(int first, bool isFound)
    {
        // Complementing the variables of a product of 30 gives 2^30 terms.
        var (map, g) = (Map.Match(Prefixes.Take(1 << 29).Times(30), IndexedSet.All(61)), Product(Enumerable.Range(first, 30)));
        var f = Piecewise.Of(new(map, g), new(map.Mirror(30), g + Polynomial.Sum(Enumerable.Range(30, 30).Select(X))));
        Assert.AreEqual(isFound, MirrorSymmetry.Holds(f));
    }

    [TestMethod]
    public void A_degree_is_a_true_bound_and_its_witness_is_a_term() => Property.ForAll(AnyTerm.Piecewise(mostN: 6), f =>
    {
        var (truth, degree) = (Truth.Of(f), BlockDegree.Derive(f));
        Truth.AssertWithin(truth.Degree, degree);
        Assert.IsTrue(degree.Witness is not { } term || truth.Coefficients[term.ToIndex()]);
    }, runs: 400);

    [TestMethod]
    public void A_top_term_that_lacks_the_first_variable_is_found_in_a_list_of_the_masks()
    {
        // The masks sum to zero, but those of the lower half do not.
        var masks = new[] { 1, 2, 4, 0, 0, 0, 0, 7 }.Select(index => BitVector.FromIndex(3, index));
        var f = Piecewise.Of(Block.Linear(Map.Table(IndexedSet.All(3), masks)));
        Assert.AreEqual((3, 3), (Truth.Of(f).Degree, BlockDegree.Derive(f).Exact));
    }

    [TestMethod]
    [DataRow(1, 4, true)]
    [DataRow(2, 4, false)]
    [DataRow(0, 5, true)]
    public void The_spectrum_of_two_levels_is_given_if_the_long_one_holds_each_short_mask(int least, int most, bool isGiven)
    {
        var (band, prefixes) = (new Band(5, least, Math.Min(most, 5)), IndexedSet.All(5));
        var (light, heavy) = (new Band(5, least, 2), new Band(5, 3, most));
        var f = Piecewise.Of(
            new(Map.Match(prefixes.Take(light.Count), light)),
            new(Map.Match(prefixes.Slice(light.Count, heavy.Count), heavy)),
            new(Map.Match(prefixes.Skip(band.Count).Times(1), new Band(4, 1, 3))));
        var spectrum = new BlockRule(f).Derive(new(new(), default)).WalshSpectrum;
        Assert.AreEqual(isGiven, spectrum is not null);
        RuleTests.AssertAgrees(new BlockRule(f), Truth.Of(f));
    }
}
