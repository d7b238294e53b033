namespace Symbolic.Tests;

/// <summary>
/// Mistakes that other tools have shipped. Those of substitution and of names are with the tests of those parts.
/// </summary>
[TestClass]
public sealed class ShippedMistakeTests
{
    [TestMethod]
    public void An_unbalanced_function_can_be_correlation_immune()
    {
        var facts = Reading.Read("24", new() { Format = FileFormat.Hex }).Function.Analyze();
        Assert.AreEqual((1, -1), (facts.CorrelationImmunity.Exact, facts.Resiliency.Exact));
    }

    [TestMethod]
    public void The_sign_of_a_Walsh_value_follows_the_constant_term()
    {
        var f = Reading.Read("x0 + x1 + 1").Function.Coordinate(0);
        CollectionAssert.AreEqual(new[] { 0, 0, 0, -4 }, f.ToTable().Value.WalshSpectrum());
        CollectionAssert.AreEqual(new[] { 0, 0, 0, -4 }, Reading.Points(2).Select(u => (int)f.WalshAt(u).Value).ToArray());
    }

    [TestMethod]
    public void Every_function_of_up_to_three_variables_works_in_every_criterion_and_form()
    {
        var tables =
            from n in Enumerable.Range(0, 4)
            from values in Reading.Points(1 << n)
            select TruthTable.Of(values);
        foreach (var table in tables)
        {
            var truth = Truth.Of(table);
            foreach (var f in new BooleanFunction[] { table, new Anf(table.Arity, table.ToPolynomial().Value) })
            {
                var report = Prover.Prove(f, options: new() { Analysis = new() { Immunity = true, Indicators = true } });
                truth.AssertExact(report.Facts);
                Assert.AreEqual(truth.CorrelationImmunity, report.Facts.CorrelationImmunity.Exact);
                Assert.AreEqual(truth.Degree <= 0, report.Facts.AlgebraicImmunity.Exact == 0);
                Assert.IsGreaterThanOrEqualTo(truth.Nonlinearity, report.Standing.Best.Nonlinearity);
                CollectionAssert.AreEqual(truth.Walsh, Reading.Points(f.Arity).Select(u => (int)f.WalshAt(u).Value).ToArray());
            }
        }
    }

    [TestMethod]
    public void Factored_input_is_expanded() => Property.ForAll(Any.Polynomial(5, terms: 4).ArrayOf(4), p =>
    {
        var text = $"vars x0..x4\n({p[0]})*(({p[1]}) + ({p[2]})({p[3]}))";
        var read = Reading.Read(text).Function.Coordinate(0).ToPolynomial().Value;
        Assert.AreEqual(p[0] * (p[1] + (p[2] * p[3])), read, text);
    });
}
