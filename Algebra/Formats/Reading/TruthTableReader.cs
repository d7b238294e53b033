using System.Buffers;

namespace Symbolic.Algebra;

/// <summary>Reads a truth table from a string of digits, which may be broken into groups and lines.</summary>
internal static class TruthTableReader
{
    public static SearchValues<char> HexDigits { get; } = SearchValues.Create("0123456789abcdefABCDEF");

    public static SearchValues<char> BinaryDigits { get; } = SearchValues.Create("01");

    public static TruthTable ReadBits(SourceText source)
    {
        var table = new TableText(source);
        if (table.HasInnerLists())
            throw new SymbolicException(Failure.Invalid("A truth table is one list of bits, but here are several lists."));
        var length = 1 << TableText.Log2(CountDigits(table, table.Cells, BinaryDigits, "0 or 1"), "bits in a truth table");
        var (words, x) = (BitVector.Allocate(length), 0);
        foreach (var cell in table.Cells)
        {
            foreach (var digit in table[cell])
                words[x >> 6] |= (ulong)(digit & 1) << x++;
        }
        return TruthTable.Of(new(length, words));
    }

    public static TruthTable ReadHex(SourceText source, HexOrder order)
    {
        var table = new TableText(source);
        RefuseArrays(table);
        var groups = table.Cells.Select(cell => table.HasHexPrefix(cell) ? (cell.Start.Value + 2)..cell.End : cell);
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
