using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>
/// The strings of r digits with at most t that are not zero. With q values other than zero, the
/// <paramref name="Size"/> is the sum of C(r,i) q^i over i up to t, and the <paramref name="Shell"/> is its last term.
/// </summary>
internal readonly record struct Ball(int Digits, int Radius, BigInteger Size, BigInteger Shell)
{
    /// <summary>How many terms <see cref="Of"/> adds up.</summary>
    public int Terms => Math.Max(0, Math.Min(Radius, Digits - Radius));

    public static Ball Of(int digits, int radius, int digitBits)
    {
        if (radius < 0 || radius > digits)
            return new(digits, radius, radius < 0 ? 0 : Pow2(digits * digitBits), 0);
        var q = Pow2(digitBits) - 1;
        // Sum from whichever end is nearer.
        if (radius <= digits / 2)
        {
            var (size, shell) = (BigInteger.One, BigInteger.One);
            for (var i = 1; i <= radius; i++)
                size += shell = shell * ((digits - i + 1) * q) / i;
            return new(digits, radius, size, shell);
        }
        var (outside, term) = (BigInteger.Zero, BigInteger.Pow(q, digits));
        for (var i = digits; i > radius; i--)
            (outside, term) = (outside + term, term * i / ((digits - i + 1) * q));
        return new(digits, radius, Pow2(digits * digitBits) - outside, term);
    }

    /// <summary>The balls left after a zero digit and after any other, by Pascal's rule.</summary>
    public (Ball Zero, Ball Other) Split(int digitBits)
    {
        var shell = Shell * (Digits - Radius) / Digits;
        var (size, otherShell) = digitBits == 1
            ? ((Size + shell) >> 1, Shell - shell)
            : ((Size + (shell << digitBits) - shell) >> digitBits, (Shell - shell) / (Pow2(digitBits) - 1));
        return (new(Digits - 1, Radius, size, shell), new(Digits - 1, Radius - 1, size - shell, otherShell));
    }
}
