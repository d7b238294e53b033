namespace Symbolic.Benchmarks;

/// <summary>The time and the peak memory of whole processes, at a usual size and at ten times that or more.</summary>
internal static class Growth
{
    private const int Variables = 128;

    public static void Print(Workspace workspace)
    {
        var (program, point) = (workspace.Symbolic(), new string('1', Variables));
        var function = workspace.PathOf("function.json");
        Shell.Run([program, .. Tool.Construct(Variables, 4), "--no-prove", "--out", function]);

        string Text(string body) => workspace.Write($"text{body.Length}.anf", [$"vars x0..x{Variables - 1}", body]);
        string[] Stream(string command, int count) =>
            ["sh", "-c", """exec "$0" "$1" "$2" < "$3" """, program, command, function, Points(count, workspace)];
        void Row(string name, string unit, int usual, int large, Func<int, string[]> command)
        {
            var (first, second) = workspace.Race(2, command(usual), command(large));
            Report.Row([name, $"{usual:N0} {unit}", .. first.Cost(), $"{large:N0}", .. second.Cost()]);
        }

        Report.Table("Growth", "Process", "Usual size", "Time", "Peak memory", "Large size", "Time", "Peak memory");
        Row("parse a polynomial", "terms", 100_000, 1_000_000, terms => [program, "eval", Text(Sum(terms, 1)), point]);
        Row("multiply by 800 terms", "terms", 800, 8000, terms =>
            [program, "eval", Text($"({Sum(terms, 1)}) * ({Sum(800, 2)})"), point]);
        Row("`analyze` a polynomial", "terms", 10_000, 100_000, terms => [program, "analyze", Text(Sum(terms, 1))]);
        Row("`analyze` a table", "variables", 22, 26, n => [program, "analyze", Processes.Table(n, workspace)]);
        Row("`construct` with proof, m = 4", "variables", 10_000, 100_000, n => [program, .. Tool.Construct(n, 4)]);
        Row($"`eval` a stream, n = {Variables}", "points", 50_000, 500_000, count => Stream("eval", count));
        Row($"`walsh` a stream, n = {Variables}", "points", 50_000, 500_000, count => Stream("walsh", count));
    }

    private static string Sum(int terms, int seed) => $"{Inputs.Polynomial(Variables, terms, new(seed))}";

    private static string Points(int count, Workspace workspace)
    {
        var random = new Random(1);
        return workspace.Write($"points{count}", Enumerable.Range(0, count).Select(_ => $"{Inputs.Vector(Variables, random)}"));
    }
}
