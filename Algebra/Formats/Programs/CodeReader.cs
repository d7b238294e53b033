using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>Reads the body of a C function without branches or loops, as a circuit with a wire for each assignment.</summary>
internal sealed partial class CodeReader
{
    private readonly Input input;
    private readonly CodeContext context;
    private readonly CodeTokens tokens;
    private readonly CodeExpression expression;
    private readonly List<Definition> definitions = [];
    private readonly HashSet<string> locals = [];
    private readonly Dictionary<string, CodeValue> assigned = [];
    private readonly Dictionary<string, Syntax.Word> inputs = [];
    private readonly HashSet<string> shifted = [];
    private readonly HashSet<string> words;
    private readonly HashSet<string> doubts = [];

    private CodeReader(Input input, CodeContext context, HashSet<string> words)
    {
        (this.input, this.context, this.words, tokens) = (input, context, words, new(input, context.Body, context.WordBits));
        expression = new(tokens, Load, Share);
    }

    [GeneratedRegex(@"\[.*")]
    private static partial Regex Indices { get; }

    public static FunctionFile Read(Input input, string parameters, Range body)
    {
        input.Preprocessor.RefuseConditions(input.Source, body);
        Room.Require(input.Text, 160L * input.Source[body].Length);
        var context = new CodeContext(input, parameters, body);

        // What is shifted anywhere is a word throughout, and only a first pass can know that.
        var first = new CodeReader(input, context, []);
        first.Run();
        first.RefuseConstants();
        var reader = new CodeReader(input, context, first.shifted);
        return reader.ToFile(reader.Run());
    }

    // s->r[1] is r1, unless another structure has an r1 too.
    private static string Name(string place, bool isQualified) =>
        VariableName.Canonical((isQualified ? place.Replace('.', '_') : place[(place.LastIndexOf('.') + 1)..]).Trim('_'));

    private static string Array(string place) => Indices.Replace(place, "");

    /// <summary>The value that is returned, or else what was stored outside the function.</summary>
    private Syntax[] Run()
    {
        while (!tokens.IsDone)
        {
            if (tokens.Take("return") && !tokens.Take(";"))
            {
                var value = expression.Read();
                _ = tokens.Take(";");
                if (!tokens.IsDone)
                    throw tokens.Expected("the end of the function");

                // A constant beside stored results is a status.
                var stores = assigned.Keys.Any(place => context.Pointers.Contains(Array(place).Split('.')[0]));
                if (stores && (value.Low == Syntax.Zero || value.Low == Syntax.One) && value.High == HighBits.Zero)
                    break;
                if (stores)
                    doubts.Add("Only the returned value is read, and not what is stored through the parameters.");
                return Bits(value);
            }
            if (!tokens.IsDone && !tokens.Take(";"))
                Statement();
        }
        var stored = assigned.Keys.Where(place => !locals.Contains(Array(place))).ToList();
        var arrays = stored.Select(Array).ToHashSet();
        Syntax[] outputs = [.. stored.Union(inputs.Keys.Where(place => arrays.Contains(Array(place))))
            .OrderBy(VariableName.NaturalKey, StringComparer.Ordinal).ToArray().SelectMany(place => Bits(Load(place, null)))];
        return outputs.Length > 0 ? outputs : throw tokens.Error("the function returns nothing, and stores nothing.");
    }

    // Taken for an input, a name that has a value elsewhere in the file would give another function.
    private void RefuseConstants()
    {
        var constants = context.Constants();
        foreach (var word in inputs.Values.Where(word => constants.Contains(Array(word.Text))))
            throw input.Source.Error(word.Offset, $"{Quoting.Quote(word.Text)} is a macro or a constant. Write out its value.");
    }

    private Syntax[] Bits(CodeValue value)
    {
        if (value.Packed is not { } bits)
        {
            return value.High != HighBits.Unknown
                ? [value.Low]
                : throw tokens.Error("the result may have more than one bit. End it with & 1.");
        }
        if (words.Count == 0)
            doubts.Add("Each input is read as one bit, but may be a word. For a word, take its bits as in (x >> 1) & 1.");
        return [.. Enumerable.Range(0, bits.Max(bit => bit.Place) + 1)
            .Select(place => bits.FirstOrDefault(bit => bit.Place == place).Bit ?? Syntax.Zero)];
    }

    private void Statement()
    {
        var declares = tokens.SkipType();
        do
        {
            _ = tokens.Take("*");
            var place = tokens.Place();
            if (declares)
                locals.Add(Array(place));
            if (tokens.Take("="))
                Store(place, expression.Read());
            else if (tokens.TakeAny("^=", "&=", "|=", "+=", "*=") is { } sign)
                Store(place, CodeValue.Combine(sign[..1], [Load(place, null), expression.Read()]));
            else if (!declares)
                throw tokens.Expected("an assignment");
        }
        while (tokens.Take(","));
        tokens.Expect(";");
    }

    private void Store(string place, CodeValue value) => assigned[place] = value with { Low = Share(value.Low) };

    private Syntax.Wire Share(Syntax value)
    {
        if (definitions.Count == Limits.Gates)
            throw tokens.Error($"there are more assignments than the limit of {Limits.Gates}.", FailureKind.Limit);
        definitions.Add(new("", value, tokens.Offset));
        return new(definitions.Count - 1);
    }

    private CodeValue Load(string place, int? shift)
    {
        if (assigned.TryGetValue(place, out var value))
            return shift is null ? value : throw tokens.Error("only an input may be shifted.");
        if (locals.Contains(Array(place)))
            throw tokens.Error($"{Quoting.Quote(place)} is used before it has a value.");
        if (shift is not null)
            shifted.Add(place);
        var isWord = shift is not null || words.Contains(place);
        var bit = isWord ? $"{place}[{shift ?? 0}]" : place;
        if (!inputs.TryGetValue(bit, out var word))
            inputs[bit] = word = new(inputs.Count, bit, tokens.Offset);
        return new(word, isWord ? HighBits.Unknown : HighBits.Zero);
    }

    private FunctionFile ToFile(Syntax[] outputs)
    {
        var scalars = context.Scalars;
        string[] places = inputs.Keys.All(scalars.Contains) ? [.. scalars.Distinct()] : [.. inputs.Keys];
        var isQualified = places.DistinctBy(place => Name(place, false)).Count() < places.Length;
        if (!inputs.Keys.All(scalars.Contains))
            places = [.. places.OrderBy(place => VariableName.NaturalKey(Name(place, isQualified)), StringComparer.Ordinal)];
        string[] names = [.. places.Select(place => Name(place, isQualified))];
        if (Math.Max(names.Length, outputs.Length) > Limits.Variables)
            throw input.Source.Error(0, $"the inputs or the outputs pass the limit of {Limits.Variables}.", FailureKind.Limit);
        if (names.Distinct().Count() < names.Length || names.Any(name => name.Length is 0 or > VariableName.Longest))
            throw Input.Refusal(
                $"The inputs need names of up to {VariableName.Longest} characters, that differ as x1 and x[1] do not.");

        var positions = places.Index().ToDictionary(place => place.Item, place => place.Index);
        var binding = new VariableBinding(
            names, [.. inputs.Values.OrderBy(word => word.Id).Select(word => new[] { positions[word.Text] })]);
        var document = new PolynomialDocument(null, definitions, [.. outputs.Select(value => new OutputLine(null, value, 0))]);
        var circuit = SyntaxWiring.Of(document, binding, input.Cancellation).ToFunction();
        return new(circuit, names) { ReadAs = "a C function of bits", Warnings = [.. doubts] };
    }
}
