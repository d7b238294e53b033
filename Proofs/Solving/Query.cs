namespace Symbolic.Proofs;

/// <summary>
/// A question in SMT-LIB 2. The claim holds when the premises are satisfiable, but not together with the negation.
/// </summary>
/// <param name="Method">The tier: by lemma, bit-precise, and so on.</param>
/// <param name="Premises">Declarations, definitions and assertions.</param>
/// <param name="Negation">The term that says the claim fails.</param>
internal sealed record Query(string Method, string Premises, string Negation)
{
    public const string Lemma = "lemma";
    public const string ByLemma = "by lemma";
    public const string BitPrecise = "bit-precise";
    public const string Inverse = "bit-precise, with a computed inverse";
    public const string Table = "table";
    public const string Sample = "at chosen points";

    /// <summary>The text that is checked, and exported.</summary>
    public string Text => $"{Premises}(assert {Negation})\n";
}

/// <summary>The values of a query's constants where its negation holds. A constant that does not matter is 0.</summary>
internal sealed class Model(Dictionary<string, BigInteger> values)
{
    public BigInteger this[string name] => values.GetValueOrDefault(name);

    public BitVector Vector(IReadOnlyList<string> bits) => BitVector.Create(bits.Count, i => !this[bits[i]].IsZero);
}

/// <summary>A solver's answer. With neither a proof nor a model it is unknown, and says why.</summary>
internal sealed record Answer(bool IsUnsat, Model? Model, string? Trouble)
{
    public static Answer Unknown(string trouble) => new(false, null, trouble);
}
