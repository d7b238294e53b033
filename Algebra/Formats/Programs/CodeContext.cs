using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>What the declarations of a C file say about the names in the body of one function.</summary>
internal sealed partial class CodeContext(Input input, string parameters, Range body)
{
    public Range Body => body;

    /// <summary>The parameters that are one value each.</summary>
    public string[] Scalars { get; } =
        [.. parameters.Split(',').Select(p => Scalar.Match(p).Groups["name"].Value).Where(name => name != "")];

    /// <summary>The parameters through which results can be stored.</summary>
    public HashSet<string> Pointers { get; } = [.. Pointer.In(parameters).Select(pointer => pointer.Groups["name"].Value)];

    /// <summary>The width of the widest type that the function names, or else that of an int.</summary>
    public int WordBits { get; } = IntegerType.In($"{parameters} {input.Source[body]}").Select(type => type.Value switch
    {
        "char" or "byte" => 8,
        "short" => 16,
        "int" or "unsigned" => 32,
        "long" => 64,
        _ => int.Parse(type.Groups["bits"].ValueSpan, provider: null),
    }).DefaultIfEmpty(32).Max();

    [GeneratedRegex(@"^[\w\s]+\s(?<name>\w+)\s*$")]
    private static partial Regex Scalar { get; }

    [GeneratedRegex(@"[*&\]] *(?:(?:const|restrict) +)*(?<name>\w+)|\b(?<name>\w+) *\[")]
    private static partial Regex Pointer { get; }

    [GeneratedRegex(@"\b(?:(?:u?int|u|word)(?<bits>8|16|32|64)(?:_t)?|char|byte|short|int|long|unsigned(?! +(?:char|short)))\b")]
    private static partial Regex IntegerType { get; }

    [GeneratedRegex(
        """
        \b(const|constexpr|final)\b (?!\s*\{) ([^;()]{0,400}? \b(?<name>[a-zA-Z_](?>\w*)) \ * (\[\w*\]\ *)* [={])+
        | \benum\b [^;{}()]{0,200} \{ (?>[^\w}]*(?<name>\w+))+
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration { get; }

    /// <summary>The names that have a value elsewhere in the file.</summary>
    public HashSet<string> Constants() =>
    [
        .. Declaration.In(input.Source.Without([body]).Text).SelectMany(list => list.Groups["name"].Captures)
            .Select(name => name.Value).Except(parameters.Split(" ,*&[\n".ToCharArray())),
        .. input.Preprocessor.Macros,
    ];
}
