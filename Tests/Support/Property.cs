using FsCheck;

[assembly: Parallelize(Scope = ExecutionScope.MethodLevel)]

namespace Symbolic.Tests;

/// <summary>Runs an FsCheck property from a fixed seed, and fails the test when it is false.</summary>
internal static class Property
{
    public static void ForAll<T>(Gen<T> inputs, Action<T> assertions, int runs = 100) =>
        Prop.ForAll(inputs.ToArbitrary(), assertions)
            .Check(Config.QuickThrowOnFailure.WithReplay(2009, 4711).WithMaxTest(runs).WithQuietOnSuccess(true));
}
