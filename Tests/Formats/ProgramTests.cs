using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

/// <summary>Arrays and functions in source code, and polynomials as other programs list them.</summary>
[TestClass]
public class ProgramTests
{
    [TestMethod]
    [DataRow("package box\n\nimport \"fmt\"\n\nvar s = [...]uint8{\n\t2, 0,\n\t3, 3,\n}\n")]
    [DataRow("s := []byte{0x2, 0x0, 0x3, 0x3}")]
    [DataRow("#[rustfmt::skip]\npub(crate) static S: [u8; 4] = [2u8, 0, 3, 0x3_u8];")]
    [DataRow("const S: &[u8] = &[2, 0, 3, 3];")]
    [DataRow("#include <array>\nconstexpr std::array<std::uint8_t, 4> kBox{{2, 0, 3, 3}};")]
    [DataRow("#ifndef BOX_H\n#define BOX_H\nconst u8 s[4]{2, 0, 3, 3};\n#endif")]
    [DataRow("s = [2, 0,\n# if x is 2 or 3\n3, 3]")]
    [DataRow("let s: Vec<u8> = vec![2, 0, 3, 3];")]
    [DataRow("class Box {\n  static final byte S[] = new byte[] { (byte)2, (byte) 0, 3, (byte) 0x03 };\n}")]
    [DataRow("import numpy as np\ns = np.array([2, 0, 3, 3], dtype=np.uint8)\nprint(s)")]
    [DataRow(
        "const u8 S[4] = {2, 0, 3, 3};\nconst u8 RC[3] = {1, 2, 4};\nu8 sub(u8 x) { return S[x]; }\nint main() { return 0; }")]
    [DataRow("{\"name\": \"toy\", \"values\": [2, 0, 3, 3]}")]
    [DataRow("[\"0x2\", \"0x0\", \"0x3\", \"0x3\"]")]
    public void An_array_is_found_in_its_program(string text)
    {
        Assert.AreEqual("2 0 3 3", Export(text, FileFormat.Lut));
        Assert.IsEmpty(Read(text).Warnings);
    }

    [TestMethod]
    public void The_bytes_of_Java_have_no_sign() =>
        Assert.AreEqual("242 0 128 255", Export("byte[] s = {-14, 0, -128, -1};", FileFormat.Lut));

    [TestMethod]
    [DataRow("box = [1, 0, 2, 3]\ninverse = (2, 0, 3, 3)", "inverse")]
    [DataRow("var box [4]byte = [4]byte{1, 0, 2, 3}\nvar inverse [4]byte = [4]byte{2, 0, 3, 3}", "inverse")]
    [DataRow("const box: [u8; 4] = [1, 0, 2, 3];\nconst INVERSE: [u8; 4] =\n [2, 0, 3, 3];", "inverse")]
    [DataRow("{\"box\": [1, 0, 2, 3], \"S-1\": [2, 0, 3, 3]}", "S-1")]
    [DataRow("[{\"name\": \"box\", \"s\": [1, 0, 2, 3]}, {\"name\": \"toy\", \"s\": [2, 0, 3, 3]}]", "toy")]
    [DataRow("#if 0\nu8 box[] = {1, 0, 2, 3};\n#else\nu8 box[] = {2, 0, 3, 3};\n#endif", "2")]
    [DataRow("int box(int a) { return a; }\nvoid g(int a, int b, int *y) { y[1] = !a | b; y[0] = b; }", "g")]
    public void Several_names_are_listed_until_one_is_selected(string text, string name)
    {
        Assert.Contains("2 functions: 'box', '", Refusal(text));
        Assert.AreEqual("2 0 3 3", Export(text, FileFormat.Lut, new() { Select = name }));
    }

    [TestMethod]
    [DataRow("", "")]
    [DataRow("P = [1, 0]\n", "S:")]
    public void Inner_lists_are_selected_one_by_one_or_as_the_rows_of_one_table(string before, string path)
    {
        var text = $"{before}S = [[3, 6, 1, 0, 7, 2, 5, 4], [0, 1, 3, 6, 7, 4, 5, 2]]";
        string Chosen(string part) => Export(text, FileFormat.Lut, new() { Select = path + part });
        var refusal = Refusal(text, new() { Select = path is "" ? null : "S" });
        Assert.Contains($"--select {path}all, or choose one with --select {path}1", refusal);
        Assert.AreEqual(("0 1 3 6 7 4 5 2", $"{Chosen("1")} {Chosen("2")}"), (Chosen("2"), Chosen("all")));
    }

