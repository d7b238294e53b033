using System.Text.Json.Nodes;
using Symbolic.Checker;
using static Symbolic.Checker.VerificationStatus;

namespace Symbolic.Tests;

/// <summary>A certificate is untrusted input.</summary>
[TestClass]
public sealed class CheckerInputTests
{
    private const string Band = "{'kind':'band','width':2,'least':0,'most':2}";
    private const string Match = $"{{'kind':'match','domain':{Band},'image':{Band}}}";
    private const string Field = "{'kind':'field','width':2,'firstModulus':'7','modulus':'7'}";
    private const string Codes = "{'kind':'codes','modulus':'7','generators':[['10','01']]}";
    private const string Vectorial = $"{{'kind':'vectorial','blocks':[{{'map':{Match},'action':{Field}}}]}}";
    private const string And = "{'kind':'symmetric','valueByWeight':'001'}";
    private const string Term = "function.function";
    private const string Block = $"{Term}.blocks.0";
    private const string Map = $"{Block}.map";

    private static readonly string Sound = File.ReadAllText(Repository.PathOf("Tests/Fixtures/Certificates/gmm.json"));

    [TestMethod]
    [DataRow("claims.degree.min", "9", Wrong, "degree: the claim is 9 to 8, but the evidence gives 8")]
    [DataRow("claims.degree.max", "9", Unsupported, "degree: the claim is 8 to 9")]
    [DataRow("claims.degree.witness", "null", Unsupported, "gives 2 to 8")]
    [DataRow("claims.degree.witness", "'111111111111'", Wrong, "degree: the witness gives zero")]
    [DataRow("claims.degree.component", "'0'", Wrong, "degree: the component is zero")]
    [DataRow("claims.resiliency", "{'min':2,'max':2}", Unsupported, "resiliency: the claim is 2, but the evidence gives 1 to 11")]
    [DataRow("claims.resiliency", "{'min':0,'max':0}", Wrong, "resiliency: the claim is 0")]
    [DataRow("claims.resiliency.witness", "null", Wrong, "resiliency: W has another value")]
    [DataRow("claims.resiliency.min", "0", Unsupported, "resiliency: the claim is 0 to 1")]
    [DataRow("claims.nonlinearity", "{'min':'2017','max':'2017'}", Wrong, "gives 2000 to 2016")]
    [DataRow("claims.nonlinearity.min", "'12345678901200000000000000000987654321098'", Wrong, "123456789012...987654321098 to")]
    [DataRow("claims.nonlinearity.walsh", "'32'", Wrong, "nonlinearity: W has another value")]
    [DataRow("claims.nonlinearity.text", "'2^11 - 2^5'", Wrong, "the text is not the claim")]
    [DataRow("claims.nonlinearity.text", "'2000 to 2016'", Wrong, "the text is not the claim")]
    [DataRow("claims.nonlinearity.text", "'2^11 - 3*2^4'", Verified, null)]
    [DataRow("claims.nonlinearity", "{'min':'2000','max':'2016','text':'2000 to 2^10 + 31*2^5','reason':''}", Verified, null)]
    [DataRow("claims.nonlinearity.text", "'12^11'", Malformed, "text")]
    [DataRow("claims.nonlinearity.text", "'2^9999999'", Malformed, "from 0 to 200000")]
    [DataRow("evidence.samples.1.masks", "[]", Wrong, "sample 1: the function has another value or mask")]
    [DataRow($"{Map}.seed", "'1'", Wrong, "sample")]
    [DataRow($"{Block}.offset", "'1'", Wrong, "sample 0")]
    [DataRow("format", "'symbolic-function'", Malformed, "reading: at $, expected a certificate")]
    [DataRow("version", "2", Malformed, "$.version")]
    [DataRow("claims", "null", Malformed, "\"claims\" is missing")]
    [DataRow("claims", "[]", Malformed, "expected a json object")]
    [DataRow("claims.weight", "{}", Malformed, "only the keys degree, resiliency, nonlinearity")]
    [DataRow("claims.degree.other", "1", Malformed, "component, reason")]
    [DataRow($"{Term}.blocks.1.map.domain.freeBits", "199994", Malformed, "one number of variables")]
    [DataRow("claims.degree.walsh", "'1'", Malformed, "$.claims.degree")]
    [DataRow("claims.degree.min", "1.5", Malformed, "whole number")]
    [DataRow("claims.degree.witness", "'11'", Malformed, "12 0s and 1s")]
    [DataRow("claims.degree.witness", "'11111111111x'", Malformed, "12 0s and 1s")]
    [DataRow("evidence.exhaustive", "25", Malformed, "from 0 to 24")]
    [DataRow("evidence.samples.1.point", "7", Malformed, "$.evidence.samples[1].point")]
    [DataRow("function.variables", "13", Malformed, "as many variables")]
    [DataRow("function.format", "'other'", Malformed, "saved function")]
    [DataRow("function.version", "3", Malformed, "from 1 to 2")]
    [DataRow("function.names", "['remark']", Verified, null)]
    [DataRow("function.description", "'remark'", Verified, null)]
    [DataRow($"{Term}.kind", "'other'", Malformed, "no kind of function")]
    [DataRow($"{Term}.blocks", "[]", Malformed, "one number of variables")]
    [DataRow($"{Map}.kind", "'other'", Malformed, "no kind of map")]
    [DataRow($"{Map}.seed", "'9223372036854775808'", Malformed, "64 bits")]
    [DataRow($"{Map}.seed", "'9223372036854775807'", Wrong, "sample")]
    [DataRow($"{Map}.image.kind", "'other'", Malformed, "no kind of set")]
    [DataRow($"{Map}.image.digitBits", "0", Malformed, "from 1 to 6")]
    [DataRow($"{Map}.image.least", "9", Unsupported, "no image")]
    [DataRow($"{Term}.blocks.1.map.image.start", "'-1'", Malformed, "negative")]
    [DataRow($"{Term}.blocks.1.map.image.length", "'-1'", Malformed, "negative")]
    [DataRow($"{Block}.offset", "'v0 + x1'", Malformed, "polynomial")]
    [DataRow($"{Block}.offset", "'v-0'", Malformed, "polynomial")]
    [DataRow($"{Block}.offset", "'v6'", Malformed, "from 0 to 5")]
    [DataRow($"{Block}.offset", "' v1 * v2*v1 + v0 + v2*v1 + v0 '", Verified, null)]
    [DataRow($"{Block}.offset", "' 0 '", Verified, null)]
    [DataRow("function.variables", "200001", TooLarge, "limit of 200000 bits")]
    [DataRow("function.variables", "200000", Malformed, "as many variables")]
    [DataRow($"{Map}.image.width", "1e9", Malformed, "whole number")]
    [DataRow($"{Term}.blocks.1.map.domain.freeBits", "199999", TooLarge, "limit of 200000 bits")]
    public void An_edit_is_named(string path, string json, VerificationStatus status, string words)
    {
        var outcome = new Draft(JsonNode.Parse(Sound)) { [path] = JsonNode.Parse(json.Replace('\'', '"')) }.Verify();
        Assert.AreEqual(status, outcome.Status, outcome.Failure);
        Assert.IsTrue(words is null ? outcome.Failure is null : outcome.Failure.Contains(words), outcome.Failure);
    }

