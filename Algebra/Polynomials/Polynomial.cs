using System.Collections.Immutable;

namespace Symbolic.Algebra;

/// <summary>An immutable polynomial over GF(2) in algebraic normal form, in variables numbered from 0.</summary>
public sealed class Polynomial : IEquatable<Polynomial>
{
    private readonly HashSet<Monomial> terms;

    private Polynomial(HashSet<Monomial> terms) => this.terms = terms;

    /// <summary>The polynomial with no terms.</summary>
    public static Polynomial Zero { get; } = Of();

    /// <summary>The constant 1.</summary>
    public static Polynomial One { get; } = Of(default(Monomial));

    /// <summary>The terms, each once.</summary>
    public IEnumerable<Monomial> Terms => terms;

    /// <summary>The number of terms.</summary>
    public BigInteger TermCount => terms.Count;

    /// <summary>Whether there are no terms.</summary>
    public bool IsZero => terms.Count == 0;

    /// <summary>The most variables in a term; -1 for zero.</summary>
    public int Degree => terms.Select(term => term.Degree).DefaultIfEmpty(-1).Max();

    /// <summary>The variables that occur, in increasing order.</summary>
    public ImmutableArray<int> Variables => [.. terms.SelectMany(term => term.Variables).Distinct().Order()];

    /// <summary>One more than the highest variable that occurs: the shortest point at which this can be evaluated.</summary>
    internal int Width => Variables is [.., var last] ? last + 1 : 0;

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right) => Sum([left, right]);

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right) => left.Multiply(right);

    /// <summary>Whether two polynomials have the same terms.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => Equals(left, right);

    /// <summary>Whether two polynomials differ.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !Equals(left, right);

    /// <summary>The constant 0 or 1.</summary>
    public static Polynomial Constant(bool value) => value ? One : Zero;

    /// <summary>A single variable.</summary>
    public static Polynomial Variable(int index) => Of(Monomial.Of(index));

    /// <summary>The sum of these terms; equal ones cancel in pairs.</summary>
    public static Polynomial Of(params IEnumerable<Monomial> terms) =>
        new([.. terms.CountBy(term => term).Where(count => count.Value % 2 == 1).Select(count => count.Key)]);

    /// <summary>The sum of many polynomials.</summary>
    public static Polynomial Sum(IEnumerable<Polynomial> polynomials) => Of(polynomials.SelectMany(p => p.terms));

    /// <summary>The product.</summary>
    public Polynomial Multiply(Polynomial other, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return Of(terms.SelectMany(a => other.terms.Select(b => Monomial.Of(a.Variables.Concat(b.Variables)))));
    }

    /// <summary>The value at a point.</summary>
    public bool Evaluate(BitVector point) => terms.Count(term => term.Variables.All(v => point[v])) % 2 == 1;

    /// <summary>The polynomial with one variable fixed.</summary>
    public Polynomial Restrict(int variable, bool value) => Substitute(new Dictionary<int, Polynomial> { [variable] = Constant(value) });

    /// <summary>Replaces variables by polynomials, all at once.</summary>
    public Polynomial Substitute(IReadOnlyDictionary<int, Polynomial> replacements, CancellationToken cancellation = default) =>
        Sum(terms.Select(term => term.Variables.Aggregate(
            One, (product, v) => product.Multiply(replacements.GetValueOrDefault(v) ?? Variable(v), cancellation))));

    /// <summary>Gives each variable another number.</summary>
    public Polynomial Rename(Func<int, int> number) => Of(terms.Select(term => Monomial.Of(term.Variables.Select(number))));

    /// <summary>f(x) + f(x + e), for the unit vector e of a variable.</summary>
    public Polynomial Derivative(int variable) => Restrict(variable, false) + Restrict(variable, true);

    /// <summary>f(x) + f(x + direction).</summary>
    public Polynomial Derivative(BitVector direction) => this + Substitute(direction.Support.ToDictionary(v => v, v => Variable(v) + One));

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) => other is not null && terms.SetEquals(other.terms);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => terms.Aggregate(0, (hash, term) => hash ^ term.GetHashCode());

    /// <summary>The polynomial as <c>x0*x1 + x2 + 1</c>.</summary>
    public override string ToString() =>
        IsZero ? "0" : string.Join(" + ", terms.OrderByDescending(term => term.Degree).ThenBy(term => $"{term}", StringComparer.Ordinal));
}
