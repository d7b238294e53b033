namespace Symbolic.Tests;

/// <summary>Every criterion by its definition, from a list of values. It shares no code with the library's transforms.</summary>
internal sealed class Truth
{
    public Truth(bool[] values)
    {
        (Values, N) = (values, int.Log2(values.Length));
        Walsh = Butterflies(Array.ConvertAll(values, value => value ? -1 : 1), (a, b) => (a + b, a - b));
        Coefficients = Butterflies([.. values], (a, b) => (a, a ^ b));
        var indices = Enumerable.Range(0, values.Length);
        Degree = indices.Where(i => Coefficients[i]).Select(int.PopCount).DefaultIfEmpty(-1).Max();
        CorrelationImmunity = indices.Skip(1).Where(u => Walsh[u] != 0).Select(int.PopCount).DefaultIfEmpty(N + 1).Min() - 1;
        Resiliency = Walsh[0] == 0 ? CorrelationImmunity : -1;
        Nonlinearity = (values.Length - Walsh.Max(Math.Abs)) / 2;
        Weight = values.Count(value => value);
        Sac = Enumerable.Range(0, N).All(i => Autocorrelation(1 << i) == 0);
    }

    public int N { get; }

    public bool[] Values { get; }

    public bool[] Coefficients { get; }

    public int[] Walsh { get; }

    public int Degree { get; }

    public int CorrelationImmunity { get; }

    public int Resiliency { get; }

    public int Nonlinearity { get; }

    public int Weight { get; }

    public bool Sac { get; }

    /// <summary>From the function's value at each point in turn.</summary>
    public static Truth Of(BooleanFunction f) => new([.. Reading.Points(f.Arity).Select(f.Evaluate)]);

    public int Autocorrelation(int a) => Enumerable.Range(0, Values.Length).Sum(x => Values[x] == Values[x ^ a] ? 1 : -1);

    /// <summary>Every interval holds the true value, and every witness shows what it is said to.</summary>
    public void AssertWithin(Analysis facts)
    {
        AssertWithin(Degree, facts.Degree);
        AssertWithin(Resiliency, facts.Resiliency);
        AssertWithin(CorrelationImmunity, facts.CorrelationImmunity);
        AssertWithin(Nonlinearity, facts.Nonlinearity);
        AssertWithin(Weight, facts.Weight);
        AssertWithin(Sac, facts.Sac);
        AssertWitnesses(facts);

        var counts = Walsh.CountBy(Math.Abs).OrderBy(count => count.Key).ToList();
        if (facts.WalshSpectrum is { } spectrum)
            Assert.AreEqual(string.Concat(counts), string.Concat(spectrum));
        Assert.AreNotEqual(counts.Count != 1 || N % 2 == 1, facts.IsBent, "bent");
        Assert.AreNotEqual(counts.Count(count => count.Key != 0) != 1, facts.IsPlateaued, "plateaued");
    }

    /// <summary>The same, and the four main facts are exact.</summary>
    public void AssertExact(Analysis facts)
    {
        AssertWithin(facts);
        Assert.AreEqual(
            (Degree, Resiliency, Nonlinearity, Weight),
            (facts.Degree.Exact, facts.Resiliency.Exact, (int?)facts.Nonlinearity.Exact, (int?)facts.Weight.Exact));
    }

    public static void AssertWithin<T>(T value, Fact<T> fact)
        where T : struct, IComparable<T> =>
        Assert.IsTrue(fact.Min.CompareTo(value) <= 0 && value.CompareTo(fact.Max) <= 0, $"{value} is not {fact}: {fact.Reason}");

    private static T[] Butterflies<T>(T[] entries, Func<T, T, (T, T)> step)
    {
        for (var bit = 1; bit < entries.Length; bit *= 2)
        {
            for (var i = bit; i < entries.Length; i = (i + 1) | bit)
                (entries[i - bit], entries[i]) = step(entries[i - bit], entries[i]);
        }
        return entries;
    }

    private void AssertWitnesses(Analysis facts)
    {
        if (facts.Degree.Witness is { } term)
            Assert.AreEqual((true, facts.Degree.Min), (Coefficients[term.ToIndex()], term.Weight), "witness of the degree");
        if (facts.Nonlinearity.Witness is { } peak && facts.Nonlinearity.IsExact)
            Assert.AreEqual(Walsh.Max(Math.Abs), Math.Abs(Walsh[peak.ToIndex()]), "witness of the nonlinearity");
        foreach (var order in new[] { facts.Resiliency, facts.CorrelationImmunity }.Where(order => order.Witness is not null))
        {
            var u = order.Witness.Value;
            Assert.AreEqual((true, order.Max + 1), (Walsh[u.ToIndex()] != 0, u.Weight), "witness of the order");
        }
        if (facts.Sac.Witness is { } unit)
            Assert.AreEqual((true, 1), (Autocorrelation((int)unit.ToIndex()) != 0, unit.Weight), "witness against SAC");
    }
}
