using System.Globalization;

namespace Symbolic.Algebra;

/// <summary>Large integers as sums of powers of two, the way the literature prints them.</summary>
public static class PowerSum
{
    /// <summary>
    /// The number exactly: <c>2^11 - 2^5 - 2^4</c>. Where that would take more than 24 powers, it is decimal or, for a long
    /// number, like <c>2^529 - 12345*2^340</c>.
    /// </summary>
    public static string Format(BigInteger value) => Powers(value, 24) ?? Factored(value);

    /// <summary>The number within a line: exactly if that is short, else "about", its leading powers and "...".</summary>
    public static string Brief(BigInteger value) => value.GetBitLength() <= 24
        ? Decimal(value)
        : Powers(value, 12)
            ?? (value.GetBitLength() <= 2048 && Factored(value) is { Length: <= 50 } exact ? exact : null)
            ?? $"about {Join(Nearest(value).Take(4))} ...";

    private static string? Powers(BigInteger value, int most)
    {
        if (value.Sign <= 0)
            return value.IsZero ? "0" : null;
        // A nonlinearity reads as one power less some others, an amplitude as a plain sum; the shorter wins.
        var (top, deficit) = BelowPower(value);
        var (plain, less) = (BigInteger.PopCount(value), BigInteger.PopCount(deficit) + 1);
        if (BigInteger.Min(plain, less) > most)
            return Nearest(value).Take(most + 1).ToList() is var mixed && mixed.Count <= most ? Join(mixed) : null;
        return Join(plain < less || (plain == less && value.GetBitLength() > 4 && deficit.GetBitLength() == top - 1)
            ? BinaryField.Exponents(value).Reverse().Select(e => (false, e))
            : BinaryField.Exponents(deficit).Reverse().Select(e => (true, e)).Prepend((false, top)));
    }

    private static string Factored(BigInteger value)
    {
        static string OddTimesPower(BigInteger number) => (int)BigInteger.TrailingZeroCount(number) is var twos and > 0
            ? $"{Decimal(number >> twos)}*2^{twos}"
            : Decimal(number);

        if (value.GetBitLength() <= 160 || value.Sign < 0)
            return Decimal(value);
        var (top, deficit) = BelowPower(value);
        return new[] { Decimal(value), OddTimesPower(value), $"2^{top} - {OddTimesPower(deficit)}" }.MinBy(text => text.Length)!;
    }

    private static (int Exponent, BigInteger Deficit) BelowPower(BigInteger value)
    {
        var top = (int)(value - 1).GetBitLength();
        return (top, Integers.Pow2(top) - value);
    }

    private static string Decimal(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Takes away the nearest power of two again and again.</summary>
    private static IEnumerable<(bool IsNegative, int Exponent)> Nearest(BigInteger value)
    {
        while (!value.IsZero)
        {
            var exponent = (int)(BigInteger.Abs(value) * 4 / 3).GetBitLength() - 1;
            yield return (value.Sign < 0, exponent);
            value -= value.Sign * Integers.Pow2(exponent);
        }
    }

    private static string Join(IEnumerable<(bool IsNegative, int Exponent)> terms) => string.Concat(terms.Select((term, i) =>
        (term.IsNegative ? (i == 0 ? "-" : " - ") : (i == 0 ? "" : " + ")) + (term.Exponent == 0 ? "1" : $"2^{term.Exponent}")));
}
