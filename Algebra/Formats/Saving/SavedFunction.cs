using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Symbolic.Algebra;

/// <summary>The JSON file that describes a function's term. It holds no derived fact.</summary>
internal static class SavedFunction
{
    private const string FormatName = "symbolic-function";
    private const int Version = 2;

    public static void Write(FunctionFile file, TextWriter writer)
    {
        var root = new JsonObject
        {
            ["format"] = FormatName,
            ["version"] = VersionOf(file.Function),
            ["description"] = file.Description,
            ["variables"] = file.Function.Arity,
            ["names"] = file.Variables.Equals(new FunctionFile(file.Function).Variables) ? null : TermWriter.List(file.Variables),
            ["specification"] =
                new JsonObject { ["resiliency"] = file.Specification.Resiliency, ["sac"] = file.Specification.Sac },
            ["function"] = TermWriter.Function(file.Function),
        };
        using var stream = new MemoryStream();
        var options =
            new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
            TermWriter.WithoutNulls(root).WriteTo(json);
        writer.Write(System.Text.Encoding.UTF8.GetString(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        writer.Write('\n');
    }

    public static Result<FunctionFile> Parse(string text)
    {
        Room.Require(text, 80L * (text.AsSpan().Count(',') + text.AsSpan().Count(':')));
        try
        {
            var options = new JsonDocumentOptions
            {
                MaxDepth = Limits.Nesting,
                AllowTrailingCommas = true,
                AllowDuplicateProperties = false,
                CommentHandling = JsonCommentHandling.Skip,
            };
            using var document = JsonDocument.Parse(text, options);
            return Result.Catch<FunctionFile>(() => new JsonField(document.RootElement, "$").Read(Read));
        }
        catch (JsonException e)
        {
            var place = e.LineNumber is { } line ? $" at line {line + 1}, column {e.BytePositionInLine + 1}" : "";
            return Failure.Invalid(
                $"The saved function is not valid JSON{place}: "
                + $"it is cut short, damaged, repeats a key, or nests past {Limits.Nesting}.");
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException)
        {
            return Failure.Invalid("The saved function is not valid Unicode text.");
        }
    }

    /// <summary>The first version that has all the function's kinds of term, so that older releases open what they can.</summary>
    private static int VersionOf(VectorialFunction f) => f.Leaves()
        .All(leaf => leaf is Anf { Polynomial.IsListable: true } or Symmetric or TruthTable or Piecewise or VectorialPiecewise)
            ? 1
            : 2;

    private static FunctionFile Read(JsonField root)
    {
        if (root.Optional("format")?.Text != FormatName)
            throw root.Fault($"this JSON is not a saved function, which has \"format\": \"{FormatName}\"");
        var version = root["version"].Integer;
        if (version is < 1 or > Version)
        {
            throw root["version"].Fault(version > Version
                ? $"format version {version} needs a newer release of Symbolic; this one reads versions 1 to {Version}"
                : $"there is no format version {version}");
        }
        var (arity, function) = (Require.Width(root["variables"].Integer), TermReader.Function(root["function"]));
        if (VersionOf(function) > version)
            throw root["version"].Fault($"this function needs format version {VersionOf(function)}");
        if (function.Arity != arity)
            throw root["variables"].Fault($"the function has {function.Arity} variables, not {arity}");
        return new(function, root.Optional("names")?.Items(name => name.Text))
        {
            Description = root.Optional("description")?.Text,
            Specification = root["specification"].Read(goals =>
                new Specification(goals["resiliency"].Integer, goals["sac"].Flag)),
        };
    }
}
