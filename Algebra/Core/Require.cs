using System.Diagnostics.CodeAnalysis;

namespace Symbolic.Algebra;

/// <summary>Checks on the shape of a term, with messages that also suit the reader of a saved file.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }

    /// <summary>A number of bits, which must lie within <see cref="Limits.Variables"/>.</summary>
    public static int Width(int width) => width switch
    {
        < 0 => throw new ArgumentException($"A number of variables cannot be {width}."),
        _ when width > Limits.Variables =>
            throw new SymbolicException(Failure.Limit($"{width} variables are more than the limit of {Limits.Variables}.")),
        _ => width,
    };

    public static void Length(BitVector vector, int length)
    {
        if (vector.Length != length)
            throw new ArgumentException($"Expected {length} bits, but got {vector.Length}.");
    }
}
