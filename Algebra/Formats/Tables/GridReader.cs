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
        if (grid is { Headings: [], HasArrows: false } && grid.IsPermutation())
            return grid.Rows.Length > 1 ? Values(input, grid) : null;
        return BitRows.TryRead(input, grid) ?? PairedColumns.TryRead(input, grid) ?? UnderHeads(input, grid)
            ?? ColumnTables.TryRead(input, grid) ?? Values(input, grid);
    }

    private static FunctionFile? UnderHeads(Input input, Grid grid) => GridHeads.TryRead(input, grid) is { } file
        ? input.Warn(file, BitRows.WithoutRowNumbers(grid) is { } bits ? BitRows.Doubt(bits) : null)
        : null;

    // a[2] | b has bars and numbers too.
    private static bool IsFormula(Input input) => input.Format is null && FormatDetection.IsPolynomial(new(input.Source))
        && Result.Catch<FunctionFile>(() => PolynomialList.Read(input)).IsSuccess;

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
        if (grid.HasArrows || lacksOutputs || (grid.Header is { Length: > 1 } && !grid.IsPermutation()))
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

    private static string? Doubt(Grid grid) => CountingCells(grid) is { } cells && !grid.IsPermutation()
        ? $"All the cells are read as values, but {cells} counts up and may be the inputs. "
            + "For that, list each input once, from 0, in one column or row. --input-format lut keeps this reading."
        : ColumnTables.Doubt(grid, "The rows are read in order as one S-box") ?? BitRows.Doubt(grid);

    private static string? CountingCells(Grid grid)
    {
        bool MostlyCount(Range[] cells) => cells.Length >= ValueCounts.Telling && Numeral.Radices.Any(radix =>
            Array.ConvertAll(cells, cell => Numeral.Parse(grid.Table[cell], radix) ?? -1) is var numbers
            && 3 * numbers.Zip(numbers.Skip(1)).Count(pair => pair.Second == pair.First + 1) >= 2 * numbers.Length);

        return grid.Width < 2 || grid.Rows.Length < 2 ? null
            : MostlyCount(grid.Column(0)) ? "the first column mostly"
            : grid.Rows.Length == 2 && MostlyCount(grid.Rows[0]) ? "the first row"
            : grid.Cells.Where((_, i) => i % 2 == 0).ToArray() is { Length: >= ValueCounts.Telling } even && grid.Counts(even)
                ? "every other cell"
            : null;
    }
}
