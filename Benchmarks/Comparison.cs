using System.Globalization;

namespace Symbolic.Benchmarks;

/// <summary>Times the library and a peer once on each of the same inputs, and checks that every answer agrees.</summary>
internal static class Comparison
{
    public static void Print(IEnumerable<Workload> workloads, Workspace workspace)
    {
        Report.Table("Work", "Symbolic", "Peer", "Peer's time", "Speed-up");
        foreach (var workload in workloads)
        {
            var samples = Enumerable.Range(1, workload.Samples).Select(workload.Sample).ToArray();
            var (theirs, ours) = (RunPeer(workload, samples, workspace), RunLibrary(workload, samples));
            RequireAgreement(workload.Name, ours.Select(run => run.Answer), theirs.Select(run => run.Answer));
            var (our, their) = (ours.Median().Seconds / workload.Operations, theirs.Median().Seconds / workload.Operations);
            Report.Row(workload.Name, Report.Time(our), workload.Peer.Name, Report.Time(their), Report.Ratio(their / our));
        }
    }

    public static void RequireAgreement(string name, IEnumerable<string> ours, IEnumerable<string> theirs)
    {
        if (!ours.SequenceEqual(theirs))
            throw new BenchmarkException($"{name}: we give {string.Join(' ', ours)}, but the peer {string.Join(' ', theirs)}.");
    }

    private static Timed<string>[] RunLibrary(Workload workload, Sample[] samples)
    {
        // The warm-up has an input of its own, so that no cache and no branch predictor has seen a timed one.
        Timing.WarmUp(workload.Sample(0).Run);
        var runs = samples.Select(sample => Timing.Once(sample.Run));
        return [.. runs.Select(run => new Timed<string>(run.Seconds, Digest.Of(run.Answer)))];
    }

    private static Timed<string>[] RunPeer(Workload workload, Sample[] samples, Workspace workspace)
    {
        var files = samples.Select((sample, i) => workspace.Write($"input{i}", sample.Bytes()));
        return
        [
            .. from line in Shell.Run([.. workload.Peer.Build(workspace), workload.Task, .. files]).Trim().Split('\n')
               let fields = line.Split(' ')
               select new Timed<string>(double.Parse(fields[0], CultureInfo.InvariantCulture), fields[1]),
        ];
    }
}
