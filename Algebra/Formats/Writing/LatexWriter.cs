namespace Symbolic.Algebra;

/// <summary>Writes polynomials as an <c>align*</c> environment of amsmath, with a threshold as an Iverson bracket.</summary>
internal static class LatexWriter
{
    // About as much source as fills a line of print.
    private const int LineLength = 140;

    private static readonly TermNotation Notation = new(" ", (least, names) =>
        $@"\left[\operatorname{{wt}}({string.Join(", ", names)}) \geq {least}\right]");

    private static readonly string[] Greek =
        (@"\alpha \beta \gamma \delta \epsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma "
            + @"\sigma \tau \upsilon \phi \chi \psi \omega").Split(' ');

    public static string Write(FunctionFile file, CancellationToken cancellation)
    {
        var f = file.Function;
        string[] names = [.. file.Variables.Select(Name)];
        using var text = new BoundedText(cancellation);
        text.Write("\\begin{align*}\n");
        for (var output = 0; output < f.Outputs; output++)
        {
            text.Write(f.Outputs == 1 ? "f &= " : $"f_{{{output}}} &= ");
            var column = 0;
            foreach (var term in Notation.Terms(ThresholdSum.Of(f.Coordinate(output), cancellation), names))
            {
                var wraps = column > 0 && column + term.Length > LineLength;
                var piece = column == 0 ? term : $@" \oplus {term}";
                text.Write(wraps ? $" \\\\\n  &\\quad{piece}" : piece);
                column = (wraps ? 0 : column) + piece.Length;
            }
            text.Write(output < f.Outputs - 1 ? " \\\\\n" : "\n");
        }
        text.Write("\\end{align*}\n");
        return text.ToString();
    }

    private static string Name(string name)
    {
        var stem = VariableName.Stem(name);
        var symbol = stem switch
        {
            [var letter] when char.IsAsciiLetter(letter) => stem,
            [>= 'α' and <= 'ω' and var letter] => Greek[letter - 'α'],
            _ => $@"\text{{{string.Concat(stem.EnumerateRunes().Select(Escape))}}}",
        };
        return stem.Length == name.Length ? symbol : $"{symbol}_{{{name[stem.Length..]}}}";
    }

    // Only what is known to be harmless passes; pdfLaTeX stops at most characters beyond ASCII.
    private static string Escape(System.Text.Rune rune) => rune.Value switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{rune}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        >= ' ' and < '~' => $"{rune}",
        _ => $"[U+{rune.Value:X4}]",
    };
}
