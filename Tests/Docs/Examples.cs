namespace Symbolic.Tests;

/// <summary>The programs of the library guide, word for word. The package check compiles them too.</summary>
internal sealed class Examples(TextWriter output)
{
    private TextWriter Console => output;

    public void RunAll()
    {
        ConstructAndProve();
        AssembleWithYourOwnPhi();
        EnlargeAFunction();
        AnalyseAPolynomial();
        ComputeInARing();
        AttackTrivium();
        ExamineAnSBox();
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

    private void EnlargeAFunction()
    {
        var start = Construct.MaioranaMcFarland(n: 40, m: 20).Value;
        var f = new Chain(start, selectors: [0, 1], [Move.Step(".ab", "abb"), Moves.Caps[1]]);
        var report = Prover.Prove(f, new(Resiliency: 26));
        Console.WriteLine($"{f.Arity} variables: {report.Proof.Status}"); // 50 variables: Proved
    }

    private void AnalyseAPolynomial()
    {
        var file = FunctionReader.Parse("a*b*c + c*d + majority(e1..e99)").Value;
        var facts = file.Function.Analyze();
        Console.WriteLine($"{facts.Variables} {facts.Degree} {facts.Resiliency}"); // 103 64 0

        var (x0, x1) = (Polynomial.Variable(0), Polynomial.Variable(1));
        Console.WriteLine(((x0 + x1) * (x0 + Polynomial.One)).Derivative(variable: 1)); // x0 + 1
    }

    private void ComputeInARing()
    {
        var ring = Ring.Of("a b c d");
        var (a, b) = (ring["a"], ring["b"]);
        var p = ((a + 1) * b) + ring.Parse("c*d").Value;
        Console.WriteLine($"{p}, and {p / b} times b"); // a*b + c*d + b, and a + 1 times b

        var wide = Ring.Of("x0..x119");
        var factors = Enumerable.Range(0, 40).Select(i => wide[3 * i] + wide[(3 * i) + 1] + wide[(3 * i) + 2]);
        var big = factors.Aggregate((f, g) => f * g);
        Console.WriteLine($"{big.TermCount} terms of degree {big.Degree}"); // 12157665459056928801 terms of degree 40
    }

    private void AttackTrivium()
    {
        // Trivium's three registers, as definitions. Each new bit of one register takes five taps, here named by their age.
        const int Rounds = 596;
        string Bit(char register, int t) => (register, t) switch
        {
            (_, > 0) => $"{register}{t}",
            ('a', > -80) => $"k{-t}",
            ('b', > -80) => $"v{-t}",
            _ => register == 'c' && t <= -108 ? "1" : "0",
        };
        string Let(char into, char from, int t, int near, int last, int own) =>
            $"let {into}{t} = {Bit(from, t - near)} + {Bit(from, t - last)} + {Bit(into, t - own)}"
            + $" + {Bit(from, t - last + 1)}*{Bit(from, t - last + 2)}\n";
        var updates = Enumerable.Range(1, Rounds)
            .Select(t => Let('b', 'a', t, 66, 93, 78) + Let('c', 'b', t, 69, 84, 87) + Let('a', 'c', t, 66, 111, 69));
        var taps = new[] { ('a', 66), ('a', 93), ('b', 69), ('b', 84), ('c', 66), ('c', 111) };
        var output = string.Join(" + ", taps.Select(tap => Bit(tap.Item1, Rounds + 1 - tap.Item2)));
        var file = FunctionReader.Parse($"vars k0..k79 v0..v79\n{string.Concat(updates)}{output}").Value;
        var (trivium, ring) = (file.Function.Coordinate(0), Ring.Of(file.Variables));

        // Offline: the sum over this cube, with the rest of the IV at 0, is one bit of the key.
        var cube = ring.Positions("v1, v3, v6, v11, v14, v55").Value;
        var superpoly = trivium.Superpoly(cube, zero: ring.Positions("v0..v79").Value).Value;
        Console.WriteLine(ring.Element(superpoly)); // k0

        // Online: 64 chosen IVs under a secret key give that bit away.
        var key = new SplitMix(3).Vector(80);
        var points = IndexedSet.All(cube.Count).Members()
            .Select(iv => BitVector.FromSupport(160, key.Support.Concat(iv.Support.Select(i => cube[i]))));
        Console.WriteLine($"{trivium.ApplyAll(points).Aggregate((sum, bit) => sum ^ bit)[0]} {key[0]}"); // True True
    }

    private void ExamineAnSBox()
    {
        var field = GaloisField.OfDegree(8).Value;
        var inversion = FieldPolynomial.Power(field, -1);
        Console.WriteLine(inversion.At(0x53)); // 202
        Console.WriteLine(inversion.ImplicitEquations(degree: 2).Value.Count); // 39
        Console.WriteLine(inversion.Analyze().BoomerangUniformity); // 6
        Console.WriteLine(FieldPolynomial.Interpolate(field, inversion.Compose(inversion).Value).Value); // x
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
