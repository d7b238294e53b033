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
        "vars a b c\nlet t = a*b + hwb(a, b, c)\nsum(i = 0..1, t) + exactly(1, t, c)",
        "field a^3 + a + 1\nTr(a*x^3) + x^(2^3 - 2)",
        "c two equations\nc\nx(1)*x(2) + x3 = 0\nx1 + 1 = 0\n",
        "x1, x2, x3\n[x1*x2, x3 + 1]",
        "Table\nx,S(x)\n0,2\n1,0\n2,3\n3,3\n",
        "  | 0 1 2 3\n--+--\n0 | 3 6 1 0\n1 | 7 2 5 4",
        "a b | f\n0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | 1",
        "[[0 1]\n[1 0]\n[1 1]\n[0 0]]",
        "3 6 1 0 7 2 5 4\n\n0 1 3 6 7 4 5 2",
        "S,0306010007020504\nT,0001030607040502",
        "S\n3 0 1 2\nT:\n0 2 1 3",
        "S(0) = 3\nS(1) = 2",
        "INIT = 16'h69_96;",
        "module m(input [1:2] x); case ({x[2], x[1]}) 0: y = 1; 1, 2: y = 2; default: y = 0; endcase endmodule",
        "typedef logic [1:0] v; localparam v [3:0] S = '{3, 2'd1, 0, 2}; localparam [7:0] T = 8'h1e; y = T[2*x +: 2];",
        "1'b0: y = 2'd1;\n1'b1: y = 2'o3;",
        ".i 3\n.o 2\n.ilb a b c\n.p 2\n1-0 10\n011 ~1\n.e",
        "byte[] S = {(byte) 1, 0, -3, 2};\nlet T: [u8; 2] = [1u8, 0];",
        "{\"S\": [1, 0, 3, 2], \"T\": [[0, 1], [3, 2]]}",
        "int f(int a, u8 *s) {\n int t = a & s->r[1], u;\n t ^= (w >> 2) & 1;\n return t ? !a : ~t;\n}",
        """
        {"format":"symbolic-function","version":1,"variables":4,"specification":{"resiliency":0,"sac":false},"function":
        {"kind":"sum","variables":4,"summands":[{"positions":"1..3","function":{"kind":"table","variables":3,"hex":"e8"}},
        {"positions":"0 2","function":{"kind":"anf","variables":2,"polynomial":"v0*v1 + 1"}}]}}
        """,
    ];

    private static readonly string[] Splinters =
    [
        .. "()[]{}+*^&|~,;:'->=#/\\\"_.01279abfxX \n\r\0\u001b\u009b\u202e₁⊕é".Select(c => $"{c}"),
        "", "..", "0x", "vars ", "\nc ", "return ", "99999999999", "\ud800",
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
    [DataRow(FileFormat.Truth)]
    public void Mutated_text_gives_a_function_or_a_printable_message(FileFormat? format) =>
        Property.ForAll(
            Mutants.Zip(Gen.Elements(null, null, null, "S", "2")),
            run => Check(FunctionReader.Parse(run.Item1, new() { Format = format, Select = run.Item2 })),
            runs: format is null ? 3000 : 1000);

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
        Assert.DoesNotMatchRegex(@"\p{C}", string.Concat([result.Value.ReadAs, .. result.Value.Warnings]));

        // A header may name a column in a way that no polynomial can.
        var written = FunctionWriter.ToText(result.Value, FileFormat.Anf);
        if (written.Failure?.Message.Contains("Rename", StringComparison.Ordinal) == true)
            return;
        var anf = written.Value;
        Assert.AreEqual(result.Value.Variables, Read(anf).Variables);
        Assert.AreEqual(anf, FunctionWriter.ToText(Read(anf), FileFormat.Anf).Value);
    }
}
