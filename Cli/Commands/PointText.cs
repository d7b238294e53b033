using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Symbolic.Cli;

/// <summary>Points as people type them, and as Python prints them. A list may run over several lines.</summary>
/// <param name="longest">The most characters of one list.</param>
internal sealed partial class PointText(int longest)
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("#[](){}\"'");

    // What stands in the innermost list that is still open.
    private readonly StringBuilder list = new();
    private bool isOpen;

    [GeneratedRegex(@"#.*|[""']|\b(?:(?:np|numpy)\.)?array(?=\()|,\s*dtype=[\w.]+")]
    private static partial Regex Noise { get; }

    [GeneratedRegex(@"^[01]\.0*(?:e\+00)?$")]
    private static partial Regex Floating { get; }

    /// <summary>0110, or the same as a list: 0, 1, 1, 0 or 0 1 1 0, or with False and True, or 0.0 and 1.0.</summary>
    public static Result<BitVector> Parse(string text)
    {
        var list = text.Trim().TrimEnd(',').TrimStart('[', '(', '{').TrimEnd(']', ')', '}');
        var bits = Array.ConvertAll(Cells(list), bit => bool.TryParse(bit, out var isOne) ? (isOne ? "1" : "0")
            : bit is [_, '.', ..] && Floating.IsMatch(bit) ? bit[..1]
            : bit);
        return BitVector.Parse(bits.All(bit => bit.Length == 1) ? string.Concat(bits) : list);
    }

    /// <summary>The text of each point that ends on the next line: none in a comment, and one for each innermost list.</summary>
    public IEnumerable<string> In(string line)
    {
        if (!isOpen && !line.AsSpan().ContainsAny(Marks))
            return [line];
        var points = new List<string>();
        foreach (var c in Noise.Replace(line, ""))
        {
            if (c is '[' or '(' or '{' or ']' or ')' or '}')
            {
                points.AddRange(Rest());
                isOpen = c is '[' or '(' or '{';
            }
            else
            {
                list.Append(c);
            }
        }
        list.Append(' ');
        return isOpen && list.Length <= longest ? points : [.. points, .. Rest()];
    }

    /// <summary>Ends the open list. It is one point, or holds a string of bits for each.</summary>
    public string[] Rest()
    {
        var text = list.ToString().Trim(' ', '\t', ',', ';');
        list.Clear();
        return Cells(text) is var cells && cells.All(cell => cell.Length > 1 && !cell.AsSpan().ContainsAnyExcept('0', '1'))
            ? cells
            : [text];
    }

    private static string[] Cells(string list) => list.AsSpan().ContainsAny(',', ';')
        ? list.Split([',', ';'], StringSplitOptions.TrimEntries)
        : list.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
