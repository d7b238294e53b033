namespace Symbolic.Algebra;

/// <summary>The vectors whose weight lies in a range.</summary>
/// <remarks>
/// With <see cref="DigitBits"/> above 1, a vector is cut into digits of that many bits, the first taking the remainder too,
/// and its weight is the number of digits that are not zero.
/// </remarks>
public sealed record Band : IndexedSet
{
    private readonly Cached<BandWalk> walk = new();

    /// <summary>The vectors of a width with weight from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public Band(int width, int least, int most, int digitBits = 1)
        : base(width)
    {
        Require.That(digitBits >= 1 && digitBits <= Math.Max(width, 1), $"{width} bits have no digits of {digitBits} bits.");
        DigitBits = digitBits;
        Least = Math.Clamp(least, 0, Digits + 1);
        Most = Math.Clamp(most, Least - 1, Digits);
    }

    /// <summary>The least weight.</summary>
    public int Least { get; }

    /// <summary>The greatest weight; below <see cref="Least"/> if the band is empty.</summary>
    public int Most { get; }

    /// <summary>The number of bits in a digit.</summary>
    public int DigitBits { get; }

    internal int Digits => Width / DigitBits;

    internal bool IsEverything => Least == 0 && Most == Digits;

    internal BandWalk Walk => walk.Get(this, static band => new BandWalk(band));

    /// <summary>The vectors of weight above <paramref name="weight"/>.</summary>
    public static Band Above(int weight, int width) => new(width, Math.Min(weight, width) + 1, width);

    /// <summary>The vectors of weight at most <paramref name="weight"/>.</summary>
    public static Band AtMost(int weight, int width) => new(width, 0, weight);

    /// <summary>Where a digit begins; the digit after the last begins at the width.</summary>
    internal int StartOf(int digit) => digit == 0 ? 0 : (Width % DigitBits) + (digit * DigitBits);

    internal int WeightOf(BitVector vector) =>
        DigitBits == 1 ? vector.Weight : Enumerable.Range(0, Digits).Count(d => !vector[StartOf(d)..StartOf(d + 1)].IsZero);
}
