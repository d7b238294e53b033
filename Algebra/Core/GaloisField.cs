using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>
/// The field GF(2^n), as polynomials in a root a of its modulus. An element is the integer whose bit i is the coefficient of a^i,
/// so the sum of two is their XOR.
/// </summary>
/// <example><c>GaloisField.OfDegree(8).Value.Multiply(0x57, 0x83)</c> is 0xC1.</example>
public sealed record GaloisField
{
    private readonly Cached<BigInteger> traceMask = new();
    private readonly Cached<BigInteger[]> dualBasis = new();

    private GaloisField(BigInteger modulus) => Modulus = modulus;

    /// <summary>The irreducible polynomial, as an integer like the elements.</summary>
    public BigInteger Modulus { get; }

    /// <summary>The n of GF(2^n).</summary>
    public int Degree => BinaryField.Degree(Modulus);

    /// <summary>The number of nonzero elements.</summary>
    internal BigInteger Order => Pow2(Degree) - 1;

    /// <summary>The element a.</summary>
    internal BigInteger Root => TimesRoot(1);

    /// <summary>Bit i is Tr(a^i), the i-th power sum of the modulus's roots, which Newton's identities give.</summary>
    internal BigInteger TraceMask => traceMask.Get(this, static gf =>
    {
        var (n, sums) = (gf.Degree, new bool[gf.Degree]);
        int[] steps = [.. BinaryField.Exponents(gf.Modulus).Select(exponent => n - exponent).Where(step => step > 0)];
        for (var i = 0; i < n; i++)
            sums[i] = i == 0 ? n % 2 == 1 : steps.Count(step => step == i ? i % 2 == 1 : step < i && sums[i - step]) % 2 == 1;
        return Element(BitVector.Create(n, i => sums[i]));
    });

    /// <summary>
    /// Tr(DualBasis[i]·y) is bit i of y. These are the coefficients of m(x) / (x + a), each over m'(a), for the modulus m.
    /// </summary>
    internal IReadOnlyList<BigInteger> DualBasis => dualBasis.Get(this, static gf =>
    {
        var slope = BinaryField.FromExponents(BinaryField.Exponents(gf.Modulus).Where(int.IsOddInteger).Select(e => e - 1));
        var (basis, scale) = (new BigInteger[gf.Degree], gf.Inverse(slope));
        for (var i = basis.Length - 1; i >= 0; i--)
            basis[i] = (i + 1 < basis.Length ? gf.TimesRoot(basis[i + 1]) : 0) ^ ((gf.Modulus >> (i + 1)).IsEven ? 0 : scale);
        return basis;
    });

    /// <summary>The field of a degree whose modulus is the least irreducible polynomial. For 8 that is the one of AES.</summary>
    public static Result<GaloisField> OfDegree(int degree) => OfDegree(degree, default);

    internal static Result<GaloisField> OfDegree(int degree, CancellationToken cancellation) =>
        Fault(degree) is { } fault ? fault : new GaloisField(BinaryField.FirstIrreducible(degree, cancellation));

    /// <summary>The field of a modulus, which must be irreducible.</summary>
    public static Result<GaloisField> OfModulus(BigInteger modulus) =>
        Fault(modulus.Sign < 0 ? 0 : BinaryField.Degree(modulus)) is { } fault ? fault
        : BinaryField.IsIrreducible(modulus) ? new GaloisField(modulus)
        : Failure.Invalid($"The modulus {Text(modulus)} is reducible, so it gives no field. The least irreducible one of its "
            + $"degree is {Text(BinaryField.FirstIrreducible(BinaryField.Degree(modulus)))}.");

    /// <summary>The product.</summary>
    public BigInteger Multiply(BigInteger x, BigInteger y) => BinaryField.Multiply(Checked(x), Checked(y), Modulus);

    /// <summary>The inverse. That of 0 is 0, as in an S-box.</summary>
    public BigInteger Inverse(BigInteger x) => BinaryField.Inverse(Checked(x), Modulus) ?? 0;

    /// <summary>A power. A negative one is that of the <see cref="Inverse"/>, and 0^0 is 1.</summary>
    public BigInteger Power(BigInteger x, BigInteger exponent)
    {
        var (power, bits) = (BigInteger.One, Reduce(exponent));
        for (var square = Checked(x); !bits.IsZero; (bits, square) = (bits >> 1, Square(square)))
            power = bits.IsEven ? power : Multiply(power, square);
        return power;
    }

    /// <summary>The absolute trace: x + x^2 + x^4 + ..., which is 0 or 1.</summary>
    public bool Trace(BigInteger x) => !BigInteger.PopCount(Checked(x) & TraceMask).IsEven;

    /// <summary>The field as <c>GF(2^8) modulo a^8 + a^4 + a^3 + a + 1</c>.</summary>
    public override string ToString() => $"GF(2^{Degree}) modulo {Text(Modulus)}";

    internal static string Text(BigInteger element) => element.IsZero
        ? "0"
        : string.Join(" + ", BinaryField.Exponents(element).Reverse().Select(e => e == 0 ? "1" : e == 1 ? "a" : $"a^{e}"));

    internal static BigInteger Element(BitVector bits) =>
        new(System.Runtime.InteropServices.MemoryMarshal.AsBytes(bits.Words), isUnsigned: true);

    internal BitVector Bits(BigInteger element) => BitVector.FromSupport(Degree, BinaryField.Exponents(element));

    /// <summary>The exponent from 0 to 2^n - 1 that gives the same function. Only 0 itself becomes 0.</summary>
    internal BigInteger Reduce(BigInteger exponent) => exponent.IsZero ? 0 : ((((exponent - 1) % Order) + Order) % Order) + 1;

    internal BigInteger TimesRoot(BigInteger x) => x.GetBitLength() < Degree ? x << 1 : (x << 1) ^ Modulus;

    internal BigInteger Square(BigInteger x) => BinaryField.Square(x, Modulus);

    /// <summary>x, x^2, x^4 and so on, without end.</summary>
    internal IEnumerable<BigInteger> Conjugates(BigInteger x)
    {
        for (; ; x = Square(x))
            yield return x;
    }

    /// <summary>The linear form y ↦ Tr(x·y), by its value at each a^i.</summary>
    internal BitVector TraceRow(BigInteger x) => BitVector.Create(Degree, i => Trace(i == 0 ? x : x = TimesRoot(x)));

    internal BigInteger Checked(BigInteger x) => x.Sign >= 0 && x.GetBitLength() <= Degree
        ? x
        : throw new ArgumentOutOfRangeException(nameof(x), $"An element of GF(2^{Degree}) has at most {Degree} bits.");

    private static Failure? Fault(int degree) =>
        degree < 1 ? Failure.Invalid("A field needs a modulus of degree 1 or more.")
        : degree > Limits.FieldDegree ? Failure.Limit($"A field of degree {degree} is past the limit of {Limits.FieldDegree}.")
        : null;
}
