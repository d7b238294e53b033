namespace Symbolic.Algebra;

/// <summary>Four values of a truth table.</summary>
internal static class HexDigit
{
    /// <summary>The same four bits in the other order.</summary>
    public static int Reverse(int digit) => ((digit & 1) << 3) | ((digit & 2) << 1) | ((digit & 4) >> 1) | (digit >> 3);
}
