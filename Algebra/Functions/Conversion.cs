namespace Symbolic.Algebra;

/// <summary>A function in another form, where that fits the <see cref="Limits"/>.</summary>
public static class Conversion
{
    /// <summary>The truth table.</summary>
    public static Result<TruthTable> ToTable(this BooleanFunction f, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return f.Arity > Limits.TableVariables
            ? Failure.Limit($"A truth table of {f.Arity} variables is past the limit of {Limits.TableVariables}.")
            : TruthTable.Create(f.Arity, x => f.Evaluate(BitVector.FromIndex(f.Arity, x)));
    }

    /// <summary>The algebraic normal form.</summary>
    public static Result<Polynomial> ToPolynomial(this BooleanFunction f, CancellationToken cancellation = default) =>
        f is Anf anf ? anf.Polynomial : f.ToTable(cancellation).Select(table => table.NormalForm());
}
