using System.Buffers;

namespace Symbolic.Algebra;

/// <summary>Reads a truth table from a string of digits, which may be broken into groups and lines.</summary>
internal static class TruthTableReader
{
    public const string OneForEachOutput = "a table for each output, last value first, which --input-format truth reads";

    public static SearchValues<char> HexDigits { get; } = SearchValues.Create("0123456789abcdefABCDEF");

    public static SearchValues<char> BinaryDigits { get; } = SearchValues.Create("01");

    public static FunctionFile Read(Input input, bool isHex)
    {
        var (table, order) = (new TableText(input.Source), input.Options.HexOrder);
        if (isHex)
            RefuseArrays(table);
        else if (table.HasInnerLists())
            throw Input.Refusal("A truth table is one list of bits, but here are several lists.");

        var lines = OutputLineCount(table);
        if (lines > 1 && !BitOperations.IsPow2(lines))
        {
            throw Input.Refusal(
                $"The number of digits in a truth table must be a power of two, but here are {lines} lines of equal length. "
                + $"They may be {OneForEachOutput}.");
        }
        var f = isHex ? FromHex(table, table.Cells, order) : FromBits(table);
        var first = !isHex
            ? "first"
            : order == HexOrder.Sage ? "in the low bit of the last digit" : "in the high bit of the first digit";
        return input.Warn(
            Input.Numbered(f, $"a truth table in {(isHex ? "hex" : "bits")}, f(0) {first}"),
            (isHex ? ValuesDoubt(table) : null) ?? (lines > 1 && (!isHex || HasBalancedParts(f, lines))
                ? $"The lines are read as one truth table, but may be {OneForEachOutput}. "
                    + $"--input-format {(isHex ? "hex" : "bits")} keeps this reading."
                : null));
    }

    /// <summary>A warning about digits that are read as a truth table, if they pack a balanced S-box.</summary>
    public static string? PackedDoubt(ReadOnlySpan<char> digits) =>
        PackedValues.Balanced(digits) is { } packed ? MayBeBox($"{packed}") : null;

    /// <summary>The table whose values are the bits of a binary number, so that f(0) comes last.</summary>
    public static TruthTable FromNumber(TableText table, Range digits)
    {
        var length = 1 << TableText.Log2(table[digits].Length, "bits in a truth table");
        return TruthTable.Of(BitVector.Create(length, x => table[digits][^(x + 1)] == '1'));
    }

    public static TruthTable FromHex(TableText table, IEnumerable<Range> cells, HexOrder order)
    {
        var groups = cells.Select(cell => table.HasHexPrefix(cell) ? (cell.Start.Value + 2)..cell.End : cell);
        var digits = CountDigits(table, groups, HexDigits, "a hexadecimal digit");
        var length = 4 << TableText.Log2(digits, "hexadecimal digits in a truth table", " Leading zeros count.");
        var (words, place) = (BitVector.Allocate(length), 0);
        foreach (var group in groups)
        {
            foreach (var digit in table[group])
            {
                // Without a branch, which random digits would defeat: only a letter has bit 6, and a and A end in 0001.
                var value = (digit & 15) + (9 * (digit >> 6));
                var (x, bits) = order == HexOrder.Sage ? (length - 4 - place, value) : (place, HexDigit.Reverse(value));
                words[x >> 6] |= (ulong)bits << x;
                place += 4;
            }
        }
        return TruthTable.Of(new(length, words));
    }

    private static TruthTable FromBits(TableText table)
    {
        var length = 1 << TableText.Log2(CountDigits(table, table.Cells, BinaryDigits, "0 or 1"), "bits in a truth table");
        var (words, x) = (BitVector.Allocate(length), 0);
        foreach (var cell in table.Cells)
        {
            foreach (var digit in table[cell])
                words[x >> 6] |= (ulong)(digit & 1) << x++;
        }
        return TruthTable.Of(new(length, words));
    }

    // A memory image has a byte on each line, or many lines of bytes. In other layouts only balanced values tell of an S-box.
    private static string? ValuesDoubt(TableText table) =>
        table.Cells.Take(2).ToArray() is [var only] ? PackedDoubt(table[only])
        : table.Cells.Skip(ValueCounts.Telling - 1).Any()
            && (LookupTableReader.IsBalanced(table)
                || table.Source.Lines.All(line => table[line].Length <= (table.HasHexPrefix(line) ? 4 : 2))
                || (table.Source.Lines.Skip(ValueCounts.Telling - 1).Any() && table.Cells.All(cell => table[cell].Length == 2)))
            ? MayBeBox($"{table.Cells.Count()} values")
        : table.Body.Length < 1 << 12 ? PackedDoubt(string.Concat(table.Cells.Select(cell => table.Source.Text[cell])))
        : null;

    private static string MayBeBox(string values) =>
        $"The digits are read as one truth table, but may be an S-box with {values}. Say which with --input-format hex or lut.";

    /// <summary>The number of lines, if they are few and each could be a whole table, and otherwise 1.</summary>
    private static int OutputLineCount(TableText table)
    {
        Range[] lines = [.. table.Source.Lines.Take(LookupTableReader.MostOutputs + 1)];
        int Digits(Range line) => table[line].Length - (table.HasHexPrefix(line) ? 2 : 0);
        return lines.Length <= LookupTableReader.MostOutputs && table.Cells.Take(lines.Length + 1).SequenceEqual(lines)
            && lines.All(line => Digits(line) == Digits(lines[0]))
                && Digits(lines[0]) >= 4 && BitOperations.IsPow2(Digits(lines[0]))
                ? lines.Length
                : 1;
    }

    private static bool HasBalancedParts(TruthTable f, int parts) => f.Values.Length / parts is var size
        && Enumerable.Range(0, parts).All(i => 2 * f.Values[(i * size)..((i + 1) * size)].Weight == size);

    private static int CountDigits(TableText table, IEnumerable<Range> groups, SearchValues<char> digits, string name) =>
        groups.Sum(group => table[group].IndexOfAnyExcept(digits) is >= 0 and var bad && group.Start.Value + bad is var at
            ? throw table.Source.Error(at, $"{table.Source.Character(at)} is not {name}.")
            : table[group].Length);

    // The words of an array may run either way, and may have lost their leading zeros.
    private static void RefuseArrays(TableText table)
    {
        const string Advice = "a hexadecimal truth table is one number. For a list of values, use --input-format lut.";
        if (table.HasInnerLists() || table.Body.TrimEnd(" \n,;").ContainsAny(',', ';'))
            throw table.Source.Error(table.Start, $"this is a list, but {Advice}");
        if (!table.Cells.Skip(1).Any(table.HasHexPrefix))
            return;
        var width = table[table.Cells.First()].Length;
        foreach (var cell in table.Cells.Where(cell => !table.HasHexPrefix(cell) || table[cell].Length != width))
            throw table.Error(cell, $"the groups differ in form, but {Advice}");
    }
}
