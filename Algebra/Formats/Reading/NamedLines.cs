using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads a file with a name and a table on each line, such as <c>PRESENT,0c05...</c> or <c>S0: 3 8 15 ...</c>.</summary>
internal static partial class NamedLines
{
    // The table is one long number, or at least four short ones.
    [GeneratedRegex(
        """
        ^ ["']? (?<name>\w[\w\ .+/()-]{0,99}?) ["']? \ * (?<sign>[,;:=]|\ ) \ * ["']?
        (?<table> (?<packed>(0x)?(?>[0-9a-f]{4,})) | (?>[0-9a-fx]+[\ ,;]+){3} [0-9a-fx] (?>[0-9a-fx\ ,;]*) )
        ["']? [\ ,;]* $
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Entry { get; }

    [GeneratedRegex(@"^[a-z_"" ]+[,;][a-z_"" -]+$", RegexOptions.IgnoreCase)]
    private static partial Regex Header { get; }

    // The label of a row of a grid, or the first of its values.
    [GeneratedRegex(@"^(?:(?:0x)?[0-9a-f]+[xy_.ul]*|[0-9.]+(?:e\+[0-9]+)?|true|false)(?: |$)", RegexOptions.IgnoreCase)]
    private static partial Regex Label { get; }

    // Four hexadecimal digits or more, or a list of them, that no polynomial could be.
    [GeneratedRegex(@"^(?:[0-9]|[0-9a-f]{16})|[ ,;][0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex Numerals { get; }

    [GeneratedRegex("^0+[ ,;]+0*1[ ,;]+0*2[ ,;]+0*3(?:$|[ ,;]+0*4)")]
    private static partial Regex Counting { get; }

    public static FunctionFile? TryRead(Input input)
    {
        var entries = new List<Match>();
        foreach (var (number, line) in input.Source.Lines.Index())
        {
            input.Cancellation.ThrowIfCancellationRequested();
            if (entries.Count > Selection.MostNames)
                break;
            var (start, length) = line.GetOffsetAndLength(input.Text.Length);
            if (Entry.Match(input.Text, start, length) is { Success: true } entry && IsNamedTable(entry))
                entries.Add(entry);
            else if (number > 0 || !Header.IsMatch(input.Source[line]))
                return null;
        }

        // One assignment is the plain formats' own, and rows under numbers or beside them are a grid.
        if (entries is []
            || (entries.All(entry => entry.Groups["sign"].Value != "=" && Label.IsMatch(entry.Groups["name"].ValueSpan))
                && !entries.All(entry => IsListedNumber(entry) && char.IsLetter(entry.Groups["name"].Value[0])))
            || (entries.Count > 1 && entries.Skip(1).All(IsRowOfValues))
            || entries.Any(entry => entry.Groups["sign"].Value == " " && !entry.Groups["packed"].Success)
            || (entries is [var only] && only.Groups["sign"].Value is "=" or " " && input.Selection.Pending is null)
            || (entries.Count > 1 && Counting.IsMatch(entries[0].Groups["table"].ValueSpan)))
        {
            return null;
        }

        var chosen = entries[input.Selection.Among([.. entries.Select(entry => entry.Groups["name"].Value.Trim())])];
        var table = chosen.Groups["table"];
        var rest = input with { Source = input.Source.Keep(table.Index..(table.Index + table.Length)) };
        return input.Format is not null || chosen.Groups["sign"].Value == "=" || !chosen.Groups["packed"].Success
            || !table.ValueSpan.ContainsAnyExcept(TruthTableReader.BinaryDigits)
            ? Detector.Plain(rest)
            : PackedValues.Fitting(table.ValueSpan) is not null
            ? Detector.Plain(rest with { Format = FileFormat.Lut })
            : throw Input.Refusal(
                "The input is ambiguous: the digits may be a truth table, or the values of an S-box. "
                + "Say which with --input-format hex or lut.");
    }

    private static bool IsRowOfValues(Match entry) =>
        !entry.Groups["packed"].Success && Numeral.Parse(entry.Groups["name"].ValueSpan, 10) is not null;

    // As in "A,e8e8e8e8". After = or a space, such digits may be a product.
    private static bool IsListedNumber(Match entry) =>
        entry.Groups["packed"].Length >= PackedValues.FewestDigits && entry.Groups["sign"].Value is not ("=" or " ");

    private static bool IsNamedTable(Match entry) =>
        (Numerals.IsMatch(entry.Groups["table"].ValueSpan) || IsListedNumber(entry))
        && !entry.Groups["name"].Value.StartsWith("vars", StringComparison.OrdinalIgnoreCase);
}
