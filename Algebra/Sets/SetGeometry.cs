using System.Diagnostics;

namespace Symbolic.Algebra;

/// <summary>Where the members of a set lie, read off its term.</summary>
internal static class SetGeometry
{
    /// <summary>Bounds on the number of ones in a member.</summary>
    public static (int Least, int Most) Weights(this IndexedSet set) => set switch
    {
        Band band => (band.Least, band.Most <= 0 ? band.Most : band.StartOf(band.Most)),
        ProductSet(var inner, var free) when inner.Weights() is var (least, most) => (least, most + free),
        SlicedSet(var inner, _, _) => inner.Weights(),
        PuncturedSet(var inner, _) => inner.Weights(),
        ListedSet(_, []) => (set.Width + 1, -1),
        ListedSet(_, var vectors) => (vectors.Min(v => v.Weight), vectors.Max(v => v.Weight)),
        HeavyOrbitSet(_, var order) => (order + 1, set.Width),
        _ => throw new UnreachableException(),
    };

    /// <summary>The set that slices and punctures were taken from.</summary>
    public static IndexedSet Source(this IndexedSet set) => set switch
    {
        SlicedSet(var inner, _, _) => inner.Source(),
        PuncturedSet(var inner, _) => inner.Source(),
        _ => set,
    };

    /// <summary>The set and all the sets inside its term.</summary>
    public static IEnumerable<IndexedSet> Terms(this IndexedSet set) => set switch
    {
        ProductSet(var inner, _) => inner.Terms().Append(set),
        SlicedSet(var inner, _, _) => inner.Terms().Append(set),
        PuncturedSet(var inner, _) => inner.Terms().Append(set),
        _ => [set],
    };

    public static bool IsEverything(this IndexedSet set) => set.Count == Integers.Pow2(set.Width);

    /// <summary>The vector with its first bits complemented.</summary>
    public static BitVector Flip(this BitVector vector, int bits) => (~vector[..bits]).Concat(vector[bits..]);

    /// <summary>The set with the first bits of each member complemented, or null if no term describes that.</summary>
    public static IndexedSet? Flip(this IndexedSet set, int bits) => set switch
    {
        Band { IsEverything: true } => set,
        Band { DigitBits: 1 } band when bits == set.Width => new Band(bits, bits - band.Most, bits - band.Least),
        ProductSet(var inner, var free) => inner.Flip(Math.Min(bits, inner.Width))?.Times(free),
        SlicedSet when set.Count.IsZero => set,

        // Complementing every bit reverses the order.
        SlicedSet(var inner, var start, _) when bits == set.Width =>
            inner.Flip(bits)?.Slice(inner.Count - start - set.Count, set.Count),
        SlicedSet(ProductSet(var inner, var free), var start, var length)
            when start.LowBits(free).IsZero && length.LowBits(free).IsZero =>
            inner.Slice(start >> free, length >> free).Flip(Math.Min(bits, inner.Width))?.Times(free),
        PuncturedSet(var inner, var removed) => inner.Flip(bits)?.Except(removed.Select(v => v.Flip(bits))),
        ListedSet(var width, var vectors) => IndexedSet.Of(width, vectors.Select(v => v.Flip(bits))),
        _ => null,
    };
}
