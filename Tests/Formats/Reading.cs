namespace Symbolic.Tests;

/// <summary>What the tests of the formats share.</summary>
internal static class Reading
{
    public static FunctionFile Read(string text, ReadOptions options = null) => FunctionReader.Parse(text, options).Value;

    public static string Export(string text, FileFormat format, ReadOptions options = null) =>
        FunctionWriter.ToText(Read(text, options), format).Value.TrimEnd('\n');

    /// <summary>The message of a refusal, which must be of this kind.</summary>
    public static string Refusal(string text, ReadOptions options = null, FailureKind kind = FailureKind.InvalidInput)
    {
        var result = FunctionReader.Parse(text, options);
        Assert.AreEqual(kind, result.Failure?.Kind, result.Failure?.Message);
        return result.Failure.Message;
    }

    public static IEnumerable<BitVector> Points(int arity) =>
        Enumerable.Range(0, 1 << arity).Select(x => BitVector.FromIndex(arity, x));

    /// <summary>The value at every point, whatever the form of the function.</summary>
    public static string Values(VectorialFunction f) => string.Join(' ', Points(f.Arity).Select(f.Apply));

    public static FsCheck.Gen<BooleanFunction> Functions(int arity) => arity == 0
        ? Any.Table(0).Select(BooleanFunction (table) => table)
        : Gen.OneOf(
            Any.Table(arity).Select(BooleanFunction (table) => table),
            Any.Polynomial(arity, terms: 4).Select(BooleanFunction (polynomial) => new Anf(arity, polynomial)),
            Any.Vector(arity + 1).Select(BooleanFunction (values) => new Symmetric(values)),
            Summands(arity).ArrayOf(2).Select(BooleanFunction (summands) => new FunctionSum(arity, summands)));

    public static FsCheck.Gen<VectorialFunction> VectorialFunctions(int most) =>
        from arity in Gen.Choose(0, most)
        from outputs in Gen.Elements(1, 1, 2, 4)
        from coordinates in Functions(arity).ArrayOf(outputs)
        select outputs == 1 ? (VectorialFunction)coordinates[0] : new CoordinateList(coordinates);

    private static FsCheck.Gen<Summand> Summands(int arity) =>
        from count in Gen.Choose(0, arity - 1)
        from f in Functions(count)
        from order in Gen.Shuffle(Enumerable.Range(0, arity).ToArray())
        select new Summand(f, order.Take(count));
}
