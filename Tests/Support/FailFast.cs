namespace Symbolic.Tests;

/// <summary>With <c>FAIL_FAST</c> set, a run skips every test after the first that fails. One failure settles a mutant.</summary>
[TestClass]
public static class FailFast
{
    private static bool hasFailed;
    private static bool hasHung;

    public static bool IsOn => Environment.GetEnvironmentVariable("FAIL_FAST") is not null;

    [AssemblyInitialize]
    public static void BeforeRun(TestContext _)
    {
        // The thread of a test that has hung would slow every later run. Stryker repeats this one in a new process.
        if (hasHung && IsOn)
            Environment.Exit(0);
        hasFailed = false;
    }

    [GlobalTestInitialize]
    public static void BeforeTest(TestContext _)
    {
        if (hasFailed && IsOn)
            Assert.Inconclusive("An earlier test failed.");
    }

    [GlobalTestCleanup]
    public static void AfterTest(TestContext test)
    {
        hasFailed |= test.CurrentTestOutcome != UnitTestOutcome.Passed;
        hasHung |= test.CurrentTestOutcome == UnitTestOutcome.InProgress;
    }
}
