namespace Symbolic.Algebra;

/// <summary>Reads polynomials, truth tables, S-boxes and saved functions.</summary>
/// <remarks>
/// A text that is malformed, ambiguous or past the <see cref="Limits"/> gives a <see cref="Failure"/> that names the cause.
/// </remarks>
/// <example><c>FunctionReader.Parse("x0*x1 + x2 + 1").Value.Function</c></example>
public static class FunctionReader
{
    /// <summary>The function in a text.</summary>
    public static Result<FunctionFile> Parse(
        string text, ReadOptions? options = null, CancellationToken cancellation = default) =>
        Guarded(() => Interpret(text, options ?? new(), null, cancellation));

    /// <summary>The function in the rest of a stream, which may be UTF-8 or UTF-16. The stream stays open.</summary>
    public static Result<FunctionFile> Read(
        Stream stream, ReadOptions? options = null, CancellationToken cancellation = default) =>
        Guarded(() => Parse(TextDecoding.ReadToEnd(stream, cancellation), options, cancellation));

    /// <summary>The function in a file. Unless the options give the format, .anf, .hex, .lut, .truth or .json does.</summary>
    public static Result<FunctionFile> Load(string path, ReadOptions? options = null, CancellationToken cancellation = default) =>
        Open(path).Then(stream => Guarded(() =>
        {
            using (stream)
                return Interpret(TextDecoding.ReadToEnd(stream, cancellation), options ?? new(), FormatOf(path), cancellation);
        }));

    private static Result<FunctionFile> Interpret(
        string text, ReadOptions options, FileFormat? extension, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (text.Length > Limits.FileBytes)
            return TextDecoding.TooLarge;
        if (options.Radix is not (null or 2 or 10 or 16))
            return Failure.Invalid($"The radix is 2, 10 or 16, not {options.Radix}.");

        text = text.TrimStart('\uFEFF');
        var (format, selection) = (options.Format ?? extension, new Selection(options.Select));
        var file = FormatDetection.IsSaved(text, format)
            ? SavedFunction.Parse(text).Value
            : Detector.Read(new(new(text), options, format == FileFormat.Json ? null : format, selection, cancellation)
            {
                Preprocessor = new(text),
            });
        if (!selection.TakeWhole() && selection.Pending is { } name && !(name == "1" && selection.Chosen is []))
            return Failure.Invalid($"--select asks for {Quoting.Quote(name)}, but there is only one function to read.");
        if (options.Outputs is { } outputs && outputs != file.Function.Outputs)
            return Failure.Invalid($"--outputs says {outputs}, but the function has {file.Function.Outputs}.");
        return selection.Chosen is [] ? file : file with { ReadAs = $"{string.Join(", ", selection.Chosen)}: {file.ReadAs}" };
    }

    private static FileFormat? FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".ANF" => FileFormat.Anf,
        ".HEX" => FileFormat.Hex,
        ".LUT" => FileFormat.Lut,
        ".TRUTH" => FileFormat.Truth,
        ".JSON" => FileFormat.Json,
        _ => null,
    };

    private static Result<FileStream> Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            return FileFault.Describe("read", path, e);
        }
    }

    private static Result<FunctionFile> Guarded(Func<Result<FunctionFile>> read)
    {
        try
        {
            return Result.Catch(read);
        }
        catch (IOException e)
        {
            return Failure.Invalid($"Cannot read the input: {Quoting.Printable(e.Message)}");
        }
        catch (OutOfMemoryException)
        {
            // A text within the limits can still outgrow a small heap, and all that was built for it is garbage now.
            return Failure.Limit("The input needs more memory than this process may use.");
        }
    }
}
