using System.Buffers;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>
/// Input in which every line ends with a line feed, and comments and all other blanks have become plain spaces.
/// No character moves, so an offset still gives the line and column of the original.
/// </summary>
internal sealed partial class SourceText
{
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\n\r\v\f\u2028\u2029");

    private static readonly SearchValues<char> Plain =
        SearchValues.Create([.. Enumerable.Range(' ', 95).Select(c => (char)c).Except("#/"), '\n']);

    public SourceText(string text) =>
        Text = text.AsSpan().ContainsAnyExcept(Plain) ? string.Create(text.Length, text, Tidy) : text;

    public string Text { get; }

    /// <summary>The lines that are not blank, without the spaces around them.</summary>
    public IEnumerable<Range> Lines
    {
        get
        {
            for (var at = 0; Text.AsSpan(at).IndexOfAnyExcept(' ', '\n') is >= 0 and var gap;)
            {
                var start = at + gap;
                at = start + this[start..LineAt(start).End].TrimEnd(' ').Length;
                yield return start..at;
            }
        }
    }

    // As a comment, a spreadsheet's error cell or the parameter of a Verilog cell would hide the rest of its row.
    [GeneratedRegex(@"^#(?:N/A\b|DIV/0!|(?:NULL|NUM|REF|VALUE)!|NAME\?| ?\( *\.\w+ *\( *[0-9]+'[bodhBODH])")]
    private static partial Regex NoComment { get; }

    public ReadOnlySpan<char> this[Range range] => Text.AsSpan(range);

    public static Range RangeOf(Capture match) => match.Index..(match.Index + match.Length);

    public int LineNumber(int offset) => this[..offset].Count('\n') + 1;

    public Range LineAt(int offset) =>
        (this[..offset].LastIndexOf('\n') + 1)..(Text.IndexOf('\n', offset) is >= 0 and var end ? end : Text.Length);

    /// <summary>The text with spaces in place of these stretches.</summary>
    public SourceText Without(IEnumerable<Range> ranges) => ranges.All(range => this[range].IsEmpty)
        ? this
        : new(string.Create(Text.Length, ranges, (text, ranges) =>
        {
            Text.CopyTo(text);
            foreach (var range in ranges)
            {
                foreach (ref var c in text[range])
                    c = c == '\n' ? c : ' ';
            }
        }));

    public SourceText Without(Regex pattern) => Without(pattern.In(Text).Select(RangeOf));

    /// <summary>The text with spaces in place of all but this stretch.</summary>
    public SourceText Keep(Range range) => Without([Range.EndAt(range.Start), Range.StartAt(range.End)]);

    /// <summary>The offset of the bracket, of whatever kind, that closes the one at an offset.</summary>
    public int? Closing(int open)
    {
        for (var (at, depth) = (open, 0); at < Text.Length; at++)
        {
            depth += Text[at] is '(' or '[' or '{' ? 1 : Text[at] is ')' or ']' or '}' ? -1 : 0;
            if (depth == 0)
                return at;
        }
        return null;
    }

    /// <summary>The exception that carries a complaint about the text at an offset.</summary>
    public SymbolicException Error(int offset, string cause, FailureKind kind = FailureKind.InvalidInput) =>
        new(new(kind, $"Line {LineNumber(offset)}, column {offset - this[..offset].LastIndexOf('\n')}: {cause}"));

    /// <summary>The character at an offset, in quotes, with its code point where it may look like another.</summary>
    public string Character(int offset)
    {
        System.Text.Rune.DecodeFromUtf16(Text.AsSpan(offset), out var rune, out _);
        return rune.IsAscii ? Quoting.Quote($"{rune}") : $"{Quoting.Quote($"{rune}")} (U+{rune.Value:X4})";
    }

    private static void Tidy(Span<char> tidy, string text)
    {
        var (isVerilog, lastClose) = (text.Contains("endmodule", StringComparison.Ordinal), text.AsSpan().LastIndexOf("*/"));
        for (var (i, commentEnd) = (0, 0); i < text.Length; i++)
        {
            if (i >= commentEnd)
                commentEnd = i + CommentLength(text.AsSpan(i), isVerilog, mayClose: i <= lastClose);
            tidy[i] = text.AsSpan(i) switch
            {
                ['\r', '\n', ..] => ' ',
                [var c, ..] when LineBreaks.Contains(c) => '\n',
                _ => i < commentEnd || IsBlank(text[i]) ? ' ' : text[i],
            };
        }
    }

    private static int CommentLength(ReadOnlySpan<char> rest, bool isVerilog, bool mayClose) => rest switch
    {
        // A module's parameters begin with "#(", and a remark may name files as "tests/*.anf".
        ['#', '(', ..] or ['#', ' ', '(', ..] when isVerilog => 0,
        ['/', '*', '.', ..] when !mayClose => 0,
        ['#', ..] when NoComment.IsMatch(rest) => 0,
        ['#', ..] or ['/', '/', ..] => rest.IndexOfAny(LineBreaks) is >= 0 and var end ? end : rest.Length,
        ['/', '*', .. var inside] => inside.IndexOf("*/") is >= 0 and var end
            ? end + 4
            : throw new SymbolicException(Failure.Invalid("A comment opens with '/*' and is never closed.")),
        _ => 0,
    };

    // U+0085 counts as white space, but is an ellipsis in Windows-1252. U+001A ends a DOS file.
    private static bool IsBlank(char c) =>
        (char.IsWhiteSpace(c) && c != '\u0085') || c is '\u001A' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF';
}
