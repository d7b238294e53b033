using System.Globalization;

namespace Symbolic.Benchmarks;

/// <summary>
/// Multiplying circuits out, beside BRiAl: the same gates in the same order, with the variables in the same order.
/// </summary>
internal static class Circuits
{
    private const int SpeedTarget = 2, MemoryTarget = 4;
    private const double Noticeable = 0.010;

    private static IEnumerable<(string Name, string Text)> Work =>
    [
        ("Trivium, 380 rounds", Ciphers.Trivium(380)),
        ("Trivium, 400 rounds", Ciphers.Trivium(400)),
        ("Trivium, 420 rounds", Ciphers.Trivium(420)),
        ("Trivium, 432 rounds", Ciphers.Trivium(432)),
        ("Simon32, 4 rounds, 16 bits", Ciphers.Simon(4, 16)),
        ("Simon32, 5 rounds, 1 bit", Ciphers.Simon(5)),
        ("Ascon, 2 rounds, 64 bits", Ciphers.Ascon(2, 64, 0, 1, 2, 3, 4)),
        ("Ascon, 3 rounds, 1 bit", Ciphers.Ascon(3, 1, 0, 1, 2, 3, 4)),
        ("carry of 64 bits", Ciphers.Carry(64)),
        ("carry of 1,024 bits", Ciphers.Carry(1024)),
        ("majority of 25", Ciphers.Majority(25)),
        ("majority of 255", Ciphers.Majority(255)),
        ("product of 40 factors", Ciphers.Factors(40)),
        ("product of 1,000 factors", Ciphers.Factors(1000)),
    ];

    public static void Print(Workspace workspace)
    {
        Report.Table("Circuits", "Work", "Terms", "Symbolic", "BRiAl", "Speed-up", "Our memory", "BRiAl's", "Target");
        Timing.WarmUp(() => Read(Ciphers.Trivium(360)).Expand());
        var gains = new List<double>();
        foreach (var (name, text) in Work)
        {
            var (f, (ours, theirs)) = (Read(text), Commands(text, workspace));
            var (process, _) = workspace.Race(1, ours, ["true"]);
            var (seconds, answer, memory) = (double.MaxValue, "", 0L);
            var runs = Timing.BestInTurns(3, () => Timing.Once(() => f.Expand().Value), () =>
            {
                var (run, _) = workspace.Race(1, theirs, ["true"]);
                var fields = run.Answer.Output.Trim().Split(' ');
                (seconds, answer, memory) =
                    (Math.Min(seconds, double.Parse(fields[0], CultureInfo.InvariantCulture)), fields[1], run.Answer.Memory);
                return default;
            });
            var (time, outputs) = runs[0];
            Comparison.RequireAgreement(
                name, string.Concat(outputs.Select(p => $"{p.TermCount & ulong.MaxValue}:{p.Degree};")), answer);
            gains.Add(seconds / time);
            var isMet = (seconds < Noticeable || time <= seconds) && process.Answer.Memory <= MemoryTarget * memory;
            Report.Row(
                name,
                outputs.Select(p => p.TermCount).Aggregate(BigInteger.Add) is var terms && terms.GetBitLength() <= 40
                    ? $"{terms:N0}"
                    : $"about 2^{BigInteger.Log(terms, 2):F0}",
                Report.Time(time),
                Report.Time(seconds),
                Report.Ratio(gains[^1]),
                Report.Memory(process.Answer.Memory),
                Report.Memory(memory),
                isMet ? "met" : "**missed**");
        }
        var mean = Math.Exp(gains.Average(Math.Log));
        Report.Row("geometric mean", "", "", "", Report.Ratio(mean), "", "", Report.AtLeast(mean, SpeedTarget));
    }

    /// <summary>Whole processes on as many rounds of Trivium as BRiAl manages in about a minute.</summary>
    public static void PrintReach(Workspace workspace)
    {
        Report.Table("Reach on Trivium", "Rounds", "`expand` prints", "Time", "Peak memory", "BRiAl's time", "Its memory");
        const int Rounds = 442;
        var (ours, theirs) = Commands(Ciphers.Trivium(Rounds), workspace);
        var (first, second) = workspace.Race(1, ours, theirs);
        var (size, expected) = (first.Answer.Output.Trim(), second.Answer.Output.Trim().Split(' ', ':', ';'));
        Comparison.RequireAgreement($"{Rounds} rounds", size, $"{expected[1]} terms, degree {expected[2]}");
        Report.Row([$"{Rounds}", size, .. first.Cost(), .. second.Cost()]);
    }

    private static VectorialFunction Read(string text) => FunctionReader.Parse(text).Value.Function;

    private static (string[] Ours, string[] Theirs) Commands(string text, Workspace workspace)
    {
        static string Counted<T>(IEnumerable<T> items) => $"{items.Count()} {string.Join(' ', items)}";
        var netlist = Netlist.Of(Read(text), default);
        var gates = netlist.Gates.Select(gate => $"{(gate.Kind == GateKind.Product ? 1 : 0)} {Counted(gate.Operands)}");
        return (
            [workspace.Symbolic(), "expand", workspace.Write("circuit.anf", [text])],
            [.. Peer.BrialCircuit.Build(workspace),
                workspace.Write("circuit.gates", [$"{netlist.Inputs}", Counted(gates), Counted(netlist.Outputs)])]);
    }
}
