using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

/// <summary>Each limit of the readers holds exactly, and a text that could outgrow the memory is refused unread.</summary>
[TestClass]
public sealed class LimitTests
{
    private static readonly Dictionary<string, (int Most, Func<int, string> Text)> Edges = new()
    {
        ["declared variables"] = (Limits.Variables, n => $"vars a x2..x{n}\na"),
        ["used variables"] = (Limits.Variables, n => $"a + sum(x2..x{n})"),
        ["outputs"] = (Limits.Variables, n => Repeat("x\n", n)),
        ["inputs of a PLA"] = (Limits.Variables, n => $".i {n}\n.o 1\n{new('-', n)} 1"),
        ["outputs of a PLA"] = (Limits.Variables, n => $".i 1\n.o {n}\n1 {new('1', n)}"),
        ["brackets"] = (Limits.Nesting, n => $"{new('(', n)}x{new(')', n)}"),
        ["brackets over a field"] = (Limits.Nesting / 4, n => $"field 4\n{new('(', n)}x{new(')', n)}"),
        ["letters of a name"] = (100, n => $"vars {new('x', n)}\n1"),
    };

    private static readonly Dictionary<string, (string Head, string Unit, string Tail)> Forms = new()
    {
        ["products without signs"] = ("", "x1 x2 + ", "1"),
        ["a circuit of plain terms"] = ("let t = x0\nt + ", "x1*x2 + ", "1"),
        ["a field"] = ("field 8\n", "x^3 + a ", "+ x"),
        ["a C function"] = ("int f(int a, int b) { ", "a ^= b; ", "return a; }"),
        ["a PLA"] = (".i 5\n.o 1\n", "01-10 1\n", ""),
        ["a grid"] = ("", "2 3 5 7\n", ""),
        ["a saved function"] = ("{\"format\": [", "1,1,1,1,", "1]}"),
    };

    public static IEnumerable<string> EdgeNames => Edges.Keys;

    public static IEnumerable<string> FormNames => Forms.Keys;

    [TestMethod]
    [DynamicData(nameof(EdgeNames))]
    public void The_most_is_read_and_one_more_is_refused(string name)
    {
        var (most, text) = Edges[name];
        Assert.IsTrue(FunctionReader.Parse(text(most)).IsSuccess);
        Assert.Contains($"limit of {most}", Refusal(text(most + 1), kind: FailureKind.Limit));
    }

    [TestMethod]
    public void Terms_are_counted_in_runs_and_between_them()
    {
        Assert.Contains("more terms", Refusal($"{Repeat("a+", Limits.Terms)}1", kind: FailureKind.Limit));
        Assert.Contains("more terms", Refusal($"{Repeat("a1+", Limits.Terms - 1)}1 - 1", kind: FailureKind.Limit));
    }

    [TestMethod]
    [DynamicData(nameof(FormNames))]
    public void A_text_that_may_not_fit_the_memory_is_refused_unread(string name)
    {
        using var tool = new Tool();
        var (head, unit, tail) = Forms[name];
        File.WriteAllText(tool.PathOf("large"), head + Repeat(unit, 1 << 19) + tail);
        var run = tool.RunProcess("eval large", ("DOTNET_GCHeapHardLimit", "0x4000000"));
        Assert.AreEqual(3, run.Code);
        Assert.Contains("may need more than the 64 MB", run.Error);
    }

    [TestMethod]
    [DataRow("x1*x2")]
    [DataRow("x[1] * x[2]")]
    [DataRow("x(1)*x(2)")]
    public void Plain_terms_fit_where_other_texts_of_their_size_do_not(string term)
    {
        using var tool = new Tool();
        File.WriteAllText(tool.PathOf("large"), $"{Repeat($"{term} + ", (1 << 18) + 1)}x3");
        Assert.AreEqual("1\n", tool.RunProcess("eval large 110", ("DOTNET_GCHeapHardLimit", "0x4000000")).Out);
    }

    private static string Repeat(string text, int times) => new System.Text.StringBuilder().Insert(0, text, times).ToString();
}
