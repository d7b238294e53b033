namespace Symbolic.Algebra;

/// <summary>Reads polynomial text: characters to tokens, to syntax, to numbered variables, to functions.</summary>
internal static class PolynomialReader
{
    public static FunctionFile Read(SourceText source, CaretMeaning? caret, CancellationToken cancellation)
    {
        var tokens = new LineLayout(source, cancellation).Arrange(new Scanner(source, caret).Tokens());
        var vocabulary = new Vocabulary(source);
        var document = new PolynomialGrammar(source, vocabulary).Parse(tokens);
        if (document.Lines.Length == 0)
            throw source.Error(source.Text.AsSpan().TrimEnd().Length, "expected a polynomial after the vars line.");

        var binding = VariableBinding.Of(document, vocabulary, source);
        RefuseAssignments(document, binding, source);
        var expansion = new SyntaxExpansion(source, binding, cancellation);
        var outputs = Array.ConvertAll(document.Lines, line => expansion.Expand(line).ToFunction(binding.Names.Length));
        return new(outputs is [var only] ? only : new CoordinateList(outputs), binding.Names);
    }

    // After "t = a*b", the t of "f = t + c" is hardly a third input.
    private static void RefuseAssignments(PolynomialDocument document, VariableBinding binding, SourceText source)
    {
        var variables = binding.Names.Select(VariableName.Canonical).ToHashSet();
        foreach (var name in document.Lines.Select(line => line.Head?.Name).OfType<Token>())
        {
            if (variables.Contains(VariableName.Canonical(name.In(source).ToString())))
            {
                throw source.Error(
                    name.Offset,
                    $"{Quoting.Quote(name.In(source))} names both an output and a variable. "
                        + "Write each output in terms of the inputs alone, under a name of its own.");
            }
        }
    }
}