    [TestMethod]
    [DataRow("u8 s[8] = {2, 0, 3, 3};", "8 are declared")]
    [DataRow("u8 s[0x10] PROGMEM = {2, 0, 3, 3};", "16 are declared")]
    [DataRow("u8 s[2][4] = {2, 0, 3, 1, 1, 0, 2, 3};", "2 declared rows")]
    public void An_array_that_is_declared_with_another_shape_gets_a_warning(string text, string doubt) =>
        Assert.Contains(doubt, Read(text).Warnings.Single());

    [TestMethod]
    [DataRow("u8 h(const state *p) { return p->k[10] ^ (p->k[2] & p->v[0]); }", "k10 + k2*v0")]
    [DataRow("int f(int c, int a, int b) { int t = a & b, u; u = t; t ^= c; t |= u; return t; }", "vars c a b\n(a*b + c) | a*b")]
    [DataRow("bool f(bool a, bool b, bool c) { return a ^ b && !c || a == c; }", "((a + b)*(c + 1)) | (a + c + 1)")]
    [DataRow("int f(int a, int b, int c) { a &= b; return c ? a : ~b; }", "c*a*b + (c + 1)*(b + 1)")]
    [DataRow("int f(uint32_t x) { return (int)((x ^ x >> 3 & (x >> 12)) & 1u); }", "x0 + x3*x12")]
    [DataRow("int f(int x[]) { return (x[0] + x[3 - 2] * x[1 + 1]) % 2; }", "x0 + x1*x2")]
    [DataRow("int f(S *a, S *b) { return a->r[1] & b->r[1]; }", "vars a_r1 b_r1\na_r1*b_r1")]
    [DataRow("void f(u64 *x) { u64 t = x[0]; x[0] ^= x[1] & x[2]; x[1] = t; }", "x0 + x1*x2\nx0\nx2")]
    [DataRow("const int a = 1;\nu32 f(u32 a, u32 b) { return (a ^ 0xFFFFFFFFu) & b; }", "a*b + b")]
    [DataRow("R.<z,y> = BooleanPolynomialRing()\nF = [y*z, y]", "vars z y\ny*z\ny")]
    [DataRow("x1*x2 + x3 = 0\nx2 = x1*x3", "x1*x2 + x3\nx2 + x1*x3")]
    [DataRow("0 = x1*x2 + x3\n0 = x2 + 1", "x1*x2 + x3\nx2 + 1")]
    [DataRow("t = a & b;\nt ^= c;\nreturn t;", "a*b + c")]
    [DataRow("c\nx(1)*x(2)\nc --- part 2 ---\nx3 + 1\nc", "x1*x2\nx3 + 1")]
    [DataRow("c made by a script\na*b + d", "a*b + d")]
    [DataRow("a*b\nc", "vars a b c\na*b\nc")]
    [DataRow("x1*x2 +\nc", "x1*x2 + c")]
    [DataRow("c a toy\nz, y, x\nx*y", "vars z y x\nx*y")]
    [DataRow("variables: x1, x2, x3\n[x1*x2, 1]", "vars x1..x3\nx1*x2\n1")]
    [DataRow("F = [1, x0*x1 + x2,\n  majority(x0, x1, x2),\n]", "1\nx0*x1 + x2\nmajority(x0, x1, x2)")]
    [DataRow("('x0*x1', 'x2 + 1')", "x0*x1\nx2 + 1")]
    [DataRow("x0*x1, x2 + 1", "x0*x1\nx2 + 1")]
    [DataRow("x0*x1 + x2,\nx2 + 1", "x0*x1 + x2\nx2 + 1")]
    [DataRow("x3 = 0\nx1*x2 + x3 == 0;\nx1 + x2 = 1", "x3\nx1*x2 + x3\nx1 + x2 + 1")]
    [DataRow("a[1] | b\na[2] | a[3]", "a1 + b + a1*b\na2 + a3 + a2*a3")]
    [DataRow("y[0] = 1\ny[1] = 0\ny[2] = a\ny[3] = 1", "vars a\n1\n0\na\n1")]
    [DataRow("f = 0\nx1*x2", "0\nx1*x2")]
    [DataRow("x2\nx0\nx1", "vars x0..x2\nx2\nx0\nx1")]
    [DataRow("int f(int *x, int y[2]) { y[0] = x[0] & x[1]; y[1] = x[1]; return 0; }", "x0*x1\nx1")]
    [DataRow("u8 f(u8 x) { u8 a = x & 1, b = x >> 1 & 1, y = a & b; y |= (a ^ b) << 2; return y; }", "x0*x1\n0\nx0 + x1")]
    [DataRow("c-----\nc from tests/*.anf\nx1*x2 + x3\nc=====", "x1*x2 + x3")]
    [DataRow("+ x1*x2\n+ x3", "x1*x2 + x3")]
    [DataRow("ideal I = x(1)*x(2), x(2) + 1;", "x1*x2\nx2 + 1")]
    [DataRow("x1*x2 + 1 = 0 (mod 2),\nx1 + x2 = 0.", "x1*x2 + 1\nx1 + x2")]
    public void A_text_is_the_function_of_its_polynomials(string text, string polynomials)
    {
        var (read, expected) = (Read(text), Read(polynomials));
        Assert.AreEqual(expected.Variables, read.Variables);
        Assert.AreEqual(Values(expected.Function), Values(read.Function));
        Assert.IsEmpty(read.Warnings);
    }

