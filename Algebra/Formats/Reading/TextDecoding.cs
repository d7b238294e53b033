using System.Text;
using System.Text.Unicode;

namespace Symbolic.Algebra;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoding
{
    // The mark of UTF-32 begins with that of UTF-16, so it is tried first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static Failure TooLarge => Failure.Limit($"The input is larger than the limit of {Limits.FileBytes >> 20} MiB.");

    public static string ReadToEnd(Stream stream, CancellationToken cancellation)
    {
        var expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (expected > Limits.FileBytes)
            throw new SymbolicException(TooLarge);
        using var bytes = new MemoryStream((int)expected);
        var chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and var count)
        {
            cancellation.ThrowIfCancellationRequested();
            if (bytes.Length + count > Limits.FileBytes)
                throw new SymbolicException(TooLarge);
            bytes.Write(chunk, 0, count);
        }
        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
                return encoding.GetString(bytes[encoding.Preamble.Length..]);
        }
        return Unmarked(bytes).GetString(bytes);
    }

    private static Encoding Unmarked(ReadOnlySpan<byte> bytes)
    {
        // In UTF-16 the high byte of every ASCII character is zero, while other text has no zeros at all.
        var sample = bytes[..Math.Min(bytes.Length, 4096)];
        Span<int> zeros = [0, 0];
        for (var i = 0; i < sample.Length; i++)
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        if (bytes.Length % 2 == 0 && Math.Abs(zeros[1] - zeros[0]) > sample.Length / 16)
            return zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;

        // The Windows code pages share Latin-1's no-break space and middle dot. Its letters pass only in comments.
        return Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1;
    }
}
