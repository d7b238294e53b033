namespace Symbolic.Algebra;

/// <summary>A value that a record works out from its fields on first use. It takes no part in the record's equality.</summary>
internal sealed class Cached<T>
{
    private Tuple<T>? box;

    /// <summary>Two threads may both compute the value, which is harmless since it is a pure function of the owner.</summary>
    public T Get<TOwner>(TOwner owner, Func<TOwner, T> compute) => (box ??= new(compute(owner))).Item1;

    public override bool Equals(object? obj) => obj is Cached<T>;

    public override int GetHashCode() => 0;
}
