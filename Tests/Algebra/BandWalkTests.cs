namespace Symbolic.Tests;

[TestClass]
public class BandWalkTests
{
    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    [DataRow(3)]
    public void Every_band_of_a_small_width_is_ranked_in_the_order_of_its_vectors(int digitBits)
    {
        const int Width = 11;
        var vectors = Enumerable.Range(0, 1 << Width).Select(x => BitVector.FromNumber(Width, x)).ToArray();
        var bands = from least in Enumerable.Range(0, (Width / digitBits) + 1)
                    from most in Enumerable.Range(least, (Width / digitBits) + 1 - least)
                    select new Band(Width, least, most, digitBits);
        foreach (var band in bands)
        {
            var below = BigInteger.Zero;
            foreach (var vector in vectors)
            {
                Assert.AreEqual((below, band.Contains(vector)), band.Walk.Locate(vector));
                if (band.Contains(vector))
                    Assert.AreEqual(vector, band.Unrank(below++));
            }
        }
    }

    [TestMethod]
    [DataRow(0, 4, 1)]
    [DataRow(3, 6, 1)]
    [DataRow(5, 1001, 1)]
    [DataRow(0, 3, 7)]
    [DataRow(3, 1001, 3)]
    public void Members_with_long_runs_of_zeros_have_consecutive_ranks(int least, int most, int digitBits)
    {
        var band = new Band(1001, least, most, digitBits);
        Property.ForAll(Gen.Choose(0, 6).SelectMany(ones => Gen.Choose(0, 1000).ArrayOf(ones)), ones =>
        {
            var vector = BitVector.FromSupport(1001, ones);
            var (below, isMember) = band.Walk.Locate(vector);
            Assert.AreEqual(band.Contains(vector), isMember);
            Assert.IsTrue(below.IsZero || band.Unrank(below - 1) < vector);
            Assert.IsTrue(below == band.Count || (isMember ? band.Unrank(below) == vector : band.Unrank(below) > vector));
        });
    }
}
