namespace Symbolic.Benchmarks;

/// <summary>A short text that stands for an answer. Each program in Peers computes the same one.</summary>
internal static class Digest
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    public static string Of(object answer) => answer switch
    {
        // A sum over the terms, since the peers list them in other orders.
        Polynomial f => $"{f.TermCount}:{f.Terms.Select(Hash).Aggregate(0UL, (sum, hash) => sum + (hash ^ (hash >> 29)))}",
        int[] spectrum => $"{Hash(spectrum)}",
        _ => $"{answer}",
    };

    private static ulong Hash(Monomial term) => Hash(term.Variables.Select(v => v + 1));

    private static ulong Hash(IEnumerable<int> values) =>
        values.Aggregate(1UL, (hash, value) => (hash + (uint)value) * Multiplier);
}
