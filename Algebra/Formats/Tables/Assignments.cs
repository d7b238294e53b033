using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a table that is given value by value: <c>S(0) = 12</c>, <c>2 = 6</c> or <c>in: 3, out: 11</c>.</summary>
internal static partial class Assignments
{
    [GeneratedRegex(@"\G(?>[\s,;]*)(?:(?<name>\p{L}\w*) *[(\[] *\w+ *[)\]]|\w+) *(?<sign>=) *(?<value>\w+)")]
    private static partial Regex Assignment { get; }

    [GeneratedRegex(
        """
        \G (?>[\s,;\[{}]*) (?<label>"?(x|in|input)"?\ *[:=]) \ *"?[0-9]\w*"? (?<label>(?>[\s,;]*)([-=]>\ *)?
        "?\p{L}\w*(\(x\)|\[x\])?"?\ *[:=]) \ *"?[0-9]\w*"?
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Record { get; }

    public static FunctionFile? TryRead(Input input) =>
        input.Format is null or FileFormat.Lut ? Records(input) ?? Equalities(input) : null;

    private static FunctionFile? Records(Input input)
    {
        var all = Record.In(input.Text);
        if (!all.Skip(1).Any() || !input.Source[SourceText.RangeOf(all.Last()).End..].Trim(" \n,;}]").IsEmpty)
            return null;
        Room.Require(input.Text, 2 * Grid.BytesPerCell * all.Count());
        return Pairs(input, all.SelectMany(one => one.Groups["label"].Captures));
    }

    private static FunctionFile? Equalities(Input input)
    {
        // With no value but 0 and 1 these are the outputs of a polynomial.
        var all = Assignment.In(input.Text);
        if (all.Take(2).ToList() is not [var first, _]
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
        return Pairs(input, all.SelectMany(one => new[] { one.Groups["name"], one.Groups["sign"] }));
    }

    private static FunctionFile? Pairs(Input input, IEnumerable<Capture> labels)
    {
        var table = new TableText(input.Source.Without(labels.Select(SourceText.RangeOf)));
        return GridReader.Read(input, new(table, [], [.. table.Cells.Chunk(2)], HasArrows: true));
    }
}
