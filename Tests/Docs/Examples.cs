namespace Symbolic.Tests;

/// <summary>The programs of the library guide, word for word. The package check compiles them too.</summary>
internal sealed class Examples(TextWriter output)
{
    private TextWriter Console => output;

    public void RunAll()
    {
        ConstructAndProve();
        AssembleWithYourOwnPhi();
        AnalyseAPolynomial();
        TestAClaim();
    }

    private void ConstructAndProve()
    {
        var f = Construct.Gmm(n: 1000, m: 4).Value;
        var report = Prover.Prove(f, new Specification(Resiliency: 4));
        var nonlinearity = report.Facts.Nonlinearity;

        Console.WriteLine(report.Proof.Status); // Proved
        Console.WriteLine(report.Facts.Degree); // 735
        Console.WriteLine(PowerSum.Format(nonlinearity.Min)); // 2^999 - 2^499 - 2^265

        var peak = f.WalshAt(nonlinearity.Witness!.Value).Value;
        Console.WriteLine(PowerSum.Format(System.Numerics.BigInteger.Abs(peak))); // 2^500 + 2^266
        Console.WriteLine(Construct.Gmm(n: 10, m: 1).Failure?.Kind); // Infeasible
    }

    private void AssembleWithYourOwnPhi()
    {
        // On prefixes of weight above 1, phi is Keccak's chi with two constant ones after it.
        Polynomial Y(int i) => Polynomial.Variable(i % 9);
        var chi = Enumerable.Range(0, 9).Select(i => Y(i) + ((Y(i + 1) + Polynomial.One) * Y(i + 2)));
        var phi = Map.Polynomials(Band.Above(1, width: 9), [.. chi, Polynomial.One, Polynomial.One]);

        // The other prefixes take three more bits, and are matched with masks of weight above 1.
        var rest = Band.AtMost(1, width: 9).Times(freeBits: 3);
        var f = Piecewise.Of(new Block(phi), new Block(Map.Match(rest, Band.Above(1, width: 8), seed: 7)));

        var report = Prover.Prove(f, new Specification(Resiliency: 1));
        Console.WriteLine(report.Proof.Status); // Proved
        Console.WriteLine(report.Facts.Nonlinearity); // 523136

        var refuted = Prover.ProveMap(phi, weightAbove: 3).Steps.First(step => step.Status == ProofStatus.Refuted);
        Console.WriteLine(phi.Apply(refuted.Counterexample[0]).Weight); // 3
    }

    private void AnalyseAPolynomial()
    {
        var file = FunctionReader.Parse("a*b*c + c*d + majority(e1..e99)").Value;
        var facts = file.Function.Analyze();
        Console.WriteLine($"{facts.Variables} {facts.Degree} {facts.Resiliency}"); // 103 64 0

        var (x0, x1) = (Polynomial.Variable(0), Polynomial.Variable(1));
        Console.WriteLine(((x0 + x1) * (x0 + Polynomial.One)).Derivative(variable: 1)); // x0 + 1
    }

    private void TestAClaim()
    {
        var claim = Claim.ForAll(
            "Construction 1 has optimal degree",
            Generators.Constructed(Method.Gmm, leastN: 12, mostN: 500),
            f => f.Facts.Degree.Exact == f.Recipe.N - f.Recipe.M - 1);

        var result = claim.Check(seed: 1, runs: 100);
        Console.WriteLine(result.Holds); // False
        Console.WriteLine(((Instance)result.Counterexample!).Recipe.N); // 12
    }
}
