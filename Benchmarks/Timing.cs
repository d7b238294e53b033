using System.Diagnostics;

namespace Symbolic.Benchmarks;

/// <summary>The seconds that some work took, and its answer.</summary>
internal readonly record struct Timed<T>(double Seconds, T Answer);

/// <summary>Clocks work.</summary>
internal static class Timing
{
    public static Timed<T> Once<T>(Func<T> work)
    {
        var start = Stopwatch.GetTimestamp();
        var answer = work();
        return new((Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency, answer);
    }

    /// <summary>The run of middle length among several.</summary>
    public static Timed<T> Median<T>(int runs, Func<T> work) => Enumerable.Range(0, runs).Select(_ => Once(work)).Median();

    public static Timed<T> Median<T>(this IEnumerable<Timed<T>> runs)
    {
        var ordered = runs.OrderBy(run => run.Seconds).ToArray();
        return ordered[ordered.Length / 2];
    }

    /// <summary>Repeats work for a second, by when the runtime has compiled it fully.</summary>
    public static void WarmUp<T>(Func<T> work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 1;)
            work();
    }
}
