using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Hands a text to the first reader that knows its shape. The four plain formats take what is left.</summary>
internal static partial class Detector
{
    // A spreadsheet quotes a title that has a comma. It may hold anything, and no reader need see it.
    [GeneratedRegex(@"^(?>\s*)""(?=[^""\n]*\b[a-fA-F]*[g-zG-Z])[^""\n]*,[^""\n]*""[,; ]*\n(?=[\s,;]*(""?)\w+\1 *[,;\n])")]
    private static partial Regex QuotedTitle { get; }

    // How NumPy ends an array.
    [GeneratedRegex(@",\s*dtype=[\w.'""]+(?=\s*\)\s*\z)", RegexOptions.RightToLeft)]
    private static partial Regex ElementType { get; }

    /// <summary>Reads a whole file, which may hold several named functions.</summary>
    public static FunctionFile Read(Input input) => input.Format switch
    {
        _ when string.IsNullOrWhiteSpace(input.Text) =>
            throw Input.Refusal(input.Preprocessor.Macros.Count > 0
                ? "Macros are not read. Write a C function, or an array."
                : "The input holds no function: it is empty, or all comments."),
        null or FileFormat.Lut when QuotedTitle.Match(input.Text) is { Success: true } title =>
            Read(input with { Source = input.Source.Without([SourceText.RangeOf(title)]) }),
        null or FileFormat.Lut when input.Text.AsSpan().TrimEnd() is [.., ')'] && ElementType.IsMatch(input.Text) =>
            Read(input with { Source = input.Source.Without(ElementType) }),
        null or FileFormat.Anf when FieldReader.HasFieldLine(input.Source) => Field(input),
        FileFormat.Univariate => Field(input),
        FileFormat.Truth => OutputLines.Read(input),
        FileFormat.Anf => Plain(input),
        null or FileFormat.Hex or FileFormat.Bits or FileFormat.Lut =>
            PlaReader.TryRead(input) ?? VerilogReader.TryReadCode(input) ?? ProgramReader.TryRead(input)
                ?? NamedLines.TryRead(input) ?? NamedBlocks.TryRead(input) ?? One(input),
        var other => throw Input.Refusal(
            $"The format {other} cannot be read. Use anf, hex, bits, lut, truth, univariate or json."),
    };

    /// <summary>Reads a text that names no more than one function.</summary>
    public static FunctionFile One(Input input) =>
        VerilogReader.TryRead(input) ?? Assignments.TryRead(input) ?? GridReader.TryRead(input) ?? Plain(input);

    /// <summary>Reads a text that has no layout to take apart.</summary>
    public static FunctionFile Plain(Input input)
    {
        if (input.Format is null or FileFormat.Anf)
            input = input with { Source = CommentLines.Remove(input.Source) };
        return (input.Format ?? FormatDetection.Detect(input.Source, input.Options)) switch
        {
            FileFormat.Anf => PolynomialList.Read(input),
            FileFormat.Lut => LookupTableReader.Read(input),
            var digits => TruthTableReader.Read(input, isHex: digits == FileFormat.Hex),
        };
    }

    private static FunctionFile Field(Input input) =>
        FieldReader.Read(input.Source, input.Cancellation) with { ReadAs = "a polynomial over a field" };
}
