using static Symbolic.Algebra.Integers;

namespace Symbolic.Tests;

/// <summary>Chains, changes of variables, patched axes and flipped cubes, against their definitions and brute force.</summary>
[TestClass]
public sealed class SecondaryTests
{
    [TestMethod]
    public void Each_rule_alone_agrees_with_brute_force() => Property.ForAll(AnySecondary.Each, f =>
    {
        var truth = Truth.Of(f);
        Assert.AreEqual(BitVector.Create(truth.Values.Length, x => truth.Values[x]), f.ToTable().Value.Values);
        Assert.AreEqual(f, Reading.Read(FunctionWriter.ToText(new(f), FileFormat.Json).Value).Function);
        if (SecondaryRule.Match(f, default) is not { } rule)
            return;
        truth.AssertWithin(rule.Derive(new(new(), default)));
        var isWhole = f is not Chain chain || chain.Moves.All(move => move.Spectrum.Clash is null);
        foreach (var (index, point) in Reading.Points(f.Arity)
            .Index().Where(point => point.Index % 13 == 0 || point.Item.Weight < 2))
        {
            Assert.AreEqual(
                truth.Walsh[index], rule.WalshAt(point, Budget.Unlimited(default)) ?? (isWhole ? null : truth.Walsh[index]));
            if (point.Weight is 1 or 2 && rule.AutocorrelationAt(point, Budget.Unlimited(default)) is { } value)
                Assert.AreEqual(truth.Autocorrelation(index), value);
        }
    }, runs: 300);

    [TestMethod]
    public void A_step_puts_the_forms_of_a_row_in_place_of_the_selector() => Property.ForAll(Any.Table(3), f =>
    {
        var chain = new Chain(f, selectors: [1], [Move.Step(".ab", "abb")]);
        foreach (var x in Reading.Points(6))
        {
            var (form, leaders) = x[5] ? (x[4] ^ x[3], x[2] ^ x[3]) : (x[2], x[3] ^ x[4]);
            Assert.AreEqual(f.Evaluate(Bits(x[0], form, x[1])) ^ leaders, chain.Evaluate(x));
        }
    }, runs: 10);

    [TestMethod]
    public void A_cap_is_the_indirect_sum() => Property.ForAll(Any.Table(3).Two(), tables =>
    {
        var (f, seed) = tables;
        var chain = new Chain(f, selectors: [0, 2], [Move.Cap(seed)]);
        foreach (var x in Reading.Points(4))
        {
            var (g0, g1) = (seed.Evaluate(Bits(x[2], x[3], false)), seed.Evaluate(Bits(x[2], x[3], true)));
            Assert.AreEqual(f.Evaluate(Bits(x[0], x[1], g0 ^ g1)) ^ g0, chain.Evaluate(x));
        }
    }, runs: 10);

    [TestMethod]
    public void A_change_gives_a_function_just_when_its_matrix_permutes_the_points() => Property.ForAll(AnySecondary.Change, f =>
    {
        BitVector Image(BitVector x) => BitVector.Create(f.Arity, i => f.Rows[i].Count(v => x[v]) % 2 == 1);
        var points = Reading.Points(f.Arity).ToList();
        if (points.DistinctBy(Image).Count() == points.Count)
        {
            Assert.IsTrue(points.All(x => f.Evaluate(Image(x)) == (f.Function.Evaluate(x) ^ f.Origin.Dot(x))));
            return;
        }
        Assert.Throws<SymbolicException>(() => f.Evaluate(points[0]));
        Assert.IsFalse(f.ToTable().IsSuccess || f.WalshAt(points[0]).IsSuccess);
        Assert.Contains("not shown to be invertible", f.Analyze(new() { Immunity = true }).Nonlinearity.Reason);
    });

