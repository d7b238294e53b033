namespace Symbolic.Algebra;

/// <summary>An expression as it was written, before its words are given variables and its products are expanded.</summary>
internal abstract record Syntax
{
    public sealed record Constant(bool Value) : Syntax;

    /// <summary>A variable, or several run together as in <c>x1x2</c>. All uses of a word share one node.</summary>
    /// <param name="Id">The word's place in the <see cref="Vocabulary"/>.</param>
    /// <param name="Text">The canonical spelling.</param>
    /// <param name="Offset">Where the word is first used.</param>
    public sealed record Word(int Id, string Text, int Offset) : Syntax;

    public sealed record Sum(Syntax[] Terms) : Syntax;

    public sealed record Product(Syntax[] Factors) : Syntax;

    public sealed record Threshold(int Least, Word[] Arguments, int Offset) : Syntax;

    public static Syntax One { get; } = new Constant(true);

    public static Syntax Zero { get; } = new Constant(false);

    public static Syntax Not(Syntax operand) => new Sum([operand, One]);
}

/// <summary>One entry in a list of variables: a name, or a range such as <c>x0..x7</c>.</summary>
internal sealed record ListEntry(Token First, (Token Dots, Token Last)? Range);

/// <summary>The <c>f(x, y) =</c> in front of an output.</summary>
internal sealed record LineHead(Token Name, ListEntry[] Parameters);

/// <summary>The text of one output.</summary>
internal sealed record OutputLine(LineHead? Head, Syntax Value, int Offset);

/// <summary>A whole text: the entries of its <c>vars</c> line, if it has one, and its outputs.</summary>
internal sealed record PolynomialDocument(ListEntry[]? Vars, OutputLine[] Lines);
