using static Symbolic.Algebra.Integers;
using static Symbolic.Tests.Samples;

namespace Symbolic.Tests;

/// <summary>The block rule's searches for witnesses, its questions to the solver, and its budgets.</summary>
[TestClass]
public sealed class BlockSearchTests
{
    private static Polynomial[] NeverZero => [.. Chi(33).Select(p => p + Polynomial.One), X(0), X(0) + Polynomial.One];

    [TestMethod]
    public void The_signs_of_many_prefixes_with_one_mask_are_solved_for()
    {
        // A random point gives twenty prefixes one sign once in 2^19 tries.
        var units = IndexedSet.Of(20, Enumerable.Range(0, 20).Select(i => BitVector.Unit(20, i)));
        var masks = IndexedSet.All(21);
        var f = Piecewise.Of(
            new(Map.Match(units, masks.Take(1)), Polynomial.Affine(new SplitMix(1).Vector(20))),
            new(Map.Match(IndexedSet.All(20).Except(units.Members()), masks.Skip(1))));
        var found = Derive(f).Nonlinearity;
        Assert.AreEqual(Pow2(40) - (20 * Pow2(20)), found.Exact);
        Assert.AreEqual(20 * Pow2(21), BigInteger.Abs(f.WalshAt(found.Witness.Value).Value));
    }

    [TestMethod]
    public void Signs_that_cannot_agree_leave_a_bound_and_say_so()
    {
        var f = Piecewise.Of(new Block(Map.Match(IndexedSet.All(2), IndexedSet.All(5).Take(1)), X(0) * X(1)));
        var found = Derive(f);
        Assert.AreEqual((0, Truth.Of(f).Nonlinearity), (found.Nonlinearity.Min, found.Nonlinearity.Max));
        Assert.EndsWith("a witness gives less", found.Nonlinearity.Reason);
        Assert.IsEmpty(found.Nonlinearity.RestsOn);
    }

    [TestMethod]
    public void The_peak_of_a_suffix_polynomial_is_sought_where_that_has_its_own()
    {
        // W of this suffix is zero wherever x0 is, and so at the masks themselves.
        var suffix = (X(0) * X(1)) + (X(0) * X(2)) + (X(1) * X(2));
        var f = Piecewise.Of(new Block(Map.Match(IndexedSet.All(0), IndexedSet.All(3)), suffix: suffix));
        var found = Derive(f).Nonlinearity;
        Assert.AreEqual((2, 4), (found.Exact, Math.Abs(Truth.Of(f).Walsh[found.Witness.Value.ToIndex()])));
    }

    [TestMethod]
    [DataRow(99, 2, "33 4 2")]
    [DataRow(1, 1, "33 4")]
    [DataRow(0, 1, "33")]
    public void The_solver_is_asked_for_lighter_masks_until_there_is_none(int answers, int order, string questions)
    {
        // The form shows two ones in a mask. A third comes from y0 and y0 + 1, and chi adds none only where y is all ones.
        Polynomial[] phi = [.. NeverZero, Polynomial.One, Polynomial.One];
        var (facts, asked) = Ask(phi, answers, [~BitVector.Unit(33, 0), ~BitVector.Zero(33)]);
        Assert.AreEqual((order, questions), (facts.Resiliency.Min, asked));
        Assert.AreEqual(Pow2(69) - Pow2(36), facts.Nonlinearity.Exact);
    }

    [TestMethod]
    public void A_solver_that_gives_up_is_asked_once_more_whether_the_zero_mask_occurs()
    {
        var (facts, asked) = Ask(NeverZero, 0, []);
        Assert.AreEqual((-1, "31 0"), (facts.Resiliency.Min, asked));
    }

    [TestMethod]
    public void A_map_that_the_solver_cannot_show_injective_gives_only_a_bound()
    {
        var f = Piecewise.Of(Block.Linear(Map.Polynomials(IndexedSet.All(33), Chi(33))));
        Analysis With(bool? answer) => new BlockRule(f).Derive(new(new() { Solver = _ => new(answer, []) }, default));
        Assert.AreEqual((Pow2(65) - Pow2(32), 0), (With(true).Nonlinearity.Min, With(null).Nonlinearity.Min));
    }

    [TestMethod]
    public void A_value_of_W_is_unknown_past_the_budget_and_where_the_blocks_leave_a_gap()
    {
        var (rule, zero) = (new BlockRule(Construct.MaioranaMcFarland(40, -1).Value), BitVector.Zero(40));
        Assert.AreEqual(Pow2(20), BigInteger.Abs(rule.WalshAt(zero, new(17 * 40, default)).Value));
        Assert.IsNull(rule.WalshAt(zero, new((17 * 40) - 1, default)));
        var gap = Piecewise.Of(Block.Linear(Map.Match(Band.Above(0, 3), IndexedSet.All(3))));
        Assert.IsNull(new BlockRule(gap).WalshAt(BitVector.Zero(6), Budget.Unlimited(default)));
    }

    [TestMethod]
    [DataRow(1, 40, 1 << 20, true)]
    [DataRow(1, 40, 64, false)]
    [DataRow(2, 40, 1 << 20, false)]
    [DataRow(2, TableRule.Small, 1 << 20, true)]
    public void An_autocorrelation_needs_a_budget_and_a_suffix_that_is_small_or_one_term(
        int terms, int level, int budget, bool isKnown)
    {
        var suffix = Polynomial.Sum(Enumerable.Range(0, terms).Select(i => X(i) * X(i + 1)));
        var zero = Map.Match(IndexedSet.All(1), IndexedSet.All(level).Take(1));
        var rule = new BlockRule(Piecewise.Of(new Block(zero, null, suffix)));
        Assert.AreEqual(
            isKnown ? Pow2(level + 1) : null, rule.AutocorrelationAt(BitVector.Unit(level + 1, level), new(budget, default)));
    }

    private static Analysis Derive(Piecewise f) => new BlockRule(f).Derive(new(new(), default));

    /// <summary>The facts, and the weights that were asked about, under a solver that gives up after some answers.</summary>
    private static (Analysis Facts, string Asked) Ask(Polynomial[] phi, int answers, BitVector[] prefixes)
    {
        var (map, asked) = (Map.Polynomials(IndexedSet.All(33), phi), new List<int>());
        Verdict Answer(Obligation question)
        {
            if (question is not Heavy heavy)
                return new(true, []);
            asked.Add(heavy.Order);
            var lighter = prefixes.Where(y => map.Apply(y).Weight <= heavy.Order).Take(1).ToValueList();
            return asked.Count > answers ? new(null, []) : new(lighter.Count == 0, lighter);
        }

        var facts = new BlockRule(Piecewise.Of(Block.Linear(map))).Derive(new(new() { Solver = Answer }, default));
        return (facts, string.Join(' ', asked));
    }
}
