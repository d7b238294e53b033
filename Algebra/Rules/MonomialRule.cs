using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>
/// The product of all n variables, some of them complemented, differs from the zero function at one point. That changes each
/// Walsh value by 2.
/// </summary>
internal sealed class MonomialRule(BitVector point) : Rule
{
    /// <summary>Multiplied out, such a product has every term that holds the variables which are not complemented.</summary>
    public static Rule? Match(BooleanFunction f)
    {
        if (f is not Anf { Arity: >= 2 and var n, Polynomial: var p } || p.Degree != n || !p.TermCount.IsPowerOfTwo)
            return null;
        var plain = p.Terms.Last().Variables;
        return p.TermCount == Pow2(n - plain.Length) && p.Terms.All(term => !plain.Except(term.Variables).Any())
            ? new MonomialRule(BitVector.FromSupport(n, plain))
            : null;
    }

    public override BigInteger? WalshAt(BitVector u, Budget budget) => (u.IsZero ? Pow2(u.Length) : 0) - Signed(u.Dot(point), 2);

    public override BigInteger? AutocorrelationAt(BitVector a, Budget budget) => Pow2(a.Length) - 4;

    public override Analysis Derive(Context context)
    {
        const string Reason = "a single monomial";
        var n = point.Length;
        var (zero, unit) = (BitVector.Zero(n), BitVector.Unit(n, 0));
        return new(n)
        {
            Degree = new(n, Reason) { Witness = ~zero },
            Weight = new(1, Reason),
            Nonlinearity = new(1, Reason) { Witness = zero },
            CorrelationImmunity = new(0, Reason) { Witness = unit },
            Sac = new(n == 2, Reason) { Witness = n == 2 ? null : unit },
            WalshSpectrum = Analysis.SpectrumOf(n, (Pow2(n) - 2, 1), (2, Pow2(n) - 1)),
        };
    }
}
