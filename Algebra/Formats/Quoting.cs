using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Input made safe to show in a message or a comment.</summary>
internal static partial class Quoting
{
    private const int Longest = 40;

    [GeneratedRegex(@"[\p{C}\p{Zl}\p{Zp}]")]
    private static partial Regex Unprintable { get; }

    /// <summary>The text on one line, with escapes for control and invisible characters.</summary>
    public static string Printable(string text) => Unprintable.Replace(text, match => $"\\u{(int)match.ValueSpan[0]:X4}");

    /// <summary>The start of the text, printable and in quotes.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Printable(text.Length > Longest ? $"{text[..Longest]}..." : text.ToString())}'";
}