    [TestMethod]
    [DataRow("{'kind':'table','variables':4,'hex':'00'}", Malformed, "2^4 values")]
    [DataRow("{'kind':'table','variables':4,'hex':'00xy'}", Malformed, "2^4 values")]
    [DataRow("{'kind':'table','variables':2,'hex':'10'}", Malformed, "2^2 values")]
    [DataRow("{'kind':'symmetric','valueByWeight':''}", Malformed, "each weight")]
    [DataRow("{'kind':'coordinates','coordinates':[]}", Malformed, "one number of variables")]
    [DataRow("{'kind':'vectorial','blocks':[]}", Malformed, "one number of outputs")]
    [DataRow($"{{'kind':'coordinates','coordinates':[{Vectorial}]}}", Malformed, "one output")]
    [DataRow($"{{'kind':'vectorial','blocks':[{{'map':{Match},'action':{Codes}}}]}}", Malformed, "does not fit its map")]
    public void A_term_whose_parts_do_not_fit_is_refused(string term, VerificationStatus status, string words) =>
        AssertRefused(term, status, words);

    [TestMethod]
    [DataRow("0", "a position for each")]
    [DataRow("0 1 2", "a position for each")]
    [DataRow("1 1", "distinct positions")]
    [DataRow("0 1 1", "distinct positions")]
    [DataRow("1..0", "from 0 to 4")]
    [DataRow("3..4", "from 0 to 3")]
    public void A_summand_needs_a_position_for_each_variable(string positions, string words) => AssertRefused(
        $"{{'kind':'sum','variables':4,'summands':[{{'positions':'{positions}','function':{And}}}]}}",
        Malformed,
        words);

    [TestMethod]
    [DataRow($"{{'kind':'table','domain':{Band},'values':['00','01']}}", "do not fit")]
    [DataRow($"{{'kind':'mirror','bits':3,'of':{Match}}}", "from 1 to 2")]
    [DataRow($"{{'kind':'scaled','component':'00','action':{Field},'of':{Match}}}", "do not fit")]
    public void A_map_whose_parts_do_not_fit_is_refused(string map, string words) =>
        AssertRefused($"{{'kind':'piecewise','blocks':[{{'map':{map}}}]}}", Malformed, words);