    [TestMethod]
    [DataRow("x0\nx1x2\nx0*x1*x2\n1", 4, "summands")]
    [DataRow("x1 x2 x3\nx1*x2 + x3", 2, "may list the variables")]
    [DataRow("x1*x2 + x3\nc x1 + x2", 2, "may mark a comment")]
    [DataRow("int f(int a, int b, int *carry) { *carry = a & b; return a ^ b; }", 1, "Only the returned value")]
    [DataRow("int f(int a, int b) { return a ^ b | (a & b) << 1; }", 2, "may be a word")]
    public void A_text_with_two_readings_gets_a_warning(string text, int outputs, string doubt)
    {
        Assert.AreEqual(outputs, Read(text).Function.Outputs);
        Assert.Contains(doubt, Read(text).Warnings.Single());
    }

    [TestMethod]
    [DataRow("S = [1, 0, 2, 3][::-1]", "nothing may follow")]
    [DataRow("S = [1, 0, 2, 3]\n4, 5, 6, 7", "outside the brackets")]
    [DataRow("int S[] = {1, 0, -2, 3};", "'-2' is not a whole number")]
    [DataRow("int f(int a, int b) { if (a) return b; return 0; }", "found 'if'")]
    [DataRow("int f(int a) { return g(a); }", "the call of 'g'")]
    [DataRow("int f(int a) { int t; return t ^ a; }", "before it has a value")]
    [DataRow("int f(int x) { return x ^ (x >> 1); }", "more than one bit")]
    [DataRow("int f(int a, int b) { return a + b; }", "more than one bit")]
    [DataRow("int f(int a, int b) { return (a + b >> 1) & 1; }", "found '>>'")]
    [DataRow("int f(int a, int b) { return ~a && b; }", "is tested")]
    [DataRow("int f(int x) { return (x >> 1) << 1; }", "only a single bit")]
    [DataRow("int f(int x) { return (x & 1) << 1 | (x >> 1 & 1) << 1; }", "more than one bit")]
    [DataRow("int f(int x) { return x & 4; }", "0 and 1")]
    [DataRow("int f(int a) {\n#if 0\na ^= 1;\n#endif\nreturn a; }", "Line 2, column 1: the preprocessor")]
    [DataRow("u8 s[] = {\n#ifdef INVERSE\n0, 2, 3, 1,\n#else\n0, 3, 1, 2,\n#endif\n};", "the preprocessor")]
    [DataRow("#define ONE 1\nint f(int a) { return a ^ ONE; }", "'ONE' is a macro or a constant")]
    [DataRow("static const int ONE = 1;\nint f(int a) { return a ^ ONE; }", "'ONE' is a macro or a constant")]
    [DataRow("enum { ZERO, ONE };\nint f(int a) { return a ^ ONE; }", "'ONE' is a macro or a constant")]
    [DataRow("constexpr std::uint8_t ZERO{0}, ONE{1};\nint f(int a) { return a ^ ONE; }", "'ONE' is a macro or a constant")]
    [DataRow("int f(int a) { return a ^ ONE; }\nstatic final int ONE = 1;", "'ONE' is a macro or a constant")]
    [DataRow("u32 f(u32 a, u32 b) { return (a & 0xffff) | (b & ~0xffff); }", "words of all ones")]
    [DataRow("#define F(a, b) ((a) & (b))", "Macros are not read")]
    [DataRow("f = x1 + x2\nx1*x2 = 0", "Equations are for solve")]
    public void What_would_have_to_be_run_or_guessed_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(text));

    [TestMethod]
    public void Nesting_in_code_is_bounded() =>
        Assert.Contains("nest", Refusal($"int f(int a) {{ return {new string('~', 100_000)}a; }}", kind: FailureKind.Limit));
}
