using FsCheck;

namespace Symbolic.Tests;

[TestClass]
public class SBoxTests
{
    private static Gen<(int[] Values, int Outputs)> Boxes =>
        from inputs in Gen.Choose(1, 5)
        from outputs in Gen.Choose(1, 8)
        from values in Gen.Choose(0, (1 << outputs) - 1).ArrayOf(1 << inputs)
        select (values, outputs);

    [TestMethod]
    public void The_tables_follow_their_definitions() => Property.ForAll(Boxes, input =>
    {
        var (s, box) = (input.Values, CoordinateList.FromLookupTable([.. input.Values.Select(y => (long)y)], input.Outputs));
        var (inputs, outputs) = (Enumerable.Range(0, s.Length).ToArray(), Enumerable.Range(0, 1 << input.Outputs).ToArray());
        var (differences, biases) = (box.DifferenceTable().Value, box.LinearApproximationTable().Value);
        foreach (var a in inputs)
        {
            int Agreements(int b) => inputs.Count(x => int.IsEvenInteger(int.PopCount(a & x) + int.PopCount(b & s[x])));
            CollectionAssert.AreEqual(outputs.Select(b => inputs.Count(x => (s[x] ^ s[x ^ a]) == b)).ToArray(), differences[a]);
            CollectionAssert.AreEqual(outputs.Select(b => Agreements(b) - (s.Length / 2)).ToArray(), biases[a]);
        }
        Assert.AreEqual(differences.Skip(1).Max(row => row.Max()), box.DifferentialUniformity().Value);
    }, runs: 50);

    [TestMethod]
    public void The_PRESENT_box_meets_its_design_bounds()
    {
        var box = CoordinateList.FromLookupTable([12, 5, 6, 11, 9, 0, 10, 13, 3, 14, 15, 8, 4, 7, 1, 2], 4);
        Assert.AreEqual(4, box.DifferentialUniformity().Value);
        Assert.AreEqual(4, box.LinearApproximationTable().Value.Skip(1).Max(row => row.Max(Math.Abs)));
    }

    [TestMethod]
    public void A_linear_map_has_the_worst_uniformity() =>
        Assert.AreEqual(1 << 11, Identity(11, 11).DifferentialUniformity().Value);

    [TestMethod]
    public void A_box_with_no_inputs_has_differences_but_no_biases()
    {
        var box = CoordinateList.FromLookupTable([1], 1);
        Assert.AreEqual(0, box.DifferentialUniformity().Value);
        CollectionAssert.AreEqual(new[] { 1, 0 }, box.DifferenceTable().Value.Single());
        Assert.AreEqual(FailureKind.InvalidInput, box.LinearApproximationTable().Failure.Kind);
    }

    [TestMethod]
    public void Large_boxes_are_refused()
    {
        Assert.AreEqual(FailureKind.Limit, Identity(17, 1).DifferentialUniformity().Failure.Kind);
        Assert.AreEqual(FailureKind.Limit, Identity(13, 12).DifferenceTable().Failure.Kind);
        Assert.AreEqual(FailureKind.Limit, Identity(500, 500).LinearApproximationTable().Failure.Kind);
    }

    private static CoordinateList Identity(int inputs, int outputs) =>
        new(Enumerable.Range(0, outputs).Select(v => new Anf(inputs, Polynomial.Variable(v))));
}
