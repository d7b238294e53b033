using FsCheck;

namespace Symbolic.Tests;

[TestClass]
public class PolynomialTests
{
    private const int N = 9;

    private static Gen<Polynomial> Narrow => Gen.OneOf(Any.Polynomial(N), Any.Polynomial(N, terms: 90, degree: 14));

    /// <summary>Places for the N variables, so that terms take from one word to three, in every size of field.</summary>
    private static Gen<int[]> Places =>
        from width in Gen.Elements(N, 17, 128, 1024, 5000, Limits.Variables)
        from places in Gen.Choose(0, width - 1).ArrayOf(N)
        select places.Distinct().Concat(Enumerable.Range(0, 2 * N).Except(places)).Take(N).ToArray();

    private static Gen<(Polynomial A, Polynomial B, Polynomial C)> Triples =>
        from places in Places
        from p in Narrow.Select(f => f.Rename(v => places[v])).ArrayOf(3)
        select (p[0], p[1], p[2]);

    private static IEnumerable<BitVector> Points => Enumerable.Range(0, 1 << N).Select(x => BitVector.FromIndex(N, x));

    [TestMethod]
    public void Polynomials_form_a_Boolean_ring() => Property.ForAll(Triples, triple =>
    {
        var (a, b, c) = triple;
        Assert.AreEqual(a + b, b + a);
        Assert.AreEqual(a * b, b * a);
        Assert.AreEqual(a + b + c, a + (b + c));
        Assert.AreEqual(a * b * c, a * (b * c));
        Assert.AreEqual((a * b) + (a * c), a * (b + c));
        Assert.AreEqual(a, (a * Polynomial.One) + Polynomial.Zero);
        Assert.AreEqual(Polynomial.Zero, a + a);
        Assert.AreEqual(Polynomial.Zero, a * (a + Polynomial.One));
        Assert.AreEqual(a + b + c, Polynomial.Sum([a, b, c]));
    });

    [TestMethod]
    public void A_product_is_the_sum_of_the_products_of_terms() =>
        Property.ForAll(Gen.Elements(12, 40, 1024, 70_000).SelectMany(n => Gen.Two(Any.Polynomial(n, 70, 7))), pair =>
        {
            var (f, g) = pair;
            var products = f.Terms.SelectMany(_ => g.Terms, (a, b) => Monomial.Of([.. a.Variables, .. b.Variables]));
            var odd = products.CountBy(term => term).Where(count => count.Value % 2 == 1).Select(count => count.Key);
            CollectionAssert.AreEqual(InOrder(odd), (f * g).Terms.ToArray());
        }, runs: 40);

    [TestMethod]
    public void Equal_polynomials_have_one_form_however_they_were_reached() => Property.ForAll(Triples, triple =>
    {
        var high = Polynomial.Variable(Limits.Variables - 1) * triple.B;
        var (direct, roundabout) = (triple.A, triple.A + high + high);
        Assert.AreEqual(direct, roundabout);
        Assert.AreEqual(direct.GetHashCode(), roundabout.GetHashCode());
        Assert.AreEqual(direct, Polynomial.Of(direct.Terms.Reverse()));
        Assert.AreEqual(triple.B.IsZero, direct == direct + triple.B);
    });

    [TestMethod]
    public void Degree_variables_and_order_follow_from_the_terms() => Property.ForAll(Triples, triple =>
    {
        var f = triple.A + triple.B;
        var terms = f.Terms.ToArray();
        CollectionAssert.AreEqual(InOrder(terms), terms);
        CollectionAssert.AreEqual(terms.SelectMany(term => term.Variables).Distinct().Order().ToArray(), f.Variables);
        Assert.AreEqual(terms.Length, f.TermCount);
        Assert.AreEqual(terms.Select(term => term.Degree).DefaultIfEmpty(-1).Max(), f.Degree);
        Assert.AreEqual(f.Variables.DefaultIfEmpty(-1).Max() + 1, f.Width);
    });

    [TestMethod]
    public void A_value_is_the_parity_of_the_terms_that_hold() => Property.ForAll(Gen.Zip(Narrow, Places), pair =>
    {
        var (f, places) = pair;
        var wide = f.Rename(v => places[v]);
        foreach (var x in Points.Where((_, i) => i % 7 == 0))
        {
            var expected = f.Terms.Count(term => term.Variables.All(v => x[v])) % 2 == 1;
            Assert.AreEqual(expected, f.Evaluate(x));
            Assert.AreEqual(expected, wide.Evaluate(BitVector.FromSupport(places.Max() + 1, x.Support.Select(v => places[v]))));
        }
    }, runs: 40);

