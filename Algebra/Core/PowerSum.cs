using System.Globalization;

namespace Symbolic.Algebra;

/// <summary>Large integers as sums of powers of two, the way the literature prints them.</summary>
public static class PowerSum
{
    /// <summary>The number exactly: <c>2^11 - 2^5 - 2^4</c>, or in decimal where that would take more than 24 powers.</summary>
    public static string Format(BigInteger value) => Powers(value, 24) ?? value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The number within a line: as <see cref="Format"/> gives it if that is short, else its leading powers and "...".</summary>
    public static string Brief(BigInteger value)
    {
        if (value.GetBitLength() <= 24)
            return value.ToString(CultureInfo.InvariantCulture);
        return Powers(value, 12)
            ?? (value.GetBitLength() <= 160 ? value.ToString(CultureInfo.InvariantCulture) : $"about {Join(Nearest(value).Take(4))} ...");
    }

    private static string? Powers(BigInteger value, int most)
    {
        if (value.Sign <= 0)
            return value.IsZero ? "0" : null;
        // A nonlinearity reads as one power less some others, an amplitude as a plain sum; the shorter wins.
        var top = (int)(value - 1).GetBitLength();
        var deficit = Integers.Pow2(top) - value;
        var (plain, less) = (BigInteger.PopCount(value), BigInteger.PopCount(deficit) + 1);
        var terms = plain < less || (plain == less && value.GetBitLength() > 4 && deficit.GetBitLength() == top - 1)
            ? BinaryField.Exponents(value).Reverse().Select(e => (false, e))
            : BinaryField.Exponents(deficit).Reverse().Select(e => (true, e)).Prepend((false, top));
        return BigInteger.Min(plain, less) <= most ? Join(terms) : Nearest(value).Take(most + 1).ToList() is var mixed && mixed.Count <= most ? Join(mixed) : null;
    }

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
