using System.CommandLine;

namespace Symbolic.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("report", "Writes one self-contained HTML page with the facts, charts and obligations.");
        var (input, proof, json) = (new FunctionInput(command), new ProofInput(command), command.AddJson());
        var path = command.Add<string>("--out", "The page to write.", isRequired: true);
        return command.Does(parsed =>
        {
            var report = proof.Examine(input.Read(parsed, terminal), parsed, terminal);
            _ = AtomicFile.Write(parsed.GetRequiredValue(path), terminal.While("drawing", () => HtmlReport.Of(report))).Value;
            terminal.Out.Write(parsed.GetValue(json) ? JsonReport.Of(report) : "");
            return ProofInput.Outcome(report.Proof, terminal);
        });
    }
}
