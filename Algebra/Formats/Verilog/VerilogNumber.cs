using System.Globalization;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>A literal such as <c>4'hc</c>, or a decimal number, whose size is 0.</summary>
internal sealed partial record VerilogNumber(int Size, BigInteger Value)
{
    public const string Pattern = @"(?<![\w'])(?<size>[0-9]{1,9}) ?['’]s?(?<base>[bodh]) ?(?<digits>\w+)";

    public const string PatternOrDecimal = $@"(?:{Pattern}|\b[0-9]+)";

    // Other bases than 2 and 16 are converted in quadratic time.
    private const int MostDecimalDigits = 1 << 14;

    [GeneratedRegex(Pattern, RegexOptions.IgnoreCase)]
    public static partial Regex Literal { get; }

    public static VerilogNumber At(SourceText source, Capture number)
    {
        var (size, radix, digits) = Literal.Match(number.Value) is { Success: true, Groups: var parts }
            ? (int.Parse(parts["size"].ValueSpan, provider: null), parts["base"].Value, parts["digits"].Value.Replace("_", ""))
            : (0, "d", number.Value);
        if (size > Limits.FileBytes)
            throw source.Error(number.Index, $"a literal is past the limit of {Limits.FileBytes} bits.", FailureKind.Limit);
        BigInteger? Parse(NumberStyles style) => BigInteger.TryParse($"0{digits}", style, null, out var parsed) ? parsed : null;
        var value = radix switch
        {
            "h" or "H" => Parse(NumberStyles.AllowHexSpecifier),
            "b" or "B" => Parse(NumberStyles.AllowBinarySpecifier),
            _ when digits.Length > MostDecimalDigits => null,
            "d" or "D" => Parse(NumberStyles.None),
            _ => digits.All(c => c is >= '0' and <= '7') ? digits.Aggregate(BigInteger.Zero, (x, c) => (8 * x) + c - '0') : null,
        };
        return value is { } known && digits.Length > 0 && (size == 0 || known.GetBitLength() <= size)
            ? new(size, known)
            : throw source.Error(number.Index, $"{Quoting.Quote(number.Value)} is not a number of its base and size.");
    }

    /// <summary>An input or a value of a lookup table.</summary>
    public static long Entry(SourceText source, Capture number) => At(source, number).AsEntry(source, number);

    public long AsEntry(SourceText source, Capture number) => Value <= long.MaxValue
        ? (long)Value
        : throw source.Error(number.Index, $"a value has at most {LookupTableReader.MostOutputs} bits.");
}
