namespace Symbolic.Algebra;

/// <summary>
/// An inverse of a polynomial map, one variable at a time: each step finds a sum of outputs that is an unknown variable plus
/// a polynomial in the known ones. That inverts affine maps, triangular maps, and linear mixtures of a triangular map's outputs.
/// </summary>
/// <param name="Width">The number of variables.</param>
/// <param name="Steps">The steps that were found.</param>
/// <param name="Kernel">For an affine map that is not injective, a nonzero vector with the same value as zero.</param>
internal sealed record Peeling(int Width, IReadOnlyList<Peeling.Step> Steps, BitVector? Kernel)
{
    public bool IsComplete => Steps.Count == Width;

    public static Peeling Of(PolynomialMap map)
    {
        // A map that can be listed needs no long search for an inverse.
        var budget = MapEvaluation.CanTabulate(map) ? 1L << 20 : 1L << 29;
        var (known, steps, work) = (new bool[map.Domain.Width], new List<Step>(), 0L);
        var rows = map.Coordinates.Select((p, i) => new Row(SparseBits.Unit(i), p)).ToList();
        List<Monomial> Open(Row row) => [.. row.Sum.Terms.Where(term => term.Variables.Any(v => !known[v]))];

        for (var isReduced = false; steps.Count < known.Length && work < budget;)
        {
            var before = steps.Count;
            Peel();
            if (steps.Count == before && isReduced)
                break;
            if (isReduced = steps.Count < known.Length)
                Reduce();
        }
        var isSingular = steps.Count < known.Length && work < budget && map.Coordinates.All(p => p.Degree <= 1);
        return new(known.Length, steps, isSingular ? KernelVector() : null);

        // Solves each row that has one open term, a linear one, and revisits just the rows in which that variable occurs.
        void Peel()
        {
            var rowsOf = rows.SelectMany(row => row.Sum.Variables, (row, v) => (row, v)).ToLookup(use => use.v, use => use.row);
            var waiting = new Queue<Row>(rows);
            while (work < budget && waiting.TryDequeue(out var row))
            {
                work += 8 * (long)row.Sum.TermCount;
                if (Open(row) is not [{ Variables: [var variable] }])
                    continue;
                steps.Add(new(variable, [.. row.Outputs.Ones()], row.Sum + Polynomial.Variable(variable)));
                known[variable] = true;
                foreach (var next in rowsOf[variable])
                    waiting.Enqueue(next);
            }
        }

        // Gauss-Jordan elimination on the open terms, those of highest degree first.
        void Reduce()
        {
            if ((work += 8 * (long)rows.Total(row => row.Sum.TermCount)) >= budget)
                return;
            var open = rows.Select(Open).ToList();
            var columns = open.SelectMany(terms => terms).Distinct().OrderByDescending(term => term.Degree)
                .Index().ToDictionary(term => term.Item, term => term.Index);
            var reduced = SparseBits.Reduce(
                open.Select((terms, i) => (SparseBits.Of(terms.Select(term => columns[term])), SparseBits.Unit(i))),
                ref work,
                budget);
            work += (long)reduced.SelectMany(sources => sources.Ones()).Total(i => rows[i].Sum.TermCount);
            if (work < budget)
                rows = reduced.ConvertAll(sources => Row.Add([.. sources.Ones().Select(i => rows[i])]));
        }

        // The rows are in reduced echelon form, so setting one free variable fixes the pivot of each row in which it occurs.
        BitVector KernelVector()
        {
            var open = rows.Select(row => Open(row).ConvertAll(term => term.Variables[0])).Where(row => row.Count > 0).ToList();
            var uses = open.SelectMany(row => row).CountBy(v => v).ToDictionary();
            var pivots = open.ToDictionary(row => row.First(v => uses[v] == 1));
            var free = Enumerable.Range(0, known.Length).First(v => !known[v] && !pivots.ContainsKey(v));
            return BitVector.FromSupport(known.Length, [free, .. pivots.Where(p => p.Value.Contains(free)).Select(p => p.Key)]);
        }
    }

    /// <summary>The only prefix that can have this mask.</summary>
    public BitVector Solve(BitVector mask)
    {
        var words = BitVector.Allocate(Width);
        foreach (var (variable, outputs, rest) in Steps)
        {
            if ((outputs.Count(i => mask[i]) % 2 == 1) ^ rest.Evaluate(new(Width, words)))
                words[variable >> 6] |= 1UL << variable;
        }
        return new(Width, words);
    }

    /// <summary>The variable equals the sum of these outputs plus a polynomial in the variables of earlier steps.</summary>
    public sealed record Step(int Variable, int[] Outputs, Polynomial Rest);

    private sealed record Row(SparseBits Outputs, Polynomial Sum)
    {
        public static Row Add(List<Row> rows) =>
            new(
                rows.Aggregate(default(SparseBits), (sum, row) => sum ^ row.Outputs),
                Polynomial.Sum(rows.Select(row => row.Sum)));
    }
}
