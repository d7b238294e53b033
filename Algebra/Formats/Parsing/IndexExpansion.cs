namespace Symbolic.Algebra;

/// <summary>
/// Writes out indexed sums and products, token for token: <c>sum(i = 0..1, x[2*i])</c> becomes <c>sum(x[0], x[2])</c>.
/// </summary>
internal sealed class IndexExpansion
{
    public const int MostTokens = 1 << 24;

    private readonly SourceText source;
    private readonly Token[] tokens;
    private readonly Dictionary<string, long> indices = [];
    private long spent;

    private IndexExpansion(SourceText source, Token[] tokens) => (this.source, this.tokens) = (source, tokens);

    public static IEnumerable<Token> Of(SourceText source, IEnumerable<Token> tokens)
    {
        var expansion = new IndexExpansion(source, [.. tokens, new(TokenKind.LineEnd, source.Text.AsSpan().TrimEnd().Length, 0)]);
        foreach (var token in expansion.Copy(0, expansion.tokens.Length - 1))
            yield return token;
    }

    private static bool BindsIndex(ReadOnlySpan<Token> rest) =>
        rest is [{ Kind: TokenKind.Open }, { Kind: TokenKind.Word }, { Kind: TokenKind.Defines }, ..];

    private IEnumerable<Token> Copy(int at, int end)
    {
        while (at < end)
        {
            var token = tokens[at++];
            if (indices.Count > 0)
                Spend(1, token);
            switch (token.Kind)
            {
                case TokenKind.Sum or TokenKind.Product when BindsIndex(tokens.AsSpan(at)):
                    var close = Partner(at);
                    foreach (var written in Repeat(at, close).Prepend(tokens[at]).Prepend(token))
                        yield return written;
                    at = close;
                    break;
                case TokenKind.Threshold or TokenKind.Exactly or TokenKind.Sigma
                    when indices.Count > 0 && tokens[at].Kind == TokenKind.Open:
                    yield return token;
                    yield return tokens[at++];
                    yield return tokens[at] with { Kind = TokenKind.Number, Computed = $"{Natural(ref at)}" };
                    break;
                case TokenKind.Word when indices.Count > 0:
                    yield return Indexed(token, ref at);
                    break;
                case TokenKind.Division:
                    throw source.Error(token.Offset, $"{source.Character(token.Offset)} has no meaning outside an index.");
                default:
                    yield return token;
                    break;
            }
        }
    }

    /// <summary>The arguments that stand for <c>(i = first..last, body)</c>. With none, a sum is 0 and a product 1.</summary>
    private IEnumerable<Token> Repeat(int open, int close)
    {
        var (index, at) = (tokens[open + 1], open + 3);
        var name = index.In(source).ToString();
        if (!name.All(char.IsLetter) || indices.ContainsKey(name))
            throw source.Error(index.Offset, "an index needs a name of letters alone, which no enclosing index has.");
        if (indices.Count == Limits.Nesting)
            throw source.Error(index.Offset, $"indices nest deeper than the limit of {Limits.Nesting}.", FailureKind.Limit);
        var first = Arithmetic(ref at);
        Expect(TokenKind.Dots, "'..', as in sum(i = 0..7, x[i])", ref at);
        var last = Arithmetic(ref at);
        var comma = Expect(TokenKind.Comma, "a comma", ref at);
        Spend(Math.Max(0, last - first + 1), index);
        if (first > last)
            yield return index with { Kind = TokenKind.Number, Computed = tokens[open - 1].Kind == TokenKind.Sum ? "0" : "1" };
        for (var value = first; value <= last; value++)
        {
            indices[name] = value;
            foreach (var token in value > first ? Copy(at, close).Prepend(comma) : Copy(at, close))
                yield return token;
        }
        indices.Remove(name);
    }

    private Token Indexed(Token word, ref int at)
    {
        var name = word.In(source).ToString();
        if (indices.ContainsKey(name))
            throw source.Error(word.Offset, $"{Quoting.Quote(name)} is an index here, and belongs in brackets, as in x[{name}].");
        while (tokens[at].Kind == TokenKind.Open && source.Text[tokens[at].Offset] == '[')
        {
            at++;
            name += $"[{Natural(ref at)}]";
            if (Expect(TokenKind.Close, "']'", ref at) is var close && source.Text[close.Offset] != ']')
                throw source.Error(close.Offset, "expected ']'.");
        }
        return word with { Computed = name };
    }

