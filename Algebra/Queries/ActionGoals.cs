using static Symbolic.Algebra.Script;

namespace Symbolic.Algebra;

/// <summary>
/// That every nonzero element of an action is injective: its moduli are irreducible, and its codes are disjoint.
/// </summary>
internal static class ActionGoals
{
    public static ProofGoal For(Invertible obligation)
    {
        ValueList<ProofGoal> fields = [.. obligation.Action.Moduli.Select(Irreducible)];
        if (obligation.Action is CodeAction codes)
        {
            var words = codes.AllWords().Select(word => word.Vector).Append(BitVector.Zero(codes.Width));
            return new(obligation.Name, InjectivityGoals.Listed(words), fields)
            {
                Replay = _ => codes.Overlap is { } word ? [word.Vector] : null,
            };
        }

        // A polynomial of lower degree than an irreducible modulus has an inverse.
        var script = new Script();
        var degree = script.DeclareBetween("degree", "0", Int(obligation.Action.Outputs));
        var tooHigh = Or(obligation.Action.Moduli.Select(modulus => $"(>= {degree} {BinaryField.Degree(modulus)})"));
        return new(obligation.Name, script.Deny(Query.ByLemma, tooHigh), fields)
        {
            Replay = _ => obligation.Action.IsInvertible ? null : [],
        };
    }

    /// <summary>The solver runs Rabin's test itself. It is handed only the inverses that show the coprimality.</summary>
    private static ProofGoal Irreducible(BigInteger modulus)
    {
        var (script, d) = (new Script(), BinaryField.Degree(modulus));
        var width = 2 * (int)BitOperations.RoundUpToPowerOf2((uint)d + 1);
        var sort = $"(_ BitVec {width})";
        string Number(BigInteger value) => $"(_ bv{Int(value)} {width})";
        string Times(string a, BigInteger b) =>
            Fold("bvxor", Number(0), BinaryField.Exponents(b).Select(i => $"(bvshl {a} {Number(i)})"));

        // x^d equals the tail of the modulus, so the high part folds down until nothing is left of it.
        var tail = modulus.LowBits(d);
        var low = script.Define(sort, Number(Integers.Pow2(d) - 1));
        script.Line($"(define-fun fold ((a {sort})) {sort} (bvxor (bvand a {low}) {Times($"(bvlshr a {Number(d)})", tail)}))");
        var folds = (d / (d - BinaryField.Degree(tail))) + 1;
        string Reduce(string a) => Enumerable.Range(0, folds).Aggregate(a, (term, _) => script.Wire(sort, $"(fold {term})"));

        // Squaring moves bit i to bit 2i, by halves, quarters and so on.
        var spreads = Enumerable.Range(0, int.Log2(width) - 1).Reverse().Select(step => (
            Shift: Number(1 << step),
            Mask: script.Define(
                sort, Number(BinaryField.FromExponents(Enumerable.Range(0, width).Where(i => ((i >> step) & 1) == 0))))))
            .ToList();
        var powers = new List<string> { Reduce(Number(2)) };
        while (powers.Count <= d)
            powers.Add(Reduce(spreads.Aggregate(
                powers[^1], (a, s) => script.Wire(sort, $"(bvand (bvor {a} (bvshl {a} {s.Shift})) {s.Mask})"))));

        var values = BinaryField.Squarings(modulus).Take(d).ToList();
        var coprime = Enumerable.Range(1, d - 1).Where(i => d % i == 0).Select(i =>
        {
            var inverse = BinaryField.Inverse(values[i] ^ values[0], modulus) ?? 0;
            return $"(= {Reduce(Times(script.Wire(sort, $"(bvxor {powers[i]} {powers[0]})"), inverse))} {Number(1)})";
        }).ToList();
        return new(
            $"the modulus of degree {d} is irreducible",
            script.Deny(Query.BitPrecise, $"(not {And([$"(= {powers[d]} {powers[0]})", .. coprime])})"))
        {
            Replay = _ => BinaryField.IsIrreducible(modulus) ? null : [],
        };
    }
}
