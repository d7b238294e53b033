namespace Symbolic.Algebra;

/// <summary>The graph that joins two variables when they share a term.</summary>
internal static class VariableGraph
{
    public static HashSet<int>[] Of(Anf f)
    {
        var neighbours = Array.ConvertAll(new int[f.Arity], _ => new HashSet<int>());
        foreach (var variables in f.Polynomial.Terms.Select(term => term.Variables))
        {
            foreach (var v in variables)
            {
                foreach (var other in variables)
                    _ = other != v && neighbours[v].Add(other);
            }
        }
        return neighbours;
    }

    /// <summary>
    /// An independent set into which all the other variables can be matched, or null if there is none. By Hall's theorem the
    /// linear variables of a Maiorana-McFarland function with an injective phi are such a set.
    /// </summary>
    /// <remarks>
    /// Such a set is optimal even among fractional ones. So it holds every variable that a largest fractional matching leaves
    /// short, and just one end of each edge that the matching uses: a 2-SAT problem, which propagation solves.
    /// </remarks>
    public static bool[]? MatchedIndependentSet(HashSet<int>[] neighbours, Budget budget)
    {
        if (MatchDoubleCover(neighbours, budget) is not var (left, right))
            return null;
        var inside = new bool?[neighbours.Length];

        bool TryInclude(int start)
        {
            var (trail, holds) = (new List<int>(), true);
            void Set(int v, bool value)
            {
                if (inside[v] is null)
                    trail.Add(v);
                holds &= (inside[v] ??= value) == value;
            }

            Set(start, true);
            for (var i = 0; i < trail.Count && holds; i++)
            {
                var (v, isInside) = (trail[i], inside[trail[i]] == true);
                holds &= budget.TrySpend(neighbours[v].Count) && (isInside || (left[v] >= 0 && right[v] >= 0));
                foreach (var other in !holds ? [] : isInside ? neighbours[v] : [left[v], right[v]])
                    Set(other, !isInside);
            }
            foreach (var v in holds ? [] : trail)
                inside[v] = null;
            return holds;
        }

        // Of the two ends of a matched edge, one is inside.
        return Enumerable.Range(0, inside.Length)
            .All(v => inside[v] is not null || TryInclude(v) || (left[v] >= 0 && right[v] >= 0 && TryInclude(left[v])))
            ? Array.ConvertAll(inside, value => value == true)
            : null;
    }

    /// <summary>A largest matching between two copies of the variables, by augmenting paths. Unmatched is -1.</summary>
    private static (int[] Left, int[] Right)? MatchDoubleCover(HashSet<int>[] neighbours, Budget budget)
    {
        int[] left = [.. Enumerable.Repeat(-1, neighbours.Length)], right = [.. left];
        for (var start = 0; start < left.Length; start++)
        {
            var (from, queue, end) = (new Dictionary<int, int>(), new Queue<int>([start]), -1);
            while (end < 0 && queue.TryDequeue(out var v))
            {
                if (!budget.TrySpend(neighbours[v].Count))
                    return null;
                foreach (var other in neighbours[v].Where(other => from.TryAdd(other, v)))
                {
                    if (right[other] < 0)
                        end = other;
                    else
                        queue.Enqueue(right[other]);
                }
            }
            while (end >= 0)
            {
                var v = right[end] = from[end];
                (left[v], end) = (end, left[v]);
            }
        }
        return (left, right);
    }
}
