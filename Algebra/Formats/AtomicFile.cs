using System.Runtime.InteropServices;
using System.Text;

namespace Symbolic.Algebra;

/// <summary>Writes a file so that it holds all of the old text or all of the new, whatever goes wrong.</summary>
public static class AtomicFile
{
    private const int MostLinks = 40;

    // SIGXFSZ, on Linux and macOS alike.
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>Writes text as UTF-8 to a temporary file beside the target, and then renames it over the target.</summary>
    /// <remarks>
    /// A symbolic link stays, and the file that it leads to is replaced, keeping its permissions.
    /// A pipe or a device, such as <c>/dev/stdout</c>, is written directly.
    /// </remarks>
    /// <returns>The full path of the file.</returns>
    public static Result<string> Write(string path, string text)
    {
        try
        {
            var fullPath = Path.GetFullPath(path);
            if (Path.EndsInDirectorySeparator(fullPath))
                throw new IOException("it names a folder");
            var (target, bytes) = (Resolve(fullPath, MostLinks), Encoding.UTF8.GetBytes(text));
            if (!TryWriteDirectly(target, bytes))
                Replace(target, bytes);
            return fullPath;
        }
        catch (Exception e) when (FileFault.Is(e))
        {
            return FileFault.Describe("write", path, e);
        }
    }

    private static bool IsDevice(string path) =>
        path.StartsWith("/proc/", StringComparison.Ordinal)
        || (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm", StringComparison.Ordinal));

    // Folders are resolved too, since the ".." in a link starts from where the link really is.
    private static string Resolve(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var folder = Resolve(parent, linksLeft);
        var entry = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        return IsDevice(entry) || new FileInfo(entry).LinkTarget is not { } link ? entry
            : linksLeft > 0 ? Resolve(Path.Combine(folder, link), linksLeft - 1)
            : throw new IOException("the symbolic links form a loop");
    }

    // Opening the old file also refuses one that is read-only, which a rename would replace regardless.
    private static bool TryWriteDirectly(string target, byte[] bytes)
    {
        if (!IsDevice(target) && !Path.Exists(target))
            return false;
        using var stream = target switch
        {
            // Opened by name, a redirected stream would get a position of its own, and later output would overwrite the text.
            "/dev/stdout" or "/dev/fd/1" or "/proc/self/fd/1" => Console.OpenStandardOutput(),
            "/dev/stderr" or "/dev/fd/2" or "/proc/self/fd/2" => Console.OpenStandardError(),
            _ => new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0),
        };
        if (stream.CanSeek && !IsDevice(target))
            return false;
        if (stream.CanSeek)
            stream.Seek(0, SeekOrigin.End);
        stream.Write(bytes);
        return true;
    }

    private static void Replace(string target, byte[] bytes)
    {
        var temporary = Path.Join(Path.GetDirectoryName(target), $".symbolic-{Guid.NewGuid():N}.tmp");

        // A signal ends the process without running finally blocks.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Discard(temporary));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Discard(temporary));
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => Discard(temporary));
        using var overflow = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            Discard(temporary);
        }
    }

    private static void Discard(string temporary)
    {
        if (File.Exists(temporary))
            File.Delete(temporary);
    }
}
