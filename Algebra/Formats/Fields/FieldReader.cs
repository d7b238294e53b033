using System.Globalization;
using System.Text.RegularExpressions;
using Pidgin;
using static Pidgin.Parser;
using Chars = Pidgin.Parser<char>;

namespace Symbolic.Algebra;

/// <summary>Reads a text whose first line names a field, and whose rest is one expression in x over it.</summary>
/// <remarks>
/// <code>
/// sum     = product {("+" | "-") product}
/// product = power {("*" | "/") power}
/// power   = atom ["^" exponent]
/// atom    = "x" | "a" | "0" | "1" | hexadecimal | "Tr(" sum ")" | "(" sum ")"
/// </code>
/// An exponent is a whole number, or in brackets an expression such as <c>2^7 - 2</c>.
/// </remarks>
internal static partial class FieldReader
{
    private const int MostExponentBits = 1 << 14;

    // No polynomial goes on like this after a variable called field.
    [GeneratedRegex(
        @"^(?>\s*)field +(?<modulus>(?:[0-9]|[a-z](?![\w₀-₉]))[^\n;]*)[\n;]?(?>\s*)(?:\w+ *\( *x *\) *=(?>\s*))?",
        RegexOptions.IgnoreCase)]
    private static partial Regex FieldLine { get; }

    [GeneratedRegex(@"^(?:1|(?<root>[a-zA-Z])(?: *(?:\^|\*\*) *(?<exponent>[0-9]{1,9}))?)$")]
    private static partial Regex ModulusTerm { get; }

    public static bool HasFieldLine(SourceText source) => FieldLine.IsMatch(source.Text);

    public static FunctionFile Read(SourceText source, CancellationToken cancellation)
    {
        if (FieldLine.Match(source.Text) is not { Success: true } line)
            throw source.Error(0, "expected a first line such as 'field 8' or 'field a^8 + a^4 + a^3 + a + 1'.");
        Room.Require(source.Text, 40L * source.Text.Length);
        var field = Field(source, line.Groups["modulus"], cancellation);
        var body = source.Text[line.Length..].TrimEnd(' ', '\n', ';').Replace('\n', ' ');
        RequireShallow(body, source, line.Length);
        var algebra = new FieldAlgebra(field, cancellation);
        var result = Expression(algebra, (at, cause) => source.Error(line.Length + at, cause)).Before(Chars.End).Parse(body);
        if (!result.Success)
        {
            var at = Math.Min(source.Text.Length, line.Length + result.Error!.ErrorPos.Col - 1);
            throw source.Error(
                at,
                $"expected one expression in x and a, with + * ^ and Tr, "
                + $"but found {(result.Error.EOF ? "its end" : source.Character(at))}.");
        }
        return new(
            result.Value.Function, Enumerable.Range(0, field.Degree).Select(i => $"x{i}"))
        { Description = $"over {field}" };
    }

    private static GaloisField Field(SourceText source, Group modulus, CancellationToken cancellation)
    {
        var text = modulus.Value.Trim();
        Match[] terms = [.. text.Split('+', StringSplitOptions.TrimEntries).Select(term => ModulusTerm.Match(term))];
        int[] exponents = [.. terms.Select(term => term.Groups["exponent"] is { Success: true } exponent
            ? Math.Min(int.Parse(exponent.ValueSpan, provider: null), Limits.FieldDegree + 1)
            : term.Groups["root"].Length)];
        var isPolynomial = terms.All(term => term.Success) && exponents.Distinct().Count() == exponents.Length
            && terms.Select(term => term.Groups["root"].Value).Where(root => root.Length > 0).Distinct().Count() == 1;
        var field = text.All(char.IsAsciiDigit)
            ? GaloisField.OfDegree(int.TryParse(text, provider: null, out var n) ? n : int.MaxValue, cancellation)
            : text is ['0', 'x', _, ..] && text[2..].All(char.IsAsciiHexDigit) ? GaloisField.OfModulus(Hexadecimal(text[2..]))
            : isPolynomial ? GaloisField.OfModulus(BinaryField.FromExponents(exponents))
            : Failure.Invalid("Expected a degree such as 8, or a modulus such as a^8 + a^4 + a^3 + a + 1.");
        return field.IsSuccess
            ? field.Value
            : throw source.Error(
                modulus.Index,
                $"{char.ToLowerInvariant(field.Failure.Message[0])}{field.Failure.Message[1..]}",
                field.Failure.Kind);
    }

