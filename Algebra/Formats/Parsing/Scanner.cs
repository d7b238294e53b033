using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Cuts polynomial text into tokens, in the spellings of SageMath, C, LaTeX and print.</summary>
/// <param name="source">The text.</param>
/// <param name="caret">What ^ means, if that was said.</param>
/// <param name="takesCalls">Whether product, exactly, sigma and hwb before a bracket are functions, and not variables.</param>
internal sealed partial class Scanner(SourceText source, CaretMeaning? caret, bool takesCalls)
{
    private const string Plain = @"(?:[a-zA-Z]+_?[0-9]+|[a-zA-Z](?:\[[0-9]+\]|\([0-9]+\)))";

    // A spelling without a kind only spaces out LaTeX.
    private static readonly FrozenDictionary<string, TokenKind?>.AlternateLookup<ReadOnlySpan<char>> Spellings =
        new (TokenKind? Kind, string Spellings)[]
        {
            (TokenKind.Or, @"| || ∨ or \lor \vee"),
            (TokenKind.Xor, @"+ - − ⊕ ⨁ ⊻ xor \oplus"),
            (TokenKind.And, @"* & && · ⋅ ∙ ∗ × ∧ and \cdot \times \land \wedge"),
            (TokenKind.Not, @"~ ! ¬ not \neg \lnot"),
            (TokenKind.Power, "**"),
            (TokenKind.Open, "( [ {"),
            (TokenKind.Close, ") ] }"),
            (TokenKind.Comma, ","),
            (TokenKind.Defines, "= := ≔"),
            (TokenKind.Vars, "vars vars:"),
            (TokenKind.Sum, "sum"),
            (TokenKind.Majority, "majority"),
            (TokenKind.Threshold, "threshold"),
            (TokenKind.Number, "true false"),
            (TokenKind.Semicolon, ";"),
            (TokenKind.LineEnd, "\n"),
            (null, @"$ \, \; \: \! \quad \qquad \left \right \big \bigl \bigr \( \) \[ \]"),
        }
        .SelectMany(row => row.Spellings.Split(' ').Select(spelling => KeyValuePair.Create(spelling, row.Kind)))
        .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly string text = source.Text;
    private readonly bool isLatex = Latex.IsMatch(source.Text);
    private readonly bool hasPlus = source.Text.AsSpan().ContainsAny('+', '⊕');
    private readonly bool hasBitwiseOperator = BitwiseOperator.IsMatch(source.Text);

    public bool HasIndexedSums { get; } = MayHaveIndexedSums(source);

    // sigma(2) is a variable with an index.
    [GeneratedRegex(@"(?:product|exactly|sigma|hwb) *\((?! *[0-9]+ *\))", RegexOptions.IgnoreCase)]
    private static partial Regex AnyCall { get; }

    [GeneratedRegex(@"^ *\((?! *[0-9]+ *\))")]
    private static partial Regex Arguments { get; }

    [GeneratedRegex(@"(?:sum|product) *\( *\w+ *:?=", RegexOptions.IgnoreCase)]
    private static partial Regex IndexedSum { get; }

    // What follows let in a definition. Anywhere else, let is a variable.
    [GeneratedRegex(@"^ +[^\W\d](?>[\w₀-₉]+|\[[ 0-9]+\]|\([ 0-9]+\)|\{[ ,0-9]+\})* *(?::?=|≔)")]
    private static partial Regex Defined { get; }

    [GeneratedRegex(@"\\[a-zA-Z]|\$")]
    private static partial Regex Latex { get; }

    [GeneratedRegex(@"[&|~]|\^(?>[\s(]*)[^0-9{]")]
    private static partial Regex BitwiseOperator { get; }

    [GeneratedRegex(@"^\^(?>\s*)(?:[0-9{]|\((?>\s*[0-9]+\s*)\))")]
    private static partial Regex NumericExponent { get; }

    [GeneratedRegex(@"^\^(?>[\s(]*)[a-zA-Z](?![\w\[(₀-₉])")]
    private static partial Regex LetterExponent { get; }

    [GeneratedRegex(@"^(?:,(?>\s*))?(?:\.\.\.?|…|\\l?dots)(?:(?>\s*),)?")]
    private static partial Regex Dots { get; }

