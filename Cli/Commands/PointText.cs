using System.Buffers;

namespace Symbolic.Cli;

/// <summary>Points as people type them, and as Python prints them.</summary>
internal static class PointText
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("#[](){}");

    /// <summary>The text of each point on a line: none in a comment, and one for each innermost list.</summary>
    public static string[] In(string line) => !line.AsSpan().ContainsAny(Marks)
        ? [line]
        : [.. line.Split('#')[0].Split([']', ')', '}']).Select(list => list.TrimStart(" \t,;[({".ToCharArray()))
            .Where(list => list.Length > 0)];

    /// <summary>0110, or the same as a list: 0, 1, 1, 0 or 0 1 1 0, or with False and True.</summary>
    public static Result<BitVector> Parse(string text)
    {
        var list = text.Trim().TrimEnd(',').TrimStart('[', '(', '{').TrimEnd(']', ')', '}');
        var bits = list.AsSpan().ContainsAny(',', ';')
            ? list.Split([',', ';'], StringSplitOptions.TrimEntries)
            : list.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        bits = Array.ConvertAll(bits, bit => bool.TryParse(bit, out var isOne) ? (isOne ? "1" : "0") : bit);
        return BitVector.Parse(bits.All(bit => bit.Length == 1) ? string.Concat(bits) : list);
    }
}
