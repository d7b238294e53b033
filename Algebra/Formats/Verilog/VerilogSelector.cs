using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>The signals that a case statement selects by.</summary>
/// <param name="Width">The number of their bits, if it is known.</param>
/// <param name="Places">If they reorder a vector, as <c>{a[5], a[0], a[4:1]}</c> does, their places in it, last first.</param>
internal sealed partial record VerilogSelector(int? Width, int[]? Places)
{
    private const int MostBits = 64;

    [GeneratedRegex(@"^(?<name>[\w.]+) *(?:\[(?<index>[^\[\]]*)\] *)*$")]
    private static partial Regex Signal { get; }

    [GeneratedRegex(@"(?<=[a-zA-Z_])[0-9]+$")]
    private static partial Regex Suffix { get; }

    public static VerilogSelector Read(SourceText source, Group selector, VerilogNames names)
    {
        Match[] parts = [.. selector.Value.Trim().Trim('{', '}').Split(',', MostBits).Select(part => Signal.Match(part.Trim()))];
        if (!parts.All(part => part.Success))
            throw source.Error(selector.Index, "a case statement is read if it selects by signals, and not by an expression.");

        Slice[] slices = [.. parts.Select(part => SliceOf(part, names.RangesOf(part.Groups["name"].Value, selector.Index)))];
        var width = slices.All(slice => slice.Bits.Length <= MostBits) ? slices.Sum(slice => slice.Bits.Length) : null;
        if (slices.Length == 1 || slices.DistinctBy(slice => slice.Vector).Count() > 1)
            return new(slices.All(slice => slice.IsSure) ? width : null, null);

        int[] bits = width is null ? [] : [.. slices.SelectMany(slice => slice.Indices).Reverse()];
        if (bits.Distinct().Count() != width)
            throw source.Error(selector.Index, "expected distinct bits to select by, each with a number for its index.");
        var rises = slices.Select(slice => slice.Rises).FirstOrDefault(rises => rises is not null) ?? false;
        return new(width, Array.ConvertAll(bits, bit => bits.Count(other => rises ? other > bit : other < bit)));
    }

    /// <summary>The input that a label stands for.</summary>
    public long InputOf(long label) => Places?.Select((place, i) => ((label >> i) & 1) << place).Sum() ?? label;

    private static Slice SliceOf(Match signal, VerilogRange[] declared)
    {
        var (name, range) = (signal.Groups["name"].Value, declared is [var only] ? only : VerilogRange.Unknown);
        return signal.Groups["index"].Captures.Select(index => index.Value).ToArray() switch
        {
            [] when declared is [] && Suffix.Match(name) is { Success: true } number =>
                new(name[..number.Index], VerilogRange.OneBit(number.Value), null, IsSure: false),
            [] => new(name, range, range.Rises, IsSure: true),
            [var index] when !index.Contains(':') =>
                new(name, VerilogRange.OneBit(index), range.Rises, IsSure: declared is [_]),
            [var ends] when VerilogRange.Parse(ends) is var bits =>
                new(name, bits, range.Rises ?? (bits.Length > 1 ? bits.Rises : null), IsSure: declared.Length < 2),
            _ => new(signal.Value, VerilogRange.Unknown, null, IsSure: false),
        };
    }

    /// <summary>Some bits of a vector. Without a declaration, <c>x[3]</c> or <c>x3</c> is not sure to be one bit.</summary>
    private sealed record Slice(string Vector, VerilogRange Bits, bool? Rises, bool IsSure)
    {
        public IEnumerable<int> Indices =>
            Enumerable.Range(0, Bits.Length ?? 0).Select(i => (Bits.Left ?? 0) + (Bits.Rises == true ? i : -i));
    }
}
