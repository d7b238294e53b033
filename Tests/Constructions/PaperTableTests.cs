using static Symbolic.Algebra.Integers;

namespace Symbolic.Tests;

[TestClass]
public sealed class PaperTableTests
{
    private static readonly Lazy<ValueList<TableEntry>> Entries = new(() => PaperTables.Recompute().Value);

    [TestMethod]
    public void Just_the_nine_errata_disagree()
    {
        Assert.HasCount(452, Entries.Value);
        Assert.IsTrue(Entries.Value.All(entry => entry.Agrees != entry.IsKnownErratum));
        CollectionAssert.AreEquivalent(
            new[]
            {
                (58, 1, "2^57 - 2^28 - 2^16"), (20, 2, "degree 15, 2^19 - 2^9 - 2^7 - 2^5"),
                (250, 2, "69"), (10000, 5, "2528"), (100, 9, "41"),
                (12, 4, "26"), (122, 27, "124"), (144, 32, "146"), (326, 76, "328"),
            },
            Entries.Value.Where(entry => !entry.Agrees).Select(entry => (entry.N, entry.M, entry.Computed)).ToArray());
    }

    [TestMethod]
    [DataRow("table1")]
    [DataRow("appendix1")]
    public void Every_two_level_row_up_to_1000_variables_is_constructed_with_its_values(string table)
    {
        var rows = Entries.Value.Where(entry => entry.Table == table && entry.N <= 1000).ToList();
        Assert.IsGreaterThan(10, rows.Count);
        foreach (var row in rows)
        {
            var value = row.IsKnownErratum ? row.Computed : row.Printed;
            var k = table == "table1" ? int.Parse(value.Split('^')[^1], null) + 1 : int.Parse(value, null);
            var facts = Construct.Gmm(row.N, row.M).Value.Analyze(new() { TableVariables = 0 });
            Assert.AreEqual(
                (row.N - k + 1, row.M, Pow2(row.N - 1) - Pow2((row.N / 2) - 1) - Pow2(k - 1)),
                (facts.Degree.Exact, facts.Resiliency.Exact, facts.Nonlinearity.Exact),
                $"{row}");
        }
    }

    [TestMethod]
    public void Every_multi_level_row_is_constructed_with_its_values()
    {
        var rows = Entries.Value.Where(entry => entry.Table == "table2").ToList();
        Assert.IsGreaterThan(10, rows.Count);
        foreach (var row in rows)
        {
            var facts = Construct.Multilevel(row.N, row.M, seed: 1).Value.Analyze(new() { TableVariables = 0 });
            var derived = $"degree {facts.Degree.Exact}, {PowerSum.Format(facts.Nonlinearity.Exact.Value)}";
            Assert.AreEqual((row.IsKnownErratum ? row.Computed : row.Printed, row.M), (derived, facts.Resiliency.Exact));
        }
    }
}
