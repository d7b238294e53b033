using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads the values S(0), S(1), ... of an S-box.</summary>
internal static partial class LookupTableReader
{
    public const int MostOutputs = 63;

    [GeneratedRegex("[0-9a-fA-F\"](?> *)[,;](?>[ ,;]*)(?<=[,;] *[,;] *)[0-9a-fA-F\"]")]
    private static partial Regex EmptyCell { get; }

    // MATLAB's end of a row, or a line with at most a comment, between two values.
    [GeneratedRegex(@"(?:;|\n(?> *)\n)(?<=\w[ ,]*(?:;|\n *\n))(?>\s*)\w")]
    private static partial Regex Parting { get; }

    public static FunctionFile Read(Input input)
    {
        var table = new TableText(input.Source);
        var hasInnerLists = table.HasInnerLists();
        if (EmptyCell.Match(input.Text, table.Start) is { Success: true } gap)
            throw input.Source.Error(gap.Index + 1, "a value is missing between two separators.");
        var stated = input.Options.Outputs ?? table.Outputs;
        if (Packed(input, table, stated) is { } packed)
            return Box(packed.Values, stated, $"an S-box packed as {packed}, S(0) first");

        // One pair of brackets makes one table, however its lines fall.
        var lists = hasInnerLists ? Lists.Nested
            : table.Body.TrimStart() is ['(' or '[' or '{', ..] && !Parting.IsMatch(table.Body) ? Lists.One
            : Lists.Unmarked;
        var file = Read(input, table, table.Cells, "a lookup table", lists);
        return Joined(table) is { } digits && PackedValues.Balanced(digits) is { Values.Length: >= 16 } parts
            && parts.Values.Length > table.Cells.Count()
                ? file with { Warnings = [$"Each group is read as one value, but they may pack {parts}. For that, join them."] }
                : file;
    }

    /// <summary>The S-box whose values stand in these cells.</summary>
    public static FunctionFile Read(Input input, TableText table, IEnumerable<Range> cells, string layout, Lists lists)
    {
        var count = cells.Count();
        Room.Require(input.Text, 10L * count);
        var (radix, isCertain) = input.Options.Radix is { } given ? (given, true) : GuessRadix(table, cells);
        var values = new long[count];
        foreach (var (x, cell) in cells.Index())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            values[x] = Numeral.Parse(table[cell], radix) ?? throw table.Error(
                cell, $"{Quoting.Quote(table[cell])} is not a whole number in base {radix}, within {MostOutputs} bits.");
        }

        // A wrong reading all but never gives a permutation, so one settles every doubt.
        var (stated, readAs) = (input.Options.Outputs ?? table.Outputs, $"{layout}, in base {BaseOf(table, cells, radix)}");
        var isWhole = input.Selection.TakeWhole() || (lists == Lists.One && input.Selection.Pending is null);
        if (ValueCounts.IsPermutation(values))
            return Box(values, stated, readAs);
        var boxes = isWhole ? [values] : SeveralBoxes.In(table, cells, values, input.Selection.Pending is not (null or "1"));
        var hasInnerLists = !isWhole && lists == Lists.Nested;
        if (boxes.Length > 1 && (input.Selection.Pending is not null || hasInnerLists || !BitOperations.IsPow2(values.Length)))
        {
            values = input.Selection.Pending is not null
                ? boxes[input.Selection.Among(boxes.Length)]
                : throw Input.Refusal(
                    $"These may be the rows of one table, or several tables. {AsOne(input)}, or {Choose(input, boxes)}.");
            (boxes, hasInnerLists, isCertain) = ([values], false, isCertain || ValueCounts.IsPermutation(values));
        }

