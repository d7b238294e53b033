namespace Symbolic.Algebra;

/// <summary>Reads rows of single bits: the inputs and then the outputs of a point, or the bits of a value.</summary>
internal static class BitRows
{
    private const string AsOutputs = "each row may be an output of an S-box. For that, write each row without spaces, "
        + "last value first, for --input-format truth. --input-format lut keeps this reading.";

    public static FunctionFile? TryRead(Input input, Grid grid)
    {
        bool AreNumbers(Grid rows) => input.Options.Radix == 2 || (input.Selection.Pending is null && NamesHighBitFirst(rows));
        grid = WithoutRowNumbers(grid) is { } bits && (AreNumbers(bits) || (ListsPoints(bits) && IsInOrder(bits)))
            ? bits
            : WithNamedBitsApart(grid);
        if (!Fits(grid))
            return null;
        var (n, header) = (int.Log2(grid.Rows.Length), grid.Header);

        // A plain list of bits may be wrapped into rows, so few rows, or rows out of order, show nothing.
        var mayBeList = header is null && BitOperations.IsPow2(grid.Width);
        if (ListsPoints(grid) && (!mayBeList || n > 3 || (n == 3 && IsInOrder(grid))))
        {
            return !IsInOrder(grid) && IsInOrder(grid, first: grid.Width - n)
                ? throw Input.Refusal("The last columns are in order, and may be the inputs. Put the inputs first, in order.")
                : header is not null ? UnderHeader(input, grid, header)
                : Bare(input, grid);
        }
        if (grid.Width > LookupTableReader.MostOutputs)
            return null;
        if (AreNumbers(grid))
        {
            var columns = Enumerable.Range(0, grid.Width).Reverse();
            var values = Numbers(grid, header is null ? [.. columns] : Ordered(header, columns));
            return input.Warn(
                LookupTableReader.Box(values, input.Options.Outputs, "a bit matrix, each row a binary number"),
                grid.Width > grid.Rows.Length && MayBeOutputs(grid) ? $"Each row is read as a value, but {AsOutputs}" : null);
        }
        return header is null && (!mayBeList || grid.Table.HasInnerLists())
            ? throw Input.Refusal(
                "The input is ambiguous: each row of bits may be a value with its high bit first or its low bit first, or the "
                + "rows may be several tables. For high bit first, use --radix 2; for low bit first, reverse the rows' bits too.")
            : null;
    }

    /// <summary>What else rows of bits may be, which are read as one list.</summary>
    public static string? Doubt(Grid grid) =>
        MayBeOutputs(grid)
            ? $"All the bits are read as one truth table, but {AsOutputs}"
        : !Fits(grid) ? null
        : ListsPoints(grid) && IsInOrder(grid)
            ? "All the bits are read as one truth table, but the rows may be inputs beside outputs. For that, name the columns "
                + "on a first line. --input-format lut keeps this reading."
        : grid.Width < LookupTableReader.MostOutputs && ValueCounts.IsBalanced(Numbers(grid, ..))
            ? "All the bits are read as one truth table, but each row may be a value of an S-box. For that, with the high bit "
                + "first, use --radix 2. --input-format lut keeps this reading."
        : null;

    /// <summary>The rows of bits that stand beside a column of their numbers.</summary>
    public static Grid? WithoutRowNumbers(Grid grid) =>
        grid.Width > 2 && grid.Counts(grid.Column(0)) && grid.WithoutFirstColumn() is var bits && Fits(bits) ? bits : null;

    // Under "x0 x1 x2 f", the row "011 1" has four columns.
    private static Grid WithNamedBitsApart(Grid grid)
    {
        if (grid.Headings is [] || grid.Cells.Any(cell => grid.Table[cell].ContainsAnyExcept(TruthTableReader.BinaryDigits)))
            return grid;
        static IEnumerable<Range> Bits(Range cell) =>
            Enumerable.Range(cell.Start.Value, cell.End.Value - cell.Start.Value).Select(at => at..(at + 1));
        return grid.Rows[0].Sum(cell => grid.Table[cell].Length) == grid.Names.Length
            && grid with { Rows = [.. grid.Rows.Select(row => row.SelectMany(Bits).ToArray())] } is var apart
            && Fits(apart) && ListsPoints(apart)
                ? apart
                : grid;
    }

    // y3 y2 y1 y0
    private static bool NamesHighBitFirst(Grid grid) => grid.Header is { Length: > 2 } names
        && Ordered(names, Enumerable.Range(0, names.Length)).SequenceEqual(Enumerable.Range(0, names.Length).Reverse());

