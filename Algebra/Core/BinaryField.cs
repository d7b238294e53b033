using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>Polynomials in one variable over GF(2), each an integer whose bit i is the coefficient of x^i.</summary>
internal static class BinaryField
{
    public static int Degree(BigInteger a) => (int)a.GetBitLength() - 1;

    /// <summary>The exponents that occur.</summary>
    public static IEnumerable<int> Exponents(BigInteger a) =>
        a.ToByteArray(isUnsigned: true) is var bytes
            ? Enumerable.Range(0, Degree(a) + 1).Where(i => ((bytes[i >> 3] >> (i & 7)) & 1) != 0)
            : [];

    public static BigInteger FromExponents(IEnumerable<int> exponents) =>
        exponents.Aggregate(BigInteger.Zero, (sum, i) => sum ^ Pow2(i));

    public static BigInteger Multiply(BigInteger a, BigInteger b, BigInteger modulus) => Reduce(Times(a, b), modulus);

    public static BigInteger Square(BigInteger a, BigInteger modulus) => Reduce(Square(a), modulus);

    /// <summary>The inverse modulo a polynomial, or null if they share a factor.</summary>
    public static BigInteger? Inverse(BigInteger a, BigInteger modulus)
    {
        // Euclid's algorithm, with a = s·(the argument) and b = t·(the argument) throughout.
        var (s, b, t) = (BigInteger.One, modulus, BigInteger.Zero);
        while (a > 1)
        {
            if (a < b)
                (a, s, b, t) = (b, t, a, s);
            var shift = Degree(a) - Degree(b);
            (a, s) = (a ^ (b << shift), s ^ (t << shift));
        }
        return a.IsOne ? Reduce(s, modulus) : null;
    }

    /// <summary>x, x^2, x^4, x^8, ... modulo a polynomial.</summary>
    public static IEnumerable<BigInteger> Squarings(BigInteger modulus)
    {
        for (var power = Reduce(2, modulus); ; power = Square(power, modulus))
            yield return power;
    }

    /// <summary>
    /// Rabin's test: a polynomial of degree d is irreducible exactly when it divides x^(2^d) + x and is coprime to
    /// x^(2^i) + x for the proper divisors i of d. Trying each small i too rejects most polynomials early.
    /// </summary>
    public static bool IsIrreducible(BigInteger modulus)
    {
        var (d, x) = (Degree(modulus), Reduce(2, modulus));
        return Squarings(modulus).Take(d + 1).Index().Skip(1).All(step => step.Index == d
            ? step.Item == x
            : (step.Index > 16 && d % step.Index != 0) || Inverse(step.Item ^ x, modulus) is not null);
    }

    /// <summary>The irreducible polynomial of a degree that is the smallest as a number.</summary>
    public static BigInteger FirstIrreducible(int degree, CancellationToken cancellation = default)
    {
        var candidate = Pow2(degree) + 1;
        for (; !IsIrreducible(candidate); candidate += 2)
            cancellation.ThrowIfCancellationRequested();
        return candidate;
    }

    private static BigInteger Times(BigInteger a, BigInteger b) =>
        Exponents(b).Aggregate(BigInteger.Zero, (sum, i) => sum ^ (a << i));

    /// <summary>Squaring doubles each exponent.</summary>
    private static BigInteger Square(BigInteger a)
    {
        static byte Spread(int nibble) => (byte)((nibble & 1) | ((nibble & 2) << 1) | ((nibble & 4) << 2) | ((nibble & 8) << 3));
        var bytes = a.ToByteArray(isUnsigned: true);
        var spread = new byte[2 * bytes.Length];
        for (var i = 0; i < bytes.Length; i++)
            (spread[2 * i], spread[(2 * i) + 1]) = (Spread(bytes[i]), Spread(bytes[i] >> 4));
        return new(spread, isUnsigned: true);
    }

    private static BigInteger Reduce(BigInteger a, BigInteger modulus)
    {
        var d = Degree(modulus);
        while (Degree(a) >= d)
            a = a.LowBits(d) ^ Times(a >> d, modulus.LowBits(d));
        return a;
    }
}
