using System.CommandLine;

namespace Symbolic.Cli;

internal static class AnalyzeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("analyze", "Reports on a saved function, a polynomial, a truth table or an S-box.");
        var (input, proof, json) = (new FunctionInput(command), new ProofInput(command), command.AddJson());
        return command.Does(parsed =>
        {
            var report = proof.Examine(input.Read(parsed, terminal), parsed, terminal);
            terminal.Out.Write(parsed.GetValue(json) ? JsonReport.Of(report) : TextReport.Of(report));
            return ProofInput.Outcome(report.Proof, terminal);
        });
    }
}
