using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>
/// Ranks a <see cref="Band"/> digit by digit. At each digit the completions split into those with a zero there, which
/// come first, and an equal share for each other value. The counts are updated from step to step, so no table is kept.
/// A long run of zeros is crossed in one jump.
/// </summary>
internal sealed class BandWalk
{
    private readonly Band band;
    private readonly (Node Zero, Node Other) first;
    private readonly Node root;

    public BandWalk(Band band)
    {
        this.band = band;
        var (rest, most, under) = (band.Digits - 1, band.Most, band.Least - 1);
        if (rest < 0)
        {
            root = new(Ball.Of(0, most, 1), Ball.Of(0, under, 1));
            return;
        }
        // The first digit may be wider than the others, so its two branches are counted afresh.
        Node Branch(int used) => new(Ball.Of(rest, most - used, band.DigitBits), Ball.Of(rest, under - used, band.DigitBits));
        first = (Branch(0), Branch(1));
        var count = first.Zero.Count + ((Pow2(band.StartOf(1)) - 1) * first.Other.Count);
        root = new(new(band.Digits, most, count, 0), new(band.Digits, under, 0, 0));
    }

    public BigInteger Count => root.Count;

    /// <summary>How many members come before a vector, and whether it is one.</summary>
    public (BigInteger Below, bool IsMember) Locate(BitVector vector)
    {
        var (node, below) = (root, BigInteger.Zero);
        while (!node.IsEmpty)
        {
            var digit = band.Digits - node.Digits;
            var start = band.StartOf(digit);
            if (node.IsFree)
                return (below + vector[start..].ToNumber(), true);
            if (digit > 0 && (vector.NextOne(start) - start) / band.DigitBits is var zeros && zeros > node.Terms)
            {
                node = AfterZeros(node, zeros);
                continue;
            }
            var (zero, other) = Split(node);
            var end = band.StartOf(digit + 1);
            var value = end - start == 1 ? (vector[start] ? 1 : 0) : vector[start..end].ToNumber();
            (node, below) = value.IsZero ? (zero, below) : (other, below + zero.Count + ((value - 1) * other.Count));
        }
        return (below, false);
    }

    public BitVector Unrank(BigInteger rank)
    {
        var ones = new List<int>();
        for (var (node, zeros) = (root, 0); !node.IsFree;)
        {
            // A search for the end of a run of zeros is made once the steps through it have cost about as much.
            if (zeros > node.Terms * int.Log2(node.Digits) / 4)
            {
                (node, zeros) = (AfterAllZeros(node, rank), 0);
                continue;
            }
            var (zero, other) = Split(node);
            (var value, rank) = Step(rank, zero.Count, other.Count);
            (node, zeros) = value.IsZero ? (zero, zeros + 1) : (other, 0);
            for (var position = band.StartOf(band.Digits - node.Digits) - 1; !value.IsZero; position--, value >>= 1)
            {
                if (!value.IsEven)
                    ones.Add(position);
            }
        }
        return BitVector.FromSupport(band.Width, ones) ^ BitVector.FromNumber(band.Width, rank);
    }

    /// <summary>For each position, how many of the first <paramref name="members"/> members have a one there.</summary>
    public IEnumerable<BigInteger> Ones(BigInteger members)
    {
        // The members to count are whole branches to the left of the walk. Each later position has the same share of those.
        var (node, passed) = (root, BigInteger.Zero);
        for (var digit = 0; digit < band.Digits; digit++)
        {
            var (zero, other) = members.IsZero ? default : Split(node);
            (var value, members) = Step(members, zero.Count, other.Count);
            for (var bit = band.StartOf(digit + 1) - band.StartOf(digit) - 1; bit >= 0; bit--)
            {
                yield return value.IsZero
                    ? passed
                    : passed + (ColumnSums.OnesBelow(value, bit) * other.Count) + ((value >> bit).IsEven ? 0 : members);
            }
            if (!value.IsZero && digit + 1 < band.Digits)
                passed += (Split(zero).Other.Count + ((value - 1) * Split(other).Other.Count)) << (band.DigitBits - 1);
            node = value.IsZero ? zero : other;
        }
    }

    /// <summary>One step of unranking: the digit, and the rank among the completions after it.</summary>
    internal static (BigInteger Digit, BigInteger Rank) Step(BigInteger rank, BigInteger withZero, BigInteger withOther)
    {
        if (rank < withZero || withOther.IsZero)
            return (0, rank);
        var (shares, rest) = BigInteger.DivRem(rank - withZero, withOther);
        return (shares + 1, rest);
    }

    private (Node Zero, Node Other) Split(Node node)
    {
        if (node.Digits == band.Digits)
            return first;
        var (outer, inner) = (node.Outer.Split(band.DigitBits), node.Inner.Split(band.DigitBits));
        return (new(outer.Zero, inner.Zero), new(outer.Other, inner.Other));
    }

    /// <summary>The node after more zeros, counted afresh. The first digit must be past.</summary>
    private Node AfterZeros(Node node, int zeros) => new(
        Ball.Of(node.Digits - zeros, node.Outer.Radius, band.DigitBits),
        Ball.Of(node.Digits - zeros, node.Inner.Radius, band.DigitBits));

    /// <summary>The node after the leading zeros of the completion of a rank: the last one that still holds the rank.</summary>
    private Node AfterAllZeros(Node node, BigInteger rank)
    {
        for (var step = 1 << int.Log2(node.Digits); step > 0; step >>= 1)
        {
            if (step <= node.Digits && AfterZeros(node, step) is var later && rank < later.Count)
                node = later;
        }
        return node;
    }

    /// <summary>The completions of a prefix: those in one ball and outside a smaller one.</summary>
    private readonly record struct Node(Ball Outer, Ball Inner)
    {
        public int Digits => Outer.Digits;

        /// <summary>What it costs to count the node afresh, roughly in steps of the walk.</summary>
        public int Terms => 2 + Outer.Terms + Inner.Terms;

        public BigInteger Count => Outer.Size - Inner.Size;

        public bool IsFree => Outer.Radius >= Outer.Digits && Inner.Radius < 0;

        public bool IsEmpty => Outer.Radius < 0 || Inner.Radius >= Inner.Digits;
    }
}
