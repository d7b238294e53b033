namespace Symbolic.Algebra;

/// <summary>The wording that facts and proofs share, so that an obligation has one name wherever it arises.</summary>
internal static class Names
{
    public static string Phi(int block) => $"phi of block {block}";
}
