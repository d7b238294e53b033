namespace Symbolic.Benchmarks;

/// <summary>Prints Markdown tables, a row at a time.</summary>
internal static class Report
{
    public static void Table(params string[] headings)
    {
        Console.WriteLine();
        Row(headings);
        Console.WriteLine($"|{string.Concat(headings.Select(_ => "---|"))}");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) => seconds switch
    {
        >= 1 => $"{Round(seconds)} s",
        >= 1e-3 => $"{Round(seconds * 1e3)} ms",
        _ => $"{Round(seconds * 1e6)} µs",
    };

    public static string Ratio(double ratio) => ratio >= 0.1 ? $"{Round(ratio)}x" : $"1/{Round(1 / ratio)}";

    public static string Round(double value) => value >= 100 ? $"{value:N0}" : value >= 10 ? $"{value:F1}" : $"{value:F2}";
}
