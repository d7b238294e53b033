namespace Symbolic.Benchmarks;

/// <summary>Times the library and a peer in turn, once on each of the same inputs, and checks that every answer agrees.</summary>
internal static class Comparison
{
    public static void Print(string title, IEnumerable<Workload> workloads, Workspace workspace)
    {
        Report.Table(title, "Work", "Symbolic", "Peer", "Peer's time", "Speed-up", "Target");
        foreach (var workload in workloads)
        {
            // The warm-up has an input of its own, so that no cache and no branch predictor has seen a timed one.
            Timing.WarmUp(workload.Sample(0).Run);
            var rounds = Enumerable.Range(0, workload.Rounds).Select(round => Round(workload, round, workspace)).ToArray();
            var (ours, theirs) = (rounds.Min(round => round.Ours), rounds.Min(round => round.Theirs));
            Report.Row(
                workload.Name,
                Report.Time(ours / workload.Operations),
                workload.Peer.Name,
                Report.Time(theirs / workload.Operations),
                Report.Ratio(theirs / ours),
                Report.AtLeast(theirs / ours, workload.Target));
        }
    }

    public static void RequireAgreement(string name, string ours, string expected)
    {
        if (ours != expected)
            throw new BenchmarkException($"{name}: we give {ours}, but the check gives {expected}.");
    }

    private static (double Ours, double Theirs) Round(Workload workload, int round, Workspace workspace)
    {
        var samples = Enumerable.Range(1 + (round * workload.Samples), workload.Samples).Select(workload.Sample).ToArray();
        var theirs = workload.Peer.Run(workload.Task, samples.Select(sample => sample.Bytes()), workspace);

        // The peer has emptied the caches and let the threads fall asleep.
        workload.Sample(0).Run();
        var ours = samples.Select(sample => Timing.Once(sample.Run))
            .Select(run => new Timed<string>(run.Seconds, Digest.Of(run.Answer))).ToArray();
        RequireAgreement(workload.Name, Answers(ours), Answers(theirs));
        return (ours.Best().Seconds, theirs.Best().Seconds);
    }

    private static string Answers(Timed<string>[] runs) => string.Join(' ', runs.Select(run => run.Answer));
}
