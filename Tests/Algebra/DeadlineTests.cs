using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

/// <summary>The deadline is made to pass at a step of the work, so that no test depends on a clock.</summary>
[TestClass]
public sealed class DeadlineTests
{
    [TestMethod]
    public void Whenever_the_deadline_passes_every_bound_holds() => Property.ForAll(
        from f in Gen.OneOf(VectorialFunctions(most: 5), MapFormTests.PowerMaps)
        from reports in Gen.Choose(0, 8)
        from tables in Gen.Elements(0, 28)
        select (f, reports, tables),
        given =>
        {
            using var clock = new Countdown(given.reports);
            var facts = given.f.Analyze(clock.Options with { Immunity = true, TableVariables = given.tables });
            Components.AssertWithin(given.f, facts, isExact: false);
        },
        runs: 80);

    [TestMethod]
    public void The_facts_of_the_parts_that_were_reached_are_kept()
    {
        var f = Read("sum(a1..a5) + majority(b1..b41) + c1*c2*c3*c4*c5*c6*c7*c8*c9").Function;
        using var clock = new Countdown(3);
        var (early, whole) = (f.Analyze(clock.Options), f.Analyze());
        Assert.AreEqual((whole.Degree.Exact, 4, 5), (early.Degree.Exact, early.Resiliency.Min, whole.Resiliency.Exact));
        Assert.Contains("stopped before the end", early.Nonlinearity.Reason);
        Assert.IsTrue(whole.IsComplete);
    }

    [TestMethod]
    public void A_proof_that_the_deadline_ends_is_skipped_and_a_cancellation_still_throws()
    {
        var f = Construct.Gmm(40, 2).Value;
        using var clock = new Countdown(2);
        var report = Prover.Prove(f, options: new() { Analysis = clock.Options });
        Assert.AreEqual((2, ProofStatus.Skipped), (report.Facts.Resiliency.Exact, report.Proof.Status));
        Assert.Throws<OperationCanceledException>(() => f.Analyze(clock.Options, new(canceled: true)));
    }

    [TestMethod]
    public void At_its_deadline_analyze_prints_bounds_and_another_command_is_undecided()
    {
        using var tool = new Tool();
        var late = tool.Run("analyze 'majority(x1..x99)' --deadline 0 --json");
        Assert.AreEqual((0, 64, "skipped"), (late.Code, (int)late.Json["degree"]["min"], (string)late.Json["proof"]["status"]));
        Assert.Contains("deadline", late.Error);
        Assert.AreEqual((0, 2), (tool.Run("eval a*b 11 --deadline 1e9").Code, tool.Run("eval a*b 11 --deadline -1").Code));

        // Its input stays open, so nothing but the deadline ends it.
        using var waiting = tool.Start("eval a*b --deadline 0.2");
        waiting.WaitForExit();
        Assert.AreEqual(3, waiting.ExitCode);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void After_Ctrl_C_analyze_prints_its_bounds()
    {
        using var tool = new Tool { HearsCtrlC = true };
        var random = new SplitMix(1);
        File.WriteAllLines(tool.PathOf("box.lut"), Enumerable.Range(0, 1 << 16).Select(_ => $"{random.Below(1 << 16)}"));

        // A signal that comes before the file is read ends the process with nothing to print, so it is sent later and later.
        for (var delay = 500; ; delay *= 2)
        {
            using var process = tool.Start("analyze box.lut --immunity --indicators --json");
            Assert.IsFalse(process.WaitForExit(delay));
            System.Diagnostics.Process.Start("sh", ["-c", $"kill -INT {process.Id}"]).WaitForExit();
            var (output, error) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
            process.WaitForExit();
            Assert.AreEqual(130, process.ExitCode);
            if (output.Length == 0)
                continue;
            Assert.AreEqual(16, (int)new Outcome(130, output, error).Json["variables"]);
            Assert.Contains("Ctrl-C", error);
            return;
        }
    }

    /// <summary>Passes after so many reports of progress.</summary>
    private sealed class Countdown : IProgress<string>, IDisposable
    {
        private readonly CancellationTokenSource source = new();
        private int left;

        public Countdown(int reports)
        {
            left = reports + 1;
            Report("");
        }

        public AnalysisOptions Options => new() { Deadline = source.Token, Progress = this };

        public void Report(string value)
        {
            if (--left == 0)
                source.Cancel();
        }

        public void Dispose() => source.Dispose();
    }
}
