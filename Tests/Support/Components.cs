namespace Symbolic.Tests;

/// <summary>The brute-force check of a function with several outputs.</summary>
internal static class Components
{
    /// <summary>The truth of each nonzero component, from the function's value at each point in turn.</summary>
    public static Dictionary<BitVector, Truth> Of(VectorialFunction f)
    {
        var values = Reading.Points(f.Arity).Select(f.Apply).ToArray();
        return Reading.Points(f.Outputs).Skip(1).ToDictionary(c => c, c => new Truth(Array.ConvertAll(values, c.Dot)));
    }

    public static void AssertWithin(VectorialFunction f, Analysis facts, bool isExact) => AssertWithin(Of(f), facts, isExact);

    public static void AssertWithin(Dictionary<BitVector, Truth> all, Analysis facts, bool isExact)
    {
        Truth.AssertWithin(all.Values.Max(truth => truth.Degree), facts.Degree);
        Truth.AssertWithin(all.Values.Min(truth => truth.Resiliency), facts.Resiliency);
        Truth.AssertWithin(all.Values.Min(truth => truth.CorrelationImmunity), facts.CorrelationImmunity);
        Truth.AssertWithin(all.Values.Min(truth => truth.Nonlinearity), facts.Nonlinearity);
        Truth.AssertWithin(all.Values.Min(truth => truth.Weight), facts.Weight);
        Truth.AssertWithin(all.All(pair => pair.Key.Weight > 1 || pair.Value.Sac), facts.Sac);
        Assert.IsTrue(!isExact || (facts.Degree.IsExact && facts.Resiliency.IsExact && facts.Nonlinearity.IsExact), $"{facts}");
    }
}
