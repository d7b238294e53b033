namespace Symbolic.Algebra;

/// <summary>Reads one of several tables that stand side by side, a column each, without their inputs.</summary>
internal static class ColumnTables
{
    public static FunctionFile? TryRead(Input input, Grid grid)
    {
        var isAsked = input.Selection.Pending is not null && ArePermutations(grid);
        var isNamed = grid.Header?.Any(PairedColumns.InputName.IsMatch) == false;
        if (!HasShape(grid) || grid.HasArrows || !(isAsked || isNamed) || grid.Counts(grid.Column(0)) || grid.IsPermutation())
            return null;
        var column = grid.Header is { } names ? input.Selection.Among(names) : input.Selection.Among(grid.Width);
        return LookupTableReader.Read(input, grid.Table, grid.Column(column), "a column of values", Lists.One);
    }

    /// <summary>A warning for a grid that is read in another way.</summary>
    public static string? Doubt(Grid grid, string reading) => ArePermutations(grid)
        ? $"{reading}, but each column may be an S-box. Confirm with --input-format lut, or choose a column with --select."
        : null;

    private static bool HasShape(Grid grid) =>
        grid.Width > 1 && grid.Rows.Length >= ValueCounts.Telling && BitOperations.IsPow2(grid.Rows.Length);

    private static bool ArePermutations(Grid grid) =>
        HasShape(grid) && Enumerable.Range(0, grid.Width).All(i => grid.AsInputs(grid.Column(i)) is not null);
}
