namespace Symbolic.Algebra;

/// <summary>A text, with all that bears on how to read it.</summary>
/// <param name="Source">The text, or the part of it that is left to read.</param>
/// <param name="Options">What the caller has said. A stated format silences the warnings about other formats.</param>
/// <param name="Format">The format that the options state, or else that the file's extension suggests.</param>
/// <param name="Selection">Chooses among several functions.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record Input(
    SourceText Source, ReadOptions Options, FileFormat? Format, Selection Selection, CancellationToken Cancellation)
{
    public string Text => Source.Text;

    /// <summary>What was taken for comments, but bears on code.</summary>
    public Preprocessor Preprocessor { get; init; } = new("");

    public static SymbolicException Refusal(string message) => new(Failure.Invalid(message));

    /// <summary>A function whose variables have no names in the text.</summary>
    public static FunctionFile Numbered(VectorialFunction f, string readAs) =>
        new(f, Enumerable.Range(0, f.Arity).Select(i => $"x{i}")) { ReadAs = readAs };

    /// <summary>The function with a warning about another format, unless the format was stated.</summary>
    public FunctionFile Warn(FunctionFile file, string? warning) =>
        warning is null || Options.Format is not null ? file : file with { Warnings = [.. file.Warnings, warning] };
}
