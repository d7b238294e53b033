using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a column of inputs beside a column of outputs, or beside several functions under their names.</summary>
internal static partial class PairedColumns
{
    [GeneratedRegex("^(?:x|i|in|input|index|address)$", RegexOptions.IgnoreCase)]
    public static partial Regex InputName { get; }

    public static FunctionFile? TryRead(Input input, Grid grid)
    {
        // A spreadsheet may leave the corner of its header empty.
        if (grid.Rows is [[_], [_, _], ..] && BitOperations.IsPow2(grid.Rows.Length - 1))
            grid = grid with { Rows = grid.Rows[1..] };

        // A data frame numbers its rows, in a column without a name.
        if (grid is { Width: > 2, Unnamed: >= 0 and var unnamed }
            && grid.Names.Any(InputName.IsMatch) && grid.AsInputs(Array.ConvertAll(grid.Rows, row => row[unnamed])) is not null)
        {
            grid = grid with { Rows = [.. grid.Rows.Select(row => row.Where((_, i) => i != unnamed).ToArray())] };
        }
        var (header, count, width) = (grid.Header, grid.Rows.Length, grid.Width);
        var isMarked = header is not null || grid.HasArrows;
        var isAsked = input.Selection.Pending is not null;

        // More columns without names are a plain list, or a grid with heads.
        var mayBeSeveral = header is null
            ? count >= ValueCounts.Telling && (width == 3 || (width == 4 && isAsked))
            : !GridHeads.Count(header, step: 1) && !GridHeads.Count(header[1..], step: 1);
        if (width < 2 || count < (isMarked ? 2 : 4) || !BitOperations.IsPow2(count) || (width > 2 && !mayBeSeveral))
            return null;

        var named = header is null ? -1 : Array.FindIndex(header, InputName.IsMatch);
        var key = Math.Max(named, 0);
        if (grid.AsInputs(grid.Column(key)) is not var (radix, inputs)
            || (!isMarked && count < ValueCounts.Telling && !IsSorted(inputs)))
            return null;

        // A first column that is out of order may be an S-box itself.
        var isGuess = named < 0 && !grid.HasArrows && !IsSorted(inputs) && !IsSorted([.. Enumerable.Reverse(inputs)]);
        if (isGuess && (width > 2 || isAsked))
            return null;
        if (isGuess && grid.AsInputs(grid.Column(width - 1)) is var (_, last) && IsSorted(last))
        {
            throw Input.Refusal(
                "The input is ambiguous: the inputs may be in the first column, or in the last, which is in order. "
                + "Say which with a header such as 'x,S' or 'S,x'.");
        }

        // A column of remarks is no function.
        int[] others =
            [.. Enumerable.Range(0, width).Where(i => i != key && (width == 2 || grid.Column(i).Any(grid.IsNumeral)))];
        if (others is [])
            return null;
        var cells = grid.Column(others[width == 2 ? 0 : input.Selection.Among([.. others.Select(i => header?[i] ?? $"{i}")])]);
        Array.Sort(inputs, cells);

        // Outputs without a sign of their own base share that of the inputs.
        var shared = radix == 2 ? cells.All(cell => !grid.Table[cell].ContainsAnyExcept(TruthTableReader.BinaryDigits))
            : radix == 16 && !grid.Table.HasHexPrefix(grid.Rows[0][key])
                && cells.All(cell => grid.Table[cell].Length == grid.Table[cells[0]].Length);
        var options = input.Options with { Radix = input.Options.Radix ?? (shared ? radix : null) };
        var file = LookupTableReader.Read(
            input with { Options = options }, grid.Table, cells, "rows of an input and its output", Lists.One);
        return input.Warn(file, isGuess ? ColumnTables.Doubt(grid, "The first column is read as the inputs") : null);
    }

    private static bool IsSorted(long[] values) => values.SequenceEqual(values.Order());
}
