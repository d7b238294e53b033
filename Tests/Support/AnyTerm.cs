using FsCheck;

namespace Symbolic.Tests;

/// <summary>Generators of small sets, maps and piecewise functions, in every form that a term can take.</summary>
internal static class AnyTerm
{
    public static Gen<long?> Seed => Gen.Choose(-3, 1000).Select(seed => seed < 0 ? null : (long?)seed);

    /// <summary>A set, with its members in order as the definitions of its parts give them.</summary>
    public static Gen<(IndexedSet Set, BitVector[] Members)> SetWithMembers(int width, int depth = 3) => depth == 0
        ? Gen.OneOf(BandOf(width), BandOf(width), ListOf(width))
        : Gen.OneOf(SetWithMembers(width, 0), ProductOf(width, depth), SliceOf(width, depth), PunctureOf(width, depth));

    public static Gen<IndexedSet> Set(int width) =>
        SetWithMembers(width).Select(pair => pair.Set.Count.IsZero ? IndexedSet.All(width) : pair.Set);

    /// <summary>A map that need be neither injective nor heavy.</summary>
    public static Gen<Map> Map(IndexedSet domain, int maskWidth) => Gen.OneOf(
        from image in Set(maskWidth) from seed in Seed select Algebra.Map.Match(domain, image, seed),
        from seed in Seed select Algebra.Map.Match(domain, Band.Above(Math.Min(1, maskWidth - 1), maskWidth), seed),
        Any.Vector(maskWidth).ArrayOf((int)domain.Count).Select(values => Algebra.Map.Table(domain, values)),
        Polynomial(domain.Width).ArrayOf(maskWidth).Select(coordinates => Algebra.Map.Polynomials(domain, coordinates)));

    /// <summary>
    /// Blocks that do partition the space: each takes some of the prefixes that are left, and the last takes all.
    /// </summary>
    public static Gen<Piecewise> Piecewise(int mostN = 9) =>
        from n in Gen.Choose(2, mostN)
        from width in Gen.Choose(0, n / 2)
        from m in Gen.Choose(-1, width)
        from heavy in Blocks(Band.Above(m, width), n)
        from light in Blocks(Band.AtMost(m, width), n)
        select Algebra.Piecewise.Of([.. heavy, .. light]);

    public static Gen<Polynomial> Polynomial(int variables) =>
        variables == 0 ? Any.Bit.Select(Algebra.Polynomial.Constant) : Any.Polynomial(variables, terms: 3, degree: 3);

    private static Gen<Block[]> Blocks(IndexedSet left, int n) => left.Count.IsZero
        ? Gen.Constant(Array.Empty<Block>())
        : from count in Gen.OneOf(Gen.Constant((int)left.Count), Gen.Choose(1, (int)left.Count))
          from map in Map(left.Take(count), n - left.Width)
          from offset in Gen.OneOf(Gen.Constant(Algebra.Polynomial.Zero), Polynomial(left.Width))
          from suffix in Gen.Frequency((4, Gen.Constant(Algebra.Polynomial.Zero)), (1, Polynomial(map.MaskWidth)))
          from longer in Gen.Choose(0, Math.Min(2, n - left.Width))
          from rest in Blocks(left.Skip(count).Times(longer), n)
          select rest.Prepend(new Block(map, offset, suffix)).ToArray();

    private static BitVector[] Everything(int width) =>
        [.. Reading.Points(width).OrderBy(vector => $"{vector}", StringComparer.Ordinal)];

    private static Gen<(IndexedSet, BitVector[])> BandOf(int width) =>
        from bits in Gen.Elements(1, 1, 2, 3).Select(bits => Math.Clamp(width, 1, bits))
        from least in Gen.Choose(-1, (width / bits / 2) + 1)
        from most in Gen.Choose(least - 1, width + 1)
        select ((IndexedSet)new Band(width, least, most, bits), Array.FindAll(Everything(width), vector =>
            vector.Support.Select(i => Math.Max(0, i - (width % bits)) / bits).Distinct().Count() is var digits
            && least <= digits && digits <= most));

    private static Gen<(IndexedSet, BitVector[])> ListOf(int width) =>
        from vectors in Any.Vector(width).ArrayOf(5)
        select (IndexedSet.Of(width, vectors), Array.FindAll(Everything(width), vectors.Contains));

    private static Gen<(IndexedSet, BitVector[])> ProductOf(int width, int depth) =>
        from free in Gen.Choose(0, width / 2)
        from inner in SetWithMembers(width - free, depth - 1)
        select (inner.Set.Times(free), inner.Members.SelectMany(head => Everything(free).Select(head.Concat)).ToArray());

    private static Gen<(IndexedSet, BitVector[])> SliceOf(int width, int depth) =>
        from inner in SetWithMembers(width, depth - 1)
        from start in Gen.Choose(0, inner.Members.Length / 2)
        from length in Gen.Choose(0, inner.Members.Length - start)
        select (inner.Set.Slice(start, length), inner.Members[start..(start + length)]);

    private static Gen<(IndexedSet, BitVector[])> PunctureOf(int width, int depth) =>
        from inner in SetWithMembers(width, depth - 1)
        from removed in Gen.Choose(0, 6).SelectMany(Any.Vector(width).ArrayOf)
        select (inner.Set.Except(removed), inner.Members.Except(removed).ToArray());
}
