namespace Symbolic.Algebra;

/// <summary>Chooses among the functions of a text. <c>S:2</c> chooses twice: the name S, and then its second table.</summary>
internal sealed class Selection(string? wanted)
{
    /// <summary>The most functions in a text. A reader stops looking for more just past it.</summary>
    public const int MostNames = 1 << 16;

    private const int MostListed = 400;
    private const string Whole = "all";

    private readonly List<string> chosen = [];

    /// <summary>What no choice has used yet.</summary>
    public string? Pending { get; private set; } = wanted;

    public IReadOnlyList<string> Chosen => chosen;

    /// <summary>What goes before a further choice on the command line, such as <c>S:</c>.</summary>
    public string Path { get; private set; } = "";

    /// <summary>
    /// The place of the wanted name, or of the wanted number from 1. Case counts only between names that differ in nothing else.
    /// A number passes over a name that stands alone.
    /// </summary>
    public int Among(IReadOnlyList<string> names)
    {
        if (names.Count > MostNames)
            throw new SymbolicException(Failure.Limit($"The input holds more functions than the limit of {MostNames}."));
        if (Pending is not { } path)
        {
            var how = names.Distinct().Count() == names.Count ? "NAME" : "1, 2 and so on";
            return names.Count == 1 ? 0 : throw Input.Refusal($"{Holds(names)} Choose one with --select {Path}{how}.");
        }

        var name = names.Contains(path) ? path : path.Split(':')[0];
        var comparison = names.Contains(name) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        int[] found = [.. Enumerable.Range(0, names.Count).Where(i => names[i].Equals(name, comparison))];
        var number = int.TryParse(name, provider: null, out var parsed) ? parsed : 0;
        if (found is [] && names.Count == 1 && (number > 0 || name == Whole))
            return 0;
        var place = found is [var only] ? only
            : found is [] && number > 0 && number <= names.Count ? number - 1
            : throw Input.Refusal(found is []
                ? $"No function is called {Quoting.Quote(name)}. {Holds(names)}"
                : $"More than one function is called {Quoting.Quote(name)}, so choose by number, from 1. {Holds(names)}");
        (Pending, Path) = (name.Length < path.Length ? path[(name.Length + 1)..] : null, $"{Path}{name}:");
        chosen.Add(Quoting.Quote(names[place]));
        return place;
    }

    /// <summary>Whether the rows of a table, which might be several, are asked for as one.</summary>
    public bool TakeWhole()
    {
        var isAsked = Pending == Whole;
        Pending = isAsked ? null : Pending;
        return isAsked;
    }

    /// <summary>The place of one of several tables without names, which are numbered from 1.</summary>
    public int Among(int count) => Among([.. Enumerable.Range(1, count).Select(number => $"{number}")]);

    private static string Holds(IReadOnlyList<string> names) =>
        $"The input holds {names.Count} function{(names.Count == 1 ? "" : "s")}: "
        + $"{string.Join(", ", names.Take(MostListed).Select(name => Quoting.Quote(name)))}"
        + (names.Count > MostListed ? " and more." : ".");
}
