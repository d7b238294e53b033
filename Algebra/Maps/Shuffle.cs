using System.Runtime.InteropServices;

namespace Symbolic.Algebra;

/// <summary>
/// A keyed permutation of the numbers below <paramref name="Count"/>: a Feistel network on the largest power-of-two window
/// at the bottom of the range, then one on the window at the top, twice over.
/// </summary>
/// <remarks>Saved functions depend on every detail here, so none can change.</remarks>
internal sealed record Shuffle(BigInteger Count, long Seed)
{
    public const int Passes = 4;
    public const int Rounds = 4;

    /// <summary>The width of a window.</summary>
    public int Bits { get; } = (int)Count.GetBitLength() - 1;

    public int LowBits => Bits / 2;

    public BigInteger Apply(BigInteger rank)
    {
        for (var pass = 0; pass < Passes; pass++)
            rank = Permute(rank, pass, backwards: false);
        return rank;
    }

    public BigInteger Invert(BigInteger rank)
    {
        for (var pass = Passes - 1; pass >= 0; pass--)
            rank = Permute(rank, pass, backwards: true);
        return rank;
    }

    public BigInteger WindowStart(int pass) => pass % 2 == 0 ? 0 : Count - Integers.Pow2(Bits);

    /// <summary>What a round adds to one half, given the other. Even rounds change the high half.</summary>
    public BigInteger RoundFunction(int pass, int round, BigInteger half)
    {
        var stream = new SplitMix((ulong)Seed);
        stream.Absorb(((ulong)Bits << 8) | (uint)((pass * Rounds) + round));
        var words = BitVector.Allocate(Bits - LowBits);
        var bytes = MemoryMarshal.AsBytes(words.AsSpan());
        half.TryWriteBytes(bytes, out _, isUnsigned: true);
        foreach (var word in words)
            stream.Absorb(word);
        var output = stream.Vector(round % 2 == 0 ? Bits - LowBits : LowBits);
        return new(MemoryMarshal.AsBytes(output.Words), isUnsigned: true);
    }

    private BigInteger Permute(BigInteger rank, int pass, bool backwards)
    {
        var start = WindowStart(pass);
        var offset = rank - start;
        if (offset.Sign < 0 || offset.GetBitLength() > Bits)
            return rank;
        var (high, low) = (offset >> LowBits, offset.LowBits(LowBits));
        for (var step = 0; step < Rounds; step++)
        {
            var round = backwards ? Rounds - 1 - step : step;
            if (round % 2 == 0)
                high ^= RoundFunction(pass, round, low);
            else
                low ^= RoundFunction(pass, round, high);
        }
        return start + (high << LowBits) + low;
    }
}