    private long Natural(ref int at)
    {
        var start = tokens[at];
        return Arithmetic(ref at) is var value and >= 0
            ? value
            : throw source.Error(start.Offset, $"this is negative {Where()}.");
    }

    /// <summary>Whole numbers with + - * / % and **. As in Python, a quotient is rounded down, so -1 % 8 is 7.</summary>
    private long Arithmetic(ref int at, int tightness = 0, int depth = 0)
    {
        var token = Next(ref at);
        if (depth > Limits.Nesting)
            throw source.Error(token.Offset, $"the index nests deeper than the limit of {Limits.Nesting}.", FailureKind.Limit);
        var value = token.In(source) switch
        {
            "-" or "−" => -Arithmetic(ref at, 2, depth + 1),
            "(" => Arithmetic(ref at, 0, depth + 1),
            var text when token.Kind == TokenKind.Number && int.TryParse(text, provider: null, out var number) => number,
            var text when indices.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var index) => index,
            var text =>
                throw source.Error(token.Offset, $"expected an index or a number below 2^31, but found {Quoting.Quote(text)}."),
        };
        if (token.Kind == TokenKind.Open)
            Expect(TokenKind.Close, "a closing bracket", ref at);
        while (Peek(ref at) is var sign && Tightness(sign) is var own && own > tightness)
        {
            at++;
            value = Apply(sign, value, Arithmetic(ref at, sign.Kind == TokenKind.Power ? own - 1 : own, depth + 1));
        }
        return value;
    }

    private int Tightness(Token sign) => sign.In(source) switch
    {
        "+" or "-" or "−" => 1,
        "*" or "/" or "%" => 2,
        _ => sign.Kind == TokenKind.Power ? 3 : 0,
    };

    private long Apply(Token sign, long a, long b)
    {
        if ((sign.Kind == TokenKind.Division && b <= 0) || (sign.Kind == TokenKind.Power && b < 0))
            throw source.Error(sign.Offset, $"the right side of {Quoting.Quote(sign.In(source))} is {b} {Where()}.");
        var value = sign.In(source) switch
        {
            "+" => a + b,
            "-" or "−" => a - b,
            "*" => a * b,
            "%" => ((a % b) + b) % b,
            "/" => (a - (((a % b) + b) % b)) / b,
            _ => BigInteger.Pow(a, (int)Math.Min(b, 32 + (b % 2))),
        };
        return BigInteger.Abs(value) <= int.MaxValue
            ? (long)value
            : throw source.Error(sign.Offset, $"this passes 2^31 {Where()}.");
    }

    private string Where() =>
        indices.Count == 0 ? "here" : $"where {string.Join(", ", indices.Select(index => $"{index.Key} = {index.Value}"))}";

    private Token Peek(ref int at)
    {
        while (tokens[at].Kind == TokenKind.LineEnd && at < tokens.Length - 1)
            at++;
        return tokens[at];
    }

    private Token Next(ref int at)
    {
        Spend(1, Peek(ref at));
        return at < tokens.Length - 1 ? tokens[at++] : throw source.Error(tokens[at].Offset, "the text ends within an index.");
    }

    private Token Expect(TokenKind kind, string what, ref int at) =>
        Next(ref at) is var token && token.Kind == kind ? token : throw source.Error(token.Offset, $"expected {what}.");

    private int Partner(int open)
    {
        for (int at = open, depth = 0; at < tokens.Length; at++)
        {
            depth += tokens[at].Kind == TokenKind.Open ? 1 : tokens[at].Kind == TokenKind.Close ? -1 : 0;
            if (depth == 0)
                return at;
        }
        throw source.Error(tokens[open].Offset, "this bracket is never closed.");
    }

    private void Spend(long count, Token token)
    {
        if ((spent += count) > MostTokens)
            throw source.Error(
                token.Offset, $"written out, the indexed sums pass the limit of {MostTokens} symbols.", FailureKind.Limit);
    }
}
