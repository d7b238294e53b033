namespace Symbolic.Tests;

[TestClass]
public class BitVectorTests
{
    private static FsCheck.Gen<BitVector> Vectors => Gen.Choose(0, 200).SelectMany(Any.Vector);

    [TestMethod]
    public void Slices_and_concatenation_agree_with_the_text() => Property.ForAll(Gen.Two(Vectors), pair =>
    {
        var (a, b) = pair;
        var joined = a.Concat(b);
        Assert.AreEqual($"{a}{b}", $"{joined}");
        Assert.AreEqual(a, joined[..a.Length]);
        Assert.AreEqual(b, joined[a.Length..]);
        Assert.AreEqual(joined, BitVector.Parse($"{joined}").Value);
    });

    [TestMethod]
    public void Vectors_are_ordered_like_their_text() => Property.ForAll(Gen.Three(Vectors), triple =>
    {
        var (a, b) = (triple.Item1.Concat(triple.Item2), triple.Item1.Concat(triple.Item3));
        Assert.AreEqual(Math.Sign(string.CompareOrdinal($"{a}", $"{b}")), Math.Sign(a.CompareTo(b)));
    });

    [TestMethod]
    public void Weight_complement_and_inner_product_count_ones() =>
        Property.ForAll(Gen.Choose(0, 200).SelectMany(n => Gen.Two(Any.Vector(n))), pair =>
        {
            var (a, b) = pair;
            Assert.AreEqual($"{a}".Count('1'), a.Weight);
            Assert.AreEqual(a.Length - a.Weight, (~a).Weight);
            Assert.AreEqual(a.Support.Intersect(b.Support).Count() % 2 == 1, a.Dot(b));
            Assert.AreEqual(a.Weight + b.Weight - (2 * (a & b).Weight), (a ^ b).Weight);
        });

    [TestMethod]
    public void A_bad_character_is_named_by_its_place() => Assert.Contains("character 3", BitVector.Parse("012").Failure.Message);
}
