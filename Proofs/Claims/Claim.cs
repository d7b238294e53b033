using System.Runtime.ExceptionServices;
using FsCheck;
using FsCheck.Fluent;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace Symbolic.Proofs;

/// <summary>How a claim fared. The same seed and number of runs give the same result.</summary>
/// <param name="Name">The claim's name.</param>
/// <param name="Runs">The instances that were judged, up to the first that failed.</param>
/// <param name="Counterexample">The smallest failing instance that shrinking reached, or null if none was found.</param>
public sealed record ClaimResult(string Name, int Runs, object? Counterexample)
{
    /// <summary>Whether no counterexample was found, which is evidence and not a proof.</summary>
    public bool Holds => Counterexample is null;
}

/// <summary>A statement about all instances of some kind, tested as an FsCheck property.</summary>
/// <example><c>Claim.ForAll("balanced", Generators.Constructed(Method.Gmm), f => f.Facts.Resiliency.Min >= 0)</c></example>
public sealed record Claim
{
    private readonly Func<long, int, CancellationToken, ClaimResult> check;

    private Claim(string name, Func<long, int, CancellationToken, ClaimResult> check) => (Name, this.check) = (name, check);

    /// <summary>A short name.</summary>
    public string Name { get; }

    /// <summary>The claim in words.</summary>
    public string Statement { get; init; } = "";

    /// <summary>Whether the claim is documented as false, so that a counterexample is the expected result.</summary>
    public bool IsKnownFalse { get; init; }

    /// <summary>The claim that a predicate holds of every instance.</summary>
    /// <param name="name">A short name.</param>
    /// <param name="instances">A generator with its shrinker, such as one of the <see cref="Generators"/>.</param>
    /// <param name="holds">The predicate. An exception from it is passed on, never counted as a counterexample.</param>
    /// <param name="examples">Instances to judge before the random ones.</param>
    public static Claim ForAll<T>(string name, Arbitrary<T> instances, Func<T, bool> holds, IEnumerable<T>? examples = null)
        where T : notnull => new(name, (seed, runs, cancellation) =>
        {
            var (result, fault) = (new ClaimResult(name, 0, null), (ExceptionDispatchInfo?)null);
            bool Judge(T instance)
            {
                cancellation.ThrowIfCancellationRequested();
                var passes = holds(instance);
                result = new(name, result.Runs + (result.Holds ? 1 : 0), passes ? result.Counterexample : instance);
                return passes;
            }

            if ((examples ?? []).All(Judge))
            {
                var config = Config.Quick.WithReplay((ulong)seed, 0x9E3779B97F4A7C15).WithMaxTest(runs)
                    .WithRunner(new SilentRunner(error => fault = ExceptionDispatchInfo.Capture(error)));
                Prop.ForAll(instances, Judge).Check(config);
            }
            fault?.Throw();
            return result;
        });

    /// <summary>Judges random instances until one fails, and shrinks that one.</summary>
    public ClaimResult Check(long seed = 0, int runs = 50, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(runs);
        return check(seed, runs, cancellation);
    }

    private sealed class SilentRunner(Action<Exception> onError) : IRunner
    {
        public void OnStartFixture(Type fixture)
        {
        }

        public void OnArguments(
            int number, FSharpList<object> arguments, FSharpFunc<int, FSharpFunc<FSharpList<object>, string>> format)
        {
        }

        public void OnShrink(FSharpList<object> arguments, FSharpFunc<FSharpList<object>, string> format)
        {
        }

        // FsCheck reports a false predicate as an exception that was never thrown.
        public void OnFinished(string name, TestResult result)
        {
            if (result is TestResult.Failed { Item4: Outcome.Failed { Item: { StackTrace: not null } error } })
                onError(error);
        }
    }
}
