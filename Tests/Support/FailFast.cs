namespace Symbolic.Tests;

/// <summary>With <c>FAIL_FAST</c> set, a run skips every test after the first that fails. One failure settles a mutant.</summary>
[TestClass]
public static class FailFast
{
    private static bool hasFailed;

    public static bool IsOn => Environment.GetEnvironmentVariable("FAIL_FAST") is not null;

    [AssemblyInitialize]
    public static void BeforeRun(TestContext _) => hasFailed = false;

    [GlobalTestInitialize]
    public static void BeforeTest(TestContext _)
    {
        if (hasFailed && IsOn)
            Assert.Inconclusive("An earlier test failed.");
    }

    [GlobalTestCleanup]
    public static void AfterTest(TestContext test) => hasFailed |= test.CurrentTestOutcome != UnitTestOutcome.Passed;
}
