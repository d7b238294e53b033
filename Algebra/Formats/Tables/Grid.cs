using System.Buffers;
using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>A table as people lay it out: titles, perhaps a header, and rows of cells, without its rules and arrows.</summary>
/// <param name="Table">The text without rules and arrows.</param>
/// <param name="Headings">The lines above the rows.</param>
/// <param name="Rows">The cells of each line, inner list or entry of a dictionary.</param>
/// <param name="HasArrows">Whether the text pairs its cells, as in <c>0 -> 12</c>.</param>
internal sealed partial record Grid(TableText Table, Range[][] Headings, Range[][] Rows, bool HasArrows)
{
    public const long BytesPerCell = 80;

    private const int MostCells = 1 << 23;
    private const int MostHeadings = 12;
    private const int Glance = 1 << 20;

    private static readonly SearchValues<char> RowEnds = SearchValues.Create("\n)]}:>→↦");

    // Arrows, bars, rules and the markup of LaTeX. In $63 the sign is a base, and stays.
    [GeneratedRegex(
        """
        [-=]> | [→↦:|&] | \$(?![0-9a-fA-F]+(?:[\s,]|$)) | \+?[-=]{2}[-+=]*
        | \\(?:\\ | hline | (?:top|mid|bottom)rule | (?:begin|end)\{.*)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Decoration { get; }

    [GeneratedRegex(@"(?:[-=]>|[→↦:])(?= *""?[0-9a-fA-F])")]
    private static partial Regex Arrow { get; }

    // Signs of a formula, or of a call that is wrapped.
    [GeneratedRegex(
        @"\*(?!\{[0-9])|⊕|\+(?<![0-9]e\+|[-+=]\+)(?![-=]{2})|^vars\b|\((?<=[a-z]\()(?<!array\()[^()\n]*\n|\^ *\n",
        RegexOptions.IgnoreCase)]
    private static partial Regex Formula { get; }

    [GeneratedRegex(@"^(?>[0-9a-fx]+[ ,;]*\n\s*){64}", RegexOptions.IgnoreCase)]
    private static partial Regex OneColumn { get; }

    [GeneratedRegex("^(?!true|false|vars)[a-z_]{3,}$", RegexOptions.IgnoreCase)]
    private static partial Regex Title { get; }

    [GeneratedRegex(@"(?:[^\s,;""(]|\([^()]*\))+")]
    private static partial Regex Word { get; }

    /// <summary>The number of cells in every row, or 0 if the rows differ.</summary>
    public int Width => Rows.All(row => row.Length == Rows[0].Length) ? Rows[0].Length : 0;

    public IEnumerable<Range> Cells => Rows.SelectMany(row => row);

    public bool IsOfBits => Cells.All(cell => Table[cell] is "0" or "1"
        || (Table[cell] is ['0' or '1', '.', ..] && Numeral.Parse(Table[cell], 10) <= 1));

    /// <summary>Whether the rows have lost their first column, which the header may still name.</summary>
    private bool IsTrimmed { get; init; }

    /// <summary>The name of each column, if the last heading has one for each.</summary>
    public string[]? Header => new[] { Fields, Names }.FirstOrDefault(names => names.Length > 0 && names.Length == Width);

    /// <summary>The names in the last heading, of which <c>x1x2</c> is two, and <c>ABC</c> three.</summary>
    public string[] Names => [.. Fields.SelectMany(word =>
        word.Length > 1 && word.Index().All(c => char.IsLetter(c.Item) && c.Item == word[0] + c.Index)
            ? word.Select(letter => $"{letter}")
            : VariableName.Pieces(word))];

    /// <summary>The one column whose field in the last heading is empty, or -1.</summary>
    public int Unnamed => Headings is [.., var last] && Fields.Length == Width - 1
        && Table.Source.Text[Table.Source.LineAt(last[0].Start.Value)].Split(',', ';') is var all && all.Length == Width
            ? Array.FindIndex(all, name => name.Trim(' ', '"') == "")
            : -1;

    private string[] Fields
    {
        get
        {
            if (Headings is not [.., var last])
                return [];
            var line = Table.Source.Text[Table.Source.LineAt(last[0].Start.Value)];
            var row = Table[Table.Source.LineAt(Rows[0][0].Start.Value)].Trim();
            var isDelimited = row.ContainsAny(',', ';');

            // Empty fields are passed over, which here would move every name to the next column.
            if (line.Trim() is [',' or ';', .., not (',' or ';')] && row is [not (',' or ';'), .., ',' or ';']
                && line.AsSpan().CountAny(',', ';') == row.CountAny(',', ';'))
            {
                throw Table.Error(Rows[0][^1], "the last column has a name, but no value after this one.");
            }
            string[] fields = isDelimited
                ? [.. line.Split(',', ';').Select(name => name.Trim(' ', '"')).Where(name => name != "")]
                : [.. Word.In(line).Select(name => name.Value)];
            return IsTrimmed && fields.Length == Width + 1 ? fields[1..] : fields;
        }
    }

    /// <summary>The grid of a text, unless it is a formula or has no rows of numbers.</summary>
    public static Grid? Of(SourceText source)
    {
        // The start of a text tells enough, so that a long formula or a long plain list is not gone through here.
        var start = source.Text.AsSpan().TrimStart();
        start = start[..Math.Min(start.Length, Glance)];
        if (Formula.IsMatch(start) || !start.ContainsAny(RowEnds) || OneColumn.IsMatch(start))
            return null;
        var table = new TableText(source.Without(Decoration));
        var cells = table.Cells.Take(MostCells + 1).Count();
        if (cells > MostCells)
            return null;
        Room.Require(source.Text, BytesPerCell * cells);
        var lines = table.Split(gap => gap.Contains('\n'));
        var headings = lines.TakeWhile(line => IsHeading(table, line)).Count();
        if (headings > MostHeadings || headings == lines.Length)
            return null;

        // The names a, b, c and f are hexadecimal numbers too, but would make one row too many.
        if (lines.Length - headings - 1 is >= 4 and var below && BitOperations.IsPow2(below)
            && lines[headings].All(cell => char.IsLetter(table[cell][0])))
        {
            headings++;
        }

        var arrows = Arrow.Count(source[lines[headings][0].Start..]);
        var rows = headings > 0 ? lines[headings..]
            : table.Body.TrimStart() is ['[' or '(' or '{', .. var inner] && inner.TrimStart() is ['[' or '(' or '{', ..]
            ? table.Split(gap => gap.ContainsAny(")]}"))
            : arrows > lines.Length ? table.Split(gap => gap.ContainsAny(",;\n"))
            : lines;
        var grid = new Grid(table, lines[..headings], rows, arrows > 0);
        return grid.IsNoPolynomial() ? grid : null;
    }

    /// <summary>The value of a cell in a grid <see cref="IsOfBits">of bits</see>.</summary>
    public bool IsOne(Range cell) => Table[cell][0] == '1';

    public bool IsPermutation() => BitOperations.IsPow2(Cells.Count()) && AsInputs([.. Cells]) is not null;

    public Range[] Column(int i) => Array.ConvertAll(Rows, row => row[i]);

    public Grid WithoutFirstColumn() => this with { Rows = Array.ConvertAll(Rows, row => row[1..]), IsTrimmed = true };

    /// <summary>Whether these cells are 0, 1, 2, ... or 1, 2, 3, ... in some base.</summary>
    public bool Counts(Range[] cells) => Numeral.Radices.Any(radix => Numeral.Parse(Table[cells[0]], radix) is <= 1 and var first
        && cells.Index().All(cell => Numeral.Parse(Table[cell.Item], radix) == first + cell.Index));

    /// <summary>The numbers in these cells, in a base in which they are 0, 1, 2, ... in some order.</summary>
    public (int Radix, long[] Values)? AsInputs(Range[] cells)
    {
        foreach (var radix in Numeral.Radices)
        {
            var values = Array.ConvertAll(cells, cell => Numeral.Parse(Table[cell], radix) ?? -1);
            if (ValueCounts.IsPermutation(values))
                return (radix, values);
        }
        return null;
    }

    public bool IsNumeral(Range cell) => IsNumeral(Table, cell);

    private static bool IsNumeral(TableText table, Range cell) =>
        !table[cell][(table.HasHexPrefix(cell) ? 2 : 0)..].ContainsAnyExcept(TruthTableReader.HexDigits)
        || Numeral.Parse(table[cell], 10) is not null;

    // A line that is mostly numbers is a row, perhaps with a label or a mistake, and must not be passed over.
    private static bool IsHeading(TableText table, Range[] line) =>
        !line.All(cell => IsNumeral(table, cell))
        && (line.Count(cell => char.IsAsciiDigit(table[cell][0]) && IsNumeral(table, cell)) is var numbers
            && (numbers < 2 || 2 * numbers < line.Count(cell => !IsNumeral(table, cell))))
        && !(line is [var only] && char.IsAsciiDigit(table[only][0]) && !table[only].Contains('-'));

    // The only numbers of a polynomial are 0 and 1, and they do not fill its lines.
    private bool IsNoPolynomial() =>
        Cells.Any(cell => char.IsAsciiDigit(Table[cell][0]) && Table[cell] is not ("0" or "1") && IsNumeral(cell))
        || (Rows.Length >= 4 && IsOfBits
            && (Width > 1 || Headings is [] || (Headings is [[var title]] && Title.IsMatch(Table[title]))))
        || (IsOfBits && Rows.All(row => row.Length >= 4) && (Headings.Length > 0 || Rows.Length > 1));
}
