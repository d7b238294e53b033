using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Finds the tables in Verilog: rows of a case statement, lists of literals, or one literal as a truth table.</summary>
internal static partial class VerilogReader
{
    private const string Literal = VerilogNumber.Pattern;
    private const string Bounds = @"\[(?<range>[^\[\]]*)\] *";

    // A name with its ranges, and a list: "logic [3:0] S [0:15] = '{4'hc, ...}".
    [GeneratedRegex(
        $@"(?:{Bounds})*\b(?<name>\w+) *(?:\[(?<index>[^\[\]]*)\] *)?=\s*(?<list>'?\{{(?=\s*{Literal}\s*,)[^{{}}]*\}})",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NamedList { get; }

    // "localparam [15:0] INIT = 16'h6996;", "defparam u.INIT = ..." or ".INIT(16'h6996)".
    [GeneratedRegex(
        $@"(?:(?:^(?>\s*)|\b(?:localparam|parameter|defparam)\b)[\w ]{{0,99}}?(?:{Bounds})?\b(?<name>[\w.]+) *="
        + $@"|(?:^(?>\s*)|\.)(?<name>\w+) *\()\s*(?<literal>{Literal})\s*(?:[;)]|,(?!\s*[0-9])|\z)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NamedLiteral { get; }

    [GeneratedRegex(@"\b(?:module|function)\b(?:\s+(?:automatic|logic)\b|\s*\[[^\]]*\])*\s*\b(?<name>\w+) *[(;\n]")]
    private static partial Regex Owner { get; }

    [GeneratedRegex(@"^ *(?:(?<rises>0 *:.*|[^:]*)|.*: *0 *)$")]
    private static partial Regex Direction { get; }

    public static FunctionFile? TryRead(Input input)
    {
        if (!input.Text.AsSpan().ContainsAny('\'', '’') || VerilogNumber.Literal.Match(input.Text) is not { Success: true } first)
            return null;
        Room.Require(input.Text, 8L * input.Text.Length);

        // Beside rows or a list, single literals are constants of the circuit.
        var pieces = new[] { Rows(input), Lists(input), Tables(input) }
            .Select(kind => kind.Take(Selection.MostNames + 1).ToList()).FirstOrDefault(kind => kind.Count > 0);
        if (pieces is not null)
            return pieces[input.Selection.Among([.. pieces.Select(piece => piece.Name)])].Read();
        return first.NextMatch().Success ? List(input, input.Source, rises: null)
            : input.Text.Remove(first.Index, first.Length).AsSpan().ContainsAnyExcept(" \n;,")
            ? throw input.Source.Error(first.Index, "a Verilog literal is read alone, or as the whole value of a parameter.")
            : Table(input, first, rises: false);
    }

    // A statement is known by the module or the function that it stands in.
    private static IEnumerable<Piece> Rows(Input input)
    {
        var (owner, next) = (default(string), Owner.Match(input.Text));
        foreach (var (target, rows) in VerilogCases.In(input))
        {
            for (; next.Success && next.Index < rows.Start.Value; next = next.NextMatch())
                owner = next.Groups["name"].Value;
            yield return new(owner ?? target, () => VerilogCases.Read(input, target, rows));
        }
    }

    // The range of the elements is the one after the name, or the first of two before it. One alone may run over their bits.
    private static IEnumerable<Piece> Lists(Input input) =>
        from list in NamedList.In(input.Text)
        let ranges = list.Groups["range"].Captures
        let rises = list.Groups["index"].Success ? Rises(list.Groups["index"])
            : ranges is [var outer, _] ? Rises(outer)
            : ranges is [var only] && Rises(only) == true ? true
            : null
        select new Piece(
            list.Groups["name"].Value, () => List(input, input.Source.Keep(SourceText.RangeOf(list.Groups["list"])), rises));

    // A single bit ties off a port.
    private static IEnumerable<Piece> Tables(Input input) =>
        from table in NamedLiteral.In(input.Text)
        where table.Groups["size"].Value != "1"
        select new Piece(
            table.Groups["name"].Value,
            () => Table(input, table.Groups["literal"], table.Groups["range"].Success && Rises(table.Groups["range"]) == true));

    /// <summary>Whether index 0 is on the left, as in <c>[0:15]</c> or <c>[16]</c>; null if it is at neither end.</summary>
    private static bool? Rises(Capture range) =>
        Direction.Match(range.Value) is { Success: true } direction ? direction.Groups["rises"].Success : null;

    private static FunctionFile Table(Input input, Capture literal, bool rises)
    {
        var (size, value) = VerilogNumber.At(input.Source, literal);
        var arity = TableText.Log2(size, "bits in a truth table");
        var parts = VerilogNumber.Literal.Match(literal.Value).Groups;
        var digits = parts["base"].Value is "h" or "H" ? parts["digits"].Value.Replace("_", "").PadLeft(size / 4, '0') : "";
        if (input.Options.Format == FileFormat.Lut && PackedValues.Of(digits) is { } packed)
            return LookupTableReader.Box(packed.Values, input.Options.Outputs, $"a literal that packs {packed}, S(0) first");
        var bytes = value.ToByteArray();
        bool Bit(int i) => i >> 3 < bytes.Length && ((bytes[i >> 3] >> (i & 7)) & 1) != 0;
        return input.Warn(
            Input.Numbered(
                TruthTable.Create(arity, x => Bit(rises ? size - 1 - x : x)),
                $"a Verilog literal, a truth table with f(0) as its {(rises ? "high" : "low")} bit"),
            TruthTableReader.PackedDoubt(digits));
    }

    private static FunctionFile List(Input input, SourceText list, bool? rises)
    {
        var (literals, values, isNarrow) = (new List<Range>(), new List<long>(), false);
        for (var literal = VerilogNumber.Literal.Match(list.Text); literal.Success; literal = literal.NextMatch())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            literals.Add(SourceText.RangeOf(literal));
            values.Add(VerilogNumber.Entry(list, literal));
            isNarrow = isNarrow || VerilogNumber.At(list, literal).Size <= 8;
        }

        var rest = new TableText(list.Without(literals));
        foreach (var cell in rest.Cells)
            throw rest.Error(cell, $"expected only Verilog literals, but found {Quoting.Quote(rest[cell])}.");
        if (rises is null && input.Options.Format != FileFormat.Lut && !rest.Body.Contains("'{", StringComparison.Ordinal)
            && (rest.Body.Contains('{') || !isNarrow))
        {
            throw Input.Refusal(
                "The input is ambiguous: the literals may be S(0), S(1), ..., or have the last value first. "
                + "For the first, use --input-format lut. For the second, write one literal, or declare it as in [15:0][3:0].");
        }
        if (rises == false)
            values.Reverse();
        return LookupTableReader.Box(
            [.. values], input.Options.Outputs, $"Verilog literals, S(0) {(rises == false ? "last" : "first")}");
    }

    private sealed record Piece(string Name, Func<FunctionFile> Read);
}
