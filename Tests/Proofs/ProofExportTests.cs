namespace Symbolic.Tests;

/// <summary>A proof as files for Graphviz and for other solvers.</summary>
[TestClass]
public sealed class ProofExportTests : IDisposable
{
    private const string Script = "; Expected: unsat\n(set-logic ALL)\n(declare-const x Int)\n(assert (< x x))\n(check-sat)\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("symbolic");

    public void Dispose() => folder.Delete(recursive: true);

    [TestMethod]
    public void The_graph_has_an_arrow_from_each_step_to_those_that_need_it() => Assert.AreEqual(
        """
        digraph obligations {
          rankdir=LR;
          node [shape=box];
          s0 [label="a\nproved", color=darkgreen];
          s1 [label="b\nrefuted", color=red];
          s2 [label="c\nunknown", color=orange];
          s0 -> s2;
          s1 -> s2;
        }

        """,
        new Proof(
            [Step("a"), new("b", ProofStatus.Refuted, ""), new("c", ProofStatus.Unknown, "") { Needs = ["a", "b"] }]).ToDot());

    [TestMethod]
    public void Each_query_gets_a_file_that_is_named_for_its_step()
    {
        var proof = new Proof([Step("(Phi) is  heavy!"), new("no query", ProofStatus.Proved, ""), Step(new('x', 70))]);
        var paths = proof.WriteSmtLib(PathOf("new")).Value;
        CollectionAssert.AreEqual(
            new[] { PathOf("new/01-phi-is-heavy.smt2"), PathOf($"new/02-{new('x', 60)}.smt2") }, paths.ToList());
        Assert.AreEqual($"; (Phi) is  heavy!\n{Script}", File.ReadAllText(paths[0]));
        Assert.IsNull(proof.Steps[1].ToSmtLib());
    }

    [TestMethod]
    [DataRow("07-old.smt2", $"; old\n{Script}", false)]
    [DataRow("07-old.txt", $"; old\n{Script}", true)]
    [DataRow("07-copy.smt2", $"; old\n{Script}", true)]
    [DataRow("old.smt2", $"; old\n{Script}", true)]
    [DataRow("07-old.smt2", "; old\n; mine\n(check-sat)\n", true)]
    [DataRow("07-old.smt2", "; old\n", true)]
    [DataRow("07-old.smt2", "", true)]
    public void Only_the_files_of_an_earlier_proof_are_removed(string name, string text, bool isKept)
    {
        File.WriteAllText(PathOf(name), text);
        var proof = new Proof([Step("new")]);
        var (first, again) = (proof.WriteSmtLib(folder.FullName).Value, proof.WriteSmtLib(folder.FullName).Value);
        Assert.AreEqual((isKept, true), (File.Exists(PathOf(name)), File.Exists(again.Single())));
        Assert.AreEqual(first, again);
    }

    [TestMethod]
    public void A_folder_or_a_file_that_cannot_be_written_is_a_failure()
    {
        File.WriteAllText(PathOf("file"), "");
        Directory.CreateDirectory(PathOf("01-a.smt2"));
        var proof = new Proof([Step("a")]);
        Assert.StartsWith("Cannot use the folder", proof.WriteSmtLib(PathOf("file")).Failure.Message);
        Assert.StartsWith("Cannot use the folder", proof.WriteSmtLib("").Failure.Message);
        Assert.Contains("01-a.smt2", proof.WriteSmtLib(folder.FullName).Failure.Message);
    }

    private static ProofStep Step(string name) =>
        new(name, ProofStatus.Proved, "") { Query = new("", "(declare-const x Int)\n", "(< x x)") };

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}
