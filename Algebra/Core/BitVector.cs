using System.Runtime.InteropServices;

namespace Symbolic.Algebra;

/// <summary>An immutable vector over GF(2): a point, a mask or a value. Position 0 is the first variable.</summary>
/// <remarks>
/// Vectors are equal when their lengths and bits are, and are ordered like their text. The default is the empty vector.
/// </remarks>
public readonly struct BitVector
    : IEquatable<BitVector>, IComparable<BitVector>, IComparisonOperators<BitVector, BitVector, bool>
{
    // Position i is bit i % 64 of word i / 64. The bits past Length are zero.
    private readonly ulong[]? words;

    /// <summary>Takes ownership of the words, and clears the bits past the length.</summary>
    internal BitVector(int length, ulong[] words)
    {
        if (length % 64 != 0)
            words[^1] &= (1UL << length) - 1;
        (Length, this.words) = (length, words);
    }

    /// <summary>The number of positions.</summary>
    public int Length { get; }

    /// <summary>The number of ones.</summary>
    public int Weight
    {
        get
        {
            var weight = 0;
            foreach (var word in Words)
                weight += BitOperations.PopCount(word);
            return weight;
        }
    }

    /// <summary>Whether every bit is 0.</summary>
    public bool IsZero => !Words.ContainsAnyExcept(0UL);

    /// <summary>The positions of the ones, in increasing order.</summary>
    public IEnumerable<int> Support => Ones(words ?? []);

    internal ReadOnlySpan<ulong> Words => words;

    /// <summary>The bit at a position.</summary>
    public bool this[int position] => (uint)position < (uint)Length
        ? ((words![position >> 6] >> position) & 1) != 0
        : throw new ArgumentOutOfRangeException(nameof(position), $"Position {position} is outside {Length} bits.");

    /// <summary>The sum over GF(2).</summary>
    public static BitVector operator ^(BitVector left, BitVector right)
    {
        var sum = SameLength(left, right).Words.ToArray();
        for (var i = 0; i < sum.Length; i++)
            sum[i] ^= right.words![i];
        return new(left.Length, sum);
    }

    /// <summary>The product, position by position.</summary>
    public static BitVector operator &(BitVector left, BitVector right)
    {
        var product = SameLength(left, right).Words.ToArray();
        for (var i = 0; i < product.Length; i++)
            product[i] &= right.words![i];
        return new(left.Length, product);
    }

    /// <summary>The complement.</summary>
    public static BitVector operator ~(BitVector vector) =>
        new(vector.Length, Array.ConvertAll(vector.words ?? [], word => ~word));

    /// <inheritdoc/>
    public static bool operator ==(BitVector left, BitVector right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(BitVector left, BitVector right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(BitVector left, BitVector right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(BitVector left, BitVector right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(BitVector left, BitVector right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(BitVector left, BitVector right) => left.CompareTo(right) >= 0;

    /// <summary>The vector of all zeros.</summary>
    public static BitVector Zero(int length) => new(length, Allocate(length));

    /// <summary>The vector with a single one.</summary>
    public static BitVector Unit(int length, int position) => FromSupport(length, [position]);

    /// <summary>The vector with ones at just these positions.</summary>
    public static BitVector FromSupport(int length, IEnumerable<int> positions)
    {
        var words = Allocate(length);
        foreach (var position in positions)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)position, (uint)length, nameof(positions));
            words[position >> 6] |= 1UL << position;
        }
        return new(length, words);
    }

    /// <summary>The vector whose bit at each position is given by a rule.</summary>
    public static BitVector Create(int length, Func<int, bool> bit)
    {
        var words = Allocate(length);
        for (var i = 0; i < length; i++)
            words[i >> 6] |= (bit(i) ? 1UL : 0) << i;
        return new(length, words);
    }

    /// <summary>The point at an index of a truth table: the first variable is the least significant bit.</summary>
    public static BitVector FromIndex(int length, long index)
    {
        var words = Allocate(length);
        if (index < 0 || (length < 63 && index >> length != 0))
            throw new ArgumentOutOfRangeException(nameof(index), $"Index {index} does not fit {length} bits.");
        if (length > 0)
            words[0] = (ulong)index;
        return new(length, words);
    }

    /// <summary>Reads a string of 0s and 1s, first variable first.</summary>
    public static Result<BitVector> Parse(string text)
    {
        var bad = text.AsSpan().IndexOfAnyExcept('0', '1');
        if (bad >= 0)
            return Failure.Invalid($"A point is a string of 0s and 1s, but character {bad + 1} is neither.");
        var words = Allocate(text.Length);
        for (var i = 0; i < text.Length; i++)
            words[i >> 6] |= (ulong)(text[i] & 1) << i;
        return new BitVector(text.Length, words);
    }

    /// <summary>The index of this point in a truth table; the inverse of <see cref="FromIndex"/>.</summary>
    public long ToIndex() => Length < 64
        ? (Length == 0 ? 0 : (long)words![0])
        : throw new InvalidOperationException($"A vector of {Length} bits has no table index.");

    /// <summary>The inner product over GF(2).</summary>
    public bool Dot(BitVector other)
    {
        var (mine, sum) = (SameLength(this, other).words ?? [], 0UL);
        for (var i = 0; i < mine.Length; i++)
            sum ^= mine[i] & other.words![i];
        return (BitOperations.PopCount(sum) & 1) != 0;
    }

    /// <summary>The bits from a position on; C# writes it <c>vector[start..end]</c>.</summary>
    public BitVector Slice(int start, int length)
    {
        if (start < 0 || length < 0 || length > Length - start)
            throw new ArgumentOutOfRangeException(nameof(length), $"{length} bits from {start} are outside {Length} bits.");
        var slice = Allocate(length);
        for (int i = 0, from = start >> 6; i < slice.Length; i++, from++)
        {
            slice[i] = words![from] >> start;
            if (start % 64 != 0 && from + 1 < words.Length)
                slice[i] |= words[from + 1] << -start;
        }
        return new(length, slice);
    }

    /// <summary>This vector followed by another.</summary>
    public BitVector Concat(BitVector other)
    {
        var joined = Allocate(Length + other.Length);
        Words.CopyTo(joined);
        for (int i = 0, to = Length >> 6; i < other.Words.Length; i++, to++)
        {
            joined[to] |= other.Words[i] << Length;
            if (Length % 64 != 0 && to + 1 < joined.Length)
                joined[to + 1] |= other.Words[i] >> -Length;
        }
        return new(Length + other.Length, joined);
    }

    /// <inheritdoc/>
    public bool Equals(BitVector other) => Length == other.Length && Words.SequenceEqual(other.Words);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is BitVector other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(Length);
        hash.AddBytes(MemoryMarshal.AsBytes(Words));
        return hash.ToHashCode();
    }

    /// <inheritdoc/>
    public int CompareTo(BitVector other)
    {
        var same = Words.CommonPrefixLength(other.Words);
        if (same == Math.Min(Words.Length, other.Words.Length))
            return Length.CompareTo(other.Length);
        return ((Words[same] >> BitOperations.TrailingZeroCount(Words[same] ^ other.Words[same])) & 1) == 0 ? -1 : 1;
    }

    /// <summary>The bits as 0s and 1s, first variable first.</summary>
    public override string ToString() => string.Create(Length, this, static (text, vector) =>
    {
        for (var i = 0; i < text.Length; i++)
            text[i] = vector[i] ? '1' : '0';
    });

    /// <summary>The first position from <paramref name="start"/> on that has a one; the length if none has.</summary>
    internal int NextOne(int start)
    {
        for (int i = start >> 6, skip = start & 63; i < Words.Length; i++, skip = 0)
        {
            if (Words[i] >> skip is not 0 and var rest)
                return (i << 6) + skip + BitOperations.TrailingZeroCount(rest);
        }
        return Length;
    }

    /// <summary>The bits at these positions, in their order.</summary>
    internal BitVector Select(IReadOnlyList<int> positions)
    {
        var self = this;
        return Create(positions.Count, i => self[positions[i]]);
    }

    /// <summary>The vector that spells a number in binary, first position most significant.</summary>
    internal static BitVector FromNumber(int length, BigInteger number)
    {
        var words = Allocate(length);
        if (!number.IsZero)
        {
            var bytes = MemoryMarshal.AsBytes(words.AsSpan());
            (number << (-length & 63)).TryWriteBytes(bytes, out _, isUnsigned: true);
            Reverse(words);
        }
        return new(length, words);
    }

    /// <summary>The inverse of <see cref="FromNumber"/>. Vectors of one length are ordered like their numbers.</summary>
    internal BigInteger ToNumber()
    {
        var reversed = Words.ToArray();
        Reverse(reversed);
        return new BigInteger(MemoryMarshal.AsBytes(reversed.AsSpan()), isUnsigned: true) >> (-Length & 63);
    }

    internal static ulong[] Allocate(int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        return new ulong[(int)((length + 63L) >> 6)];
    }

    private static BitVector SameLength(BitVector left, BitVector right) => left.Length == right.Length
        ? left
        : throw new ArgumentException($"The vectors have {left.Length} and {right.Length} bits.");

    private static void Reverse(Span<ulong> words)
    {
        MemoryMarshal.AsBytes(words).Reverse();
        foreach (ref var word in words)
        {
            word = ((word & 0x0F0F0F0F0F0F0F0F) << 4) | ((word >> 4) & 0x0F0F0F0F0F0F0F0F);
            word = ((word & 0x3333333333333333) << 2) | ((word >> 2) & 0x3333333333333333);
            word = ((word & 0x5555555555555555) << 1) | ((word >> 1) & 0x5555555555555555);
        }
    }

    private static IEnumerable<int> Ones(ulong[] words)
    {
        for (var i = 0; i < words.Length; i++)
        {
            for (var word = words[i]; word != 0; word &= word - 1)
                yield return (i << 6) + BitOperations.TrailingZeroCount(word);
        }
    }
}
