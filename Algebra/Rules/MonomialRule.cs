using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>The product of all n variables differs from the zero function at one point, which changes each W by 2.</summary>
internal sealed class MonomialRule(int n) : Rule
{
    public static Rule? Match(BooleanFunction f) =>
        f is Anf { Arity: >= 2, Polynomial: var p } && p.TermCount == 1 && p.Degree == f.Arity ? new MonomialRule(f.Arity) : null;

    public override BigInteger? WalshAt(BitVector u, Budget budget) => (u.IsZero ? Pow2(n) : 0) - Signed(u.Weight % 2 == 1, 2);

    public override BigInteger? AutocorrelationAt(BitVector a, Budget budget) => Pow2(n) - 4;

    public override Analysis Derive(Context context)
    {
        const string Reason = "a single monomial";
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
