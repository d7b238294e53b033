using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads the values S(0), S(1), ... of an S-box.</summary>
internal static partial class LookupTableReader
{
    public const int MostOutputs = 63;

    [GeneratedRegex("[0-9a-fA-F\"](?> *)[,;](?>[ ,;]*)(?<=[,;] *[,;] *)[0-9a-fA-F\"]")]
    private static partial Regex EmptyCell { get; }

    public static VectorialFunction Read(SourceText source, ReadOptions options, CancellationToken cancellation)
    {
        var table = new TableText(source);
        var hasInnerLists = table.HasInnerLists();
        if (EmptyCell.Match(source.Text, table.Start) is { Success: true } gap)
            throw source.Error(gap.Index + 1, "a value is missing between two separators.");
        var (radix, isCertain) = options.Radix is { } given ? (given, true) : GuessRadix(table);
        var values = new long[table.Cells.Count()];
        foreach (var (x, cell) in table.Cells.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            values[x] = Numeral.Parse(table[cell], radix) ?? throw table.Error(
                cell, $"{Quoting.Quote(table[cell])} is not a whole number in base {radix}, within {MostOutputs} bits.");
        }
        TableText.Log2(values.Length, "values in a lookup table");

        // A wrong reading all but never gives a permutation, so one settles every doubt.
        var stated = options.Outputs ?? table.Outputs;
        if (!IsPermutation(values) && Doubt(table, values, isCertain, hasInnerLists, stated is not null) is { } doubt)
            throw new SymbolicException(Failure.Invalid(doubt));

        var needed = OutputsFor(values.Max());
        var outputs = stated ?? needed;
        if (outputs is < 1 or > MostOutputs)
            throw new SymbolicException(Failure.Invalid($"A lookup table has 1 to {MostOutputs} outputs, not {outputs}."));
        if (outputs < needed)
            throw new SymbolicException(Failure.Invalid($"The value {values.Max()} does not fit {outputs} outputs."));
        var box = CoordinateList.FromLookupTable(values, outputs);
        return outputs == 1 ? box.Coordinates[0] : box;
    }

    /// <summary>The number of outputs that a table has by default.</summary>
    public static int OutputsFor(long largest) => (int)long.Log2(largest) + 1;

    private static string? Doubt(TableText table, long[] values, bool knowsRadix, bool hasInnerLists, bool knowsOutputs) =>
        values is [> 1] && !knowsOutputs
            ? "A lookup table lists its values with spaces or commas between them, but here is only one. "
                + "For a truth table, use --input-format hex or --input-format bits."
        : !knowsRadix
            ? "The base of the values is ambiguous, since they have leading zeros or only the digits 0 and 1. "
                + "Say which with --radix 2, --radix 10 or --radix 16."
        : hasInnerLists
            ? "These lists may be the rows of one table, or several tables. Give S(0), S(1), ... as a single list."
        : ListsInputs(table, values)
            ? "The first row or column counts 0, 1, 2, ..., and may be the inputs. Give just S(0), S(1), ..., on one line."
        : table.Body.Contains(',') && table.Body.TrimEnd(" \n;").Contains(';')
            && values.Where((_, x) => x % 2 == 1).All(v => v == 0)
            ? "The commas may be decimal commas, as in 12,0. Write whole numbers, with one kind of separator."
        : null;

    private static (int Radix, bool IsCertain) GuessRadix(TableText table)
    {
        var seen = table.Cells.Aggregate(NumeralForms.None, (forms, cell) => forms | Numeral.FormOf(table[cell]));
        return (seen & ~NumeralForms.Bit) == NumeralForms.BinaryPrefix ? (2, true)
            : seen.HasFlag(NumeralForms.HexLetters) ? (16, true)
            : (10, (seen & (NumeralForms.LeadingZero | NumeralForms.BinaryPrefix)) == 0
                && (seen & ~NumeralForms.Bit) != NumeralForms.ZerosAndOnes);
    }

    private static bool IsPermutation(long[] values) =>
        values.All(v => v < values.Length)
        && BitVector.FromSupport(values.Length, values.Select(v => (int)v)).Weight == values.Length;

    // Papers print x above or beside S(x), which makes twice as many cells: a power of two again.
    private static bool ListsInputs(TableText table, long[] values)
    {
        var half = values.Length / 2;
        var inputs = Enumerable.Range(0, half);
        var rows = 1 + table.Cells.Zip(table.Cells.Skip(1))
            .Count(pair => table[pair.First.End..pair.Second.Start].Contains('\n'));
        return half >= 4
            && ((rows == 2 && inputs.All(x => values[x] == x)) || (rows == half && inputs.All(x => values[2 * x] == x)));
    }
}
