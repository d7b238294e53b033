using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>How variables are spelled, split, numbered and ordered.</summary>
internal static partial class VariableName
{
    public const int Longest = 100;

    private const string Letter = "[a-zA-Zα-ωΑ-Ω]";

    private static readonly SearchValues<char> IndexMarks = SearchValues.Create("{[(₀₁₂₃₄₅₆₇₈₉");

    /// <summary>A word at the start of a text, with its indices in any style.</summary>
    [GeneratedRegex(
        $$"""
        ^{{Letter}} (?> {{Letter}} | [0-9]+ | (?: _+ (?={{Letter}}|[0-9]) )
            | (?: [₀-₉]+ | _\{\ *[0-9]+(?:\ *,\ *[0-9]+)*\ *\} | \[\ *[0-9]+\ *\] | (?<={{Letter}})\(\ *[0-9]+\ *\) )
              (?![0-9₀-₉]) )*
        """,
        RegexOptions.IgnorePatternWhitespace)]
    public static partial Regex Spelling { get; }

    /// <summary>One letter, perhaps with indices: a name that cannot be taken for a product or for prose.</summary>
    [GeneratedRegex($"^{Letter}(?>[0-9]+(?:_[0-9]+)*)?$")]
    public static partial Regex Short { get; }

    /// <summary>Letters and then an index: a word that is never cut into several names.</summary>
    [GeneratedRegex("^(?>[^0-9]+)[0-9_]+$")]
    public static partial Regex Indexed { get; }

    [GeneratedRegex($"(?<=[0-9])(?={Letter})")]
    private static partial Regex AfterIndex { get; }

    [GeneratedRegex(@"_?[{\[(][^}\])]*.|[₀-₉]+")]
    private static partial Regex MarkedIndex { get; }

    [GeneratedRegex($"(?<={Letter})_(?=[0-9])")]
    private static partial Regex BeforeFirstIndex { get; }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits { get; }

    /// <summary>The word as an identifier: itself if it is one, and otherwise its canonical form.</summary>
    public static string Identifier(string word) => word.AsSpan().ContainsAny(IndexMarks) ? Canonical(word) : word;

    /// <summary>x1 for x_1, x_{1}, x₁, x(1) and x[1]; x1_2 for two indices.</summary>
    public static string Canonical(string word) => BeforeFirstIndex.Replace(MarkedIndex.Replace(word, Unmark), "");

    /// <summary>A canonical word cut after each index: <c>x1</c> and <c>y2</c> for <c>x1y2</c>.</summary>
    public static string[] Pieces(string word) => AfterIndex.Split(word);

    /// <summary>The name without its final digits.</summary>
    public static string Stem(string name) => name.AsSpan().TrimEnd("0123456789").ToString();

    /// <summary>The number that a name ends in, if any.</summary>
    public static BigInteger? Index(string name) =>
        name.Length <= Longest && BigInteger.TryParse(name.AsSpan(Stem(name).Length), CultureInfo.InvariantCulture, out var index)
            ? index
            : null;

    /// <summary>A key whose ordinal order puts x2 before x10. It ignores case and leading zeros.</summary>
    public static string NaturalKey(string name) => Digits.Replace(name.ToLowerInvariant(), match =>
    {
        var number = match.ValueSpan.TrimStart('0');
        return $"\0{(char)number.Length}{number}";
    });

    private static string Unmark(Match index)
    {
        var plain = new StringBuilder("_");
        foreach (var c in index.ValueSpan)
        {
            if (c == ',' || char.IsNumber(c))
                plain.Append(c == ',' ? '_' : (char)('0' + (int)char.GetNumericValue(c)));
        }
        return plain.ToString();
    }
}
