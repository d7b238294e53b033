namespace Symbolic.Tests;

/// <summary>The adapter to Z3.</summary>
[TestClass]
public sealed class SolverTests : IDisposable
{
    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1);

    private readonly Z3Solver solver = new();

    public void Dispose() => solver.Dispose();

    [TestMethod]
    [DataRow("Int", "(= (* 2 x) 12)")]
    [DataRow("(_ BitVec 4)", "(= (bvxor x #x5) #x3)")]
    public void A_model_has_the_value_of_each_number(string sort, string negation)
    {
        var query = new Query("", $"(declare-const x {sort}) (declare-const b Bool)", $"(and b {negation})");
        var answer = solver.Check(query, Minute, default);
        Assert.AreEqual((false, KeyValuePair.Create("x", (BigInteger)6)), (answer.IsUnsat, answer.Model.Values.Single()));
    }

    [TestMethod]
    [DataRow("(assert (> x 0))", null)]
    [DataRow("(assert (> x x))", "the premises contradict each other")]
    public void A_claim_follows_only_from_premises_that_can_hold(string premise, string trouble)
    {
        var answer = solver.Check(new("", $"(declare-const x Int) {premise}", "(< x 0)"), Minute, default);
        Assert.AreEqual(new(trouble is null, null, trouble), answer);
    }

    [TestMethod]
    public void No_query_is_started_without_time_or_after_a_cancellation()
    {
        var query = new Query("", "", "false");
        Assert.AreEqual(Answer.Unknown("timeout"), solver.Check(query, TimeSpan.Zero, default));
        Assert.Throws<OperationCanceledException>(() => solver.Check(query, TimeSpan.Zero, new(canceled: true)));
        Assert.IsTrue(solver.Check(query, TimeSpan.MaxValue, default).IsUnsat);
        solver.Dispose();
        Assert.IsTrue(solver.Check(query, Minute, default).IsUnsat);
    }

    [TestMethod]
    public void A_query_that_is_running_ends_with_its_limit_or_its_cancellation()
    {
        // No solver shows by search that 2^89 - 1 is prime.
        var factors = new Query(
            "",
            "(declare-const x (_ BitVec 88)) (declare-const y (_ BitVec 45))",
            $"(= (bvmul ((_ zero_extend 45) x) ((_ zero_extend 88) y)) (_ bv{Integers.Pow2(89) - 1} 133))");
        Assert.Contains("timeout", solver.Check(factors, TimeSpan.FromMilliseconds(20), default).Trouble);
        using var stop = new CancellationTokenSource(20);
        Assert.Throws<OperationCanceledException>(() => solver.Check(factors, TimeSpan.MaxValue, stop.Token));
    }

    [TestMethod]
    public void The_deadline_holds_when_the_solver_ignores_it()
    {
        var (release, interrupts) = (new TaskCompletionSource<Answer>(), 0);
        using var freed = new CountdownEvent(2);
        Answer Within(int milliseconds, CancellationToken cancellation) =>
            Z3Solver.Within(() => release.Task.Result, milliseconds, () => interrupts++, () => freed.Signal(), cancellation);
        Assert.IsNull(Within(1, default));
        Assert.IsNull(Within(Timeout.Infinite, new(canceled: true)));
        Assert.AreEqual((20, 2), (interrupts, freed.CurrentCount), "a context in use is interrupted ten times, and not freed");

        release.SetResult(Answer.Unknown("late"));
        Assert.IsTrue(freed.Wait(Minute), "each worker frees its context once it returns");
        Assert.AreEqual("late", Z3Solver.Within(() => release.Task.Result, Timeout.Infinite, null, null, default).Trouble);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void The_advice_names_the_package() =>
        Assert.EndsWith("with: sudo apt-get install libz3-4", Z3Library.Advice);
}
