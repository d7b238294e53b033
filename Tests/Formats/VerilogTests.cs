using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

[TestClass]
public class VerilogTests
{
    // x0*x1 + x2
    private const string Bits = "0 0 0 1 1 1 1 0";
    private const string Box = "2 0 3 3";
    private const string Rows = "2'd0: y = 2'd2;\n2'd1: y = 0;\n2'd2: y = 2'd3;\n2'd3: y = 2'd3;";
    private const string Module = "module m #(parameter [7:0] W = 8'd2) (input [1:0] x, output reg [1:0] y);\n";

    [TestMethod]
    [DataRow("8'h78", Bits)]
    [DataRow("8'o170", Bits)]
    [DataRow("8'h8", "0 0 0 1 0 0 0 0")]
    [DataRow("INIT = 8'h78", Bits)]
    [DataRow("localparam [7:0] INIT = 8'b0111_1000;", Bits)]
    [DataRow("localparam [0:7] T = 8'b0001_1110;", Bits)]
    [DataRow(".INIT(8'd120)", Bits)]
    [DataRow("LUT3 #(.INIT(8'h78)) u (.O(o), .I0(a), .I1(b), .I2(1'b0));", Bits)]
    [DataRow("module m;\nLUT3 u (o, a, b, c);\ndefparam u.INIT = 8'h78;\nendmodule", Bits)]
    [DataRow("2'd2, 2'd0, 2'd3, 2'd3", Box)]
    [DataRow("package p;\nlocalparam logic [1:0] S [0:3] = '{2'd2, 2'd0, 2'd3, 2'd3};\nendpackage", Box)]
    [DataRow("logic [1:0] S [4] = '{2'd2, 2'd0, 2'd3, 2'd3};", Box)]
    [DataRow("logic [1:0] S [3:0] = '{2'd3, 2'd3, 2'd0, 2'd2};", Box)]
    [DataRow("parameter logic [3:0][1:0] S = {2'd3, 2'd3, 2'd0, 2'd2};", Box)]
    [DataRow("localparam [0:7] S = {2'd2, 2'd0, 2'd3, 2'd3};", Box)]
    [DataRow(Rows, Box)]
    [DataRow($"module m(x);\nalways @* case (x[1:0])\n{Rows}\ndefault: y = 2'bxx;\nendcase\nassign z = y;\nendmodule", Box)]
    [DataRow($"case ({{b, a}})\n{Rows}\nendcase", Box)]
    [DataRow($"case ({{x[4], x[5]}})\n{Rows}\nendcase", "2 3 0 3")]
    [DataRow("case (x)\n2'd1: y <= 0;\n2'd0: begin y <= 2'd2; end\ndefault: y <= 2'd3;\nendcase", Box)]
    [DataRow("case (x)\n3'd3, 3'd4,\n3'd5, 3'd6: y = 1'b1;\ndefault: y = 1'b0;\nendcase", Bits)]
    [DataRow("assign s[2'h0] = 2'h2;\nassign s[1] = 2'h0;\nassign s[2] = 2'h3;\nassign s[3] = 2'h3;\nassign y = s[x];", Box)]
    [DataRow("localparam [1:8] T = 8'b0001_1110;", Bits)]
    [DataRow("localparam logic [1:0] S [4:1]\n= '{3, 3, 0, 2};", Box)]
    [DataRow("typedef logic [1:0] v;\nlocalparam v [3:0]\nS = '{2'd3, 2'd3, 2'd0, 2'd2};", Box)]
    [DataRow("typedef logic [3:0][1:0] t;\nlocalparam t S = '{2'd3, 2'd3, 2'd0, 2'd2};", Box)]
    [DataRow("wire [1:0] S [3:0];\nassign S = '{2'd3, 2'd3, 2'd0, 2'd2};", Box)]
    [DataRow("localparam logic [3:0][1:0] S = 8'hf2;", Box)]
    [DataRow($"{Module}localparam [7:0] S = 8'hf2;\nassign y = S[2*x +: 2];\nendmodule", Box)]
    [DataRow($"{Module}localparam [0:7] S = 8'h8f;\nassign y = S[x*2 +: 2];\nendmodule", Box)]
    [DataRow($"{Module}localparam [7:0] S = {{2'd3, 2'd3, 2'd0, 2'd2}};\nassign y = S[2*x +: 2];\nendmodule", Box)]
    [DataRow($"{Module}always_comb case\n(x) inside 0: y = 2; 1: y = 0;; default: y = 3; endcase\nendmodule", Box)]
    [DataRow($"{Module}reg [1:0] m [0:3];\ninitial begin m[0] = 2; m[1] = 0; m[2] = 3; m[3] = 3; end\n"
        + "assign y = m[x];\nendmodule", Box)]
    [DataRow($"{Module}function [1:0] s(input [1:0] a);\ncase (a) 0: s = 2; 1: s = 0; 2, 3: s = 3; endcase endfunction\n"
        + "assign y = s(x);\nendmodule", Box)]
    [DataRow($"case (state[127:126])\n{Rows}\nendcase", Box)]
    [DataRow($"case (x[2*i +: 2])\n{Rows}\nendcase", Box)]
    [DataRow($"case ({{x0, x1}})\n{Rows}\nendcase", "2 3 0 3")]
    public void A_table_gives_its_values_without_a_warning(string text, string values)
    {
        Assert.AreEqual(values, Export(text, FileFormat.Lut));
        Assert.IsEmpty(Read(text).Warnings);
    }

