using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Symbolic.Cli;

/// <summary>JSON as every command prints it.</summary>
internal static class Json
{
    public static string Text(JsonObject root)
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(
            stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            root.WriteTo(writer);
        return $"{Encoding.UTF8.GetString(stream.ToArray())}\n";
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode> write) => new([.. items.Select(write)]);

    public static JsonArray Strings<T>(IEnumerable<T> items) => List(items, item => $"{item}");
}
