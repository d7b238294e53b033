namespace Symbolic.Algebra;

/// <summary>Reads polynomial text: characters to tokens, to syntax, to numbered variables, to functions.</summary>
internal static class PolynomialReader
{
    private const string OverNoField =
        "The variables are read as bits, so every power of one is itself. For a polynomial in x over GF(2^n), with a as the "
        + "root, begin with a line such as 'field 8' or 'field a^8 + a^4 + a^3 + a + 1'.";

    /// <summary>A text that makes sense with variables called product, exactly, sigma or hwb is read that way.</summary>
    /// <param name="source">The text.</param>
    /// <param name="options">What the text may leave open.</param>
    /// <param name="ring">The variables, or null to take them from the text.</param>
    /// <param name="hasHeader">Whether the first line lists the variables without the word vars.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static FunctionFile Read(
        SourceText source, ReadOptions options, Ring? ring, bool hasHeader, CancellationToken cancellation)
    {
        FunctionFile Read(bool takesCalls)
        {
            var scanner = new Scanner(source, options.Caret, takesCalls);
            if (!scanner.HasIndexedSums && source.Text.AsSpan().Count('+') >= Limits.Terms)
                throw LineLayout.TooManyTerms(source, 0);
            RequireRoom(source, scanner.Tokens(), source.Text.Length, cancellation);
            var tokens = scanner.HasIndexedSums ? IndexExpansion.Of(source, scanner.Tokens()) : scanner.Tokens();
            if (scanner.HasIndexedSums)
                RequireRoom(source, tokens, source.Text.Length + IndexExpansion.MostTokens, cancellation);
            if (hasHeader)
                tokens = tokens.SkipWhile(token => token.Kind == TokenKind.LineEnd).Prepend(new(TokenKind.Vars, 0, 0));
            var vocabulary = new Vocabulary(source);
            var document = new PolynomialGrammar(source, vocabulary, options.Equations)
                .Parse(new LineLayout(source, cancellation).Arrange(tokens));
            if (document.Lines.Length == 0)
            {
                throw source.Error(
                    source.Text.AsSpan().TrimEnd().Length,
                    document.Definitions.Count == 0
                        ? "expected a polynomial after the vars line."
                        : "expected an output after the definitions: a line without let.");
            }

            var binding = VariableBinding.Of(document, vocabulary, ring, source);
            RefuseNamesOfTwoThings(document, binding, source);
            var expanded = document.Definitions.Count == 0 ? SyntaxExpansion.Of(document.Lines, binding, cancellation) : null;
            return new(expanded ?? SyntaxWiring.Of(document, binding, cancellation).ToFunction(), binding.Names)
            {
                // An unknown and a few constants, none with an index, are how a polynomial over a field is written.
                Warnings = vocabulary.HasHighPower && document.Vars is null && binding.Names.Count <= 3
                    && binding.Names.Any(name => VariableName.Index(name) is null) ? [OverNoField]
                    : !options.Equations && LinesDoubt(document, binding, source) is { } doubt ? [doubt]
                    : [],
            };
        }

        var hasCalls = Scanner.MayHaveCalls(source);
        return hasCalls && Result.Catch<FunctionFile>(() => Read(takesCalls: false)) is { IsSuccess: true } asVariables
            ? asVariables.Value
            : Read(hasCalls);
    }

    /// <summary>Adds up the price of the tokens beforehand, unless as many as there can be would fit.</summary>
    private static void RequireRoom(SourceText source, IEnumerable<Token> tokens, long most, CancellationToken cancellation)
    {
        const int BytesPerToken = 64, BytesPerLetter = 16, BytesPerGate = 320;
        if (most * BytesPerGate <= Room.Beside(source.Text))
            return;
        var (bytes, terms, isCircuit) = (0L, 0L, false);
        foreach (var token in tokens)
        {
            cancellation.ThrowIfCancellationRequested();
            isCircuit |= token.Kind is TokenKind.Let or TokenKind.HiddenBit;
            terms += token.Kind == TokenKind.Terms ? 1 + token.In(source).Count('+') : 0;
            bytes += token.Kind switch
            {
                TokenKind.Or => BytesPerGate,
                TokenKind.Word => BytesPerToken + (BytesPerLetter * token.Length),
                _ => BytesPerToken + token.Length,
            };
            Room.Require(source.Text, bytes + (isCircuit ? BytesPerGate * terms : 0));
        }
    }

    private static string? LinesDoubt(PolynomialDocument document, VariableBinding binding, SourceText source)
    {
        if (document is not { Definitions: [], Lines: [var first, var second, ..] lines }
            || lines.Any(line => line.Head is not null))
            return null;
        int? Degree(Syntax term) => term switch
        {
            Syntax.Constant { Value: true } => 0,
            Syntax.Word word => binding.Factors[word.Id].Length,
            Syntax.Product product when product.Factors.All(factor => factor is Syntax.Word) => product.Factors.Sum(Degree),
            _ => null,
        };

        if (document.Vars is null && Degree(first.Value) is > 1 and var degree && degree == binding.Names.Count
            && source[first.Offset..second.Offset].Trim() is var names && names.Contains(' ') && !names.ContainsAny("*&·")
            && source[second.Offset..].Contains('*'))
        {
            return "The first line is read as a product, but may list the variables. For that, begin it with vars; or write *.";
        }

        // Single variables are a permutation of bits.
        return lines.Length > 2 && lines.All(line => Degree(line.Value) is not null) && lines.Any(line => Degree(line.Value) != 1)
            ? $"The {lines.Length} lines are read as {lines.Length} outputs, but may be the summands of one function. "
                + "For a sum, join the lines with +. For outputs, name them, as in y0 = x1*x2."
            : null;
    }

    // After "t = a*b", the t of "f = t + c" is hardly a third input.
    private static void RefuseNamesOfTwoThings(PolynomialDocument document, VariableBinding binding, SourceText source)
    {
        if (document.Definitions.Count == 0 && document.Lines.All(line => line.Head is null))
            return;
        var variables = binding.Names.Select(VariableName.Canonical).ToHashSet();
        foreach (var name in document.Lines.Select(line => line.Head?.Name).OfType<Token>())
        {
            if (variables.Contains(VariableName.Canonical(name.In(source).ToString())))
            {
                throw source.Error(
                    name.Offset,
                    $"{Quoting.Quote(name.In(source))} names both an output and a variable. "
                    + "Write let before a definition, and give each output a name of its own.");
            }
        }
        foreach (var (name, _, offset) in document.Definitions.Where(definition => variables.Contains(definition.Name)))
            throw source.Error(offset, $"{Quoting.Quote(name)} names both a definition and a variable.");
    }
}
