namespace Symbolic.Algebra;

/// <summary>The part that a token plays in polynomial text, however it is spelled.</summary>
internal enum TokenKind
{
    Word,

    /// <summary>A whole term such as <c>x1*x2</c>, between two plus signs.</summary>
    Term,
    Number,
    Or,
    Xor,
    And,
    Not,
    Power,
    Open,
    Close,
    Comma,
    Dots,
    Defines,
    Vars,
    Sum,
    Majority,
    Threshold,
    Semicolon,
    LineEnd,
}

/// <summary>A stretch of polynomial text.</summary>
internal readonly record struct Token(TokenKind Kind, int Offset, int Length)
{
    public ReadOnlySpan<char> In(SourceText source) => source.Text.AsSpan(Offset, Length);
}
