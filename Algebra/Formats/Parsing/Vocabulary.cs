namespace Symbolic.Algebra;

/// <summary>The words that the polynomials of a text use, and what their use shows about them.</summary>
internal sealed class Vocabulary(SourceText source)
{
    private readonly Dictionary<string, Syntax> bySpelling = [];
    private readonly List<Definition> definitions = [];
    private readonly List<Syntax.Word> words = [];
    private int names;
    private long listed;

    /// <summary>The distinct words, in order of first use.</summary>
    public IReadOnlyList<Syntax.Word> Words => words;

    /// <summary>The definitions so far. A later use of one's name is a <see cref="Syntax.Wire"/>, and no word.</summary>
    public IReadOnlyList<Definition> Definitions => definitions;

    /// <summary>Whether any product is written with a sign.</summary>
    public bool HasProductSign { get; private set; }

    /// <summary>Whether anything is raised to a power above 1, which over GF(2) changes nothing.</summary>
    public bool HasHighPower { get; set; }

    /// <summary>The first product without a sign that may be something else, unless the variables are declared.</summary>
    public SymbolicException? Doubt { get; private set; }

    public Syntax Use(Token token) => Use(token.In(source), token.Offset);

    public IEnumerable<Syntax> Use(ListEntry entry, ListEntry? previous) =>
        Spell(entry, previous).Select(name => Use(name, entry.First.Offset));

    public Definition Define(Token name, Syntax value)
    {
        var text = VariableName.Canonical(name.In(source).ToString());
        if (bySpelling.TryGetValue(text, out var earlier))
        {
            throw earlier is Syntax.Word word
                ? source.Error(Math.Max(word.Offset, name.Offset), $"{Quoting.Quote(text)} is used before it is defined.")
                : source.Error(name.Offset, $"{Quoting.Quote(text)} is defined twice. Give each definition a name of its own.");
        }
        if (text.Length > VariableName.Longest)
            throw source.Error(name.Offset, $"a name is past the limit of {VariableName.Longest} characters.", FailureKind.Limit);
        bySpelling[text] = new Syntax.Wire(definitions.Count);
        definitions.Add(new(text, value, name.Offset));
        return definitions[^1];
    }

    /// <summary>The sum in a <see cref="TokenKind.Terms"/>.</summary>
    public Syntax.Run UseTerms(Token token)
    {
        var run = token.In(source);
        var (factors, count) = (new int[run.Count('*') + (2 * (run.Count('+') + 1))], 0);
        foreach (var range in run.SplitAny('*', '+'))
        {
            var word = run[range].TrimStart(' ');
            var name = Use(word.TrimEnd(' '), token.Offset + range.End.Value - word.Length);
            factors[count++] = name is Syntax.Wire wire ? ~wire.Id : ((Syntax.Word)name).Id;
            if (run[range.End..] is not ['*', ..])
                factors[count++] = Syntax.Run.End;
        }
        HasProductSign |= run.Contains('*');
        return new(factors);
    }

    /// <summary>Takes note of two neighbouring factors, and of the sign or the token that follows the first.</summary>
    public void NoteProduct(Syntax left, Token sign, Syntax right)
    {
        if (sign.Kind == TokenKind.And)
        {
            HasProductSign = true;
        }
        else if (left is Syntax.Constant)
        {
            throw source.Error(sign.Offset, $"expected an operator, but found {Quoting.Quote(sign.In(source))}.");
        }
        else if (Doubt is null && left is Syntax.Word name && sign.Kind == TokenKind.Open
            && (right is Syntax.Sum { Terms: [Syntax.Word or Syntax.Constant] } || !char.IsAsciiDigit(name.Text[^1])))
        {
            Doubt = source.Error(
                sign.Offset,
                $"{Quoting.Quote(name.Text)} before a bracket is ambiguous: it may be a factor, a function or an array. "
                    + "Write * for a product. The functions are sum, product, majority, threshold, exactly, sigma and hwb. "
                + "An index is a number, or comes from an indexed sum.");
        }
        else if (Doubt is null && (Prose(left) ?? Prose(right)) is { } word)
        {
            Doubt = source.Error(
                sign.Offset,
                $"{Quoting.Quote(word.Text)} may be a factor or plain text. Write * for a product, or # before a comment.");
        }
    }

    /// <summary>Whether every range in a list runs between two indices of one stem.</summary>
    public bool IsExplicit(ListEntry[] entries) =>
        entries.All(entry => entry.Range is not var (_, last) || VariableName.AreEnds(Identifier(entry.First), Identifier(last)));

    /// <summary>The names in a list, with its ranges written out.</summary>
    public IEnumerable<(string Text, int Offset)> Spell(ListEntry[] entries) => entries.SelectMany((entry, i) =>
        Spell(entry, i > 0 ? entries[i - 1] : null).Select(name => (name, entry.First.Offset)));

    public SymbolicException TooManyVariables(int offset) =>
        source.Error(offset, $"there are more variables than the limit of {Limits.Variables}.", FailureKind.Limit);

    private static Syntax.Word? Prose(Syntax factor) =>
        factor is Syntax.Word { Text: [_, not (>= '0' and <= '9'), ..] } word ? word : null;

    private string Identifier(Token word) => VariableName.Identifier(word.In(source).ToString());

    private Syntax Use(ReadOnlySpan<char> spelling, int offset)
    {
        if (bySpelling.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out var word))
            return word;
        var written = spelling.ToString();
        var text = VariableName.Canonical(written);
        if (!bySpelling.TryGetValue(text, out word))
        {
            if (VariableName.Indexed.IsMatch(text) && ++names > Limits.Variables)
                throw TooManyVariables(offset);
            words.Add(new(words.Count, text, offset));
            word = bySpelling[text] = words[^1];
        }
        return bySpelling[written] = word;
    }

    private IEnumerable<string> Spell(ListEntry entry, ListEntry? previous)
    {
        var (first, offset) = (Identifier(entry.First), entry.First.Offset);
        if (entry.Range is not var (dots, end))
            return [first];
        var last = Identifier(end);
        if (!VariableName.AreEnds(first, last))
            throw source.Error(offset, "a range runs between two numbers of one name, as in x0..x7.");

        var (from, to) = (VariableName.Index(first)!.Value, VariableName.Index(last)!.Value);
        var (step, count) = (to < from ? -1 : 1, BigInteger.Abs(to - from) + 1);
        if (count > Limits.Variables)
            throw TooManyVariables(offset);
        if ((listed += (int)count) > Limits.Terms)
            throw source.Error(offset, $"the ranges hold more terms than the limit of {Limits.Terms}.", FailureKind.Limit);
        if (dots.In(source)[0] == ',' && previous is { Range: null } && Identifier(previous.First) is var before
            && VariableName.AreEnds(before, first) && VariableName.Index(before) != from - step)
        {
            throw source.Error(dots.Offset, "the step of this range is ambiguous. For a step other than 1, list the variables.");
        }

        return VariableName.Range(first, last);
    }
}
