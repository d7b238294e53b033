using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads polynomials as other programs list them: under a header of names, between commas, or as equations.</summary>
internal static partial class PolynomialList
{
    private const string Name = @"\p{L}(?>\w*)(?:\([0-9]+\)|\[[0-9]+\])?";

    // "x, y, z", perhaps with a word before it, or as SageMath declares a ring.
    [GeneratedRegex(
        $@"^(?>\s*)(?<label>(?i:variables|var) *:? +|\w+\.<)?{Name}(?>(?: *, *{Name})+)"
        + @"(?<ring>> *= *BooleanPolynomialRing\([^()\n]*\))? *;? *\n(?=\s*\S)")]
    private static partial Regex Header { get; }

    [GeneratedRegex(@"^(?>\s*)vars\b(?>(?:(?:,|\.\.)\s*|[^\n;])*)", RegexOptions.IgnoreCase)]
    private static partial Regex VarsLine { get; }

    [GeneratedRegex(@"\G(?>\s*)(?:\w+ *:?= *)?[\[({]")]
    private static partial Regex Opening { get; }

    [GeneratedRegex(@"= *0 *(?:[;,\]\n]|$)|=(?<=(?:^|\n) *0 *=)")]
    private static partial Regex EqualsZero { get; }

    [GeneratedRegex(@"^ *(?<name>\p{L}\w*(?:\[[0-9]+\]|\([^()\n]*\))?) *:?=(?!=? *[01] *[;,]? *$)", RegexOptions.Multiline)]
    private static partial Regex NamedLine { get; }

    [GeneratedRegex(Name)]
    private static partial Regex AnyName { get; }

    [GeneratedRegex("(?<==)=")]
    private static partial Regex SecondEquals { get; }

    // A plus before the first summand, or the head of Singular's ideal.
    [GeneratedRegex(@"^(?>\s*)(?:\+|(?:ideal|poly) +\w+ *=(?=[^;]*;))")]
    private static partial Regex Lead { get; }

    // What ends an equation in a sentence.
    [GeneratedRegex(@"\( *mod 2 *\)|\.(?<=(?:= *[01]|\)) *\.)(?=\s*\z)")]
    private static partial Regex Flourish { get; }

    public static FunctionFile Read(Input input)
    {
        var bare = input.Source.Without(Lead);
        input = input with { Source = bare.Text.Contains('=') ? bare.Without(Flourish) : bare };
        var header = Header.Match(input.Text);
        var source = Separated(input.Source, header.Success ? header.Length : VarsLine.Match(input.Text).Length)
            .Without([SourceText.RangeOf(header.Groups["label"]), SourceText.RangeOf(header.Groups["ring"])]);
        FunctionFile Read(SourceText text, bool asEquations)
        {
            var file = PolynomialReader.Read(
                text, input.Options with { Equations = asEquations }, null, header.Success, input.Cancellation);
            var kind = asEquations ? "equations, each as the sum of its sides"
                : file.Function.Outputs == 1 ? "a polynomial"
                : "a polynomial for each output";
            return file with
            {
                ReadAs = header.Success ? $"{kind}, under a header of names" : kind,
                Warnings = CommentLines.Doubt(text, file) is { } doubt ? [.. file.Warnings, doubt] : file.Warnings,
            };
        }

        if (input.Options.Equations || !EqualsZero.IsMatch(source.Text) || NamesAnOutput(source.Text))
            return Read(source, input.Options.Equations);

        // f = 0 names an output, unless another line can only be an equation.
        return Result.Catch<FunctionFile>(() => Read(source, asEquations: false)) is { IsSuccess: true } outputs
            ? outputs.Value
            : Read(source.Without(SecondEquals), asEquations: true);
    }

    /// <summary>Whether some line begins with <c>f =</c>, for a name that is no variable of another line.</summary>
    private static bool NamesAnOutput(string text)
    {
        var heads = NamedLine.In(text).Select(line => line.Groups["name"].Value).ToHashSet();
        var rest = heads.Count == 0 ? "" : NamedLine.Replace(text, "");
        foreach (var name in AnyName.EnumerateMatches(rest))
            heads.GetAlternateLookup<ReadOnlySpan<char>>().Remove(rest.AsSpan(name.Index, name.Length));
        return heads.Count > 0;
    }

    /// <summary>The text with semicolons for the commas of a list, and without the list's brackets and quotes.</summary>
    private static SourceText Separated(SourceText source, int start)
    {
        if (!source.Text.AsSpan(start).Contains(','))
            return source;
        var (text, end) = (source.Text.ToCharArray(), source.Text.AsSpan().TrimEnd(" \n;").Length);
        var opening = Opening.Match(source.Text, start);
        var isBracketed = opening.Success && source.Closing(start + opening.Length - 1) == end - 1
            && source.Text[end - 1] == ")]}"["([{".IndexOf(opening.Value[^1])];
        if (isBracketed)
        {
            foreach (var at in Enumerable.Range(start, opening.Length).Append(end - 1).Where(at => text[at] != '\n'))
                text[at] = ' ';
        }

        // Without brackets, a comma inside one of several lines may belong to a header that was not understood.
        var (isList, isOneList) = (false, isBracketed || !source[start..Math.Max(start, end)].Trim().Contains('\n'));
        for (var (at, depth) = (start, 0); at < end; at++)
        {
            depth += text[at] is '(' or '[' or '{' ? 1 : text[at] is ')' or ']' or '}' ? -1 : 0;
            var separates = depth == 0
                && text[at] == ',' && (isOneList || text.AsSpan(at + 1).TrimStart(' ') is [] or ['\n', ..]);
            text[at] = separates ? ';' : isBracketed && text[at] is '"' or '\'' ? ' ' : text[at];
            isList |= separates;
        }
        return isList ? new(new(text)) : source;
    }
}
