namespace Symbolic.Algebra;

/// <summary>Finds where a list of values may be several S-boxes without names.</summary>
internal static class SeveralBoxes
{
    private const int MostValues = 1 << 20;

    /// <summary>The tables that the layout suggests, or just the whole.</summary>
    /// <param name="table">The text.</param>
    /// <param name="cells">Where the values stand.</param>
    /// <param name="values">The values, which are no permutation.</param>
    /// <param name="isAsked">Whether the caller has said that there are several.</param>
    public static long[][] In(TableText table, IEnumerable<Range> cells, long[] values, bool isAsked)
    {
        // The parts between such gaps, if each could be an S-box.
        long[][]? Cut(Func<ReadOnlySpan<char>, bool> isBreak)
        {
            int[] starts = [0, .. Breaks(isBreak), values.Length];
            Range[] parts = [.. starts.Zip(starts.Skip(1), (start, end) => start..end)];
            return parts.Length > 1 && parts.Select(part => part.End.Value - part.Start.Value)
                .All(size => size >= ValueCounts.Telling && BitOperations.IsPow2(size))
                    ? Array.ConvertAll(parts, part => values[part])
                    : null;
        }

        IEnumerable<int> Breaks(Func<ReadOnlySpan<char>, bool> isBreak) => cells.Zip(cells.Skip(1)).Index()
            .Where(pair => pair.Item.First.End.Value <= pair.Item.Second.Start.Value
                && isBreak(table[pair.Item.First.End..pair.Item.Second.Start]))
            .Select(pair => pair.Index + 1);

        long[][]? Permutations()
        {
            var size = (int)(values.Max() + 1);
            return values.Length > size && Breaks(gap => gap.Contains('\n')).Contains(size)
                && values.Chunk(size).ToArray() is var boxes && boxes.All(ValueCounts.IsPermutation)
                    ? boxes
                    : null;
        }

        // A long list may be wrapped at any length, so the parts must look like S-boxes themselves.
        long[][]? Evident(long[][]? parts) => parts is not null && (isAsked || parts.All(ValueCounts.IsPermutation)
            || parts.Any(part => part.Length > ValueCounts.Telling && ValueCounts.IsBalanced(part))
            || (parts.Length < 4 && parts.All(part => part.Length > ValueCounts.Telling && part.Max() < part.Length)))
                ? parts
                : null;

        if (values.Length is < 2 * ValueCounts.Telling or > MostValues || values.Max() < 2)
            return [values];
        return Cut(gap => gap.Count(']') + gap.Count('}') > 1)
            ?? Cut(gap => gap.ContainsAny(")]}"))
            ?? Cut(gap => gap.Count('\n') > 1)
            ?? (table.Body.ContainsAny(", ") ? Evident(Cut(gap => gap.Contains(';'))) : null)
            ?? (ValueCounts.IsBalanced(values) ? Permutations() : null)
            ?? Evident(Cut(gap => gap.Contains('\n'))) ?? [values];
    }
}