    private static BigInteger Hexadecimal(string digits) =>
        BigInteger.Parse($"0{digits}", NumberStyles.AllowHexSpecifier, provider: null);

    private static void RequireShallow(string body, SourceText source, int start)
    {
        for (int at = 0, depth = 0; at < body.Length; at++)
        {
            depth += body[at] is '(' or '{' ? 1 : body[at] is ')' or '}' ? -1 : 0;
            if (depth > Limits.Nesting / 4)
                throw source.Error(
                    start + at, $"brackets nest deeper than the limit of {Limits.Nesting / 4}.", FailureKind.Limit);
        }
    }

    private static Parser<char, string> Sign(params string[] spellings) =>
        OneOf(spellings.Select(spelling => Try(CIString(spelling)))).Before(SkipWhitespaces);

    private static Parser<char, T> Bracketed<T>(Parser<char, T> inner) =>
        inner.Between(Sign("("), Sign(")")).Or(inner.Between(Sign("{"), Sign("}")));

    private static Parser<char, FieldAlgebra.Value> Expression(FieldAlgebra algebra, Func<int, string, SymbolicException> error)
    {
        Parser<char, FieldAlgebra.Value>? sum = null;
        var hexadecimal = Map(
            (at, digits) => Hexadecimal(digits) is var element && element.GetBitLength() <= algebra.Field.Degree
                ? algebra.Constant(element)
                : throw error(at, $"an element of this field has at most {algebra.Field.Degree} bits."),
            Chars.CurrentOffset,
            Try(CIString("0x")).Then(Chars.Token(char.IsAsciiHexDigit).AtLeastOnceString()).Before(SkipWhitespaces));
        var atom = OneOf(
            hexadecimal,
            Sign("x").ThenReturn(algebra.X),
            Sign("a", "α").ThenReturn(algebra.Constant(algebra.Field.Root)),
            Sign("0", "1").Select(digit => algebra.Constant(digit == "1" ? 1 : 0)),
            Sign("Tr").Then(Bracketed(Rec(() => sum!))).Select(algebra.Trace),
            Bracketed(Rec(() => sum!)));
        var power =
            Map((x, e) => e.HasValue ? algebra.Power(x, e.Value) : x, atom, Sign("^", "**").Then(Exponent(error)).Optional());
        var factor = Map((sign, x) => sign == "/" ? algebra.Power(x, -1) : x, Sign("*", "·", "/"), power);
        var product = Map((first, rest) => rest.Aggregate(first, algebra.Product), power, factor.Many());
        return sum = product.SeparatedAtLeastOnce(Sign("+", "-", "⊕")).Select(terms => algebra.Sum([.. terms]));
    }

    private static Parser<char, BigInteger> Exponent(Func<int, string, SymbolicException> error)
    {
        Parser<char, BigInteger>? sum = null;
        Parser<char, BigInteger> Bounded(Parser<char, BigInteger?> value) => Map(
            (at, number) =>
                number?.GetBitLength() <= MostExponentBits ? number.Value : throw error(at, "this exponent is out of range."),
            Chars.CurrentOffset,
            value);
        var number = Bounded(Digit.AtLeastOnceString().Before(SkipWhitespaces)
            .Select(digits => digits.Length <= MostExponentBits && digits.All(char.IsAsciiDigit)
                ? BigInteger.Parse(digits, provider: null)
                : (BigInteger?)null));
        var atom = Map((minus, x) => minus.HasValue ? -x : x, Sign("-").Optional(), number.Or(Bracketed(Rec(() => sum!))));
        var power = Bounded(Map(
            (x, e) => !e.HasValue ? x : e.Value.Sign >= 0 && e.Value * x.GetBitLength() <= 2 * MostExponentBits && x.Sign > 0
                ? BigInteger.Pow(x, (int)e.Value)
                : (BigInteger?)null,
            atom,
            Sign("^", "**").Then(atom).Optional()));
        var product = Bounded(power.SeparatedAtLeastOnce(Sign("*")).Select(factors =>
            factors.Sum(x => x.GetBitLength()) <= 2 * MostExponentBits ? Integers.Product([.. factors]) : (BigInteger?)null));
        sum = Map((first, rest) =>
            first + rest.Total(x => x), product, Map((sign, x) => sign == "-" ? -x : x, Sign("+", "-"), product).Many());
        return atom;
    }
}
