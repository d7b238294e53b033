using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>A range such as <c>[15:0]</c>, <c>[1:6]</c> or <c>[16]</c>. An end that is not a number is null.</summary>
internal sealed record VerilogRange(int? Left, int? Right)
{
    public static VerilogRange Unknown { get; } = new(null, null);

    public int? Length => Left - Right is { } difference ? Math.Abs(difference) + 1 : null;

    /// <summary>Whether the lowest index is on the left.</summary>
    public bool? Rises => (Left, Right) switch
    {
        ({ } left, { } right) => left < right,
        (0, _) => true,
        (_, 0) => false,
        _ => null,
    };

    public static VerilogRange Parse(string text) => text.Split(':') switch
    {
        [var length] => new(0, End(length) - 1),
        [var left, var right] => new(End(left), End(right)),
        _ => Unknown,
    };

    public static VerilogRange OneBit(string index) => new(End(index), End(index));

    private static int? End(string text) =>
        int.TryParse(text, provider: null, out var end) && end is >= 0 and < 1 << 30 ? end : null;
}

/// <summary>How the names in a Verilog text are declared, and how they are looked up in.</summary>
internal sealed partial class VerilogNames(string text)
{
    private static readonly string[] BitTypes = ["wire", "reg", "logic", "bit", "var", "signed", "unsigned"];

    [GeneratedRegex(
        """
        \b(input|output|wire|reg|logic|bit|localparam|parameter|typedef)\b (?>\s*)
        ((?<type>(?>[\w:]+))(?>\s*)){0,4}? (\[(?<packed>[^\[\]]*)\](?>\s*)){0,4}
        (?<name>(?>\w+)) (?>\s*) (,(?>\s*)(?<name>(?>\w+))(?>\s*)){0,99} (\[(?<unpacked>[^\[\]]*)\](?>\s*)){0,4} (?=[=;,)])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration { get; }

    // S[4*x +: 4] takes entries of four bits, S[x] single ones, and another part-select an unknown number.
    [GeneratedRegex(
        """
        \b(?<name>(?>\w+))\ *\[\ * ( ((?<width>[0-9]{1,2})\ *\*\ *\w+ | \w+\ *\*\ *(?<width>[0-9]{1,2}))\ *\+:\ *\k<width>\ *\]
          | (?<part>[^\[\]:]*[-+]:) | [a-z_{]([^\[\]:]|\[[^\[\]]*\])*\] )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Lookup { get; }

    private Dictionary<string, int?> Lookups => field ??= Lookup.In(text).DistinctBy(use => use.Groups["name"].Value)
        .ToDictionary(
            use => use.Groups["name"].Value,
            use => use.Groups["part"].Success ? default(int?)
                : use.Groups["width"] is { Success: true } width ? int.Parse(width.ValueSpan, provider: null)
                : 1);

    /// <summary>Whether the name is indexed by a signal, as a table is.</summary>
    public bool IsLookedUp(string name) => Lookups.ContainsKey(name);

    /// <summary>The number of bits that a lookup in a vector takes.</summary>
    public int? LookupWidth(string name) => Lookups.GetValueOrDefault(name);

    /// <summary>The ranges of the last declaration before an offset, outermost first. An unknown type has one.</summary>
    public VerilogRange[] RangesOf(string name, int before, int typesToFollow = 4)
    {
        var found = Declaration.In(text).TakeWhile(match => match.Index < before)
            .LastOrDefault(match => match.Groups["name"].Captures.Any(declared => declared.Value == name));
        if (found is null)
            return [];
        var type = found.Groups["type"].Captures.Select(word => word.Value).Except(BitTypes).LastOrDefault();
        var ofType = type is null ? []
            : typesToFollow > 0 && RangesOf(type, found.Index, typesToFollow - 1) is [_, ..] defined ? defined
            : [VerilogRange.Unknown];
        var own = found.Groups["unpacked"].Captures.Concat(found.Groups["packed"].Captures);
        return [.. own.Select(range => VerilogRange.Parse(range.Value)), .. ofType];
    }
}