    [TestMethod]
    public void Values_stay_the_same_once_the_terms_are_indexed() => Property.ForAll(
        Gen.Elements(63, 64, 130).SelectMany(n => Gen.Zip(Any.Polynomial(n, 1500), Any.Vector(n + 70).ArrayOf(20))), pair =>
        {
            var (f, points) = pair;
            foreach (var x in points)
                Assert.AreEqual(f.Terms.Count(term => term.Variables.All(v => x[v])) % 2 == 1, f.Evaluate(x));
        }, runs: 15);

    [TestMethod]
    public void Operations_agree_with_the_values() =>
        Property.ForAll(Gen.Zip(Gen.Two(Narrow), Gen.Zip(Any.Vector(N), Gen.Choose(0, N - 1))), input =>
        {
            var ((f, g), (direction, v)) = input;
            var unit = BitVector.Unit(N, v);
            AssertValues(f + g, x => f.Evaluate(x) ^ g.Evaluate(x));
            AssertValues(f * g, x => f.Evaluate(x) & g.Evaluate(x));
            AssertValues(f.Restrict(v, false), x => f.Evaluate(x & ~unit));
            AssertValues(f.Restrict(v, true), x => f.Evaluate((x & ~unit) ^ unit));
            AssertValues(f.Derivative(v), x => f.Evaluate(x) ^ f.Evaluate(x ^ unit));
            AssertValues(f.Derivative(direction), x => f.Evaluate(x) ^ f.Evaluate(x ^ direction));
            AssertValues(f.Rename(i => i / 2), x => f.Evaluate(BitVector.Create(N, i => x[i / 2])));
        }, runs: 30);

    [TestMethod]
    public void Substitution_is_simultaneous() =>
        Property.ForAll(Gen.Zip(Narrow, Gen.Zip(Any.Polynomial(N, terms: 7, degree: 2).ArrayOf(N), Any.Vector(N))), input =>
        {
            var (f, (images, kept)) = input;
            foreach (var replaced in new[] { ~kept, ~BitVector.Zero(N) })
            {
                var composed = f.Substitute(replaced.Support.ToDictionary(v => v, v => images[v]));
                AssertValues(composed, x => f.Evaluate(BitVector.Create(N, v => replaced[v] ? images[v].Evaluate(x) : x[v])));
            }
        }, runs: 40);

    [TestMethod]
    public void Substituting_variables_is_renaming() => Property.ForAll(Gen.Zip(Narrow, Places), pair =>
    {
        var (f, places) = pair;
        var variables = Enumerable.Range(0, N).ToDictionary(v => v, v => Polynomial.Variable(places[v]));
        Assert.AreEqual(f.Rename(v => places[v]), f.Substitute(variables));
    });

    [TestMethod]
    public void Substituting_for_a_variable_that_does_not_occur_changes_nothing() => Property.ForAll(Triples, triple =>
    {
        var (f, absent) = (triple.A, Enumerable.Range(0, 3 * N).Except(triple.A.Variables).ToArray());
        Assert.AreEqual(f, f.Substitute(absent.ToDictionary(v => v, _ => triple.B)));
        Assert.AreEqual(f, f.Restrict(absent[0], true));
        Assert.AreEqual(Polynomial.Zero, f.Derivative(absent[0]));
    });

    [TestMethod]
    public void Terms_are_written_by_degree_and_then_by_number() => Assert.AreEqual(
        "x0*x11 + x2*x3 + x2 + x10 + 1",
        $"{Polynomial.Of(Monomial.Of(), Monomial.Of(10), Monomial.Of(3, 2, 3), Monomial.Of(2), Monomial.Of(11, 0))}");

    private static Monomial[] InOrder(IEnumerable<Monomial> terms) =>
    [
        .. terms.OrderByDescending(term => term.Degree)
            .ThenBy(term => string.Concat(term.Variables.Select(v => $"{v:D6}")), StringComparer.Ordinal),
    ];

    private static void AssertValues(Polynomial f, Func<BitVector, bool> expected) =>
        CollectionAssert.AreEqual(Points.Select(expected).ToArray(), Points.Select(f.Evaluate).ToArray());
}