    private static bool Fits(Grid grid) =>
        grid.Width > 1 && grid.Rows.Length >= 4 && BitOperations.IsPow2(grid.Rows.Length) && grid.IsOfBits;

    private static bool MayBeOutputs(Grid grid) =>
        grid.Rows.Length <= Math.Min(grid.Width, LookupTableReader.MostOutputs - 1) && grid.IsOfBits
        && ValueCounts.IsBalanced([.. Enumerable.Range(0, grid.Width)
            .Select(x => grid.Rows.Select((row, i) => grid.IsOne(row[x]) ? 1L << i : 0).Sum())]);

    private static bool ListsPoints(Grid grid) =>
        int.Log2(grid.Rows.Length) is var n && grid.Width > n && ValueCounts.IsPermutation(Numbers(grid, ..n));

    // Counting up, with the last or the first column fastest.
    private static bool IsInOrder(Grid grid, int first = 0)
    {
        var columns = Enumerable.Range(first, int.Log2(grid.Rows.Length)).ToArray();
        return new[] { columns, [.. Enumerable.Reverse(columns)] }.Any(order =>
            Numbers(grid, order).Index().All(row => row.Item == row.Index));
    }

    private static FunctionFile UnderHeader(Input input, Grid grid, string[] header)
    {
        var n = int.Log2(grid.Rows.Length);
        string[] names = [.. header.Select(name => Quoting.Printable(VariableName.Identifier(name)))];
        if (names[..n].Distinct().Count() < n)
            throw grid.Table.Error(grid.Headings[^1][0], "two inputs have the same name.");

        var (inputs, outputs) = (Ordered(names, Enumerable.Range(0, n)), Ordered(names, Enumerable.Range(n, grid.Width - n)));
        return new(Function(input, grid, inputs, outputs), inputs.Select(i => names[i]))
        {
            ReadAs = $"rows of {n} input bits and then the output bits, under their names",
        };
    }

    // x3 x2 x1 x0 are the bits of a number, and keep their indices.
    private static int[] Ordered(string[] names, IEnumerable<int> columns) =>
        columns.All(i => VariableName.AreEnds(names[i], names[columns.First()]))
            ? [.. columns.OrderBy(i => VariableName.Index(names[i]))]
            : [.. columns];

    private static FunctionFile Bare(Input input, Grid grid)
    {
        var n = int.Log2(grid.Rows.Length);
        int[] inputs = [.. Enumerable.Range(0, n)], outputs = [.. Enumerable.Range(n, grid.Width - n)];
        if (input.Options.Radix == 2)
        {
            return Input.Numbered(
                Function(input, grid, [.. Enumerable.Reverse(inputs)], [.. Enumerable.Reverse(outputs)]),
                "rows of an input and its output, each a binary number");
        }
        return outputs.Length == 1 || Numbers(grid, inputs).Index().All(row => row.Item == row.Index)
            ? Input.Numbered(
                Function(input, grid, inputs, outputs), $"rows of {n} input bits, x0 first, and then the output bits")
            : throw Input.Refusal(
                "The input is ambiguous: the inputs and outputs in these rows may have their high or their low bits first. "
                + "For high bits first, use --radix 2. Otherwise name the columns on a first line, such as 'x0 x1 y0 y1'.");
    }

    private static VectorialFunction Function(Input input, Grid grid, int[] inputs, int[] outputs)
    {
        Range[][] rows = [.. grid.Rows];
        Array.Sort(Numbers(grid, inputs), rows);
        var tables = Array.ConvertAll(outputs, column =>
        {
            input.Cancellation.ThrowIfCancellationRequested();
            return TruthTable.Create(inputs.Length, x => grid.IsOne(rows[x][column]));
        });
        return tables is [var only] ? only : new CoordinateList(tables);
    }

    /// <summary>The number in these columns of each row, high bit first.</summary>
    private static long[] Numbers(Grid grid, Range columns) =>
        Numbers(grid, [.. Enumerable.Range(0, grid.Width).Take(columns).Reverse()]);

    /// <summary>The number in each row whose bit i stands in the i-th of these columns.</summary>
    private static long[] Numbers(Grid grid, int[] columns) =>
        Array.ConvertAll(grid.Rows, row => columns.Select((column, i) => grid.IsOne(row[column]) ? 1L << i : 0).Sum());
}
