using System.CommandLine;
using Symbolic.Proofs;

namespace Symbolic.Cli;

/// <summary>The options that say how much to derive and prove, shared by the commands that report on a function.</summary>
internal sealed class ProofInput(Command command, bool canSkip = true)
{
    private readonly Option<bool>? noProve = canSkip ? command.Add<bool>("--no-prove", "Derive the facts without Z3.") : null;
    private readonly Option<double?> timeout =
        command.Add<double?>("--timeout", "Seconds for the solver, over all queries. [default: 60]");
    private readonly Option<bool> immunity = command.Add<bool>("--immunity", "Also find the algebraic immunity.");
    private readonly Option<bool> indicators =
        command.Add<bool>("--indicators", "Find autocorrelation indicators or differential uniformity wherever a table fits.");
    private readonly Option<int?> tableLimit =
        command.Add<int?>(
            "--table-limit", $"The most variables for a full transform, up to {Limits.TableVariables}. [default: 28]");

    public static ExitCode Outcome(Proof proof, Terminal terminal)
    {
        if (proof.Advice is { } advice)
            terminal.Say(advice);
        return proof.Status switch
        {
            ProofStatus.Refuted => ExitCode.Refuted,
            ProofStatus.Unknown => ExitCode.Undecided,
            _ => ExitCode.Done,
        };
    }

    public ProofOptions Options(ParseResult parsed)
    {
        var options = new ProofOptions
        {
            Analysis = new()
            {
                Immunity = parsed.GetValue(immunity),
                Indicators = parsed.GetValue(indicators)
            },
        };
        if (parsed.GetValue(timeout) is { } seconds)
        {
            options = seconds >= 0
                ? options with { Timeout = TimeSpan.FromSeconds(Math.Min(seconds, 1e9)) }
                : throw Arguments.Bad("--timeout must be 0 or more seconds.");
        }
        return parsed.GetValue(tableLimit) switch
        {
            null => options,
            { } limit when limit >= 0 && limit <= Limits.TableVariables =>
                options with { Analysis = options.Analysis with { TableVariables = limit } },
            _ => throw Arguments.Bad($"--table-limit is from 0 to {Limits.TableVariables}."),
        };
    }

    public Report Examine(FunctionFile file, ParseResult parsed, Terminal terminal)
    {
        var options = Options(parsed);
        return noProve is not null && parsed.GetValue(noProve)
            ? new(file, terminal.While("deriving", () => file.Function.Analyze(options.Analysis)), Proof.Skipped)
            : terminal.While("deriving and proving", () => Prover.ProveFile(file, options));
    }
}
