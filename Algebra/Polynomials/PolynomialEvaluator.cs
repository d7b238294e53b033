using System.Runtime.CompilerServices;

namespace Symbolic.Algebra;

/// <summary>Evaluates one polynomial: the parity of the terms whose variables are all set.</summary>
/// <remarks>
/// A polynomial that is evaluated again and again gets an index, if that is small: for each variable, a bit for every term
/// that has it. Each variable that is 0 then strikes out a whole register of terms at once.
/// </remarks>
internal sealed class PolynomialEvaluator(TermList terms)
{
    private const int ScansBeforeIndexing = 8;
    private const int MostIndexVectors = 1 << 17;

    // Threads may race on these. At worst the index is built late, or twice.
    private int scans;
    private Vector<ulong>[]? index;

    private static int TermsPerVector => 64 * Vector<ulong>.Count;

    private int Blocks => (terms.Count + TermsPerVector - 1) / TermsPerVector;

    /// <summary>The value at a point, which must cover the polynomial's width.</summary>
    public bool At(ReadOnlySpan<ulong> point)
    {
        if (index is null && scans < ScansBeforeIndexing && ++scans >= ScansBeforeIndexing && IndexPays())
            index = BuildIndex();
        return index is { } built ? StrikeOut(built, point) : Scan(point);
    }

    private bool IndexPays() => Vector.IsHardwareAccelerated
        && (long)Blocks * terms.Width <= Math.Min(MostIndexVectors, (long)terms.Count * terms.Degree * 2);

    /// <summary>A vector for each block of terms and each variable, block after block.</summary>
    private Vector<ulong>[] BuildIndex()
    {
        var (built, t) = (new Vector<ulong>[Blocks * terms.Width], 0);
        foreach (var term in terms)
        {
            var (block, place) = Math.DivRem(t++, TermsPerVector);
            var bit = Vector<ulong>.Zero.WithElement(place >> 6, 1UL << place);
            foreach (var variable in term)
                built[(block * terms.Width) + variable] |= bit;
        }
        return built;
    }

    [MethodImpl(Compile.HotLoop)]
    private bool StrikeOut(ReadOnlySpan<Vector<ulong>> built, ReadOnlySpan<ulong> point)
    {
        var (width, parity) = (terms.Width, Vector<ulong>.Zero);
        for (; !built.IsEmpty; built = built[width..])
        {
            var struck = Vector<ulong>.Zero;
            for (var first = 0; first < width; first += 64)
            {
                var inWidth = ulong.MaxValue >> Math.Max(0, first + 64 - width);
                for (var zeros = ~point[first >> 6] & inWidth; zeros != 0; zeros &= zeros - 1)
                    struck |= built[first + BitOperations.TrailingZeroCount(zeros)];
            }
            parity ^= struck;
        }
        var left = terms.Count;
        for (var lane = 0; lane < Vector<ulong>.Count; lane++)
            left -= BitOperations.PopCount(parity[lane]);
        return int.IsOddInteger(left);
    }

    [MethodImpl(Compile.HotLoop)]
    private bool Scan(ReadOnlySpan<ulong> point)
    {
        var (bits, mask, fields, sum) = (terms.Packing.Bits, terms.Packing.FieldMask, terms.Packing.FieldsPerWord, 0UL);
        foreach (var (degree, words) in terms.Layers)
        {
            for (var w = 0; w < words.Length;)
            {
                var (product, left) = (1UL, degree);
                do
                {
                    var word = words[w++];
                    for (var i = Math.Min(left, fields); i > 0; i--, word >>= bits)
                        product &= point[(int)(word & mask) >> 6] >> (int)(word & mask);
                }
                while ((left -= fields) > 0);
                sum ^= product;
            }
        }
        return sum != 0;
    }
}
