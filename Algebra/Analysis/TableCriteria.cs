using static Symbolic.Algebra.Integers;

namespace Symbolic.Algebra;

/// <summary>The criteria that need a table, carried over to direct sums of parts that each fit one.</summary>
internal static class TableCriteria
{
    private const int ImmunityVariables = 16;

    public static Analysis Add(Analysis facts, VectorialFunction f, Context context)
    {
        if (f is Piecewise { Coverage.IsPartition: not true } or VectorialPiecewise { First.Coverage.IsPartition: not true })
            return facts;
        var (options, cancellation) = (context.Options, context.Cancellation);
        if (f.Outputs > 1)
        {
            var outputs = Enumerable.Range(0, f.Outputs).Select(f.Coordinate);
            var fits = f.Arity <= Math.Min(options.TableVariables, options.Indicators ? int.MaxValue : 12);
            return facts with
            {
                DifferentialUniformity =
                    fits && new CoordinateList(outputs).DifferentialUniformity(cancellation) is { IsSuccess: true } most
                        ? most.Value
                        : null,
                AlgebraicImmunity = options.Immunity ? LeastImmunity(f, facts, cancellation) : null,
            };
        }
        var single = f.Coordinate(0);
        var limit = Math.Min(options.TableVariables, options.Indicators ? int.MaxValue : TableRule.Small);
        facts = facts with { Autocorrelation = f.Arity <= 4096 ? Profile(single, limit, cancellation) : null };
        return options.Immunity ? WithImmunity(facts, single, cancellation) : facts;
    }

    /// <summary>The autocorrelation of a direct sum is the product of those of its parts.</summary>
    private static AutocorrelationProfile? Profile(BooleanFunction f, int limit, CancellationToken cancellation)
    {
        var parts = DirectSum.Parts(f, groupAffine: false);
        if (parts.Any(part => part.Function.Arity > limit || part.Function is Piecewise { Coverage.IsPartition: not true }))
            return null;
        var known = new Dictionary<BooleanFunction, AutocorrelationProfile>();
        var profiles = parts.ConvertAll(part => (Part: part, Of: known.GetValueOrDefault(part.Function)
            ?? (known[part.Function] = part.Function.ToTable(cancellation).Value.ProfileAutocorrelation(cancellation))));
        return new(
            profiles.Max(p => p.Of.AbsoluteIndicator << (f.Arity - p.Part.Function.Arity)),
            Product([.. profiles.Select(p => p.Of.SumOfSquaresIndicator)]),
            profiles.Min(p => p.Of.AbsoluteIndicator.IsZero ? f.Arity : p.Of.PropagationDegree),
            [.. profiles.SelectMany(p => p.Of.LinearStructures.Select(a => DirectSum.Scatter(f.Arity, [(p.Part, a)])))]);
    }

    private static Analysis WithImmunity(Analysis facts, BooleanFunction f, CancellationToken cancellation)
    {
        if (Least(f, cancellation) is { } annihilator)
        {
            var exact = new Fact<int>(annihilator.Polynomial.Degree, "an annihilator of least degree is found from the table");
            return facts with { AlgebraicImmunity = exact, Annihilator = annihilator };
        }
        // Fixing the other parts leaves one part, and a product of the parts' annihilators annihilates the sum.
        var parts = DirectSum.Parts(f, groupAffine: true).CountBy(part => part.Function).Select(part => (
            Count: part.Value,
            Bounds: part.Key is Anf { Polynomial.Degree: <= 1 } affine
                ? Enumerable.Repeat(Math.Max(0, affine.Polynomial.Degree), 2).ToArray()
                : Least(part.Key, cancellation)?.Polynomial.Degree is { } degree ? [degree, degree]
                : [0, (part.Key.Arity + 1) / 2])).ToList();
        var min = Math.Max(facts.Degree.Min >= 1 ? 1 : 0, parts.Max(part => part.Bounds[0]));
        var max = Math.Min(ImmunityBound(facts), parts.Sum(part => part.Count * part.Bounds[1]));
        var reason =
            $"bounded by the degree, by n/2 and by the connected parts; a table is solved up to {ImmunityVariables} variables";
        return facts with { AlgebraicImmunity = new(min, max, reason) };
    }

    private static Fact<int> LeastImmunity(VectorialFunction f, Analysis facts, CancellationToken cancellation)
    {
        if (f.Arity > ImmunityVariables || f.Outputs + (3 * f.Arity) > 48 || f.Outputs > 16)
            return new(
                facts.Nonlinearity.Min > 0 ? 1 : 0, ImmunityBound(facts), "there are too many variables or components to solve");
        var least = Orbits.Components(f.Outputs).Min(c => Least(f.Component(c), cancellation)!.Polynomial.Degree);
        return new(least, "the least over all components, each solved from its table");
    }

    private static int ImmunityBound(Analysis facts) => Math.Clamp(facts.Degree.Max, 0, (facts.Variables + 1) / 2);

    private static Annihilator? Least(BooleanFunction f, CancellationToken cancellation) =>
        f.Arity <= ImmunityVariables && f.ToTable(cancellation) is { IsSuccess: true } table
            ? table.Value.LeastAnnihilator(cancellation).Value
            : null;
}
