namespace Symbolic.Cli;

/// <summary>Writes answers as they come: a line each, or as the strings of one JSON array.</summary>
internal static class ValueStream
{
    /// <param name="writer">Where to write.</param>
    /// <param name="values">Text made of digits, signs and spaces, which needs no escaping.</param>
    /// <param name="asJson">Whether to write JSON.</param>
    public static void Write(TextWriter writer, IEnumerable<string> values, bool asJson)
    {
        var separator = "";
        writer.Write(asJson ? "{\"values\": [" : "");
        try
        {
            foreach (var value in values)
            {
                writer.Write(asJson ? $"{separator}\n  \"{value}\"" : $"{value}\n");
                separator = ",";
            }
        }
        finally
        {
            // The answers before a bad point are not lost.
            writer.Write(asJson ? "\n]}\n" : "");
            writer.Flush();
        }
    }
}
