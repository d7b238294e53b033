using System.Diagnostics;

namespace Symbolic.Algebra;

/// <summary>A function in another form, where that fits the <see cref="Limits"/>.</summary>
public static class Conversion
{
    /// <summary>The truth table.</summary>
    public static Result<TruthTable> ToTable(this BooleanFunction f, CancellationToken cancellation = default) =>
        f.Arity > Limits.TableVariables
            ? Failure.Limit($"A truth table of {f.Arity} variables is past the limit of {Limits.TableVariables}.")
            : Result.Catch<TruthTable>(() => Tabulate(f, cancellation));

    /// <summary>The algebraic normal form.</summary>
    public static Result<Polynomial> ToPolynomial(this BooleanFunction f, CancellationToken cancellation = default) =>
        Result.Catch<Polynomial>(() => Expand(f, cancellation));

    /// <summary>The degrees d at which the normal form has every term; it has none of the others. By Lucas's theorem.</summary>
    internal static IEnumerable<int> Degrees(this Symmetric f)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)f.Arity + 1);
        var padded = TruthTable.Of(f.ValueByWeight.Concat(BitVector.Zero(size - f.Arity - 1)));
        return padded.Moebius().Values[..(f.Arity + 1)].Support;
    }

    /// <summary>Whether some part is a circuit, or a polynomial so large that it can only be written as one.</summary>
    internal static bool HasGates(this VectorialFunction f) =>
        f.Leaves().Any(leaf => leaf is Circuit or Anf { Polynomial.IsListable: false });

    /// <summary>
    /// Why a term may be no function: some blocks are not known to partition their space, or a change of variables to be
    /// invertible. Null if it is one.
    /// </summary>
    internal static Failure? Flaw(this VectorialFunction f) => f.Leaves().Select(leaf => leaf switch
    {
        Piecewise { Coverage.IsPartition: false } => Failure.Invalid("The blocks overlap or leave a gap, so there is no value."),
        Piecewise { Coverage.IsPartition: null } => Failure.Limit("The blocks are not known to partition the space."),
        VectorialPiecewise piecewise => piecewise.First.Flaw(),
        Chain chain => chain.Start.Flaw(),
        AffineChange change => change.Triangle.Pivots is null ? change.Triangle.Fault : change.Function.Flaw(),
        PatchedBent patched => patched.First.Flaw() ?? patched.Second?.Flaw(),
        FlippedCube flipped => flipped.Function.Flaw(),
        _ => null,
    }).FirstOrDefault(flaw => flaw is not null);

    /// <summary>The terms that a function is put together from.</summary>
    internal static IEnumerable<VectorialFunction> Leaves(this VectorialFunction f) => f switch
    {
        FunctionSum sum => sum.Summands.SelectMany(summand => summand.Function.Leaves()),
        CoordinateList list => list.Coordinates.SelectMany(Leaves),
        _ => [f],
    };

    /// <summary>
    /// False where the form shows that the terms are too many to list, or where only multiplying out would tell.
    /// </summary>
    internal static bool IsListable(this BooleanFunction f) => f switch
    {
        Anf anf => anf.Polynomial.IsListable,
        Symmetric symmetric => IsListable(symmetric),
        FunctionSum sum => sum.Summands.All(summand => summand.Function.IsListable()),
        _ => f is not (Circuit or TraceForm { Arity: > 24, Degree: > 2 }),
    };

    private static TruthTable Tabulate(BooleanFunction f, CancellationToken cancellation) => f switch
    {
        TruthTable table => table,
        TraceForm trace => trace.Tabulate(cancellation),
        Circuit circuit => TruthTable.Of(circuit.Cone.Evaluator.Tables([.. Enumerable.Range(0, f.Arity)], cancellation)[0]),
        Anf anf => TruthTable.FromPolynomial(f.Arity, anf.Polynomial),
        Piecewise piecewise => Tabulate(piecewise, cancellation),
        Symmetric symmetric => TruthTable.Create(f.Arity, x => symmetric.ValueByWeight[int.PopCount(x)]),
        FunctionSum sum => TruthTable.Of(sum.Summands.Aggregate(
            BitVector.Zero(1 << f.Arity), (values, summand) => values ^ Spread(summand, f.Arity, cancellation).Values)),
        Chain chain => SecondaryValues.Tabulate(chain, Tabulate(chain.Start, cancellation), cancellation),
        AffineChange change => SecondaryValues.Tabulate(change, Tabulate(change.Function, cancellation), cancellation),
        PatchedBent patched => SecondaryValues.Tabulate(
            patched, Tabulate(patched.First, cancellation), patched.Second is { } q ? Tabulate(q, cancellation) : null),
        FlippedCube flipped => SecondaryValues.Tabulate(flipped, Tabulate(flipped.Function, cancellation)),
        _ => throw new UnreachableException(),
    };

    private static TruthTable Tabulate(Piecewise f, CancellationToken cancellation)
    {
        if (f.Coverage.IsPartition != true)
            throw new SymbolicException(
                Failure.Invalid("The blocks are not known to partition the space, so there is no table."));
        var words = BitVector.Allocate(1 << f.Arity);
        foreach (var block in f.Blocks)
        {
            var suffix = Tabulate(block.SuffixFunction, cancellation).Values;
            foreach (var chunk in block.Domain.Members().Chunk(1 << 14))
            {
                var rows = Array.ConvertAll(
                    chunk,
                    y => (Y: (int)y.ToIndex(), Mask: (int)block.Map.Apply(y).ToIndex(), G: block.Offset.Evaluate(y) ? 1 : 0));
                for (var x = 0; x < suffix.Length; x++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    var (start, h) = (x << block.PrefixWidth, suffix[x] ? 1 : 0);
                    foreach (var (y, mask, g) in rows)
                        words[(start | y) >> 6] |= (ulong)((int.PopCount(mask & x) ^ g ^ h) & 1) << (start | y);
                }
            }
        }
        return TruthTable.Of(new(1 << f.Arity, words));
    }

    /// <summary>The table of a summand, as a function of all the variables of its sum.</summary>
    private static TruthTable Spread(Summand summand, int arity, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (summand.Function is Anf anf)
            return TruthTable.FromPolynomial(arity, anf.Polynomial.Rename(v => summand.Variables[v]));
        var (values, half) = (Tabulate(summand.Function, cancellation).Values, (arity + 1) / 2);
        int[] Gather(int shift) => [.. Enumerable.Range(0, 1 << half)
            .Select(x => summand.Variables.Select((v, i) => (((x << shift) >> v) & 1) << i).Sum())];
        var (low, high) = (Gather(0), Gather(half));
        return TruthTable.Create(arity, x => values[low[x & (low.Length - 1)] | high[x >> half]]);
    }

    private static Polynomial Expand(BooleanFunction f, CancellationToken cancellation) => f switch
    {
        Anf anf => anf.Polynomial,
        FunctionSum sum => Polynomial.Sum(sum.Summands.Select(s => Expand(s.Function, cancellation).Rename(v => s.Variables[v]))),
        TraceForm { Degree: <= 2 } trace => trace.Quadratic(cancellation),
        Symmetric or Circuit or TraceForm { Arity: > 24 } =>
            Expansion.Polynomials(Netlist.Of(f, cancellation), DiagramBudget.Unlimited(cancellation))[0],
        Piecewise { Blocks: [{ Map: PolynomialMap map } block] } when map.Domain.IsEverything() => Polynomial.Sum([
            block.Offset,
            block.Suffix.Rename(v => block.PrefixWidth + v),
            .. map.Coordinates.Select((phi, i) => phi * Polynomial.Variable(block.PrefixWidth + i))]),
        _ when f.Arity > Limits.TableVariables => throw new SymbolicException(Failure.Limit(
            $"This form is expanded through a truth table, which stops at {Limits.TableVariables} variables, not {f.Arity}.")),
        _ => Tabulate(f, cancellation).NormalForm(cancellation),
    };

    private static bool IsListable(Symmetric f)
    {
        var (terms, size) = (BigInteger.Zero, BigInteger.Zero);
        return f.Degrees().All(degree => Integers.Binomial(f.Arity, degree) is var count
            && (terms += count) <= Limits.Terms && (size += count * degree) <= 8L * Limits.Terms);
    }
}
