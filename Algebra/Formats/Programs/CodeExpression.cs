namespace Symbolic.Algebra;

/// <summary>What is known of the bits of a C value above its lowest.</summary>
internal enum HighBits
{
    Zero,

    /// <summary>Set by <c>~</c>. In bitsliced code they are other instances of the same function.</summary>
    Sliced,
    Unknown,
}

/// <summary>A C value by its lowest bit, which <c>~ &amp; ^ | + *</c> compute from the lowest bits alone.</summary>
internal sealed record CodeValue(Syntax Low, HighBits High)
{
    /// <summary>If the value is packed from single bits, as <c>a | b &lt;&lt; 1</c> is, each with its place.</summary>
    public (int Place, Syntax Bit)[]? Packed { get; init; }

    public static CodeValue Combine(string sign, IReadOnlyList<CodeValue> operands)
    {
        var value = Lowest(sign, operands);
        if (sign is not ("|" or "^" or "+") || operands.All(operand => operand.Packed is null)
            || operands.Any(operand => operand is { Packed: null, High: not HighBits.Zero }))
            return value;
        (int Place, Syntax)[] bits =
            [.. operands.SelectMany(operand => operand.Packed ?? (operand.Low == Syntax.Zero ? [] : [(0, operand.Low)]))];
        return bits.DistinctBy(bit => bit.Place).Count() == bits.Length ? value with { Packed = bits } : value;
    }

    private static CodeValue Lowest(string sign, IReadOnlyList<CodeValue> operands)
    {
        Syntax[] lows = [.. operands.Select(operand => operand.Low)];
        var (least, most) = (operands.Min(operand => operand.High), operands.Max(operand => operand.High));
        return sign switch
        {
            "&" or "&&" => new(new Syntax.Product(lows), least == HighBits.Zero ? least : most),
            "|" or "||" => new(Syntax.Not(new Syntax.Product(Array.ConvertAll(lows, Syntax.Not))), most),
            "^" or "!=" => new(new Syntax.Sum(lows), most),
            "==" => new(new Syntax.Sum([.. lows, lows.Length % 2 == 0 ? Syntax.One : Syntax.Zero]), most),
            "*" => new(new Syntax.Product(lows), most == HighBits.Zero ? most : HighBits.Unknown),
            _ => new(new Syntax.Sum(lows), HighBits.Unknown),
        };
    }
}

/// <summary>Reads an expression with the ranks that C gives its operators.</summary>
/// <param name="tokens">The code.</param>
/// <param name="load">The value of a variable, perhaps shifted to the right.</param>
/// <param name="share">Makes a wire of a value that is used twice.</param>
internal sealed class CodeExpression(CodeTokens tokens, Func<string, int?, CodeValue> load, Func<Syntax, Syntax> share)
{
    private static readonly string[] LoosestFirst = ["||", "&&", "|", "^", "&", "==", "!=", "+", "*"];

    private int depth;

    public CodeValue Read() => Nested(() =>
    {
        var condition = Chain(0, mayShift: true);
        if (!tokens.Take("?"))
            return condition;
        var (test, yes) = (share(Truth(condition).Low), Read());
        tokens.Expect(":");
        var no = Read();
        return new(
            new Syntax.Sum([new Syntax.Product([test, yes.Low]), new Syntax.Product([Syntax.Not(test), no.Low])]),
            yes.High > no.High ? yes.High : no.High);
    });

    private CodeValue Chain(int rank, bool mayShift)
    {
        if (rank == LoosestFirst.Length)
            return Unary(mayShift) is var operand && mayShift && tokens.Take("<<") ? Raised(operand) : operand;
        var sign = LoosestFirst[rank];
        List<CodeValue> operands = [Chain(rank + 1, mayShift)];

        // In a + b >> 1 the sum is shifted, which is not read.
        while (tokens.Take(sign))
            operands.Add(Chain(rank + 1, mayShift: sign is not ("+" or "*")));
        var value = operands is [var only]
            ? only
            : CodeValue.Combine(sign, sign.Length == 2 ? operands.ConvertAll(Truth) : operands);
        if (sign != "*" || !tokens.Take("%"))
            return value;
        tokens.Expect("2");
        return new(value.Low, HighBits.Zero);
    }

    private CodeValue Unary(bool mayShift)
    {
        if (tokens.TakeCast() || tokens.Take("*"))
            return Nested(() => Unary(mayShift: false));
        if (tokens.TakeAny("~", "!") is { } sign)
        {
            var operand = Nested(() => Unary(mayShift: false));
            return sign == "!"
                ? new(Syntax.Not(Truth(operand).Low), HighBits.Zero)
                : new(Syntax.Not(operand.Low), operand.High == HighBits.Zero ? HighBits.Sliced : operand.High);
        }
        if (tokens.Take("("))
        {
            var inner = Read();
            tokens.Expect(")");
            return inner;
        }
        if (tokens.IsAtName)
        {
            var place = tokens.Place();
            return load(place, mayShift && tokens.Take(">>") ? Distance() : null);
        }
        if (tokens.TakeAllOnes())
            return new(Syntax.One, HighBits.Sliced);
        return tokens.Number() is <= 1 and var bit
            ? new(bit == 1 ? Syntax.One : Syntax.Zero, HighBits.Zero)
            : throw tokens.Error("the constants of a function of bits are 0 and 1, and words of all ones.");
    }

    private int Distance() => tokens.Number() is var distance && tokens.TakeAny("+", "*", "%") is null
        ? distance
        : throw tokens.Error("a shift is by one number. Add brackets.");

    private CodeValue Raised(CodeValue bit) => Distance() switch
    {
        0 => bit,
        < 64 and var place when bit.High == HighBits.Zero =>
            new(Syntax.Zero, HighBits.Unknown) { Packed = [(place, share(bit.Low))] },
        _ => throw tokens.Error("only a single bit may be shifted to the left, within 64 bits. Write ((...) & 1) << k."),
    };

    // C's tests look at every bit.
    private CodeValue Truth(CodeValue value) => value.High == HighBits.Zero
        ? value
        : throw tokens.Error("a value that is tested may have more than one bit. Write (...) & 1.");

    private CodeValue Nested(Func<CodeValue> read)
    {
        if (++depth > Limits.Nesting / 2)
            throw tokens.Error($"expressions nest deeper than the limit of {Limits.Nesting / 2}.", FailureKind.Limit);
        var value = read();
        depth--;
        return value;
    }
}
