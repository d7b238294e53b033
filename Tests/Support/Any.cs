using FsCheck;

namespace Symbolic.Tests;

/// <summary>Generators of small inputs.</summary>
internal static class Any
{
    public static Gen<bool> Bit => Gen.Elements(false, true);

    public static Gen<BitVector> Vector(int length) => Bit.ArrayOf(length).Select(bits => BitVector.Create(length, i => bits[i]));

    public static Gen<Polynomial> Polynomial(int variables, int terms = 12, int degree = 4) =>
        from count in Gen.Choose(0, terms)
        from monomials in Gen.Choose(0, degree).SelectMany(d => Gen.Choose(0, variables - 1).ArrayOf(d)).ArrayOf(count)
        select Algebra.Polynomial.Of(monomials.Select(Monomial.Of));

    public static Gen<TruthTable> Table(int variables) => Vector(1 << variables).Select(TruthTable.Of);
}
