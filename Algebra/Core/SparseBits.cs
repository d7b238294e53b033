namespace Symbolic.Algebra;

/// <summary>
/// A vector over GF(2) that stores only its nonzero words, so that linear algebra suits sparse and dense rows alike.
/// </summary>
internal readonly struct SparseBits
{
    private readonly (int Index, ulong Word)[]? words;

    private SparseBits((int, ulong)[] words) => this.words = words;

    public bool IsZero => Size == 0;

    /// <summary>The number of stored words, which is what an operation costs.</summary>
    public int Size => words?.Length ?? 0;

    public int Weight
    {
        get
        {
            var weight = 0;
            foreach (var (_, word) in words.AsSpan())
                weight += BitOperations.PopCount(word);
            return weight;
        }
    }

    /// <summary>The lowest position of a one.</summary>
    public int First => (words![0].Index << 6) + BitOperations.TrailingZeroCount(words[0].Word);

    public static SparseBits operator ^(SparseBits left, SparseBits right)
    {
        ReadOnlySpan<(int Index, ulong Word)> a = left.words, b = right.words;
        var (sum, count) = (new (int, ulong)[a.Length + b.Length], 0);
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            var index = Math.Min(i < a.Length ? a[i].Index : int.MaxValue, j < b.Length ? b[j].Index : int.MaxValue);
            var word =
                (i < a.Length && a[i].Index == index ? a[i++].Word : 0) ^ (j < b.Length && b[j].Index == index ? b[j++].Word : 0);
            if (word != 0)
                sum[count++] = (index, word);
        }
        return new(count == sum.Length ? sum : sum[..count]);
    }

    public static SparseBits Unit(int position) => new([(position >> 6, 1UL << position)]);

    public static SparseBits Of(IEnumerable<int> positions) => new([
        .. positions.AggregateBy(p => p >> 6, 0UL, (word, p) => word | (1UL << p)).Select(w => (w.Key, w.Value)).Order()]);

    /// <summary>
    /// Brings rows to reduced echelon form, with the lowest positions as pivots. Each row carries a tag that undergoes the
    /// same additions, and the tags of the nonzero rows are returned. Gives up once the work passes the budget.
    /// </summary>
    public static List<SparseBits> Reduce(IEnumerable<(SparseBits Row, SparseBits Tag)> rows, ref long work, long budget)
    {
        var pivots = new Dictionary<int, (SparseBits Row, SparseBits Tag)>();
        foreach (var given in rows)
        {
            var (row, tag) = given;
            for (; !row.IsZero && !pivots.TryAdd(row.First, (row, tag)) && work < budget; work += 4 + row.Size + tag.Size)
                (row, tag) = (row ^ pivots[row.First].Row, tag ^ pivots[row.First].Tag);
        }
        foreach (var pivot in pivots.Keys.OrderDescending())
        {
            var (row, tag) = pivots[pivot];
            foreach (var other in row.Ones().Skip(1).Where(pivots.ContainsKey))
            {
                if ((work += 4 + row.Size + tag.Size) >= budget)
                    return [];
                (row, tag) = (row ^ pivots[other].Row, tag ^ pivots[other].Tag);
            }
            pivots[pivot] = (row, tag);
        }
        return [.. pivots.Values.Select(pair => pair.Tag)];
    }

    public IEnumerable<int> Ones()
    {
        foreach (var (index, bits) in words ?? [])
        {
            for (var word = bits; word != 0; word &= word - 1)
                yield return (index << 6) + BitOperations.TrailingZeroCount(word);
        }
    }
}
