using static Symbolic.Algebra.Integers;

namespace Symbolic.Tests;

/// <summary>The block rule on its own is not only true, but as sharp as its arguments allow.</summary>
[TestClass]
public sealed class BlockRuleTests
{
    [TestMethod]
    public void The_bounds_are_those_that_a_list_of_the_masks_gives() => Property.ForAll(AnyFunction.Shifted(6), given =>
    {
        var f = AffineSuffix.Absorb((Piecewise)given);
        var (facts, truth) = (Derive((Piecewise)given), Truth.Of((Piecewise)given));
        truth.AssertWithin(facts);
        var blocks = f.Levels.SelectMany(level => level).ToList();
        Assert.AreEqual(blocks.Min(block => Masks(block).Min(mask => mask.Weight)) - 1, facts.Resiliency.Min);
        Assert.AreEqual(truth.Weight, facts.Weight.Exact);
        Assert.AreEqual(truth.Walsh[1] != 0, facts.CorrelationImmunity.IsExact);
        foreach (var level in f.Levels.Where(level => level.Count() > 1 && level.All(block => block.IsLinear)))
            Assert.AreEqual(
                (AreApart(level), AreApart(level)), (Separation.Holds([.. level]), Separation.Clash([.. level]) is null));
        if (!blocks.All(block => block.IsLinear))
            return;

        static int Multiplicity(Block block) => Masks(block).CountBy(mask => mask).Max(count => count.Value);
        var peak = f.Levels.Sum(level => (AreApart(level) ? level.Max(Multiplicity) : level.Sum(Multiplicity)) << level.Key);
        Assert.AreEqual(Math.Max(0, ((1 << f.Arity) - peak + 1) / 2), facts.Nonlinearity.Min);
        var isDistinct = blocks.All(block => Multiplicity(block) == 1) && f.Levels.All(AreApart);
        Assert.AreEqual(
            blocks.Any(block => Multiplicity(block) > 1), facts.Obstacles.Contains("phi is not shown to be injective"));
        Assert.IsTrue(!isDistinct || facts.Resiliency.IsExact);
        Assert.IsTrue(!isDistinct || f.Levels.Count() > 1 || (facts.Nonlinearity.IsExact && facts.WalshSpectrum is not null));
    }, runs: 150);

    [TestMethod]
    public void The_degree_of_one_level_is_exact_if_a_top_term_has_every_prefix_variable() => Property.ForAll(
        AnyTerm.Piecewise(mostN: 6).Where(f => f.Levels.Count() == 1), f =>
    {
        var (truth, degree, prefix) = (Truth.Of(f), Derive(f).Degree, (1 << (f.Arity - f.Levels.Single().Key)) - 1);
        var isTop = truth.Coefficients.Index()
            .Any(c => c.Item && (c.Index & prefix) == prefix && int.PopCount(c.Index) == degree.Max);
        Truth.AssertWithin(truth.Degree, degree);
        Assert.IsTrue(!isTop || degree.IsExact);
    }, runs: 100);

    [TestMethod]
    public void Each_autocorrelation_in_the_shortest_suffix_is_known() => Property.ForAll(AnyFunction.Shifted(6), given =>
    {
        var (f, truth) = ((Piecewise)given, Truth.Of((Piecewise)given));
        var (rule, last) = (new BlockRule(f), Enumerable.Range(0, f.Arity).TakeLast(f.Levels.First().Key).ToList());
        foreach (var i in last)
            Assert.AreEqual(
                truth.Autocorrelation(1 << i), rule.AutocorrelationAt(BitVector.Unit(f.Arity, i), Budget.Unlimited(default)));
        Assert.AreEqual(last.All(i => truth.Autocorrelation(1 << i) == 0), Derive(f).Sac.Max);
    }, runs: 60);

