using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads values that stand under a row which counts 0, 1, 2, ..., or beside a column that does.</summary>
internal static partial class GridHeads
{
    private const int FewestColumns = 4;

    // A word for the rows, beside each or beside the middle one.
    [GeneratedRegex("^(?:row|x) ", RegexOptions.IgnoreCase)]
    private static partial Regex Axis { get; }

    public static FunctionFile? TryRead(Input input, Grid grid)
    {
        string[] Texts(IEnumerable<Range> cells) => [.. cells.Select(cell => grid.Table[cell].ToString())];
        var width = 1 << BitOperations.Log2((uint)grid.Rows[^1].Length);
        if (width < FewestColumns || grid.Rows.Length + grid.Headings.Length < 2 || grid.Rows.Any(row => row.Length < width))
            return null;

        // A long table may be folded, with its inputs above every row.
        var heads = grid.Rows.Where((_, i) => i % 2 == 0).SelectMany(row => row[^width..]);
        var isFolded = grid.Rows.Length % 2 == 0 && (grid.Rows[0].Length > width || grid.Rows.Length > 2)
            && Count(Texts(heads), step: 1);
        var hasHead = Count(Texts(grid.Rows[0][^width..]), step: 1)
            && (BitOperations.IsPow2(grid.Rows.Length - 1) || !grid.IsNumeral(grid.Rows[^1][0]));
        Range[][] rows = isFolded ? [.. grid.Rows.Where((_, i) => i % 2 == 1)] : hasHead ? grid.Rows[1..] : grid.Rows;
        if (rows is [])
            return null;
        var isUnderHead = isFolded || hasHead
            || (grid.Headings is [.., var last] && last.Length >= width && Count(Texts(last[^width..]), step: 1));

        var labels = Array.ConvertAll(rows, row => string.Join(' ', Texts(row[..^width])));
        var numbers = Array.ConvertAll(labels, label => Axis.Replace(label, ""));
        var hasRowHeads = rows.Length > 1 && (Count(numbers, step: 1) || Count(numbers, step: width));
        var areAlike = labels.All(label => label == labels[0]) && (isFolded || labels[0] == "" || rows.Length == 1);
        var areNames =
            labels.All(label => label.AsSpan().ContainsAnyExcept(TruthTableReader.HexDigits) && char.IsLetter(label[0]));
        if (!hasRowHeads && !(isUnderHead && (areAlike || areNames)))
            return null;
        if (rows is [var row] && row.Length > width + 1 && row.All(grid.IsNumeral))
            return null;
        if (!hasRowHeads && !areAlike)
            rows = [rows[input.Selection.Among(labels)]];
        return LookupTableReader.Read(
            input,
            grid.Table,
            [.. rows.SelectMany(cells => cells[^width..])],
            "a grid of values with heads, row by row",
            isFolded ? Lists.One : Lists.Unmarked);
    }

    /// <summary>Whether the labels count from 0, in decimal or hexadecimal. A free digit may be marked: x0, 1x, _2.</summary>
    public static bool Count(string[] labels, int step) => Numeral.Radices.Any(radix =>
        labels.Index().All(label => Number(label.Item, radix) == (long)label.Index * step));

    private static long? Number(string label, int radix) =>
        Numeral.Parse(label, radix) ?? Numeral.Parse(label.AsSpan().Trim("xXyY_.-"), radix);
}
