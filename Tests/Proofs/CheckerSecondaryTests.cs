using System.Text.Json.Nodes;
using static Symbolic.Checker.VerificationStatus;

namespace Symbolic.Tests;

/// <summary>The checker on the terms that are made from another function.</summary>
[TestClass]
public sealed class CheckerSecondaryTests
{
    private const string One = "{'kind':'anf','variables':1,'polynomial':'v0'}";
    private const string Two = "{'kind':'anf','variables':2,'polynomial':'v0*v1'}";
    private const string Three = "{'kind':'anf','variables':3,'polynomial':'v0*v1 + v2'}";
    private const string Twelve = "{'kind':'anf','variables':12,'polynomial':'v0'}";
    private const string Thirteen = "{'kind':'anf','variables':13,'polynomial':'v0'}";

    [TestMethod]
    [DataRow($"'axes','first':{One}", "axes of one width")]
    [DataRow($"'axes','first':{Two},'second':{Three}", "axes of one width")]
    [DataRow($"'change','of':{Two},'origin':'00','rows':['0']", "a row for each variable")]
    [DataRow($"'chain','of':{Two},'selectors':'','moves':[{{'kind':'step','rows':'a.','times':1}}]", "enough selectors")]
    [DataRow($"'chain','of':{Two},'selectors':'0','moves':[{{'kind':'cap','seed':{Two},'times':1}}]", "3 to 12 variables")]
    [DataRow($"'chain','of':{Two},'selectors':'0','moves':[{{'kind':'cap','seed':{Thirteen},'times':1}}]", "3 to 12 variables")]
    [DataRow($"'chain','of':{Two},'selectors':'0','moves':[{{'kind':'cap','seed':{Twelve},'times':1}}]", "as many variables")]
    public void A_term_whose_parts_do_not_fit_is_refused(string term, string words) =>
        Assert.Contains(words, Draft.Of($"{{'kind':{term}}}".Replace('\'', '"'), 99).Verify().Failure);

    [TestMethod]
    [DataRow("az. .za", true)]
    [DataRow("abcdefghijklmnopqrstuvwxyz..............", true)]
    [DataRow("abcdefghijklmnopqrstuvwxyz...............", false)]
    [DataRow("a............... a...............", true)]
    [DataRow("a................ a................", false)]
    [DataRow("ab aa", false)]
    [DataRow("ab ab.", false)]
    [DataRow("ab aB", false)]
    [DataRow("ab a{", false)]
    [DataRow(". .", false)]
    [DataRow("a a a", false)]
    public void The_rows_of_a_step_are_alike_and_few(string rows, bool areRead)
    {
        var chain = $$"""
            {"kind": "chain", "of": {"kind": "anf", "variables": 16, "polynomial": "0"}, "selectors": "0..15",
             "moves": [{"kind": "step", "rows": "{{rows}}", "times": 1}]}
            """;
        Assert.Contains(areRead ? "as many variables" : "the rows of a step", Draft.Of(chain, 99).Verify().Failure);
    }

    [TestMethod]
    public void Each_value_coefficient_and_signed_W_is_that_of_brute_force() => Property.ForAll(
        from f in AnySecondary.Each
        from points in Any.Vector(f.Arity).ArrayOf(2)
        select (f, points),
        given =>
        {
            var (f, truth, draft) = (given.f, Truth.Of(given.f), Draft.Of(given.f));
            var facts = SecondaryRule.Match(f, default)?.Derive(new(new(), default));
            BitVector?[] witnesses = [facts?.Degree.Witness, facts?.Resiliency.Witness, facts?.Nonlinearity.Witness];
            void Check(string name, int figure, BitVector? witness, int? walsh, bool isEvidence)
            {
                var claim = new JsonObject { ["min"] = -2, ["max"] = 1 << 20, ["witness"] = witness?.ToString() };
                draft["claims"] = new JsonObject { [name] = claim };
                if (walsh is not null)
                    claim["walsh"] = walsh;
                var (status, found, failure) = draft.Verify();
                Assert.IsTrue(isEvidence ? status == Unsupported : found.Count == 0, failure);
                Assert.IsTrue(found.All(bounds => bounds.Min <= figure && figure <= bounds.Max), failure);
            }

            foreach (var u in given.points.Concat(witnesses.OfType<BitVector>()))
            {
                var walsh = truth.Walsh[u.ToIndex()];
                Check("degree", truth.Degree, u, null, truth.Coefficients[u.ToIndex()]);
                Check("resiliency", truth.Resiliency, u, walsh, walsh != 0);
            }
            draft["evidence.samples"] = new JsonArray([.. Sample.Of(f, default).Select(sample => sample.ToJson())]);
            Check("degree", truth.Degree, null, null, true);
            Check("nonlinearity", truth.Nonlinearity, null, null, true);
        },
        runs: 120);

    [TestMethod]
    [DataRow(64, 40, "selectors", "\"5..8\"")]
    [DataRow(64, 1, "rows.40", "\"0\"")]
    [DataRow(64, 1, "origin", null)]
    [DataRow(64, 1, "of.seed", "\"1\"")]
    [DataRow(51, 4, "corner", null)]
    [DataRow(51, 4, "free", null)]
    public void A_certificate_fails_once_its_function_is_edited(int n, int m, string path, string value)
    {
        var draft = Draft.Certified(Construct.Best(n, m).Value);
        draft[$"function.function.{path}"] = value is null ? new string('0', n) : JsonNode.Parse(value);
        Assert.AreNotEqual(Verified, draft.Verify().Status);
    }

    [TestMethod]
    [DataRow("moves.0.times", "0", "expected 1 or more")]
    [DataRow("moves.0.times", "2000000000", "limit")]
    [DataRow("moves.0.kind", "\"leap\"", "no kind of move")]
    [DataRow("moves.0.rows", "\"ab a\"", "one length")]
    [DataRow("selectors", "\"\"", "finds only 0")]
    [DataRow("selectors", "\"0 0\"", "distinct")]
    public void A_malformed_chain_is_refused_by_the_reader_and_by_the_checker(string path, string value, string cause)
    {
        var draft = Draft.Of(new Chain(Construct.MaioranaMcFarland(40, 20).Value, [0], [Moves.Steps[1]]));
        draft[$"function.function.{path}"] = JsonNode.Parse(value);
        draft["function.specification"] = new JsonObject { ["resiliency"] = -1, ["sac"] = false };
        Assert.Contains(cause, FunctionReader.Parse(draft["function"].ToJsonString()).Failure.Message);
        Assert.IsTrue(draft.Verify().Status is Malformed or TooLarge);
    }
}