    [TestMethod]
    [DataRow("'field','width':2,'firstModulus':'7','modulus':'1'", Malformed, "a modulus")]
    [DataRow("'field','width':2,'firstModulus':'7','modulus':'-7'", Malformed, "a modulus")]
    [DataRow("'field','width':2,'firstModulus':'11','modulus':'7'", Malformed, "do not fit its width")]
    [DataRow("'field','width':0,'firstModulus':'7','modulus':'7'", Malformed, "do not fit its width")]
    [DataRow("'field','width':4,'firstModulus':'7','modulus':'7'", Malformed, "does not fit its map")]
    [DataRow("'field','width':4,'firstModulus':'21','modulus':'21'", Unsupported, "reducible")]
    [DataRow("'field','width':6,'firstModulus':'127','modulus':'127'", Unsupported, "reducible")]
    [DataRow("'field','width':5,'firstModulus':'35','modulus':'35'", Unsupported, "reducible")]
    [DataRow("'codes','modulus':'7','generators':[]", Malformed, "a code")]
    [DataRow("'codes','modulus':'7','generators':[['10']]", Malformed, "a row for each output")]
    [DataRow("'codes','modulus':'7','generators':[['10','10']]", Unsupported, "not disjoint")]
    [DataRow("'codes','modulus':'7','generators':[['100','010'],['001','111']]", Unsupported, "not disjoint")]
    public void An_action_must_be_invertible(string action, VerificationStatus status, string words) =>
        AssertRefused($"{{'kind':'vectorial','blocks':[{{'map':{Match},'action':{{'kind':{action}}}}}]}}", status, words);

    [TestMethod]
    [DataRow("")]
    [DataRow("[]")]
    [DataRow("{\"format\": \"symbolic-certificate\"")]
    [DataRow("{\"format\": \"\\ud800\"}")]
    public void Text_that_is_no_certificate_is_malformed(string text) => Assert.AreEqual(Malformed, Verifier.Verify(text).Status);

    [TestMethod]
    public void A_repeated_key_cannot_show_one_claim_and_check_another() =>
        Assert.Contains("not valid JSON", Verifier.Verify(Sound.Replace("\"min\": 1,", "\"min\":7,\"min\":1,")).Failure);

    [TestMethod]
    public void An_oversized_certificate_is_refused_while_it_is_read()
    {
        var wide = "{'kind':'band','width':100000,'least':30000,'most':60000}";
        var blocks = string.Join(',', Enumerable.Repeat($"{{'map':{{'kind':'match','domain':{wide},'image':{wide}}}}}", 400));
        AssertRefused($"{{'kind':'piecewise','blocks':[{blocks}]}}", TooLarge, "reading: it asks for more work");
        foreach (var (width, above) in new[] { (62, 4), (64, 0) })
        {
            var orbits = $"{{'kind':'heavyOrbits','above':{above},'action':{Field.Replace(":2,", $":{width},")}}}";
            AssertRefused(
                $"{{'kind':'piecewise','blocks':[{{'map':{{'kind':'match','domain':{orbits}}}}}]}}", TooLarge, "reading");
        }
        string WithDigits(int count) =>
            new Draft(JsonNode.Parse(Sound)) { ["claims.degree.min"] = "8".PadLeft(count, '0') }.Verify().Failure;
        Assert.IsNull(WithDigits(66_666));
        Assert.Contains("limit of 66666 digits", WithDigits(66_667));
        Assert.IsNull(Verifier.Verify(Sound.PadRight(Verifier.MostCharacters)).Failure);
        Assert.Contains("longer than", Verifier.Verify(Sound.PadRight(Verifier.MostCharacters + 1)).Failure);
        Assert.AreEqual(Malformed, Verifier.Verify($"{new string('[', 10_000)}{new string(']', 10_000)}").Status);
        Assert.Throws<OperationCanceledException>(() => Verifier.Verify(Sound, cancellation: new(canceled: true)));
        Assert.AreEqual(TooLarge, Verifier.Verify(Sound, work: 1000).Status);
        var crowded = new Draft(JsonNode.Parse(Sound)) { ["evidence.samples"] = new JsonArray(new JsonNode[4097]) };
        Assert.Contains("limit of 4096 samples", crowded.Verify().Failure);
    }

    [TestMethod]
    public void What_is_too_large_to_list_is_unsupported_unless_the_certificate_asks_for_it()
    {
        var f = Symmetric.Majority(17);
        Assert.Contains("the points of a function of no known form are too many to list", Draft.Of(f).Verify().Failure);
        Assert.AreEqual(f.Analyze().Nonlinearity.Exact, Draft.Of(f, exhaustive: 17).Verify().Claims[2].Min);
    }

    private static void AssertRefused(string term, VerificationStatus status, string words)
    {
        var outcome = Draft.Of(term.Replace('\'', '"'), 4).Verify();
        Assert.AreEqual(status, outcome.Status, outcome.Failure);
        Assert.Contains(words, outcome.Failure);
    }
}
