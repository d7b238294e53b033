using System.Globalization;

namespace Symbolic.Algebra;

/// <summary>Terms from JSON, through the same checks as terms made in code.</summary>
internal static class TermReader
{
    public static VectorialFunction Function(JsonField field) => field.Read<VectorialFunction>(f => f["kind"].Text switch
    {
        "circuit" => CircuitTerm.Read(f),
        "anf" => new Anf(f["variables"].Integer, Polynomial(f["polynomial"])),
        "piecewise" => Piecewise.Of(f["blocks"].Items(item => item.Read(block =>
            new Block(Map(block["map"]), Polynomial(block.Optional("offset")), Polynomial(block.Optional("suffix")))))),
        "sum" => new FunctionSum(f["variables"].Integer, f["summands"].Items(item => item.Read(summand =>
            new Summand(Single(summand["function"]), Positions(summand["positions"]))))),
        "symmetric" => new Symmetric(f["valueByWeight"].Vector),
        "table" => Table(f["variables"].Integer, f["hex"]),
        "chain" => new Chain(Single(f["of"]), Positions(f["selectors"]), MoveList.Read(f["moves"])),
        "change" => new AffineChange(Single(f["of"]), f["origin"].Vector, Rows(f["rows"])),
        "axes" => new PatchedBent(Single(f["first"]), f.Optional("second") is { } q ? Single(q) : null, Seed(f.Optional("seed"))),
        "flip" => new FlippedCube(Single(f["of"]), f["corner"].Vector, f["free"].Vector),
        "univariate" => OverField(f),
        "trace" => OverField(f).Trace(),
        "coordinates" => new CoordinateList(f["coordinates"].Items(Single)),
        "vectorial" => VectorialPiecewise.Of(f["blocks"].Items(item => item.Read(block =>
            new VectorialBlock(Map(block["map"]), Action(block["action"]))))),
        _ => throw f["kind"].Fault("this is no kind of function"),
    });

    private static BooleanFunction Single(JsonField field) =>
        Function(field) as BooleanFunction ?? throw field.Fault("expected a function with one output");

    private static FieldPolynomial OverField(JsonField f) => new(
        GaloisField.OfModulus(f["modulus"].Number).Value,
        f["terms"].Items(item => item.Read(term => (term["exponent"].Number, term["coefficient"].Number))));

    private static Map Map(JsonField field) => field.Read(f => f["kind"].Text switch
    {
        "match" => Algebra.Map.Match(Set(f["domain"]), Set(f["image"]), Seed(f.Optional("seed"))),
        "table" => Algebra.Map.Table(Set(f["domain"]), f["values"].Items(value => value.Vector)),
        "polynomials" => Algebra.Map.Polynomials(Set(f["domain"]), f["coordinates"].Items(Polynomial)),
        "mirror" => Map(f["of"]).Mirror(f["bits"].Integer),
        "scaled" => Scaled(new(Map(f["of"]), Action(f["action"])), f["component"].Vector),
        _ => throw f["kind"].Fault("this is no kind of map"),
    });

    private static IndexedSet Set(JsonField field) => field.Read(f => f["kind"].Text switch
    {
        "band" => new Band(f["width"].Integer, f["least"].Integer, f["most"].Integer, f.Optional("digitBits")?.Integer ?? 1),
        "product" => Set(f["of"]).Times(f["freeBits"].Integer),
        "slice" => Set(f["of"]).Slice(f["start"].Number, f["length"].Number),
        "except" => Set(f["of"]).Except(f["vectors"].Items(vector => vector.Vector)),
        "list" => IndexedSet.Of(f["width"].Integer, f["vectors"].Items(vector => vector.Vector)),
        "heavyOrbits" => Action(f["action"]).HeavyOrbits(f["above"].Integer).Value,
        _ => throw f["kind"].Fault("this is no kind of set"),
    });

    private static MaskAction Action(JsonField field) => field.Read<MaskAction>(f => f["kind"].Text switch
    {
        "field" => new FieldAction(f["width"].Integer, Modulus(f["firstModulus"]), Modulus(f["modulus"])),
        "codes" => new CodeAction(
            [.. f["generators"].Items(code => code.Items(row => row.Vector).ToValueList())], Modulus(f["modulus"])),
        _ => throw f["kind"].Fault("this is no kind of action"),
    });

    private static ScaledMap Scaled(VectorialBlock block, BitVector component)
    {
        Require.That(
            component.Length == block.Action.Outputs && !component.IsZero, "A component is one bit for each output, not all 0.");
        return new(block.Map, block.Action, component);
    }

    private static BigInteger Modulus(JsonField field) =>
        field.Number > 1 ? field.Number : throw field.Fault("expected 2 or more");

    private static long? Seed(JsonField? field) => field?.Number switch
    {
        null => null,
        { } seed when seed.GetBitLength() < 64 => (long)seed,
        _ => throw field.Fault("a seed has at most 64 bits, sign included"),
    };

    private static Polynomial Polynomial(JsonField? field) => field?.Text is not { } text || text.AsSpan().Trim() is "0"
        ? Algebra.Polynomial.Zero
        : Algebra.Polynomial.Of(Terms(text).Select(term => term == "1"
            ? default
            : Monomial.Of(term.Split('*', StringSplitOptions.TrimEntries).Select(name => name is ['v', .. var digits]
                ? Position(field, digits)
                : throw field.Fault("expected a polynomial such as v0*v1 + v2 + 1")))));

    // One at a time, since there may be millions.
    private static IEnumerable<string> Terms(string sum)
    {
        for (var (start, end) = (0, 0); start <= sum.Length; start = end + 1)
        {
            end = sum.IndexOf('+', start) is >= 0 and var plus ? plus : sum.Length;
            yield return sum[start..end].Trim();
        }
    }

    private static List<int> Positions(JsonField field) =>
        [.. field.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(run => run.Split("..") switch
        {
            [var only] => [Position(field, only)],
            [var from, var to] when (Position(field, from), Position(field, to)) is var (first, last) && first <= last =>
                Enumerable.Range(first, last - first + 1),
            _ => throw field.Fault("expected positions such as 0..9 12"),
        }).Take(Limits.Variables + 1)];

    /// <summary>A few characters can spell a long run, so the ones of a matrix are counted as they are read.</summary>
    private static List<List<int>> Rows(JsonField field)
    {
        var ones = 0;
        return field.Items(item => Positions(item) is var row && (ones += row.Count) <= Limits.Terms
            ? row
            : throw new SymbolicException(Failure.Limit($"The rows have more ones than the limit of {Limits.Terms}.")));
    }

    private static int Position(JsonField field, string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var position) && position < Limits.Variables
            ? position
            : throw field.Fault($"a variable is numbered from 0 to {Limits.Variables - 1}");

    private static TruthTable Table(int arity, JsonField field)
    {
        Require.That(arity >= 0 && arity <= Limits.TableVariables, $"A table has 0 to {Limits.TableVariables} variables.");
        var (hex, bytes) = (field.Text, ((1 << arity) + 7) / 8);
        if (hex.Length != 2 * bytes || !hex.All(char.IsAsciiHexDigit))
            throw field.Fault($"expected {2 * bytes} hex digits");
        var words = BitVector.Allocate(1 << arity);
        Buffer.BlockCopy(Convert.FromHexString(hex), 0, words, 0, bytes);
        return arity >= 3 || words[0] >> (1 << arity) == 0
            ? TruthTable.Of(new(1 << arity, words))
            : throw field.Fault($"expected only {1 << arity} values");
    }
}
