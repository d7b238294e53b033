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

    /// <summary>The shortest of several runs. Whatever else the machine does can only add time.</summary>
    public static Timed<T> Best<T>(this IEnumerable<Timed<T>> runs) => runs.MinBy(run => run.Seconds);

    /// <summary>The best run of each piece of work. They take turns, so that a busy spell falls on all of them.</summary>
    public static Timed<T>[] BestInTurns<T>(int rounds, params Func<Timed<T>>[] works)
    {
        var runs = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(works, work => work())).ToArray();
        return [.. works.Select((_, i) => runs.Select(round => round[i]).Best())];
    }

    /// <summary>Repeats work for a second, by when the runtime has compiled it fully.</summary>
    public static void WarmUp<T>(Func<T> work) => Repeat(() => work() is not null);

    /// <summary>As many runs of a check as start within a second.</summary>
    public static List<Timed<bool>> Repeat(Func<bool> check)
    {
        var runs = new List<Timed<bool>>();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 1;)
            runs.Add(Once(check));
        return runs;
    }
}
