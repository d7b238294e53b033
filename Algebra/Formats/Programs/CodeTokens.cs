using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>A cursor over the tokens of C code, in which a cast is one token.</summary>
internal sealed partial class CodeTokens(Input input, Range body, int wordBits)
{
    private Match current = Token.Match(input.Text, body.Start.Value, body.End.Value - body.Start.Value);

    public bool IsDone => !current.Success;

    public int Offset => IsDone ? body.End.Value : current.Index;

    public bool IsAtName => IsName(current);

    // A cast to bool would fold the high bits into the low one, so it is not among them.
    [GeneratedRegex(
        """
        \( (?:\s* (?:(?:un)?signed | char | short | int | long | byte | u?int[0-9]+(?:_t)? | u8 | u16 | u32 | u64) \b)+ \s*\)
        | \w+ | -> | >> | << | && | \|\| | [-+*^&|=!]= | \S
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token { get; }

    public string? TakeAny(params ReadOnlySpan<string> spellings) => spellings.Contains(current.Value) ? Next() : null;

    public bool Take(string spelling) => TakeAny(spelling) is not null;

    public bool TakeCast() => current.ValueSpan is ['(', _, ..] && Next() is not null;

    /// <summary>Takes a constant that fills a word with ones. A shorter one would pick bits out of it.</summary>
    public bool TakeAllOnes() =>
        current.ValueSpan.TrimEnd("uUlL") is ['0', 'x' or 'X', .. { Length: 2 or 4 or 8 or 16 } digits]
        && 4 * digits.Length >= wordBits && !digits.ContainsAnyExcept('f', 'F') && Next() is not null;

    public void Expect(string spelling)
    {
        if (!Take(spelling))
            throw Expected($"'{spelling}'");
    }

    /// <summary>Passes over the words before a declared name, and tells whether there were any.</summary>
    public bool SkipType()
    {
        var start = Offset;
        while (IsAtName && IsName(current.NextMatch()) && !IsControl)
            Next();
        return Offset > start;
    }

    /// <summary>A variable with its members and indices, as <c>s.r[1]</c>.</summary>
    public string Place()
    {
        var place = Name();
        while (TakeAny("->", ".", "[") is { } sign)
        {
            place += sign == "[" ? $"[{Index()}]" : $".{Name()}";
            if (sign == "[")
                Expect("]");
            if (place.Length > 4 * VariableName.Longest)
                throw Error("this name is too long.");
        }
        return current.Value == "(" ? throw Error($"the call of {Quoting.Quote(place)} is not read. Write it out.") : place;
    }

    public int Number()
    {
        // A leading zero makes an octal number.
        var isOctal = current.ValueSpan is ['0', >= '0' and <= '9', ..];
        var value = !isOctal && Numeral.Parse(current.ValueSpan, 10) is { } number and <= int.MaxValue
            ? (int)number
            : throw Expected("a number");
        Next();
        return value;
    }

    public SymbolicException Error(string cause, FailureKind kind = FailureKind.InvalidInput) =>
        input.Source.Error(Offset, cause, kind);

    public SymbolicException Expected(string what) => Error(
        $"expected {what}, but found {(IsDone ? "the end" : Quoting.Quote(current.ValueSpan))}. "
        + "A C function is read if it has only assignments and a return, over bits.");

    private bool IsControl => current.Value is "if" or "else" or "for" or "while" or "do" or "switch" or "goto" or "static";

    private static bool IsName(Match token) =>
        token.ValueSpan is [var first, ..] and not ("true" or "false") && (char.IsAsciiLetter(first) || first == '_');

    // Taps are often written as offsets: r[80 - 13].
    private long Index()
    {
        long index = Number();
        while (TakeAny("+", "-") is { } sign)
            index += sign == "+" ? Number() : -Number();
        return index >= 0 ? index : throw Error("this index is negative.");
    }

    private string Name() => IsAtName && !IsControl ? Next() : throw Expected("a name");

    private string Next()
    {
        input.Cancellation.ThrowIfCancellationRequested();
        var text = current.Value;
        current = current.NextMatch();
        return text;
    }
}
