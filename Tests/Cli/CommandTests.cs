namespace Symbolic.Tests;

[TestClass]
public sealed class CommandTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [TestMethod]
    public void The_main_job_is_exact_and_proved_and_its_file_answers_at_a_point()
    {
        var run = tool.Run("construct --n 10000 --m 4 --method gmm --out @f.json --json");
        var report = run.Json;
        Assert.AreEqual((0, "proved"), (run.Code, $"{report["proof"]["status"]}"));
        Assert.AreEqual(
            (7478, 7478, 4), ((int)report["degree"]["min"], (int)report["degree"]["max"], (int)report["resiliency"]["max"]));
        Assert.AreEqual("2^9999 - 2^4999 - 2^2522", $"{report["nonlinearity"]["text"]}");
        Assert.AreEqual(
            $"{Integers.Pow2(5000) + Integers.Pow2(2523)}",
            tool.Run($"walsh @f.json {report["walshWitness"]}").Lines.Single().Trim('-'));
        Assert.AreEqual("0\n", tool.Run("eval @f.json", input: new('0', 10000)).Out);
        Assert.AreEqual($"{report["nonlinearity"]}", $"{tool.Run("prove @f.json --json").Json["nonlinearity"]}");
        Assert.IsLessThan(4096, new FileInfo(tool.PathOf("f.json")).Length);

        var text = tool.Run("analyze @f.json").Lines;
        Assert.IsTrue(text.Length <= 24 && text.All(line => line.Length <= 110));
    }

    [TestMethod]
    public void The_JSON_report_keeps_its_keys()
    {
        var report = tool.Run("construct --n 12 --m 1 --method gmm --immunity --json").Json;
        const string Keys = "variables outputs method description levels degree resiliency nonlinearity weight sac sacReason "
            + "walshWitness walshComponent walshSpectrum correlationImmunity algebraicImmunity annihilator bent plateaued "
            + "absoluteIndicator sumOfSquaresIndicator propagationDegree linearStructures differentialUniformity almostOptimal "
            + "beatsBentConcatenation upperBound proof";
        CollectionAssert.IsSubsetOf(Keys.Split(' '), report.AsObject().Select(pair => pair.Key).ToList());
        Assert.AreEqual("""{"0":"448","32":"896","64":"1856","96":"896"}""", report["walshSpectrum"].ToJsonString());
        Assert.AreEqual(
            ("2000", "2048", false),
            ((string)report["nonlinearity"]["min"], (string)report["weight"]["max"], (bool)report["sac"]));
        Assert.IsTrue(
            report["proof"]["obligations"].AsArray().All(step => step["name"] is not null && step["method"] is not null));
    }

    [TestMethod]
    public void The_seed_chooses_the_function()
    {
        string Table(string option)
        {
            Assert.AreEqual(
                "skipped",
                $"{tool.Run($"construct --n 12 --m 1 --no-prove --json --out @f.json {option}").Json["proof"]["status"]}");
            return tool.Run("export @f.json --format hex").Out;
        }

        Assert.AreEqual(Table(""), Table("--seed 0"));
        Assert.HasCount(3, new HashSet<string> { Table(""), Table("--seed 1"), Table("--plain") });
    }

    [TestMethod]
    [DataRow("eval 'x0*x1 + x2' 110 111 000", "", "1 0 0")]
    [DataRow("eval 'x0*x1 + x2'", "\uFEFF110\r\n\r\n 111 \n000", "1 0 0")]
    [DataRow("eval 'x0*x1 + x2' [1,1,0]", "", "1")]
    [DataRow("eval 'x0*x1 + x2'", "[1, 1, 0],\n(1,1,1)\n0 0 1", "1 0 1")]
    [DataRow("eval 'x0*x1 + x2'", "# points\n[[1 1 0]\n [1 1 1]]\n[[0,0,1], [False, True, False]]", "1 0 1 0")]
    [DataRow("eval 'x0*x1 + x2'", "[\n[\n1,\n1,\n0\n],\n[1,\n1, 1]]\narray([[0., 0., 1.]], dtype=float32)", "1 0 1")]
    [DataRow("eval 'x0*x1 + x2'", "[\"110\",\n\"111\"]\n001 # last\n(0, 1, 0", "1 0 1 0")]
    [DataRow("eval - 10 --select T", "S = [0, 1, 2, 3]\nT = [1, 2, 3, 0]", "01")]
    [DataRow("eval - 10 11", "x0\nx0 + x1\n", "11 10")]
    [DataRow("walsh 'x0 + x1 + 1' 00 10 01 11", "", "0 0 0 -4")]
    [DataRow("walsh - 01 --component 11", "x0\nx0 + x1\n", "4")]
    [DataRow("autocorrelation 'x0*x1 + x2' --units", "", "0 0 -8")]
    [DataRow("spectrum 'x0*x1'", "", "2 2 2 -2")]
    [DataRow("spectrum 'x0*x1' --kind autocorrelation", "", "4 0 0 0")]
    [DataRow("spectrum - --kind ddt", "[1, 0]", "2 0 0 2")]
    [DataRow("export 'x0*x1*x2 + x1 + x2 + 1' --format hex", "", "43")]
    [DataRow("export - --input-format hex --format anf", "43", "x0*x1*x2 + x1 + x2 + 1")]
    [DataRow("export 'x0*x1*x2 + x1 + x2 + 1' --format hex --hex-order left-to-right", "", "c2")]
    public void A_command_answers(string line, string input, string expected)
    {
        var run = tool.Run(line, input);
        Assert.AreEqual((0, expected, ""), (run.Code, string.Join(' ', run.Lines), run.Error));
    }

    [TestMethod]
    public void Each_answer_comes_before_the_next_point_is_sent()
    {
        using var process = tool.Start("eval x0*x1");
        foreach (var (point, value) in new[] { ("11", "1"), ("10", "0") })
        {
            process.StandardInput.WriteLine(point);
            Assert.AreEqual(value, process.StandardOutput.ReadLine());
        }
        process.StandardInput.Close();
        process.WaitForExit();
    }

    [TestMethod]
    public void An_S_box_is_judged_over_all_its_components()
    {
        // The inverse in the field of AES, which differs from its S-box by an affine map.
        var box = Enumerable.Range(0, 256).Select(x => BinaryField.Inverse(x, 0x11B) ?? 0);
        var report = tool.Run("analyze - --json", $"[{string.Join(", ", box)}]").Json;
        Assert.AreEqual(
            (7, 0, "112", 4),
            ((int)report["degree"]["min"], (int)report["resiliency"]["max"], $"{report["nonlinearity"]["min"]}",
                (int)report["differentialUniformity"]));
    }

    [TestMethod]
    public void An_exact_value_of_a_real_filter_is_whole_in_the_JSON()
    {
        var f = Samples.MonomialSum(128, 64, 0, 80, 0, 0, 0, 80);
        var printed = tool.Run("analyze - --json", $"{f.Polynomial}").Json["nonlinearity"];
        Assert.AreEqual(PowerSum.Format(f.Analyze().Nonlinearity.Min), (string)printed["text"]);
    }

    [TestMethod]
    public void Eval_confirms_the_counterexample_to_a_claim_about_a_map()
    {
        File.WriteAllLines(tool.PathOf("chi.anf"), Samples.Chi(34).Select(p => $"{p}"));
        var run = tool.Run("prove @chi.anf --injective --json");
        var pair = run.Json["proof"]["obligations"][0]["counterexample"].AsArray();
        Assert.AreEqual((1, 2), (run.Code, pair.Select(point => $"{point}").Distinct().Count()));
        Assert.HasCount(1, tool.Run($"eval @chi.anf {pair[0]} {pair[1]}").Lines.Distinct());
        Assert.AreEqual(0, tool.Run("prove - --injective --weight-above 1", "[3, 5, 6, 7]").Code);
        Assert.AreEqual(1, tool.Run("prove - --weight-above 2", "[3, 5, 6, 7]").Code);
    }

    [TestMethod]
    public void A_proof_is_exported_step_by_step()
    {
        tool.Run("construct --n 100 --m 2 --no-prove --out @f.json");
        var steps = tool.Run("prove @f.json --smt2 @queries --dot @proof.dot --json").Json["proof"]["obligations"].AsArray();
        var queries = Directory.GetFiles(tool.PathOf("queries"), "*.smt2");
        Assert.HasCount(steps.Count, queries);
        Assert.IsTrue(queries.All(path => File.ReadLines(path).Last() == "(check-sat)"));
        Assert.HasCount(steps.Count, File.ReadLines(tool.PathOf("proof.dot")).Where(line => line.Contains("label=")));
    }

    [TestMethod]
    public void Tables_and_claims_exit_with_zero_on_the_documented_errata()
    {
        var (table, claim) = (tool.Run("tables appendix1 --json"), tool.Run("check theorem2-as-printed --json"));
        var entry = table.Json["entries"].AsArray().Single(row => (int)row["n"] == 250 && (int)row["m"] == 2);
        Assert.AreEqual((0, 66, 69, false), (table.Code, (int)entry["printed"], (int)entry["computed"], (bool)entry["agrees"]));
        Assert.AreEqual((0, "refuted"), (claim.Code, $"{claim.Json["claims"][0]["status"]}"));
        var found = tool.Run("analyze - --input-format hex --json", $"{claim.Json["claims"][0]["counterexample"]["hex"]}").Json;
        Assert.AreEqual((false, 1), ((bool)found["sac"], (int)found["resiliency"]["min"]));
    }

    [TestMethod]
    [DataRow("construct --n 12 --m 1")]
    [DataRow("construct --n 10001 --m 4")]
    [DataRow("construct --n 200 --m 2 --outputs 4")]
    [DataRow("export 'sum(x0..x80) + threshold(35, x81..x143)' --format json")]
    [DataRow("export '1' --format json")]
    public void The_page_stands_alone_and_keeps_the_inputs_text_as_text(string make)
    {
        tool.Run($"{make} --out @f.json");
        var saved = FunctionReader.Load(tool.PathOf("f.json")).Value;
        var names = saved.Variables.Select(name => $"<script>{name}\u001b[2J");
        var file = new FunctionFile(saved.Function, names) { Description = "</p><script>\u001b[2J" };
        _ = FunctionWriter.Save(file, tool.PathOf("f.json"), FileFormat.Json).Value;

        Assert.AreEqual(0, tool.Run("report @f.json --immunity --out @f.html").Code);
        var page = File.ReadAllText(tool.PathOf("f.html"));
        Assert.HasCount(3, page.Split("<svg"));
        CollectionAssert.AllItemsAreUnique(page.Split(" id=\"").Select(rest => rest[..rest.IndexOf('"')]).ToList());
        Assert.DoesNotMatchRegex("<script|src=|href=|NaN|\u001b", page);
        Assert.DoesNotContain('\u001b', tool.Run("analyze @f.json --immunity").Out);
    }
}
