using System.CommandLine;
using System.Globalization;

namespace Symbolic.Cli;

/// <summary>Small helpers for declaring commands.</summary>
internal static class Arguments
{
    public static Option<T> Add<T>(this Command command, string name, string description, bool isRequired = false)
    {
        var option = new Option<T>(name) { Description = description, Required = isRequired };
        command.Options.Add(option);
        return option;
    }

    public static Option<bool> AddJson(this Command command) => command.Add<bool>("--json", "Print JSON.");

    /// <summary>An option that names a member of an enum in lower case, with hyphens between its words.</summary>
    public static Func<ParseResult, T?> AddChoice<T>(
        this Command command, string name, string description, bool isRequired = false, T[]? except = null)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().Except(except ?? []).ToDictionary(Word);
        var option = command.Add<string>(name, description, isRequired).AcceptOnlyFromAmong([.. choices.Keys]);
        return parsed => parsed.GetValue(option) is { } word ? choices[word] : null;
    }

    public static string Word<T>(T value)
        where T : struct, Enum =>
        string.Concat($"{value}".Select((c, i) =>
            $"{(i > 0 && char.IsUpper(c) ? "-" : "")}{char.ToLower(c, CultureInfo.InvariantCulture)}"));

    public static Command Does(this Command command, Func<ParseResult, ExitCode> action)
    {
        command.SetAction(parsed => (int)action(parsed));
        return command;
    }

    public static SymbolicException Bad(string message) => new(Failure.Invalid(message));
}
