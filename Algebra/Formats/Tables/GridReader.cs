namespace Symbolic.Algebra;

/// <summary>Reads a table that holds more than its values: titles, inputs beside outputs, or heads of rows and columns.</summary>
internal static class GridReader
{
    public static FunctionFile? TryRead(Input input) =>
        input.Format is null or FileFormat.Lut && Grid.Of(input.Source) is { } grid && !IsFormula(input)
            ? Read(input, grid)
            : null;

    public static FunctionFile? Read(Input input, Grid grid)
    {
        // A list that is a permutation as it stands is no accident.
        if (grid is { Headings: [], HasArrows: false } && IsPermutation(grid))
            return grid.Rows.Length > 1 ? Values(input, grid) : null;
        return BitRows.TryRead(input, grid)
            ?? PairedColumns.TryRead(input, grid) ?? GridHeads.TryRead(input, grid) ?? Values(input, grid);
    }

    // a[2] | b has bars and numbers too.
    private static bool IsFormula(Input input) => input.Format is null && FormatDetection.IsPolynomial(new(input.Source))
        && Result.Catch<FunctionFile>(() => PolynomialList.Read(input)).IsSuccess;

    private static bool IsPermutation(Grid grid) =>
        BitOperations.IsPow2(grid.Cells.Count()) && grid.AsInputs([.. grid.Cells]) is not null;

    // Nothing but titles and rules stands beside the values.
    private static FunctionFile? Values(Input input, Grid grid)
    {
        if (!grid.Cells.All(grid.IsNumeral))
        {
            return grid.Headings is []
                ? null
                : LookupTableReader.Read(input, grid.Table, grid.Cells, "a lookup table", Lists.Unmarked);
        }
        var lacksOutputs = grid is { Headings: not [], Width: 1, Rows.Length: > 2 }
            && GridHeads.Count([.. grid.Cells.Select(cell => grid.Table[cell].ToString())], step: 1);
        if (grid.HasArrows || lacksOutputs || (grid.Header is { Length: > 1 } && !IsPermutation(grid)))
        {
            throw grid.Table.Error(
                grid.Rows[0][0],
                "these rows seem to pair inputs with outputs, but do not list each input once, with its output. "
                + "If all the cells are values, give them as a plain list.");
        }
        var titles = grid.Headings.Select(line => grid.Table.Source.LineAt(line[0].Start.Value));
        var file = Detector.Plain(input with { Source = grid.Table.Source.Without(titles) });
        return input.Warn(grid.Headings is [] ? file : file with { ReadAs = $"{file.ReadAs}, under a title" }, Doubt(grid));
    }

    private static string? Doubt(Grid grid) =>
        grid.Width > 1 && grid.Rows.Length >= ValueCounts.Telling && !IsPermutation(grid) && Numeral.Radices.Any(radix =>
            grid.Rows.Select(row => Numeral.Parse(grid.Table[row[0]], radix) ?? -1).ToArray() is var first
            && 3 * first.Zip(first.Skip(1)).Count(pair => pair.Second == pair.First + 1) >= 2 * first.Length)
            ? "All the cells are read as values, but the first column mostly counts up and may be the inputs. "
                + "For that, list each input once, from 0. --input-format lut keeps this reading."
            : BitRows.Doubt(grid);
}
