using System.Text.RegularExpressions;

namespace Symbolic.Algebra;

/// <summary>A circuit is its table alone if all else in it declares, connects, or looks that table up once.</summary>
internal static partial class VerilogWiring
{
    [GeneratedRegex(
        """
        \G(?>\s*)( ;
        | (module|package|function|localparam|parameter|typedef|import|defparam|const)\b[^;]*;
        | (input|output|wire|reg|logic|bit)\b[^;=]*;
        | `(timescale|default_nettype|resetall)\b.*
        | (always(_comb|_ff)?\b(\s*@\s*(\*|\([^()]*\)))? | (initial|unique|priority|inside)\b | default\b\s*:?)
        | (begin|end(case|function|module|package)?)\b(\s*:\s*\w+)?
        | case[xz]?\s*\([^;()]*\)
        | ((assign|wire|reg|logic|bit)\b[\w\s\[\]:-]*?)? \w+ (\s*\[[0-9:\ ]+\])? \s*<?=(?>\s*)
          ([\w']* | (?<table>\w+) \s* (\[\s*([a-zA-Z_]\w*|[\w*\ ]+\+:\ *[0-9]+|\{[\w\s,]*\})\s*\] | \(\s*\w+\s*\))) \s*;
        | \w+ \s*(\#\s*\([^;\#]*\)\s*)? \b\w+ \s* \((?<table>)([\w\s.,'\[\]]|\([\w\s'\[\]]*\))*\) \s*;
        | \.?[\w\s\[\]:]* (=|\(\s*\)) [\s,]*\z )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Plain { get; }

    /// <summary>The offset of the first thing in a scope that is more than that.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="scope">The circuit.</param>
    /// <param name="table">Where the table's values stand.</param>
    /// <param name="name">What the table is looked up by; empty if it is the parameter of a cell.</param>
    public static int? FirstLogic(string text, Range scope, Range table, string name)
    {
        var (start, length) = table.GetOffsetAndLength(text.Length);
        var rest = string.Concat(text.AsSpan(0, start), new string(' ', length), text.AsSpan(table.End..scope.End));
        var (at, isLookedUp) = (scope.Start.Value, false);
        for (var plain = Plain.Match(rest, at); plain.Success; plain = plain.NextMatch())
        {
            if (plain.Groups["table"] is { Success: true } lookup)
            {
                if (isLookedUp || lookup.Value != name)
                    break;
                isLookedUp = true;
            }
            at = plain.Index + plain.Length;
        }
        return rest.AsSpan(at).IndexOfAnyExcept(' ', '\n') is >= 0 and var gap ? at + gap : null;
    }
}
