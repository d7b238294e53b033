using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a table that is given value by value: <c>S(0) = 12</c>, <c>S[1] = 0x5;</c> or <c>2 = 6</c>.</summary>
internal static partial class Assignments
{
    [GeneratedRegex(@"\G(?>[\s,;]*)(?:(?<name>\p{L}\w*) *[(\[] *\w+ *[)\]]|\w+) *(?<sign>=) *(?<value>\w+)")]
    private static partial Regex Assignment { get; }

    public static FunctionFile? TryRead(Input input)
    {
        // With no value but 0 and 1 these are the outputs of a polynomial.
        var all = Assignment.In(input.Text);
        if (input.Format is not (null or FileFormat.Lut) || all.Take(2).ToList() is not [var first, _]
            || !all.Any(one => one.Groups["value"].ValueSpan is [>= '0' and <= '9', ..] and not ("0" or "1")))
        {
            return null;
        }
        Room.Require(input.Text, 2 * Grid.BytesPerCell * input.Text.AsSpan().Count('='));
        if (all.Any(one => one.Groups["name"].Value != first.Groups["name"].Value)
            || input.Source[SourceText.RangeOf(all.Last()).End..].ContainsAnyExcept(" \n,;"))
        {
            return null;
        }
        var table = new TableText(input.Source.Without(
            all.SelectMany(one => new[] { one.Groups["name"], one.Groups["sign"] }).Select(SourceText.RangeOf)));
        return GridReader.Read(input, new(table, [], [.. table.Cells.Chunk(2)], HasArrows: true));
    }
}
