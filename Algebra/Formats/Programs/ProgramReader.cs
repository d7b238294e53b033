using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Finds the named arrays and the functions in source code or a JSON object, and reads one. Nothing is run.</summary>
internal static partial class ProgramReader
{
    // From the sign to the bracket, past "new byte[]", "[16]byte", "&", "vec!" or "np.array(".
    [GeneratedRegex(
        """
        ((?<![=!<>^|&+])= | :(?<=(["']|(^|\n)[\ -]{0,40}[a-z_][\w-]{0,99})\ *:)
        | (?=\{)(?<=>\ +\w+\ * | \w\[\w*\]\ *)) (?>\s*) &?
        ((new\ +\w+\ *)?(\[[\w.\ ]*\])+(?>[\w\s]*)(?=\{) | (std::)?[a-z][\w.]*(!|\((?=\s*[\[({])|(?<=sbox|of|asList)) \s*)*
        (?<open>[\[({])
        (?=(?>[\s\[({"']*) ([a-z][\w\ ]*\)\ *)? (?>-?[0-9]\w*|true|false) (\ as\ \w+|\.toByte\(\))? ["']? (\s*,|\ +[0-9]))
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex ArrayStart { get; }

    // After the array: the rest of a call such as np.array(..., dtype=int), and the end of the statement.
    [GeneratedRegex(@"\G(?:(?:, *[\w.= ]+)?\s*\))*[ ""']*(?:[;,}\n]|$)")]
    private static partial Regex ArrayEnd { get; }

    [GeneratedRegex(
        """
        \( (?:(?:un)?signed\ )? (?:s?byte | char | short | int | long | u?int[0-9]+_t | u8) \)
        | \.toByte\(\) | (?:as\ |_)? [ui] (?:8|16|32|64|size) \b
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Cast { get; }

    [GeneratedRegex(@"\[[^=]*\]|<[^=]*>|(?<!:):(?!:).*|\bPROGMEM\b|__attribute__.*")]
    private static partial Regex Type { get; }

    [GeneratedRegex(@"[""'](?<name>[^""']+)[""'] *$|\bvar +(?<name>\w+)|(?<name>\w+)\W*$")]
    private static partial Regex Declared { get; }

    [GeneratedRegex(
        @"\b(?=\w)(?<=\w[\s*]+)(?!(?:if|for|while|switch)\b)(?<name>\w+) *\((?<parameters>[^(){};]*)\)\s*(?:const\s*)?\{")]
    private static partial Regex FunctionStart { get; }

    // In a list of JSON records, every array has the same key.
    [GeneratedRegex(@"""name""\s*:\s*""(?<name>[^""]+)""[^{}]*$", RegexOptions.IgnoreCase)]
    private static partial Regex RecordName { get; }

    [GeneratedRegex(@"\w +\w+ *(?:\[ *(?<size>\w*) *\] *)+(?:PROGMEM|__attribute__.*)?$")]
    private static partial Regex Sizes { get; }

    [GeneratedRegex(@"\b(?:return|void)\b")]
    private static partial Regex Code { get; }

    [GeneratedRegex(@"^(?!\s*vars\b)(?:[^{}]*[;\n])? *return\b[^{}]*$")]
    private static partial Regex Statements { get; }

    // Values that go on after the bracket.
    [GeneratedRegex(@"\G(?>[\s,;()\[\]{}]*)[0-9]")]
    private static partial Regex MoreValues { get; }

    // A list of polynomials may begin with a constant.
    [GeneratedRegex(@"^\W*[01] *,.*?[+*] *[g-z]", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Polynomials { get; }

    public static bool HasArrays(string text) => ArrayStart.IsMatch(text);

    public static FunctionFile? TryRead(Input input)
    {
        var hasCode = input.Format is null && Code.IsMatch(input.Text);

        // The pattern is slow to find that a long table has none of these signs.
        List<Piece> arrays = input.Text.AsSpan().ContainsAny("=:{") ? [.. Arrays(input).Take(Selection.MostNames + 1)] : [];
        List<Piece> functions = hasCode ? [.. Functions(input).Take(Selection.MostNames + 1)] : [];
        List<Piece> all = [.. arrays, .. functions];
        if (all.Count == 0)
            return hasCode && Statements.IsMatch(input.Text) ? CodeReader.Read(input, "", ..input.Text.Length) : null;
        if (arrays.Any(array => MoreValues.IsMatch(input.Text, array.Body.End.Value))
            || (arrays is [var only] && functions is [] && Polynomials.IsMatch(input.Source[only.Body])))
            return null;

        // Round constants, loops and main are not what is meant, unless there is nothing else.
        var wanted = input.Selection.Pending?.Split(':')[0];
        var isNamed = all.Exists(piece => piece.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        var meant = all.Count > 1 && !isNamed ? all.FindAll(piece => piece.MayBeMeant()) : [];
        var offered = meant.Count > 0 ? meant : all;
        var chosen = offered[input.Selection.Among([.. offered.Select(piece => piece.Name)])];
        var file = chosen.Read();
        var isGuessed = all.Count > 1 && offered.Count == 1 && !isNamed;
        return isGuessed ? file with { ReadAs = $"{Quoting.Quote(chosen.Name)}: {file.ReadAs}" } : file;
    }

    private static IEnumerable<Piece> Arrays(Input input)
    {
        var (source, end) = (input.Source, 0);
        while (ArrayStart.Match(input.Text, end) is { Success: true } start
            && source.Closing(start.Groups["open"].Index) is { } close)
        {
            input.Cancellation.ThrowIfCancellationRequested();
            var before =
                input.Text[Math.Max(end, start.Index - (4 * VariableName.Longest))..start.Index].TrimEnd().Split('\n')[^1];
            var name = start.Value[0] == ':' && RecordName.Match(input.Text, end, start.Index - end) is { Success: true } record
                && input.Text.AsSpan().TrimStart() is ['[', ..]
                    ? record.Groups["name"].Value
                    : Declared.Match(start.Value[0] == ':' ? before : Type.Replace(before, " ")).Groups["name"].Value;
            var (body, isWhole) = (start.Groups["open"].Index..(end = close + 1), ArrayEnd.IsMatch(input.Text, end));
            yield return new(
                name,
                body,
                () => !isWhole || MayBeTables(new(WithoutCasts(new(input.Text[body])))),
                () => isWhole
                    ? Sized(Values(input, body), before, isFlat: !input.Source[body][1..].ContainsAny("([{"))
                    : throw source.Error(body.End.Value, "an array is read as it is written, so nothing may follow it."));
        }
    }

    // C fills an array up with zeros, and needs no braces around its rows.
    private static FunctionFile Sized(FunctionFile file, string declaration, bool isFlat)
    {
        var (f, sizes) = (file.Function, Sizes.Match(declaration).Groups["size"].Captures);
        var doubt = sizes.Select(size => Numeral.Parse(size.ValueSpan, 10)).ToArray() switch
        {
            [{ } size] when size > 1L << f.Arity => $"Only the listed values are read, though {size} are declared.",
            [> 1 and var rows, { } size] when isFlat && size < 1L << f.Arity && f.Outputs < f.Arity =>
                $"The {rows} declared rows are read as one S-box, but may be one each. For that, put braces around them.",
            _ => null,
        };
        return doubt is null ? file : file with { Warnings = [.. file.Warnings, doubt] };
    }

    private static bool MayBeTables(TableText array) =>
        array.Split(gap => gap.ContainsAny(")]}")).All(list => BitOperations.IsPow2(list.Length));

    private static SourceText WithoutCasts(SourceText values) =>
        values.Without(Cast);

    private static FunctionFile Values(Input input, Range body)
    {
        input.Preprocessor.RefuseConditions(input.Source, body);
        return Detector.One(input with
        {
            Source = SignedBytes.Remove(WithoutCasts(input.Source.Keep(body)), input.Text),
            Options = input.Options with { Outputs = input.Options.Outputs ?? new TableText(input.Source).Outputs },
            Format = input.Format ?? FileFormat.Lut,
        });
    }

    private static IEnumerable<Piece> Functions(Input input)
    {
        for (var end = 0; FunctionStart.Match(input.Text, end) is { Success: true } start;)
        {
            var open = start.Index + start.Length - 1;
            end = input.Source.Closing(open) ?? throw input.Source.Error(open, "this bracket is never closed.");
            var body = (open + 1)..end;
            FunctionFile Read() => CodeReader.Read(input, start.Groups["parameters"].Value, body);
            yield return new(
                start.Groups["name"].Value,
                body,
                () => start.Groups["name"].Value != "main" && Result.Catch<FunctionFile>(() => Read()).IsSuccess,
                Read);
        }
    }

    private sealed record Piece(string Name, Range Body, Func<bool> MayBeMeant, Func<FunctionFile> Read);
}
