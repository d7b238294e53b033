using System.Globalization;

namespace Symbolic.Algebra;

/// <summary>The values of an S-box run together in hexadecimal, S(0) first, with the same number of digits for each.</summary>
internal sealed record PackedValues(int Width, long[] Values)
{
    public const int FewestDigits = 8;

    // Enough for 16 bits to 16.
    public const int MostDigits = 1 << 18;

    /// <summary>The widest reading that takes every value equally often, as hardly any truth table would.</summary>
    public static PackedValues? Balanced(ReadOnlySpan<char> digits) =>
        Readings(digits).LastOrDefault(packed => ValueCounts.IsBalanced(packed.Values));

    /// <summary>A balanced reading, or else bytes with no more bits than the inputs have.</summary>
    public static PackedValues? Fitting(ReadOnlySpan<char> digits) => Balanced(digits)
        ?? Readings(digits).FirstOrDefault(packed => packed.Width == 2 && packed.Values.Max() < packed.Values.Length);

    /// <summary>A fitting reading, or else a digit for each value.</summary>
    public static PackedValues? Of(ReadOnlySpan<char> digits) =>
        Fitting(digits) ?? Readings(digits).FirstOrDefault(packed => packed.Width == 1);

    public override string ToString() => $"{Values.Length} values of {Width} hex digit{(Width == 1 ? "" : "s")} each";

    private static IEnumerable<PackedValues> Readings(ReadOnlySpan<char> cell)
    {
        var digits = cell is ['0', 'x' or 'X', .. var bare] ? bare.TrimEnd("uUlL") : cell;
        if (digits.Length is < FewestDigits or > MostDigits || digits.ContainsAnyExcept(TruthTableReader.HexDigits))
            return [];
        var text = digits.ToString();
        return Enumerable.Range(1, 4)
            .Where(width => text.Length % width == 0 && BitOperations.IsPow2(text.Length / width))
            .Select(width => new PackedValues(
                width, [.. text.Chunk(width).Select(value => long.Parse(value, NumberStyles.AllowHexSpecifier, null))]));
    }
}
