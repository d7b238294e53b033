namespace Symbolic.Algebra;

/// <summary>The exceptions of the file system, as failures.</summary>
internal static class FileFault
{
    public static bool Is(Exception e) => e is IOException or UnauthorizedAccessException or ArgumentException;

    public static Failure Describe(string verb, string path, Exception e) =>
        Failure.Invalid($"Cannot {verb} '{Quoting.Printable(path)}': {Cause(path, e)}.");

    private static string Cause(string path, Exception e) => e switch
    {
        _ when Directory.Exists(path) => "it is a folder",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "there is no such folder",
        UnauthorizedAccessException => "permission is denied",
        ArgumentOutOfRangeException => "the file would be larger than the system allows",
        ArgumentException => "it is not a file name",
        _ => Quoting.Printable(e.Message).TrimEnd('.'),
    };
}
