using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a table that is the value of one name: a literal, or a list.</summary>
/// <param name="input">The text.</param>
/// <param name="ranges">The ranges that the name is declared with, outermost first.</param>
/// <param name="lookupWidth">The number of bits that a lookup in it takes, if it has only one range.</param>
internal sealed partial class VerilogVectors(Input input, VerilogRange[] ranges, int? lookupWidth)
{
    private readonly int? entryWidth = ranges is [_, var inner] ? inner.Length : lookupWidth;
    private readonly bool? rises = ranges.FirstOrDefault()?.Rises;

    [GeneratedRegex($@"{VerilogNumber.PatternOrDecimal}\b", RegexOptions.IgnoreCase)]
    private static partial Regex Number { get; }

    public FunctionFile Literal(Capture literal)
    {
        var (size, value) = VerilogNumber.At(input.Source, literal);
        var (bytes, isFromLeft) = (value.ToByteArray(), rises == true);
        bool Bit(int i) => i >> 3 < bytes.Length && ((bytes[i >> 3] >> (i & 7)) & 1) != 0;
        if (entryWidth is > 1 and <= LookupTableReader.MostOutputs and var width && size % width == 0)
        {
            Room.Require(input.Text, 20L * (size / width));
            long Entry(int x) => Enumerable.Range(0, width).Sum(i => Bit((x * width) + i) ? 1L << i : 0);
            return Box([.. Enumerable.Range(0, size / width).Reverse().Select(Entry)], isFromLeft, width);
        }

        var arity = TableText.Log2(size, "bits in a truth table");
        RequireLength(size);
        var parts = VerilogNumber.Literal.Match(literal.Value).Groups;
        var digits = parts["base"].Value is "h" or "H" ? parts["digits"].Value.Replace("_", "").PadLeft(size / 4, '0') : "";
        if (input.Options.Format == FileFormat.Lut && PackedValues.Of(digits) is { } packed)
            return LookupTableReader.Box(packed.Values, input.Options.Outputs, $"a literal that packs {packed}, S(0) first");
        return input.Warn(
            Input.Numbered(
                TruthTable.Create(arity, x => Bit(isFromLeft ? size - 1 - x : x)),
                $"a Verilog literal, a truth table with f(0) as its {(isFromLeft ? "high" : "low")} bit"),
            entryWidth is null ? TruthTableReader.PackedDoubt(digits) : null);
    }

    public FunctionFile List(SourceText list)
    {
        var (numbers, values, sizes) = (new List<Range>(), new List<long>(), new HashSet<int>());

        // Outside braces, a bare number may be an index.
        foreach (var number in (list.Text.Contains('{') ? Number : VerilogNumber.Literal).In(list.Text))
        {
            input.Cancellation.ThrowIfCancellationRequested();
            var parsed = VerilogNumber.At(list, number);
            numbers.Add(SourceText.RangeOf(number));
            values.Add(parsed.AsEntry(list, number));
            sizes.Add(parsed.Size);
        }

        var rest = new TableText(list.Without(numbers));
        foreach (var cell in rest.Cells)
            throw rest.Error(cell, $"expected only Verilog literals, but found {Quoting.Quote(rest[cell])}.");

        // Plain braces join bits, wherever the entries may part.
        var isJoined = !rest.Body.Contains("'{", StringComparison.Ordinal);
        if (isJoined && sizes.Any(size => size > 0 && size != (entryWidth ?? size)))
            throw Input.Refusal($"The literals are not the table's {entryWidth}-bit entries. Join them into one literal.");
        var isFromLeft = ranges switch
        {
            [] => !isJoined || (!rest.Body.Contains('{') && sizes.Min() <= 8) ? true : null,
            [_] when isJoined && entryWidth is null && rises != true => null,
            _ => rises,
        };
        return isFromLeft is not null || input.Options.Format == FileFormat.Lut
            ? Box([.. values], isFromLeft ?? true, isJoined ? sizes.Max() : 1)
            : throw Input.Refusal(
                "The input is ambiguous: the literals may be S(0), S(1), ..., or have the last value first. "
                + "For the first, use --input-format lut. For the second, write one literal, or declare it as in [15:0][3:0].");
    }

    private FunctionFile Box(long[] values, bool isFromLeft, int width)
    {
        RequireLength((long)values.Length * (ranges is [_] ? Math.Max(1, width) : 1));
        if (!isFromLeft)
            Array.Reverse(values);
        return LookupTableReader.Box(values, input.Options.Outputs, $"Verilog literals, S(0) {(isFromLeft ? "first" : "last")}");
    }

    private void RequireLength(long length)
    {
        if (ranges is [{ Length: { } declared }, ..] && declared != length)
            throw Input.Refusal($"The table is declared with a length of {declared}, but its value has {length}.");
    }
}