    [TestMethod]
    public void Mirror_symmetry_is_found_just_where_the_identity_holds() => Property.ForAll(AnyFunction.Mirrored, given =>
    {
        var f = (Piecewise)given;
        var h = f.Blocks[0].PrefixWidth;
        var defects = Reading.Points(f.Arity).Select(x => (
            IsLong: f.Locate(x).Mask.Length == f.Arity - h,
            Defect: f.Evaluate(x) ^ f.Evaluate(x.Flip(h)) ^ (x[h..].Weight % 2 == 1))).Distinct().ToList();
        Assert.AreEqual(defects is [var a, var b] && a.Defect != b.Defect, MirrorSymmetry.Holds(f));
        RuleTests.AssertAgrees(new BlockRule(f), Truth.Of(f));
    }, runs: 20);

    [TestMethod]
    [DataRow(Method.Gmm, 60, 1)]
    [DataRow(Method.Multilevel, 60, 1)]
    [DataRow(Method.Multilevel, 20, 2)]
    [DataRow(Method.Multilevel, 128, 1)]
    [DataRow(Method.Degree, 60, 2)]
    [DataRow(Method.Sac, 60, 1)]
    [DataRow(Method.Sac, 44, 0)]
    [DataRow(Method.Mm, 41, 3)]
    [DataRow(Method.Mm, 40, -1)]
    public void A_construction_is_settled_by_its_blocks_and_names_what_that_rests_on(Method method, int n, int m)
    {
        var f = (Piecewise)Construct.Build(new(n, m, method)).Value.File.Function;
        var facts = Derive(f);
        Assert.IsTrue(facts.Degree.IsExact && facts.Resiliency.IsExact && facts.Nonlinearity.IsExact && facts.Weight.IsExact);
        Assert.AreEqual(method == Method.Sac, facts.Sac.Min);
        Assert.AreEqual(
            Pow2(n) - (2 * facts.Nonlinearity.Min), BigInteger.Abs(f.WalshAt(facts.Nonlinearity.Witness.Value).Value));
        Assert.AreEqual(
            (f.Blocks.Count > 1 ? 1 : 0, f.Blocks.Count(block => block.IsLinear), f.Levels.Count(level => level.Count() > 1)),
            (Count<Partitions>(facts.Degree.RestsOn), Count<Injective>(facts.Nonlinearity.RestsOn),
                Count<Separate>(facts.Weight.RestsOn)));
        Assert.AreEqual(m < 0 ? 0 : f.Blocks.Count, Count<Heavy>(facts.Resiliency.RestsOn));
        Assert.AreEqual(method == Method.Sac ? 1 : 0, Count<Mirrored>(facts.Sac.RestsOn));
        var hasSpectrum = f.Levels.Count() <= 2 && method != Method.Degree;
        Assert.AreEqual(hasSpectrum ? Pow2(2 * n) : null, facts.WalshSpectrum?.Total(p => p.Key * p.Key * p.Value));
        if (method == Method.Sac)
            Assert.IsTrue(Enumerable.Range(0, n).All(i =>
                new BlockRule(f).AutocorrelationAt(BitVector.Unit(n, i), new(0, default)) == 0));
    }

