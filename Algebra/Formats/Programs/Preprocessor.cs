using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>The lines of C that look like comments, and change what the code means. They are not carried out.</summary>
internal sealed partial class Preprocessor
{
    private readonly List<int> conditions = [];
    private readonly HashSet<string> macros = [];

    public Preprocessor(string original)
    {
        // Without an #endif, "# if" begins a remark.
        var hasConditions = original.Contains("endif", StringComparison.Ordinal);
        for (var line = Directive.Match(original); line.Success; line = line.NextMatch())
        {
            if (line.Groups["macro"] is { Success: true } macro)
                macros.Add(macro.Value);
            else if (hasConditions)
                conditions.Add(line.Index);
        }
    }

    [GeneratedRegex(@"#(?<=(?:^|[\n\r])[ \t]*#)[ \t]*(?:define[ \t]+(?<macro>\w+)|(?:if|ifdef|ifndef|elif|else|endif)\b)")]
    private static partial Regex Directive { get; }

    public IReadOnlySet<string> Macros => macros;

    public void RefuseConditions(SourceText source, Range body)
    {
        foreach (var at in conditions.Where(at => at >= body.Start.Value && at < body.End.Value))
            throw source.Error(at, "the preprocessor is not run. Keep one branch of this condition.");
    }
}
