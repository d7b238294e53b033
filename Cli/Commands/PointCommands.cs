using System.CommandLine;

namespace Symbolic.Cli;

/// <summary>The commands that answer at single points, a line each, holding only the points that have just arrived.</summary>
internal static class PointCommands
{
    public static Command Eval(Terminal terminal) =>
        Create(new("eval", "Prints the value at each point."), terminal, (f, _) => f, Evaluation.ApplyAll);

    public static Command Walsh(Terminal terminal)
    {
        var command = new Command("walsh", "Prints the exact Walsh value at each point.");
        return Create(command, terminal, AddComponent(command), (f, points) => points.Select(u => f.WalshAt(u).Value));
    }

    public static Command Autocorrelation(Terminal terminal)
    {
        var command = new Command("autocorrelation", "Prints the exact autocorrelation at each point.");
        var units = command.Add<bool>("--units", "Take the n unit vectors as the points.");
        return Create(
            command, terminal, AddComponent(command), (f, points) => points.Select(a => f.AutocorrelationAt(a).Value), units);
    }

    /// <summary>The option that picks one component of a function with several outputs.</summary>
    public static Func<VectorialFunction, ParseResult, BooleanFunction> AddComponent(Command command)
    {
        var option = command.Add<string>("--component", "The outputs to add up, as 0s and 1s, first output first.");
        return (f, parsed) => parsed.GetValue(option) is { } bits ? f.Component(Vector(bits, f.Outputs, "--component"))
            : f.Outputs == 1 ? f.Coordinate(0)
            : throw Arguments.Bad(
                $"The function has {f.Outputs} outputs. Choose their sum with --component and {f.Outputs} bits.");
    }

    private static Command Create<T, TAnswer>(
        Command command,
        Terminal terminal,
        Func<VectorialFunction, ParseResult, T> choose,
        Func<T, IEnumerable<BitVector>, IEnumerable<TAnswer>> answer,
        Option<bool>? units = null)
        where T : VectorialFunction
    {
        var (input, json) = (new FunctionInput(command), command.AddJson());
        var given = new Argument<string[]>("POINT")
        {
            Description = "0s and 1s, or a list of them, first variable first. With none, standard input is read.",
        };
        command.Arguments.Add(given);
        return command.Does(parsed =>
        {
            var (texts, atUnits) = (parsed.GetValue(given) ?? [], units is not null && parsed.GetValue(units));
            if (texts.Length == 0 && !atUnits && input.IsStandardInput(parsed))
                throw Arguments.Bad("Standard input cannot hold both the function and the points.");
            var f = choose(input.Read(parsed, terminal).Function, parsed);
            var lines = texts.Length > 0 || atUnits ? [texts] : terminal.Lines(Longest(f.Arity));
            var batches = Points(lines, f.Arity)
                .Append(Enumerable.Range(0, atUnits ? f.Arity : 0).Select(i => BitVector.Unit(f.Arity, i)));
            var answers = batches.SelectMany(points => answer(f, points));
            ValueStream.Write(terminal.Out, answers.Select(value => $"{value}"), parsed.GetValue(json));
            return ExitCode.Done;
        });
    }

    private static int Longest(int arity) => (8 * arity) + (1 << 20);

    /// <summary>The points before a bad one are given first, so that their answers are not lost.</summary>
    private static IEnumerable<IEnumerable<BitVector>> Points(IEnumerable<string[]> batches, int arity)
    {
        var (number, reader) = (0, new PointText(Longest(arity)));
        IEnumerable<string[]> Texts()
        {
            foreach (var lines in batches)
                yield return [.. lines.SelectMany(reader.In)];
            yield return reader.Rest();
        }

        foreach (var texts in Texts())
        {
            var points = texts.Select(text => PointText.Parse(text))
                .TakeWhile(point => point.IsSuccess && point.Value.Length == arity).Select(point => point.Value).ToList();
            yield return points;
            number += points.Count;
            if (points.Count < texts.Length)
                _ = Vector(texts[points.Count], arity, $"Point {number + 1}");
        }
    }

    private static BitVector Vector(string text, int length, string what) => PointText.Parse(text) switch
    {
        { IsSuccess: false } result => throw Arguments.Bad($"{what}: {result.Failure.Message}"),
        { Value.Length: var given } when given != length => throw Arguments.Bad($"{what} has {given} bits, but needs {length}."),
        var result => result.Value,
    };
}