    [GeneratedRegex(@"^(?:(?i:vars:)|[a-zA-Z]+(?![\w₀-₉])|\\[a-zA-Z]+|\\.|\*\*|&&|\|\||:=)")]
    private static partial Regex LongSpelling { get; }

    [GeneratedRegex(@"^\\(?: *\n| )")]
    private static partial Regex EscapedBlank { get; }

    [GeneratedRegex("^[0-9]+")]
    private static partial Regex Number { get; }

    // A long text is nearly all such terms. They can be read in only one way, so a run of them passes the grammar as one token.
    [GeneratedRegex($@"^(?>(?: *\+ *)?{Plain}(?: *\* *{Plain})*(?= *\+)){{1,1024}}")]
    private static partial Regex PlainTerms { get; }

    public static bool MayHaveIndexedSums(SourceText source) => IndexedSum.IsMatch(source.Text);

    public static bool MayHaveCalls(SourceText source) => AnyCall.IsMatch(source.Text);

    public IEnumerable<Token> Tokens()
    {
        for (var (at, afterPlus) = (0, false); at < text.Length;)
        {
            var (kind, length) = text[at] switch
            {
                ' ' => (null, 1),
                '+' => (TokenKind.Xor, 1),
                _ when afterPlus && Measure(PlainTerms, text.AsSpan(at)) is > 0 and var run => (TokenKind.Terms, run),
                _ => Next(at),
            };
            if (kind is not null)
            {
                afterPlus = text[at] == '+';
                yield return new(kind.Value, at, length);
            }
            at += length;
        }
    }

    private static int Measure(Regex pattern, ReadOnlySpan<char> rest)
    {
        var matches = pattern.EnumerateMatches(rest);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    private (TokenKind? Kind, int Length) Next(int at)
    {
        var rest = text.AsSpan(at);
        switch (rest[0])
        {
            case '^':
                return ((caret ?? InferCaret(at)) == CaretMeaning.Xor ? TokenKind.Xor : TokenKind.Power, 1);
            case '~' when isLatex:
                throw source.Error(at, @"'~' is ambiguous: it is NOT in C, but a space in LaTeX. Write \neg or a space.");
            case '%' or '/' when HasIndexedSums:
                return (TokenKind.Division, 1);
            case >= '0' and <= '9':
                return (TokenKind.Number, Measure(Number, rest));
            case ',' or '.' or '…' or '\\' when Measure(Dots, rest) is > 0 and var dots:
                return (TokenKind.Dots, dots);
            case '\\' when Measure(EscapedBlank, rest) is > 0 and var blank:
                return (null, blank);
        }
        var length = Math.Max(1, Measure(LongSpelling, rest));
        return Spellings.TryGetValue(rest[..length], out var kind) ? (kind, length)
            : length >= 3 && Keyword(rest[..length], rest[length..]) is { } keyword ? (keyword, length)
            : Measure(VariableName.Spelling, rest) is > 0 and var word ? (TokenKind.Word, word)
            : throw Unknown(at, length > 1 ? Quoting.Quote(rest[..length]) : source.Character(at));
    }

    /// <summary>The words that are keywords only by what follows them.</summary>
    private TokenKind? Keyword(ReadOnlySpan<char> word, ReadOnlySpan<char> after) => word.ToString().ToUpperInvariant() switch
    {
        "LET" when Defined.IsMatch(after) => TokenKind.Let,
        _ when !takesCalls || !Arguments.IsMatch(after) => null,
        "PRODUCT" => TokenKind.Product,
        "EXACTLY" => TokenKind.Exactly,
        "SIGMA" => TokenKind.Sigma,
        "HWB" => TokenKind.HiddenBit,
        _ => null,
    };

    private SymbolicException Unknown(int at, string quoted) => source.Error(at, $"{quoted} has no meaning in a polynomial.");

    // XOR, unless what follows could be an exponent and the rest of the text does not show itself to be C.
    private CaretMeaning InferCaret(int at) =>
        isLatex
        || (NumericExponent.IsMatch(text.AsSpan(at)) && (hasPlus || !hasBitwiseOperator))
        || (hasPlus && LetterExponent.IsMatch(text.AsSpan(at)))
            ? throw source.Error(
                at,
                "'^' is ambiguous: it may be a power or XOR. Say which with --caret power or --caret xor. "
                + "A polynomial over GF(2^n) begins with a line such as 'field 8'.")
            : CaretMeaning.Xor;
}
