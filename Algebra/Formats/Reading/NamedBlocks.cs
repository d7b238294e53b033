using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a file of several tables, each under a line with its name.</summary>
internal static partial class NamedBlocks
{
    // A line of a few words, of which the first is no number in any base, and under it lines of values.
    [GeneratedRegex(
        """
        \G (?>\s*) (?<name> (?![0-9a-f]+\b) (?!vars\b) \p{L} [\w-]{0,40} (\ [\w-]{1,40}){0,2} ) \ * [:=]? [\ ,;]* \n
        (?<table> (?>\s*) (?=[^\n]*\b[2-9]) (?>[0-9a-fx\ ,;]*(\n|\z))+ )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Block { get; }

    public static FunctionFile? TryRead(Input input)
    {
        var blocks = Block.In(input.Text).Take(Selection.MostNames + 1).ToList();
        if (blocks is not [_, .., var last]
            || (blocks.Count <= Selection.MostNames && last.Index + last.Length < input.Text.Length))
            return null;
        var chosen = blocks[input.Selection.Among([.. blocks.Select(block => block.Groups["name"].Value)])];
        return Detector.One(input with { Source = input.Source.Keep(SourceText.RangeOf(chosen.Groups["table"])) });
    }
}
