using Symbolic.Checker;

namespace Symbolic.Tests;

/// <summary>
/// Stored certificates of every kind of term, with the work that each asks for. The count is the same on every machine, so it
/// shows a loop that is no longer charged, or a short cut that is lost, with no clock. The files must never be regenerated.
/// </summary>
[TestClass]
public sealed class CheckerWorkTests
{
    [TestMethod]
    [DataRow("Certificates/gmm", 12_424_368)]
    [DataRow("Certificates/degree", 18_520_496)]
    [DataRow("Certificates/sac", 22_707_424)]
    [DataRow("Certificates/ky", 22_183_136)]
    [DataRow("Certificates/vectorial", 14_017_268)]
    [DataRow("Certificates/codes", 16_350_256)]
    [DataRow("Certificates/component", 31_080_992)]
    [DataRow("Certificates/own-maps", 8_821_888)]
    [DataRow("Certificates/parsed", 5_799_856)]
    [DataRow("Format2/steps", 431_950_740)]
    [DataRow("Format2/axes", 18_262_464)]
    [DataRow("Format2/axis", 20_897_504)]
    [DataRow("Format2/flip", 14_306_768)]
    public void A_stored_certificate_is_verified_with_just_so_much_work(string name, long work)
    {
        var text = File.ReadAllText(Repository.PathOf($"Tests/Fixtures/{name}.json"));
        AssertWork(text, work);
        var outcome = Verifier.Verify(text, work);
        Assert.AreEqual((VerificationStatus.Verified, 3), (outcome.Status, outcome.Claims.Count), outcome.Failure);
    }

    private static void AssertWork(string text, long work)
    {
        bool IsEnough(long limit) => Verifier.Verify(text, limit).Status != VerificationStatus.TooLarge;
        if (IsEnough(work) && !IsEnough(work - 1))
            return;
        var least = 0L;
        for (var step = 1L << 36; step > 0 && !FailFast.IsOn; step /= 2)
            least += IsEnough(least + step - 1) ? 0 : step;
        Assert.Fail($"The work is not {work} but {least}.");
    }
}