    [TestMethod]
    public void Without_a_seed_the_bent_part_is_the_inner_product() => Property.ForAll(Any.Table(3).Two(), tables =>
    {
        var ((p, q), f) = (tables, new PatchedBent(tables.Item1, tables.Item2));
        foreach (var (x, y) in Reading.Points(6).Select(point => (point[..3], point[3..])))
            Assert.AreEqual(x.Dot(y) ^ (y.IsZero && p.Evaluate(x)) ^ (x.IsZero && q.Evaluate(y)), f.Evaluate(x.Concat(y)));
    }, runs: 10);

    [TestMethod]
    public void Every_move_of_the_planner_adds_the_order_that_it_expects()
    {
        foreach (var (move, order) in Moves.Legs)
        {
            var spectrum = move.Spectrum;
            Assert.AreEqual(
                (order, 1L << order, null, true), (spectrum.LeastWeight, spectrum.Gain, spectrum.Clash, spectrum.KeepsMonomials));
        }
    }

    [TestMethod]
    public void A_chain_of_thousands_of_moves_needs_no_stack_and_no_nesting()
    {
        var moves = Enumerable.Range(0, 5000).Select(i => Moves.Steps[i % 2]);
        var f = new Chain(Construct.MaioranaMcFarland(2, -1).Value, [0], moves);
        Assert.AreEqual(f, Reading.Read(FunctionWriter.ToText(new(f), FileFormat.Json).Value).Function);
        var facts = f.Analyze();
        Assert.AreEqual((10_002, 7499, 2502), (f.Arity, facts.Resiliency.Exact, facts.Degree.Exact));
        Assert.AreEqual(Pow2(7501), BigInteger.Abs(f.WalshAt(facts.Nonlinearity.Witness.Value).Value));
    }

    [TestMethod]
    public void A_part_of_the_wrong_shape_is_refused_with_its_cause()
    {
        var f = TruthTable.Create(3, x => x == 5);
        (Func<object> Make, string Cause)[] cases =
        [
            (() => Move.Step(), "power of two"),
            (() => Move.Step("ab", "abb"), "one length"),
            (() => Move.Step("a1"), "letters a to z"),
            (() => Move.Step("ab", "aa"), "same number of different letters"),
            (() => Move.Step(".."), "at least one"),
            (() => Move.Step(new string('a', 18)), "at most 16"),
            (() => Move.Cap(TruthTable.Create(2, _ => true)), "3 to 12"),
            (() => new Chain(f, [3], []), "distinct variables"),
            (() => new Chain(f, [0, 0], []), "distinct variables"),
            (() => new Chain(f, [0], [Moves.Caps[0], Moves.Caps[0]]), "Move 1 uses 1 selectors, but finds only 0"),
            (() => new AffineChange(f, BitVector.Zero(3), [[0], [1]]), "that many rows"),
            (() => new AffineChange(f, BitVector.Zero(3), [[0], [1], [2, 2]]), "distinct positions"),
            (() => new PatchedBent(f, TruthTable.Create(2, _ => true)), "same number of variables"),
        ];
        foreach (var (make, cause) in cases)
            Assert.Contains(cause, Assert.Throws<ArgumentException>(make).Message);
        Assert.AreEqual(
            FailureKind.Limit,
            Assert.Throws<SymbolicException>(() => new Chain(f, [], Enumerable.Repeat(Moves.Steps[0], int.MaxValue)))
                .Failure.Kind);
    }

    [TestMethod]
    public void A_flaw_is_named_wherever_it_lies_in_a_term()
    {
        var gap = Piecewise.Of(Block.Linear(Map.Match(Band.Above(0, 3), IndexedSet.All(3))));
        var singular = new AffineChange(Symmetric.Majority(2), BitVector.Zero(2), [[0], [0]]);
        foreach (var (part, cause) in new (BooleanFunction, string)[] { (gap, "leave a gap"), (singular, "singular") })
        {
            var f = new Chain(FunctionSum.Direct(part, Symmetric.Majority(3)), [], []);
            Assert.Contains(cause, f.WalshAt(BitVector.Zero(f.Arity)).Failure.Message);
        }
    }

    private static BitVector Bits(params bool[] bits) => BitVector.Create(bits.Length, i => bits[i]);
}
