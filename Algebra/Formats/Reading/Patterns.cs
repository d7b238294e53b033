using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

internal static class Patterns
{
    /// <summary>The matches one at a time. <see cref="Regex.Matches(string)"/> would keep them all.</summary>
    public static IEnumerable<Match> In(this Regex pattern, string text)
    {
        for (var match = pattern.Match(text); match.Success; match = match.NextMatch())
            yield return match;
    }
}
