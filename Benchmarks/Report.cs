using System.Runtime.InteropServices;

namespace Symbolic.Benchmarks;

/// <summary>Prints Markdown tables, a row at a time.</summary>
internal static class Report
{
    public static string Machine => $"{Processor}, {Environment.ProcessorCount} cores, lanes: {Lanes.Widest}, "
        + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";

    private static string Processor =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? $"{RuntimeInformation.ProcessArchitecture}";

    public static void Table(string title, params string[] headings)
    {
        Console.WriteLine($"\n### {title}\n");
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

    public static string Memory(long bytes) => $"{bytes >> 20:N0} MB";

    public static string AtLeast(double ratio, int? target) => target is null ? "" : Verdict($"≥ {target}x", ratio >= target);

    public static string AtMost(double ratio, int target) => Verdict($"≤ {target}x", ratio <= target);

    public static string Round(double value) => value >= 100 ? $"{value:N0}" : value >= 10 ? $"{value:F1}" : $"{value:F2}";

    private static string Verdict(string target, bool met) => met ? target : $"{target}, **missed**";
}
