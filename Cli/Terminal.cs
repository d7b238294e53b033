using System.Diagnostics;
using System.Globalization;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Symbolic.Cli;

/// <summary>The three standard streams: results go to one, messages and progress to another.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool ShowsProgress = false)
{
    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new(
            Console.OpenStandardInput,
            new StreamWriter(OpenOutput(), utf8, 1 << 16) { NewLine = "\n" },
            new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true },
            !Console.IsErrorRedirected);
    }

    /// <summary>EPIPE, as in <c>symbolic eval f.json | head</c>.</summary>
    public static bool IsClosedPipe(IOException e) => e.HResult == 32;

    /// <summary>Text in which nothing can move the cursor or hide itself.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c =>
        char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator
            ? $"\\u{(int)c:X4}"
            : $"{c}"));

    public void Say(string message) => Error.WriteLine($"symbolic: {Printable(message)}");

    public int Fail(ExitCode code, string message)
    {
        Say(message);
        return (int)code;
    }

    /// <summary>The lines of input that are not blank. The answers so far are flushed before each wait for more.</summary>
    public IEnumerable<string> Lines(int longest)
    {
        var (buffer, line) = (new char[1 << 14], new StringBuilder());
        using var reader = new StreamReader(OpenInput(), bufferSize: buffer.Length);
        for (var hasEnded = false; !hasEnded;)
        {
            Out.Flush();
            var count = reader.Read(buffer);
            hasEnded = count == 0;
            foreach (var c in hasEnded ? ['\n'] : buffer[..count])
            {
                if (c is not ('\n' or '\r'))
                {
                    if (line.Append(c).Length > longest)
                        throw Arguments.Bad($"A line of input is longer than {longest} characters, so it is no point.");
                    continue;
                }
                if (line.ToString() is var text && !string.IsNullOrWhiteSpace(text))
                    yield return text;
                line.Clear();
            }
        }
    }

    /// <summary>Does some work. If it takes over a second, a terminal shows what is going on and for how long.</summary>
    public T While<T>(string doing, Func<T> work)
    {
        if (!ShowsProgress)
            return work();
        var (clock, shown) = (Stopwatch.StartNew(), 0);
        void Show(object? _)
        {
            var line = $"{doing}, {clock.ElapsedMilliseconds / 1000} s (Ctrl-C stops)";
            shown = line.Length;
            Error.Write($"\r{line}");
        }

        var timer = new Timer(Show, null, 1000, 1000);
        try
        {
            return work();
        }
        finally
        {
            timer.DisposeAsync().AsTask().Wait();
            if (shown > 0)
                Error.Write($"\r{new string(' ', shown)}\r");
        }
    }

    /// <summary>The console's own stream hides a closed pipe, which would leave an endless batch running.</summary>
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows() && Console.IsOutputRedirected
            && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0) is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}
