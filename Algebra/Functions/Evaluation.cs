using System.Diagnostics;

namespace Symbolic.Algebra;

/// <summary>The values and the components of a function.</summary>
public static class Evaluation
{
    /// <summary>f(x).</summary>
    public static bool Evaluate(this BooleanFunction f, BitVector x)
    {
        Require.Length(x, f.Arity);
        return f switch
        {
            Anf anf => anf.Polynomial.Evaluate(x),
            FunctionSum sum => sum.Summands.Count(s => s.Function.Evaluate(x.Select(s.Variables))) % 2 == 1,
            Symmetric symmetric => symmetric.ValueByWeight[x.Weight],
            TruthTable table => table.Values[(int)x.ToIndex()],
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>F(x), first output first.</summary>
    public static BitVector Apply(this VectorialFunction f, BitVector x) => BitVector.Create(f.Outputs, i => f.Coordinate(i).Evaluate(x));

    /// <summary>One output, counted from 0.</summary>
    public static BooleanFunction Coordinate(this VectorialFunction f, int output) => f switch
    {
        CoordinateList list => list.Coordinates[output],
        _ => (BooleanFunction)f,
    };
}
