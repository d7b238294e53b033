namespace Symbolic.Algebra;

/// <summary>Writes a function over its own field, or else over the field with the least modulus.</summary>
internal static class FieldWriter
{
    public static Result<string> Write(VectorialFunction f, CancellationToken cancellation) => f switch
    {
        FieldPolynomial p => Text(p.Field, $"{p}"),
        TraceForm { Polynomial: var p } => Text(p.Field, $"Tr({p})"),
        _ when f.Arity != f.Outputs || f.Arity == 0 => Failure.Invalid(
            $"A polynomial over a field has as many outputs as inputs, but this function has {f.Outputs} and {f.Arity}."),
        _ => GaloisField.OfDegree(f.Arity, cancellation)
            .Then(field => FieldPolynomial.Interpolate(field, f, cancellation))
            .Then(p => Write(p, cancellation)),
    };

    private static string Text(GaloisField field, string expression) =>
        $"field {GaloisField.Text(field.Modulus)}\n{expression}\n";
}
