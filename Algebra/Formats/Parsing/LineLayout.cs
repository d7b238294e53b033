namespace Symbolic.Algebra;

/// <summary>
/// Arranges tokens for the grammar: a wrapped line is joined, and every line ends in just one <see cref="TokenKind.LineEnd"/>.
/// Brackets are paired and their depth is bounded here, so that the grammar's recursion cannot overflow the stack.
/// </summary>
internal sealed class LineLayout(SourceText source, CancellationToken cancellation)
{
    private readonly Stack<(Token Bracket, Operators Outside)> open = [];
    private Operators seen;
    private int summands;
    private int outputs;

    /// <summary>The operators that C and Python rank otherwise than algebra does.</summary>
    [Flags]
    private enum Operators
    {
        None = 0,
        Plus = 1,
        Ampersand = 2,
        Tight = 4,
        Logical = 8,
    }

    public IEnumerable<Token> Arrange(IEnumerable<Token> tokens)
    {
        var (previous, lineEnd) = (TokenKind.LineEnd, default(Token?));
        foreach (var token in tokens)
        {
            cancellation.ThrowIfCancellationRequested();
            if (token.Kind is TokenKind.LineEnd or TokenKind.Semicolon)
            {
                var ends = token.Kind == TokenKind.Semicolon || (open.Count == 0 && !AwaitsMore(previous));
                if (ends && previous != TokenKind.LineEnd && lineEnd?.Kind != TokenKind.Semicolon)
                    lineEnd = token.Kind == TokenKind.Semicolon ? token : lineEnd ?? token;
                continue;
            }
            var starts = lineEnd is not null && (lineEnd.Value.Kind == TokenKind.Semicolon || !Continues(token));
            if (starts)
            {
                seen = Operators.None;
                yield return lineEnd!.Value with { Kind = TokenKind.LineEnd };
            }
            if ((previous == TokenKind.LineEnd || starts) && token.Kind is not (TokenKind.Let or TokenKind.Vars)
                && ++outputs > Limits.Variables)
            {
                throw source.Error(token.Offset, $"the outputs pass the limit of {Limits.Variables}.", FailureKind.Limit);
            }

            Check(token);
            (previous, lineEnd) = (token.Kind, null);
            yield return token;
        }
        if (open.TryPeek(out var unclosed))
            throw source.Error(unclosed.Bracket.Offset, "this bracket is never closed.");
        yield return new(TokenKind.LineEnd, lineEnd?.Offset ?? source.Text.AsSpan().TrimEnd().Length, 0);
    }

    public static SymbolicException TooManyTerms(SourceText source, int offset) =>
        source.Error(offset, $"there are more terms than the limit of {Limits.Terms}.", FailureKind.Limit);

    private static bool IsInfix(TokenKind kind) =>
        kind is TokenKind.Or or TokenKind.Xor or TokenKind.And or TokenKind.Power or TokenKind.Defines;

    private static bool AwaitsMore(TokenKind kind) => IsInfix(kind) || kind is TokenKind.Not or TokenKind.Comma or TokenKind.Dots;

    // A minus at the start of a line may be the sign of a new output.
    private bool Continues(Token token) => IsInfix(token.Kind) && token.In(source) is not ("-" or "−");

    private void Check(Token token)
    {
        switch (token.Kind)
        {
            case TokenKind.Open when open.Count == Limits.Nesting:
                throw source.Error(token.Offset, $"brackets nest deeper than the limit of {Limits.Nesting}.", FailureKind.Limit);
            case TokenKind.Open:
                open.Push((token, seen));
                seen = Operators.None;
                break;
            case TokenKind.Close:
                var bracket = source.Text[token.Offset];
                if (!open.TryPop(out var partner) || source.Text[partner.Bracket.Offset] != "([{"[")]}".IndexOf(bracket)])
                    throw source.Error(token.Offset, $"'{bracket}' closes no bracket of its kind.");
                seen = partner.Outside;
                break;
            case TokenKind.Xor when ++summands >= Limits.Terms:
            case TokenKind.Terms when (summands += token.In(source).Count('+')) >= Limits.Terms:
                throw TooManyTerms(source, token.Offset);
            case TokenKind.Or or TokenKind.Xor or TokenKind.And or TokenKind.Not:
                CheckPrecedence(token);
                break;
        }
    }

    private void CheckPrecedence(Token token)
    {
        seen |= token.In(source) switch
        {
            "+" or "-" => Operators.Plus,
            "&" => Operators.Ampersand,
            "*" or "^" or "|" => Operators.Tight,
            "&&" or "and" or "not" => Operators.Logical,
            _ => Operators.None,
        };
        if (seen.HasFlag(Operators.Plus | Operators.Ampersand) || seen > Operators.Logical)
        {
            throw source.Error(
                token.Offset,
                $"{Quoting.Quote(token.In(source))} is ambiguous after the operators before it, since C and Python rank them "
                    + "otherwise than algebra. Add brackets, or keep to * and +, or to & and ^.");
        }
    }
}