    [TestMethod]
    public void A_selector_that_reorders_a_vector_is_undone() => Property.ForAll(
        Gen.Shuffle([0, 1, 2, 3]).Zip(Gen.Choose(0, 15).ArrayOf(16)).Zip(Gen.Elements(false, true)),
        given =>
        {
            var ((order, box), rises) = given;
            var rows = box.Select((value, x) => $"4'b{string.Concat(order.Select(bit => (x >> bit) & 1))}: y = 4'd{value};");
            var selector = string.Join(", ", order.Select(bit => $"a[{(rises ? 4 - bit : bit)}]"));
            var text = $"input [{(rises ? "1:4" : "3:0")}] a;\ncase ({{{selector}}})\n{string.Join('\n', rows)}\nendcase";
            Assert.AreEqual(string.Join(' ', box), Export(text, FileFormat.Lut));
        },
        runs: 20);

    [TestMethod]
    [DataRow($"module a(x);\ncase (x) 1'b0: y = 1; 1'b1: y = 0; endcase endmodule\nmodule b(x);\ncase (x) {Rows} endcase", Box)]
    [DataRow("localparam a = 4'h6;\nlocalparam b = 8'h78;", Bits)]
    [DataRow("case (x) 0: begin a = 1; b = 1; end 1: begin b = 0; a = 1; end endcase", "1 0")]
    [DataRow("case (x) 0: a = 1; 1: a = 0; endcase\nlocalparam [0:3][1:0] b = '{2, 0, 3, 3};", Box)]
    public void Several_tables_are_listed_until_one_is_selected(string text, string values)
    {
        Assert.Contains("2 functions: 'a', 'b'", Refusal(text));
        Assert.AreEqual(values, Export(text, FileFormat.Lut, new() { Select = "b" }));
    }

    [TestMethod]
    [DataRow($"case (x)\n{Rows}\nendcase\nassign z = ~y;", 8)]
    [DataRow($"case (x)\n{Rows}\nendcase\nassign z = {{y[0], y[1]}};", 8)]
    [DataRow($"case (x)\n{Rows}\nendcase\nassign z = y[1];", 8)]
    [DataRow($"assign z = y << 1;\ncase (x)\n{Rows}\nendcase", 2)]
    [DataRow($"wire [1:0] t = x ^ 2'd1;\ncase (t)\n{Rows}\nendcase", 2)]
    [DataRow($"case (x)\n{Rows}\nendcase\nmix u (.a(y), .b(z));", 8)]
    [DataRow("localparam [3:0] T = 4'h6;\nassign y = ~T[x];", 3)]
    [DataRow("localparam [1:0] S [4] = '{2, 0, 3, 3};\nassign t = S[x];\nassign y = S[t];", 4)]
    [DataRow("LUT2 #(.INIT(4'h8)) u (.O(t), .I0(a), .I1(b));\nassign o = t ^ c;", 3)]
    public void The_rest_of_a_circuit_is_left_out_with_a_warning(string body, int line) =>
        Assert.EndsWith($"not the rest of the circuit, from line {line}.", Read($"{Module}{body}\nendmodule").Warnings.Single());

    [TestMethod]
    public void A_default_for_an_unknown_number_of_inputs_is_left_out_with_a_warning() =>
        Assert.Contains("default is left out", Read("case (x) 0: y = 1; 1: y = 0; default: y = 1; endcase").Warnings.Single());

    [TestMethod]
    [DataRow("8'h178", "not a number of its base and size")]
    [DataRow("8'b0111x000", "not a number of its base and size")]
    [DataRow("12'h178", "power of two")]
    [DataRow("0 2'd1\n1 2'd3", "only Verilog literals")]
    [DataRow("~8'h78", "read alone")]
    [DataRow("localparam T = 8'h78 >> 1;", "read alone")]
    [DataRow("{2'd1, 2'd0, 2'd3, 2'd2}", "--input-format lut")]
    [DataRow("localparam [7:0] S = {2'd1, 2'd0, 2'd3, 2'd2};", "--input-format lut")]
    [DataRow("2'd0: y = 2'd1;\n2'd1: y = 2'd3;\ndefault: y = 0;", "each input")]
    [DataRow("case (x)\n2'd0: y = 2'd1;\ndefault: y = 0;\n2'd1: y = k;\nendcase", "each input")]
    [DataRow("case (x)\n2'd1: y = k;\n2'd0: y = 2'd1;\ndefault: y = 0;\nendcase", "each input")]
    [DataRow($"case (x ^ k)\n{Rows}\nendcase", "not by an expression")]
    [DataRow($"case ({{x[0], x[0]}})\n{Rows}\nendcase", "distinct bits")]
    [DataRow($"case ({{x[N], x[0]}})\n{Rows}\nendcase", "a number for its index")]
    [DataRow($"{Module}case (x) 0: y = 1; default: y = 4; endcase endmodule", "4 has more bits than 'y'")]
    [DataRow($"input [2:0] x;\ncase (x)\n{Rows}\nendcase", "each input")]
    [DataRow($"{Module}localparam [1:0] C = 2'd1;\nassign y = x ^ C;\nendmodule", "has no table")]
    [DataRow($"{Module}round r (.in(x), .key(4'h6), .out(y));\nendmodule", "has no table")]
    [DataRow($"{Module}assign y[0] = 1'b0;\nassign y[1] = x[0] & x[1];\nendmodule", "has no table")]
    [DataRow("localparam other::table_t S = '{2'd3, 2'd3, 2'd0, 2'd2};", "--input-format lut")]
    [DataRow("localparam [0:7] T = {4'h6, 4'ha};\nassign y = T[x];", "not the table's 1-bit entries")]
    [DataRow("localparam [15:0] T = 8'h78;", "declared with a length of 16")]
    public void What_is_ambiguous_or_incomplete_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Refusal(text));
}
