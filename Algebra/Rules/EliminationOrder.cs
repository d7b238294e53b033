namespace Symbolic.Algebra;

/// <summary>An order in which to sum out the variables. Removing one joins its neighbours to each other.</summary>
/// <param name="Scopes">Each variable in turn, followed by its neighbours at that time.</param>
/// <param name="Entries">The size of all the tables over those scopes.</param>
internal sealed record EliminationOrder(List<int[]> Scopes, long Entries)
{
    private const int MostNeighbours = 20;
    private const long MostEntries = 1L << 25;
    private const int Rounds = 32;

    /// <summary>
    /// The cheapest of three orders: fewest neighbours first, which suits trees; outwards from one end, which suits strips and
    /// rings; and as numbered.
    /// </summary>
    public static EliminationOrder? Find(Anf f, CancellationToken cancellation)
    {
        if (f.Arity == 0 || f.Polynomial.Degree > MostNeighbours + 1 || f.Polynomial.TermCount > 64L * f.Arity)
            return null;
        var graph = VariableGraph.Of(f);
        var place = Straighten(graph, [.. Outwards(graph, Outwards(graph, 0).Last())]);
        Func<int, int, (int, int)>[] priorities = [(v, neighbours) => (neighbours, v), (v, _) => (place[v], v), (v, _) => (0, v)];
        return priorities.Select(priority =>
            Follow(priority, Array.ConvertAll(graph, others => others.ToHashSet()), cancellation))
            .OfType<EliminationOrder>().MinBy(order => order.Entries);
    }

    /// <summary>Cuthill and McKee's breadth-first order, which ends far from where it starts.</summary>
    private static IEnumerable<int> Outwards(HashSet<int>[] neighbours, int start)
    {
        var (seen, queue) = (new HashSet<int>(), new Queue<int>());
        foreach (var root in Enumerable.Range(0, neighbours.Length).Prepend(start).Where(seen.Add))
        {
            for (queue.Enqueue(root); queue.TryDequeue(out var v);)
            {
                yield return v;
                foreach (var other in neighbours[v].OrderBy(other => neighbours[other].Count).Where(seen.Add))
                    queue.Enqueue(other);
            }
        }
    }

    /// <summary>The place of each variable, after some rounds of moving each to the mean of its neighbours.</summary>
    private static int[] Straighten(HashSet<int>[] neighbours, int[] order)
    {
        var place = new int[order.Length];
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (index, v) in order.Index())
                place[v] = index;
            order = [.. order.OrderBy(v => 256 * neighbours[v].Append(v).Sum(w => (long)place[w]) / (neighbours[v].Count + 1))];
        }
        return place;
    }

    /// <summary>Takes the variable of lowest priority each time, given its number and how many neighbours it then has.</summary>
    private static EliminationOrder? Follow(
        Func<int, int, (int, int)> priority, HashSet<int>[] neighbours, CancellationToken cancellation)
    {
        var queue = new PriorityQueue<int, (int, int)>(neighbours.Select((others, v) => (v, priority(v, others.Count))));
        var (scopes, entries, gone) = (new List<int[]>(), 0L, new HashSet<int>());
        while (queue.TryDequeue(out var v, out var key))
        {
            cancellation.ThrowIfCancellationRequested();
            if (key != priority(v, neighbours[v].Count) || !gone.Add(v))
                continue;
            if (neighbours[v].Count > MostNeighbours || (entries += 2L << neighbours[v].Count) > MostEntries)
                return null;
            scopes.Add([v, .. neighbours[v]]);
            foreach (var other in neighbours[v])
            {
                neighbours[other].UnionWith(neighbours[v]);
                neighbours[other].ExceptWith([v, other]);
                queue.Enqueue(other, priority(other, neighbours[other].Count));
            }
        }
        return new(scopes, entries);
    }
}
