using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a table that Verilog gives row by row: in a case statement, or by assigning each element of an array.</summary>
internal static partial class VerilogCases
{
    private const string Number = VerilogNumber.PatternOrDecimal;
    private const string Assignment = $@"(?<target>\w+(\[[0-9: ]+\])?) *<?= *(?<value>{Number}|[0-9]*'[bodh]?[xz]+) *;";

    // A default stands for every input that is left, so a short text could ask for a large table.
    private const int MostDefaultedInputs = 20;

    [GeneratedRegex(
        $@"((?=[0-9])(?<!,\s*)(?<input>{Number})(?>(\s*,\s*(?<input>{Number})){{0,4095}}) *:|\bdefault *:?)"
        + $@"\s*(begin(\s+{Assignment}){{1,64}}\s*end\b|{Assignment})"
        + $@"|\b(assign +)?(?<target>\w+) *\[ *(?<element>(?<input>{Number})) *\] *<?= *(?<value>{Number}) *;",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Row { get; }

    [GeneratedRegex(@"\bendcase\b|\bcase[xz]?\s*\((?<selector>[^;]{0,400}?)\)(?:\s*inside\b)?", RegexOptions.RightToLeft)]
    private static partial Regex Head { get; }

    [GeneratedRegex(@"\G[\s;]*(?:endcase\b|\z)")]
    private static partial Regex End { get; }

    /// <summary>Each run of rows that follow one another and assign the same names.</summary>
    public static IEnumerable<(string[] Targets, Range Rows, bool AreElements)> In(Input input)
    {
        var (targets, start, end, areElements) = (Array.Empty<string>(), 0, 0, false);
        foreach (var row in Row.In(input.Text))
        {
            input.Cancellation.ThrowIfCancellationRequested();
            if (!targets.Contains(row.Groups["target"].Value) || input.Source[end..row.Index].ContainsAnyExcept(" \n;"))
            {
                if (end > 0)
                    yield return (targets, start..end, areElements);
                targets = [.. row.Groups["target"].Captures.Select(target => target.Value).Distinct()];
                (start, areElements) = (row.Index, row.Groups["element"].Success);
            }
            end = row.Index + row.Length;
        }
        if (end > 0)
            yield return (targets, start..end, areElements);
    }

    public static FunctionFile Read(Input input, VerilogNames names, string target, Range rows, bool areElements)
    {
        var (source, start, end) = (input.Source, rows.Start.Value, rows.End.Value);
        var (inputs, values, size, rest) = (new List<long>(), new List<long>(), 0, default(Capture));
        for (var row = Row.Match(source.Text, start, end - start); row.Success; row = row.NextMatch())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            if (ValueOf(row, target) is not { } value)
                continue;
            rest = row.Groups["input"].Success ? rest : value;
            foreach (Capture label in row.Groups["input"].Captures)
            {
                size = inputs.Count == 0 ? VerilogNumber.At(source, label).Size : size;
                inputs.Add(VerilogNumber.Entry(source, label));
                values.Add(VerilogNumber.Entry(source, value));
            }
        }

        var head = areElements ? Match.Empty : Head.Match(source.Text, start);
        var selector = head.Groups["selector"] is { Success: true } signals ? VerilogSelector.Read(source, signals, names) : null;
        var width = selector?.Width ?? (size > 0 ? size : null);

        // Only if nothing but these rows stands in the statement is it known what the default stands for.
        if (rest is not null && selector is not null && width is <= MostDefaultedInputs and { } bits
            && source[(head.Index + head.Length)..start].IsWhiteSpace() && End.IsMatch(source.Text, end))
        {
            long[] others = [.. Enumerable.Range(0, 1 << bits).Select(x => (long)x).Except(inputs)];
            inputs.AddRange(others);
            values.AddRange(others.Select(_ => VerilogNumber.Entry(source, rest)));
        }

        var (keys, table) = (inputs.ToArray(), values.ToArray());
        var declared = names.RangesOf(target.Split('[')[0], start);
        var length = areElements && declared is [var range, ..] ? range.Length : null;
        var room = declared.Skip(areElements ? 1 : 0).ToArray() is [var entry] ? entry.Length : null;
        if (keys is [] || !ValueCounts.IsPermutation(keys) || keys.Length != (length ?? (BigInteger.One << width) ?? keys.Length))
            throw source.Error(start, "a case statement is read if it gives one constant for each input, once.");
        if (LookupTableReader.OutputsFor(table.Max()) > room)
            throw source.Error(start, $"the value {table.Max()} has more bits than {Quoting.Quote(target)} is declared with.");
        keys = Array.ConvertAll(keys, key => selector?.InputOf(key) ?? key);
        Array.Sort(keys, table);
        return input.Warn(
            LookupTableReader.Box(table, input.Options.Outputs, $"a Verilog {(selector is null ? "table" : "case statement")}"),
            rest is not null && width is null ? "The default is left out, since the number of input bits is not stated." : null);
    }

    /// <summary>The last value that a row gives to a name, unless that is undefined.</summary>
    private static Capture? ValueOf(Match row, string target) => row.Groups["target"].Captures
        .Zip(row.Groups["value"].Captures).LastOrDefault(pair => pair.First.ValueSpan.SequenceEqual(target)).Second is { } value
        && !value.ValueSpan.ContainsAny("xzXZ") ? value : null;
}
