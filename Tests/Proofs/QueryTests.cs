using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace Symbolic.Tests;

/// <summary>
/// A query that has lost a part of its claim is still unsat, so no verdict shows the loss. These digests do. Before changing one,
/// compare what <c>prove --smt2</c> writes with and without the change.
/// </summary>
[TestClass]
public sealed class QueryTests
{
    private static readonly Dictionary<string, Func<Map>> Maps = new()
    {
        ["chi"] = () => Map.Polynomials(IndexedSet.All(33), Samples.Chi(33)),
        ["chi on a band"] = () => Map.Polynomials(Band.Above(2, 20).Skip(5), Samples.Chi(20)),
        ["triangular"] = () => Map.Polynomials(
            IndexedSet.All(30), Enumerable.Range(0, 30).Select(i => Samples.X(i) + Samples.Product(Enumerable.Range(0, i % 3)))),
        ["table"] = () => Map.Table(Band.Above(0, 2), Reading.Points(3).Skip(5)),
        ["wrapped"] = () => Map.Match(IndexedSet.All(40), Band.AtMost(3, 30), 1),
        ["digits"] = () => Map.Match(IndexedSet.All(3).Except(BitVector.Unit(3, 1)), new Band(7, 2, 3, 2).Times(1), 1),
        ["shifted"] = () => Map.Match(IndexedSet.All(24), new Band(100, 1, 9), 1).Shift(BitVector.Create(100, i => i < 60)),
        ["mirrored"] = () => Map.Match(IndexedSet.All(3).Take(3), Band.Above(1, 5), 2).Mirror(3),
    };

    [TestMethod]
    [DataRow("Certificates/gmm", "aee319255989")]
    [DataRow("Certificates/degree", "c3923856453b")]
    [DataRow("Certificates/sac", "df24a3fee568")]
    [DataRow("Certificates/ky", "a35ae92dbd48")]
    [DataRow("Certificates/vectorial", "44cdb37c810a")]
    [DataRow("Certificates/codes", "90a7137e9e02")]
    [DataRow("Certificates/component", "eec597e11ea4")]
    [DataRow("Certificates/own-maps", "7752dd2f3c24")]
    [DataRow("Format2/steps", "1a7498883c68")]
    [DataRow("Format2/axes", "927c2a114cbf")]
    [DataRow("Format2/axis", "4dc6694cab7e")]
    [DataRow("Format2/flip", "77e047ccf63b")]
    public void The_queries_about_a_stored_function_stay_the_same(string name, string digest)
    {
        var file = Stored(name);

        // With no facts, every goal is asked of the blocks.
        Analysis[] facts = [file.Function.Analyze(new() { TableVariables = 0 }), new(file.Function.Arity)];
        Assert.AreEqual(digest, Digest(facts.SelectMany(known => Requirements.Of(file, known))));
    }

    [TestMethod]
    [DataRow("chi", "c4c44532b0cb")]
    [DataRow("chi on a band", "bbbbf5c40590")]
    [DataRow("triangular", "2d39c3748966")]
    [DataRow("table", "5699105c53ba")]
    [DataRow("wrapped", "641893fa0e58")]
    [DataRow("digits", "22dcb213b7d5")]
    [DataRow("shifted", "ae9473cfa2d7")]
    [DataRow("mirrored", "c2204f37a9c3")]
    public void The_queries_about_a_map_stay_the_same(string name, string digest)
    {
        var map = Maps[name]();
        Assert.AreEqual(digest, Digest(Requirements.OfMap(map, injective: map is not ShiftedMap, weightAbove: 1)));
    }

    [TestMethod]
    [DataRow("Certificates/gmm")]
    [DataRow("Certificates/sac")]
    [DataRow("Certificates/vectorial")]
    [DataRow("Certificates/codes")]
    [DataRow("Format2/steps")]
    [DataRow("Format2/axes")]
    public void A_false_model_from_the_solver_refutes_nothing(string name)
    {
        var file = Stored(name);
        var goals = Requirements.Of(file, file.Function.Analyze(new() { TableVariables = 0 })).SelectMany(ProofGoal.For);
        foreach (var goal in goals)
            Assert.IsNull(goal.Counterexample(new Dictionary<string, BigInteger>()), goal.Name);
    }

    private static FunctionFile Stored(string name) => Reading.Read(
        JsonNode.Parse(File.ReadAllText(Repository.PathOf($"Tests/Fixtures/{name}.json")))["function"].ToJsonString());

    private static string Digest(IEnumerable<Obligation> obligations)
    {
        static string Text(ProofGoal goal) =>
            $"{goal.Name}\n{goal.Query.Method}\n{goal.Query.Text}({string.Concat(goal.Needs.Select(Text))})";
        var texts = obligations.SelectMany(ProofGoal.For, (obligation, goal) => $"{obligation.Role} {Text(goal)}");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(texts))))[..12];
    }
}
