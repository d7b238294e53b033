using System.Diagnostics;

namespace Symbolic.Proofs;

/// <summary>One query with the goals that it relies on.</summary>
internal sealed record Goal(string Name, Query Query, params ValueList<Goal> Needs)
{
    /// <summary>
    /// Turns a model into vectors and confirms on the real term that they refute the goal. Null means that it could not, and
    /// no vectors that the fault has no point to show.
    /// </summary>
    public Func<Model, ValueList<BitVector>?> Replay { get; init; } = _ => [];

    /// <summary>The goals of an obligation: the one that settles it, then the same claim as a circuit if that is small.</summary>
    public static IEnumerable<Goal> For(Obligation obligation) => obligation switch
    {
        Partitions partitions => PartitionGoals.For(partitions),
        Injective injective => InjectivityGoals.For(injective),
        Separate separate => [InjectivityGoals.For(separate)],
        Heavy heavy => WeightGoals.For(heavy),
        HeavyInEveryComponent heavy => [WeightGoals.For(heavy)],
        Mirrored mirrored => [MirrorGoals.For(mirrored)],
        Invertible invertible => [ActionGoals.For(invertible)],
        _ => throw new UnreachableException(),
    };

    public bool Equals(Goal? other) =>
        other is not null && Name == other.Name && Query == other.Query && Needs.Equals(other.Needs);

    public override int GetHashCode() => HashCode.Combine(Name, Query.Premises.Length, Query.Negation.Length);
}
