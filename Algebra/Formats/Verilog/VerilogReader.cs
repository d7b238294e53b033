using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Finds the tables in Verilog: rows of a case statement, lists of literals, or one literal as a truth table.</summary>
internal static partial class VerilogReader
{
    private const string Literal = VerilogNumber.Pattern;

    // What no other language has.
    [GeneratedRegex(@"\bend(?:module|case|package)\b|\b(?:localparam|parameter)\b[^;=]{0,200}\][^;=]{0,200}=\s*'?\{")]
    private static partial Regex Code { get; }

    // "S [0:15] = '{4'hc, ...}"
    [GeneratedRegex(
        $@"\b(?<name>(?>\w+))\s*(\[[^\[\]]*\]\s*)?=\s*(?<value>'?\{{(?=\s*({Literal}|[0-9]+)\s*,)[^{{}}]*\}})(?=\s*([;,)]|\z))",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NamedList { get; }

    // "localparam [15:0] T = 16'h6996;", "defparam u.INIT = ..." or ".INIT(16'h6996)". A single bit ties off a port.
    [GeneratedRegex(
        $@"((^(?>\s*)|\b(localparam|parameter|defparam|wire)\b)[\w\s]{{0,99}}?(\[[^\[\]]*\]\s*)*\b(?<name>[\w.]+)\s*="
        + $@"|(^(?>\s*)|\.)(?<name>\w+) *\()\s*(?!1 ?['’])(?<value>{Literal})\s*([;)]|,(?!\s*[0-9])|\z)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NamedLiteral { get; }

    // What the makers of FPGAs call the table of a cell.
    [GeneratedRegex(@"(?:^|\.)(?:INIT|LUT|LUT_INIT|LUT_MASK)$", RegexOptions.IgnoreCase)]
    private static partial Regex CellTable { get; }

    [GeneratedRegex(@"\b(?:module|function)\b(?:\s+(?:automatic|logic)\b|\s*\[[^\]]*\])*\s*\b(?<name>\w+) *[#(;\n]")]
    private static partial Regex Owner { get; }

    /// <summary>Reads a text that has the keywords of Verilog, before another reader takes its lists or its lines.</summary>
    public static FunctionFile? TryReadCode(Input input) =>
        input.Text.Contains(';') && Code.IsMatch(input.Text) ? Named(input) : null;

    public static FunctionFile? TryRead(Input input)
    {
        if (!input.Text.AsSpan().ContainsAny('\'', '’')
            || VerilogNumber.Literal.Match(input.Text) is not { Success: true } first)
            return null;
        var nameless = new VerilogVectors(input, [], null);
        return Named(input) ?? (first.NextMatch().Success ? nameless.List(input.Source)
            : input.Text.Remove(first.Index, first.Length).AsSpan().ContainsAnyExcept(" \n;,")
            ? throw input.Source.Error(first.Index, "a Verilog literal is read alone, or as the whole value of a parameter.")
            : nameless.Literal(first));
    }

    private static FunctionFile? Named(Input input)
    {
        Room.Require(input.Text, 12L * input.Text.Length);
        var (text, names) = (input.Text, new VerilogNames(input.Text));
        List<Piece> all = [.. Rows(input, names).Concat(Values(input, names)).Take(Selection.MostNames + 1)];

        // A constant that nothing looks up is part of some other circuit, if there is one.
        var isModule = Owner.IsMatch(text) && text.Contains("endmodule", StringComparison.Ordinal);
        var pieces = all.Exists(piece => piece.IsTable) || isModule ? all.FindAll(piece => piece.IsTable) : all;
        if (pieces is [])
        {
            return isModule
                ? throw Input.Refusal("This Verilog has no table: neither a case of constants, nor a constant that it indexes.")
                : null;
        }

        var chosen = pieces[input.Selection.Among([.. pieces.Select(piece => piece.Name)])];
        var scope = pieces.Count == 1 ? ..text.Length : ModuleAround(text, chosen.Values);
        return input.Warn(
            chosen.Read(),
            VerilogWiring.FirstLogic(text, scope, chosen.Values, chosen.LookedUpAs) is { } at
                ? $"Only the table of {Quoting.Quote(chosen.Name)} is read, and not the rest of the circuit, "
                    + $"from line {input.Source.LineNumber(at)}."
                : null);
    }

    private static Range ModuleAround(string text, Range inner)
    {
        var end = text.IndexOf("endmodule", inner.End.Value, StringComparison.Ordinal);
        return Math.Max(0, text.AsSpan(..inner.Start).LastIndexOf("endmodule"))..(end < 0 ? text.Length : end);
    }

    // A statement that assigns one name is known by the module or the function that it stands in.
    private static IEnumerable<Piece> Rows(Input input, VerilogNames names)
    {
        var (owner, next) = (default(string), Owner.Match(input.Text));
        foreach (var (targets, rows, areElements) in VerilogCases.In(input))
        {
            for (; next.Success && next.Index < rows.Start.Value; next = next.NextMatch())
                owner = next.Groups["name"].Value;
            foreach (var target in targets)
            {
                yield return new(
                    targets.Length == 1 ? owner ?? target : target,
                    target,
                    rows,
                    IsTable: !areElements || names.IsLookedUp(target),
                    () => VerilogCases.Read(input, names, target, rows, areElements));
            }
        }
    }

    private static IEnumerable<Piece> Values(Input input, VerilogNames names) =>
        from match in NamedList.In(input.Text).Concat(NamedLiteral.In(input.Text))
        let name = match.Groups["name"].Value
        let value = match.Groups["value"]
        let isList = value.ValueSpan[^1] == '}'
        let isOfCell = !isList && !names.IsLookedUp(name) && CellTable.IsMatch(name)
        let isTable = isList || isOfCell || names.IsLookedUp(name)
        select new Piece(name, isOfCell ? "" : name, SourceText.RangeOf(value), isTable, () =>
        {
            var vectors = new VerilogVectors(input, names.RangesOf(name, value.Index), names.LookupWidth(name));
            return isList ? vectors.List(input.Source.Keep(SourceText.RangeOf(value))) : vectors.Literal(value);
        });

    private sealed record Piece(string Name, string LookedUpAs, Range Values, bool IsTable, Func<FunctionFile> Read);
}
