using System.CommandLine;
using System.Text.Json.Nodes;
using Symbolic.Constructions;

namespace Symbolic.Cli;

internal static class TablesCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("tables", "Recomputes the paper's tables beside the printed values.");
        var name = new Argument<string?>("NAME")
        {
            Description = "table1, table2, section4, appendix1 or appendix2.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        command.Arguments.Add(name);
        var json = command.AddJson();
        return command.Does(parsed =>
        {
            var entries = terminal.While("recomputing", () => PaperTables.Recompute(parsed.GetValue(name))).Value;
            terminal.Out.Write(
                parsed.GetValue(json) ? Json.Text(new() { ["entries"] = Json.List(entries, AsJson) }) : AsText(entries));
            return entries.All(entry => entry.Agrees != entry.IsKnownErratum) ? ExitCode.Done : ExitCode.Refuted;
        });
    }

    private static JsonObject AsJson(TableEntry entry)
    {
        static JsonNode Value(string text) => int.TryParse(text, out var number) ? number : text;
        return new()
        {
            ["table"] = entry.Table,
            ["n"] = entry.N,
            ["m"] = entry.M,
            ["printed"] = Value(entry.Printed),
            ["computed"] = Value(entry.Computed),
            ["agrees"] = entry.Agrees,
            ["erratum"] = entry.IsKnownErratum,
            ["improvement"] = entry.Improvement,
        };
    }

    private static string AsText(ValueList<TableEntry> entries)
    {
        var tables = entries.GroupBy(entry => entry.Table).Select(table =>
        {
            var width = Math.Max(8, table.Max(entry => Math.Max(entry.Printed.Length, entry.Computed.Length)));
            string Row(object n, object m, string printed, string computed, string note) =>
                $"{$"{n,6} {m,4}  {printed.PadRight(width)}  {computed.PadRight(width)}  {note}".TrimEnd()}\n";
            return $"{table.Key}\n{Row("n", "m", "printed", "computed", "")}"
                + string.Concat(table.Select(entry => Row(entry.N, entry.M, entry.Printed, entry.Computed, Note(entry))));
        });
        return $"{string.Join('\n', tables)}\n{entries.Count} entries: {entries.Count(entry => entry.Agrees)} agree, "
            + $"{entries.Count(entry => !entry.Agrees)} disagree; "
            + $"the planner does better on {entries.Count(entry => entry.Improvement is not null)}.\n";
    }

    private static string Note(TableEntry entry) => string.Join("; ", new[]
    {
        entry.Agrees ? null : entry.IsKnownErratum ? "DISAGREES (see the errata)" : "DISAGREES (not in the errata)",
        entry.Improvement is { } better ? $"better: {better}" : null,
    }.OfType<string>());
}
