using System.Text;
using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

[TestClass]
public class MutatedInputTests
{
    private static readonly string[] Samples =
    [
        "vars x0..x4 y\nf(x) := x0x1 + (x_2 + 1)*y + # note\n  threshold(2, x1..x3);\n",
        "g(a, b, c) = ~a & b ^ c | majority(a, b, c)\nsum(a, b)**2",
        "x₁·x₂ ⊕ x_{3} \\oplus x[4]x(5)",
        "0x2f11 a573\n",
        "0110\n1001\n",
        "outputs 4\nconst int S[8] = { 0x3, 5, 6, 1, /* half */ 7, 0, 2, 4 };",
        """
        {"format":"symbolic-function","version":1,"variables":4,"specification":{"resiliency":0,"sac":false},"function":
        {"kind":"sum","variables":4,"summands":[{"positions":"1..3","function":{"kind":"table","variables":3,"hex":"e8"}},
        {"positions":"0 2","function":{"kind":"anf","variables":2,"polynomial":"v0*v1 + 1"}}]}}
        """,
    ];

    private static readonly string[] Splinters =
    [
        .. "()[]{}+*^&|~,;=#/\\\"_.01279abfxX \n\r\0\u001b\u009b\u202e₁⊕é".Select(c => $"{c}"),
        "", "..", "0x", "vars ", "\ud800",
    ];

    private static FsCheck.Gen<string> Mutants =>
        from sample in Gen.Elements(Samples)
        from count in Gen.Choose(1, 3)
        from edits in Gen.Choose(0, 999).Zip(Gen.Choose(0, 3)).Zip(Gen.Elements(Splinters)).ArrayOf(count)
        select edits.Aggregate(sample, (text, edit) =>
        {
            var ((place, cut), splinter) = edit;
            var at = place % (text.Length + 1);
            return text[..at] + splinter + text[Math.Min(text.Length, at + cut)..];
        });

    [TestMethod]
    [DataRow(null)]
    [DataRow(FileFormat.Anf)]
    [DataRow(FileFormat.Hex)]
    [DataRow(FileFormat.Bits)]
    [DataRow(FileFormat.Lut)]
    [DataRow(FileFormat.Json)]
    public void Mutated_text_gives_a_function_or_a_printable_message(FileFormat? format) =>
        Property.ForAll(Mutants, text => Check(FunctionReader.Parse(text, new() { Format = format })), runs: 1000);

    [TestMethod]
    public void Mutated_bytes_give_a_function_or_a_printable_message() => Property.ForAll(
        from text in Gen.Elements(Samples)
        from encoding in Gen.Elements(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode)
        let bytes = encoding.GetBytes(text)
        from at in Gen.Choose(0, bytes.Length - 1)
        from value in Gen.Choose(0, 255)
        from cut in Gen.Choose(0, 1)
        select (byte[])[.. bytes[..at], (byte)value, .. bytes[(at + cut)..]],
        bytes => Check(FunctionReader.Read(new MemoryStream(bytes))),
        runs: 500);

    private static void Check(Result<FunctionFile> result)
    {
        if (!result.IsSuccess)
        {
            Assert.DoesNotMatchRegex(@"\p{C}", result.Failure.Message);
            return;
        }
        var anf = FunctionWriter.ToText(result.Value, FileFormat.Anf).Value;
        Assert.AreEqual(result.Value.Variables, Read(anf).Variables);
        Assert.AreEqual(anf, FunctionWriter.ToText(Read(anf), FileFormat.Anf).Value);
    }
}
