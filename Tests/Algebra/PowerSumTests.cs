namespace Symbolic.Tests;

[TestClass]
public sealed class PowerSumTests
{
    [TestMethod]
    public void The_text_has_the_value_of_the_number_or_says_that_it_is_cut() => Property.ForAll(
        from bits in Gen.Choose(0, 300).SelectMany(Any.Vector)
        from shift in Gen.Elements(0, 0, 200)
        from value in Gen.Elements(bits.ToNumber() << shift, (BigInteger.One << 600) - (bits.ToNumber() << shift))
        select value,
        value =>
        {
            Assert.AreEqual(value, Evaluate(PowerSum.Format(value)));
            var brief = PowerSum.Brief(value);
            Assert.IsTrue(
                brief.Length <= 110 && (brief.StartsWith("about ", StringComparison.Ordinal) || Evaluate(brief) == value));
        },
        runs: 500);

    [TestMethod]
    [DataRow(2000, "2^11 - 2^5 - 2^4")]
    [DataRow(96, "2^6 + 2^5")]
    [DataRow(1, "1")]
    [DataRow(0, "0")]
    public void A_number_reads_as_in_the_literature(int value, string text) => Assert.AreEqual(text, PowerSum.Format(value));

    private static BigInteger Evaluate(string text) => text.Replace("- ", "+ -1*", StringComparison.Ordinal).Split(" + ")
        .Total(term => Integers.Product([.. term.Split('*').Select(factor => factor is ['2', '^', .. var exponent]
            ? BigInteger.One << int.Parse(exponent, null)
            : BigInteger.Parse(factor, null))]));
}