    [TestMethod]
    public void Each_fact_gives_its_reason()
    {
        var facts = Derive(Construct.Gmm(12, 1).Value);
        Assert.AreEqual("no block reaches beyond 8, and level 5 sums to a term of degree 8", facts.Degree.Reason);
        Assert.AreEqual("every mask has weight above 1, and W ≠ 0 at weight 2", facts.Resiliency.Reason);
        Assert.AreEqual("the blocks add at most 96 to |W|, and a witness attains that", facts.Nonlinearity.Reason);
        Assert.AreEqual("the autocorrelation at a unit vector is not zero", facts.Sac.Reason);
        Assert.AreEqual("W(0), block by block", facts.Weight.Reason);
        CollectionAssert.AreEqual(
            Truth.Of(Construct.Gmm(12, 1).Value).Walsh.CountBy(Math.Abs).OrderBy(c => c.Key)
                .Select(c => (BigInteger)c.Value).ToList(),
            facts.WalshSpectrum.Values.ToList());

        Assert.StartsWith("every mask has weight above 0,", Derive(Construct.Gmm(12, 0).Value).Resiliency.Reason);
        Assert.AreEqual("", facts.CorrelationImmunity.Reason);
        Assert.Contains("mirror image", Derive(Construct.Sac(14, 1).Value).Sac.Reason);

        var bent = Derive(Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(30), IndexedSet.All(30), 1))));
        Assert.AreEqual(("no block reaches beyond 30", "W ≠ 0 at weight 0"), (bent.Degree.Reason, bent.Resiliency.Reason));
        Assert.AreEqual("W ≠ 0 at a unit vector", bent.CorrelationImmunity.Reason);
        var gap = Piecewise.Of(Block.Linear(Map.Match(Band.Above(0, 3), IndexedSet.All(3))));
        Assert.AreEqual("the blocks do not partition the space", Derive(gap).Obstacles.Single());
        Assert.IsNull(new BlockRule(gap).AutocorrelationAt(BitVector.Unit(6, 5), Budget.Unlimited(default)));
    }

    [TestMethod]
    public void The_one_mask_that_two_prefixes_share_is_found()
    {
        var masks = Enumerable.Range(0, 1024).Select(i => BitVector.FromIndex(12, i == 700 ? 300 : i));
        var f = Piecewise.Of(Block.Linear(Map.Table(IndexedSet.All(10), masks)));
        Assert.AreEqual(Pow2(21) - Pow2(12), Derive(f).Nonlinearity.Exact);
    }

    [TestMethod]
    public void Ones_under_a_suffix_polynomial_do_not_count_towards_the_weight_of_a_mask()
    {
        var masks = IndexedSet.Of(6, [BitVector.FromSupport(6, [3, 4, 5]), BitVector.Unit(6, 0)]);
        var f = Piecewise.Of(new Block(Map.Match(IndexedSet.All(1), masks), suffix: Samples.X(0) * Samples.X(1)));
        Assert.AreEqual((-1, -1), (Truth.Of(f).Resiliency, Derive(f).Resiliency.Exact));
    }

    [TestMethod]
    public void No_spectrum_is_given_if_a_short_mask_extends_beyond_the_band_of_the_long_ones()
    {
        var prefixes = IndexedSet.All(3);
        var f = Piecewise.Of(
            new(Map.Match(prefixes.Take(5), Band.AtMost(1, 4))), new(Map.Match(prefixes.Skip(5).Times(1), Band.AtMost(2, 3))));
        Assert.IsNull(Derive(f).WalshSpectrum);
    }

    [TestMethod]
    public void A_level_with_one_colliding_block_gets_no_zero_autocorrelation()
    {
        var (prefixes, masks) = (IndexedSet.All(2), IndexedSet.All(3));
        var f = Piecewise.Of(new(Map.Match(prefixes.Take(2), masks)), new(Map.Match(prefixes.Skip(2), masks.Slice(5, 1))));
        RuleTests.AssertAgrees(new BlockRule(f), Truth.Of(f));
    }

    [TestMethod]
    public void A_map_whose_ranks_wrap_round_adds_once_for_each_turn()
    {
        var facts = Derive(Piecewise.Of(Block.Linear(Map.Match(IndexedSet.All(30), IndexedSet.All(40).Take((1 << 29) - 1), 3))));
        Assert.AreEqual(Pow2(69) - (3 * Pow2(39)), facts.Nonlinearity.Min);
    }

    private static Analysis Derive(Piecewise f) => new BlockRule(f).Derive(new(new(), default));

    private static int Count<T>(IEnumerable<Obligation> obligations) => obligations.OfType<T>().Count();

    private static IEnumerable<BitVector> Masks(Block block) =>
        block.Domain.Members().Select(y => block.Map.Apply(y) & block.LinearPositions);

    private static bool AreApart(IEnumerable<Block> level) =>
        level.SelectMany(block => Masks(block).Distinct()).CountBy(mask => mask).All(count => count.Value == 1);
}