        TableText.Log2(values.Length, "values in a lookup table");
        if (hasInnerLists)
            throw Input.Refusal($"These lists may be the rows of one table, or several tables. {AsOne(input)}.");
        return Doubt(table, values, isCertain, stated is not null) is { } doubt
            ? throw Input.Refusal(doubt)
            : input.Warn(
                Box(values, stated, readAs),
                boxes.Length == 1
                    ? null
                    : $"The {values.Length} values are read in order as one S-box, but may be {boxes.Length} "
                    + $"S-boxes. Confirm with --input-format lut, or {Choose(input, boxes)}.");
    }

    /// <summary>The S-box with these values, and with as many outputs as are stated or needed.</summary>
    public static FunctionFile Box(long[] values, int? stated, string readAs)
    {
        TableText.Log2(values.Length, "values in a lookup table");
        var needed = OutputsFor(values.Max());
        var outputs = stated ?? needed;
        if (outputs is < 1 or > MostOutputs)
            throw Input.Refusal($"A lookup table has 1 to {MostOutputs} outputs, not {outputs}.");
        if (outputs < needed)
            throw Input.Refusal($"The value {values.Max()} does not fit {outputs} outputs.");
        var box = CoordinateList.FromLookupTable(values, outputs);
        return Input.Numbered(outputs == 1 ? box.Coordinates[0] : box, readAs);
    }

    /// <summary>
    /// Whether the cells are the values of a balanced S-box, which groups of a truth table's digits hardly are.
    /// </summary>
    public static bool IsBalanced(TableText table)
    {
        if (table.Cells.Skip(1 << 16).Any())
            return false;
        var radix = GuessRadix(table, table.Cells).Radix;
        return ValueCounts.IsBalanced([.. table.Cells.Select(cell => Numeral.Parse(table[cell], radix) ?? -1)]);
    }

    /// <summary>The number of outputs that a table has by default.</summary>
    public static int OutputsFor(long largest) => (int)long.Log2(largest) + 1;

    private static string AsOne(Input input) => $"Read S(0), S(1), ... as a single list with --select {input.Selection.Path}all";

    private static string Choose(Input input, long[][] boxes) =>
        $"choose one with --select {input.Selection.Path}1 to --select {input.Selection.Path}{boxes.Length}";

    private static int BaseOf(TableText table, IEnumerable<Range> cells, int radix) => cells.All(table.HasHexPrefix) ? 16 : radix;

    // One long number, unless it is a constant that fits the stated outputs; or several, each a balanced S-box; or a wrapped one.
    private static PackedValues? Packed(Input input, TableText table, int? stated)
    {
        if (table.Cells.Take(2).ToArray() is [var only])
        {
            return Numeral.Parse(table[only], input.Options.Radix ?? GuessRadix(table, [only]).Radix) is { } constant
                && OutputsFor(constant) <= stated ? null : PackedValues.Of(table[only]);
        }
        return table.Cells.Any()
            && table.Cells.All(cell => table[cell].Length >= 16 && PackedValues.Balanced(table[cell]) is not null)
            ? PackedValues.Balanced(table[table.Cells.ElementAt(input.Selection.Among(table.Cells.Count()))])
            : Joined(table) is { } digits && table.Cells.Any(cell => !IsValue(table, cell)) ? PackedValues.Of(digits)
            : null;
    }

    private static bool IsValue(TableText table, Range cell) =>
        Numeral.Radices.Any(radix => Numeral.Parse(table[cell], radix) is not null);

    /// <summary>The digits of a short text whose cells are long, and all of one width.</summary>
    private static string? Joined(TableText table) =>
        table.Body.Length <= 2 * PackedValues.MostDigits && !table.Body.Contains(',')
        && table.Cells.Select(cell => table[cell].Length).Distinct().ToList() is [>= 4]
            ? string.Concat(table.Cells.Select(cell => table.Source.Text[cell]))
            : null;

    private static string? Doubt(TableText table, long[] values, bool knowsRadix, bool knowsOutputs) =>
        values is [> 1] && !knowsOutputs
            ? "A lookup table lists its values with spaces or commas between them, but here is only one. "
                + "For a truth table, use --input-format hex or --input-format bits."
        : !knowsRadix && !ValueCounts.IsBalanced(values)
            ? "The base of the values is ambiguous, since they have leading zeros or only the digits 0 and 1. "
                + "Say which with --radix 2, --radix 10 or --radix 16."
        : table.Body.Contains(',') && table.Body.TrimEnd(" \n;").Contains(';')
            && values.Where((_, x) => x % 2 == 1).All(v => v == 0)
            ? "The commas may be decimal commas, as in 12,0. Write whole numbers, with one kind of separator."
        : null;

    private static (int Radix, bool IsCertain) GuessRadix(TableText table, IEnumerable<Range> cells)
    {
        var seen = cells.Aggregate(NumeralForms.None, (forms, cell) => forms | Numeral.FormOf(table[cell]));
        return (seen & ~NumeralForms.Bit) == NumeralForms.BinaryPrefix ? (2, true)
            : seen.HasFlag(NumeralForms.HexLetters) ? (16, true)
            : (10, (seen & (NumeralForms.LeadingZero | NumeralForms.BinaryPrefix)) == 0
                && (seen & ~NumeralForms.Bit) != NumeralForms.ZerosAndOnes);
    }
}

/// <summary>What the layout of some values says about the number of tables.</summary>
internal enum Lists
{
    /// <summary>Blank lines, or lines that are permutations, may part several.</summary>
    Unmarked,

    /// <summary>The values stand in one list, or beside their inputs.</summary>
    One,

    /// <summary>Inner lists are either rows or tables.</summary>
    Nested,
}
