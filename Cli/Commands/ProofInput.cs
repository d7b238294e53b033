using System.CommandLine;
using Symbolic.Proofs;

namespace Symbolic.Cli;

/// <summary>The options that say how much to derive and prove, shared by the commands that report on a function.</summary>
internal sealed class ProofInput(Command command, bool canSkip = true)
{
    private readonly Option<bool>? noProve =
        canSkip ? command.Add<bool>("--no-prove", "Derive the facts without Z3 or the checker.") : null;
    private readonly Option<double?> timeout =
        command.Add<double?>("--timeout", "Seconds for the solver, over all queries. [default: 60]");
    private readonly Option<bool> immunity =
        command.Add<bool>("--immunity", "Also find the algebraic and the fast algebraic immunity.");
    private readonly Option<bool> indicators =
        command.Add<bool>("--indicators", "Find autocorrelation indicators or the criteria of an S-box wherever a table fits.");
    private readonly Option<bool>? explain = canSkip
        ? command.Add<bool>("--explain", "Print each fact's whole derivation.")
        : null;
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

    public string Text(Report report, ParseResult parsed) =>
        TextReport.Of(report, explain is not null && parsed.GetValue(explain));

    public ProofOptions Options(ParseResult parsed)
    {
        var options = new ProofOptions
        {
            Analysis = new()
            {
                Immunity = parsed.GetValue(immunity),
                Indicators = parsed.GetValue(indicators),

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

    public Report Examine(FunctionFile file, ParseResult parsed, Terminal terminal, CancellationToken deadline = default)
    {
        var (options, skips) = (Options(parsed), noProve is not null && parsed.GetValue(noProve));
        return terminal.While(skips ? "deriving" : "deriving and proving", progress =>
        {
            var analysis = options.Analysis with { Deadline = deadline, Progress = progress };
            return skips
                ? new(file, file.Function.Analyze(analysis), Proof.Skipped)
                : Prover.ProveFile(file, options with { Analysis = analysis });
        });
    }
}
