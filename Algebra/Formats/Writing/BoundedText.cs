using System.Globalization;
using System.Text;

namespace Symbolic.Algebra;

/// <summary>A text in the making, which stops at a cancellation and at the size that could no longer be read back.</summary>
internal sealed class BoundedText(CancellationToken cancellation) : TextWriter(CultureInfo.InvariantCulture)
{
    private readonly StringBuilder text = new();
    private long bytes;

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Refuses a text that would have this many bytes.</summary>
    public static void RequireRoom(BigInteger bytes, string what = "The text")
    {
        if (bytes > Limits.FileBytes)
            throw new SymbolicException(Failure.Limit($"{what} would be larger than the limit of {Limits.FileBytes >> 20} MiB."));
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        RequireRoom(bytes += Encoding.GetByteCount(buffer));
        text.Append(buffer);
    }

    /// <summary>Writes the items with a separator between them.</summary>
    public void Join(string separator, IEnumerable<string> items)
    {
        foreach (var (i, item) in items.Index())
        {
            Write(i > 0 ? separator : "");
            Write(item);
        }
    }

    public override string ToString() => text.ToString();
}
