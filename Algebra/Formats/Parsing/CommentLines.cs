using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>The comment lines of Bosphorus and DIMACS, which begin with a c that could be a variable.</summary>
internal static partial class CommentLines
{
    [GeneratedRegex(@"^ *c(?:(?: |[-=*]{3}).*)?$", RegexOptions.Multiline)]
    private static partial Regex Line { get; }

    // A bare c, a rule, a word of two letters or more that is no operator, or a number that is no constant.
    [GeneratedRegex(@"^ *c *(?:\W{3,})?$|(?<![\w\\])(?!(?:and|x?or|not|true|false)\b)\p{L}{2,}(?![\w(\[])|^ *c +[0-9]")]
    private static partial Regex Prose { get; }

    [GeneratedRegex(@"(?<![\w\\])\p{L}+(?![\w(\[₀-₉])")]
    private static partial Regex WithoutIndex { get; }

    [GeneratedRegex(@"\bc\b|^\s*vars\b", RegexOptions.IgnoreCase)]
    private static partial Regex Declared { get; }

    [GeneratedRegex(@"[+*]|\b[g-z][(\[_]?[0-9]")]
    private static partial Regex Polynomial { get; }

    [GeneratedRegex(@"^ *c +(?:[+*&|^=⊕·-]|:=)")]
    private static partial Regex Operand { get; }

    [GeneratedRegex(@"[+*&|^=⊕·(,]\s*$", RegexOptions.RightToLeft)]
    private static partial Regex OpenEnd { get; }

    /// <summary>The text without them, unless c is a variable: it is used, or stands bare among other single letters.</summary>
    public static SourceText Remove(SourceText source)
    {
        var lines = Line.In(source.Text);
        if (!lines.Any(line => Prose.IsMatch(line.ValueSpan)))
            return source;
        var rest = source.Without(lines.Select(SourceText.RangeOf));
        var isUsed = Declared.IsMatch(rest.Text) || lines.Any(line => Operand.IsMatch(line.ValueSpan)
            ? !Prose.IsMatch(line.ValueSpan)
            : OpenEnd.IsMatch(rest.Text.AsSpan(Math.Max(0, line.Index - 8)..line.Index)));
        var hasWords = lines.Any(line => !Operand.IsMatch(line.ValueSpan) && line.ValueSpan.Trim() is not "c"
            && Prose.IsMatch(line.ValueSpan));
        return !isUsed && Polynomial.IsMatch(rest.Text) && (hasWords || !WithoutIndex.IsMatch(rest.Text)) ? rest : source;
    }

    /// <summary>A warning about a line such as <c>c x1*x2 + x3</c>, which is a product or is commented out.</summary>
    public static string? Doubt(SourceText source, FunctionFile file)
    {
        if (file.Variables.Where(name => VariableName.Index(name) is null).ToArray() is not ["c"])
            return null;
        var lines = Line.In(source.Text).Where(line => !Operand.IsMatch(line.ValueSpan) && line.ValueSpan.Trim() is not "c");
        return Declared.IsMatch(source.Without(lines.Select(SourceText.RangeOf)).Text) || !lines.Any()
            ? null
            : "The c that begins a line is read as a factor, but may mark a comment. Write # for a comment, or c* for a product.";
    }
}
