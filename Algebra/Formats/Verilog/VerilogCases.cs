using System.Buffers;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a table that Verilog gives row by row: in a case statement, or by assigning each element of an array.</summary>
internal static partial class VerilogCases
{
    private const string Number = $@"(?:{VerilogNumber.Pattern}|\b[0-9]+)";

    // A default stands for every input that is left, so a short text could ask for a large table.
    private const int MostDefaultedInputs = 20;

    private static readonly SearchValues<char> Operators = SearchValues.Create("~^!&|+");

    [GeneratedRegex(
        $@"(?:(?=[0-9])(?<!,\s*)(?<input>{Number})(?>(?:\s*,\s*(?<input>{Number})){{0,4095}}) *:|\bdefault *:?)"
        + $@"\s*(?:begin\s+)?(?<target>\w+) *<?= *(?:(?<value>{Number})|'[xz]) *;(?:\s*end\b)?"
        + $@"|\bassign +(?<target>\w+) *\[ *(?<input>{Number}) *\] *= *(?<value>{Number}) *;",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Row { get; }

    [GeneratedRegex(@"\bcase[xz]? *\((?<selector>[^;]*?)\)\s*\G", RegexOptions.RightToLeft)]
    private static partial Regex Head { get; }

    [GeneratedRegex(@"^(?<name>[\w.]+) *(?:\[ *(?<from>[0-9]{1,2}) *(?:: *(?<to>[0-9]{1,2}) *)?\])?$")]
    private static partial Regex Slice { get; }

    [GeneratedRegex(@"\G\s*(?:endcase\b|\z)")]
    private static partial Regex End { get; }

    /// <summary>Each run of rows that follow one another and assign one name, with that name.</summary>
    public static IEnumerable<(string Target, Range Rows)> In(Input input)
    {
        var (target, start, end) = ("", 0, 0);
        for (var row = Row.Match(input.Text); row.Success; row = row.NextMatch())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            if (!row.Groups["target"].ValueSpan.SequenceEqual(target) || !input.Source[end..row.Index].IsWhiteSpace())
            {
                if (end > 0)
                    yield return (target, start..end);
                (target, start) = (row.Groups["target"].Value, row.Index);
            }
            end = row.Index + row.Length;
        }
        if (end > 0)
            yield return (target, start..end);
    }

    public static FunctionFile Read(Input input, string target, Range rows)
    {
        var (source, start, end) = (input.Source, rows.Start.Value, rows.End.Value);
        var (inputs, values, size, rest) = (new List<long>(), new List<long>(), 0, default(Group));
        for (var row = Row.Match(source.Text, start, end - start); row.Success; row = row.NextMatch())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            rest = row.Groups["input"].Success ? rest : row.Groups["value"];
            foreach (var label in row.Groups["input"].Captures.Where(_ => row.Groups["value"].Success))
            {
                size = inputs.Count == 0 ? VerilogNumber.At(source, label).Size : size;
                inputs.Add(VerilogNumber.Entry(source, label));
                values.Add(VerilogNumber.Entry(source, row.Groups["value"]));
            }
        }

        // Only if nothing but these rows stands in the statement is it known what the default stands for.
        var head = Head.Match(source.Text, start);
        if (rest is { Success: true } && head.Success && End.IsMatch(source.Text, end) && size is > 0 and <= MostDefaultedInputs)
        {
            long[] others = [.. Enumerable.Range(0, 1 << size).Select(x => (long)x).Except(inputs)];
            inputs.AddRange(others);
            values.AddRange(others.Select(_ => VerilogNumber.Entry(source, rest)));
        }

        var (keys, table) = (inputs.ToArray(), values.ToArray());
        if (keys is [] || !ValueCounts.IsPermutation(keys) || (size > 0 && keys.Length != BigInteger.One << size))
            throw source.Error(start, "a case statement is read if it gives one constant for each input, once.");
        if (head.Success && BitsOf(source, head.Groups["selector"], TableText.Log2(keys.Length, "cases")) is { } bits)
            keys = Array.ConvertAll(keys, key => bits.Select((bit, i) => ((key >> i) & 1) << bit).Sum());
        Array.Sort(keys, table);
        return input.Warn(
            LookupTableReader.Box(table, input.Options.Outputs, $"a Verilog {(head.Success ? "case statement" : "table")}"),
            IsComputedWith(source, target, end)
                ? $"Only the table of {Quoting.Quote(target)} is read, and not what is computed from it."
                : null);
    }

    /// <summary>
    /// For a selector that reorders one vector, as <c>{a[5], a[0], a[4:1]}</c> does, the bit of the vector at each of its places,
    /// lowest first. Null for any other list of signals.
    /// </summary>
    private static int[]? BitsOf(SourceText source, Group selector, int width)
    {
        Match[] parts = [.. selector.Value.Trim().Trim('{', '}').Split(',').Select(part => Slice.Match(part.Trim()))];
        if (!parts.All(part => part.Success))
            throw source.Error(selector.Index, "a case statement is read if it selects by signals, and not by an expression.");
        var name = parts[0].Groups["name"].Value;
        if (parts.Length == 1 || !parts.All(part => part.Groups["from"].Success && part.Groups["name"].Value == name))
            return null;
        static IEnumerable<int> Bits(Match part)
        {
            var from = int.Parse(part.Groups["from"].ValueSpan, provider: null);
            var to = part.Groups["to"] is { Success: true } given ? int.Parse(given.ValueSpan, provider: null) : from;
            return Enumerable.Range(0, Math.Abs(to - from) + 1).Select(i => from + (i * Math.Sign(to - from)));
        }

        int[] bits = [.. parts.SelectMany(Bits).Reverse()];
        return bits.Length == width && bits.Distinct().Count() == width
            ? Array.ConvertAll(bits, bit => bits.Count(other => other < bit))
            : throw source.Error(selector.Index, $"expected {width} distinct bits to select by.");
    }

    private static bool IsComputedWith(SourceText source, string target, int start)
    {
        var end = source.Text.IndexOf("endmodule", start, StringComparison.Ordinal);
        var module = source[start..(end < 0 ? ^0 : end)];
        foreach (var statement in module.Split(';'))
        {
            var value = module[statement][(module[statement].IndexOf('=') + 1)..];
            if (value.ContainsAny(Operators) && Regex.IsMatch(value, $@"(?<![\w']){target}\b"))
                return true;
        }
        return false;
    }
}
