using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads Espresso's PLA format: each output is the OR of its cubes, or with <c>.type esop</c> their XOR.</summary>
internal static partial class PlaReader
{
    [GeneratedRegex(@"^(?>\s*)\.[a-z]+ ")]
    private static partial Regex Start { get; }

    public static FunctionFile? TryRead(Input input)
    {
        if (!Start.IsMatch(input.Text))
            return null;
        Room.Require(input.Text, 40L * input.Text.Length);
        var (source, keywords, symbols) = (input.Source, new Dictionary<string, Keyword>(), new List<int>());
        foreach (var line in source.Lines.TakeWhile(line => source[line] is not (".e" or ".end")))
        {
            var (start, length) = line.GetOffsetAndLength(input.Text.Length);
            if (input.Text[start] != '.')
            {
                symbols.AddRange(Enumerable.Range(start, length).Where(at => input.Text[at] is not (' ' or '|')));
                continue;
            }
            var words = input.Text[line].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words[0] is not (".i" or ".o" or ".p" or ".ilb" or ".ob" or ".type" or ".model"))
                throw source.Error(start, $"{Quoting.Quote(words[0])} is not read in a PLA file.");
            if (!keywords.TryAdd(words[0], new(start, words[1..])))
                throw source.Error(start, $"{words[0]} is given twice.");
        }

        int Number(string name, int least, int most) => !keywords.TryGetValue(name, out var keyword)
            ? throw Input.Refusal("A PLA file gives its numbers of inputs and outputs, as in '.i 4' and '.o 1'.")
            : keyword.Words is not [var word] || !int.TryParse(word, provider: null, out var count) || count < least
            ? throw source.Error(keyword.Offset, $"{name} takes a number from {least} to {most}.")
            : count > most ? throw source.Error(keyword.Offset, $"{count} is past the limit of {most}.", FailureKind.Limit)
            : count;

        var (n, r) = (Number(".i", 0, Limits.Variables), Number(".o", 1, Limits.Variables));
        if (symbols.Count % (n + r) != 0)
            throw source.Error(symbols[^1], $"the cubes do not each have {n} inputs and {r} outputs.");
        if (keywords.TryGetValue(".p", out var p) && Number(".p", 0, int.MaxValue) is var stated
            && stated != symbols.Count / (n + r))
            throw source.Error(p.Offset, $".p says {stated} cubes, but there are {symbols.Count / (n + r)}.");

        var type = keywords.GetValueOrDefault(".type", new(0, ["fd"]));
        if (type.Words is not ["f" or "fd" or "fr" or "fdr" or "esop"])
            throw source.Error(type.Offset, "the types that are read are f, fd, fr, fdr and esop.");
        var names = keywords.GetValueOrDefault(".ilb", new(0, [.. Enumerable.Range(0, n).Select(i => $"x{i}")]));
        string[] variables = [.. names.Words.Select(name => Quoting.Printable(VariableName.Identifier(name)))];
        if (variables.Length != n || variables.Distinct().Count() != n)
            throw source.Error(names.Offset, $"expected {n} distinct names.");

        var cover = new PlaCover(input, n, r, type.Words[0]);
        foreach (var cube in symbols.Chunk(n + r))
            cover.Add(cube);
        return new(cover.ToFunction(), variables) { ReadAs = "an Espresso PLA, whose columns are the variables and outputs" };
    }

    private sealed record Keyword(int Offset, string[] Words);
}
