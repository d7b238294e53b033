using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Symbolic.Proofs;

/// <summary>
/// Finds Z3's native library. The package brings one for x64 Windows and macOS; elsewhere the system's is used.
/// </summary>
internal static class Z3Library
{
    public const string PathVariable = "SYMBOLIC_Z3";

    private static readonly Lazy<bool> Loaded = new(Load);

    public static bool IsAvailable => Loaded.Value;

    public static string Advice => Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 }
        ? $"The Z3 library that {PathVariable} names could not be loaded. Unset it, and install Z3 with: {InstallCommand}"
        : $"No Z3 library was found. Install it with: {InstallCommand}";

    private static string InstallCommand =>
        OperatingSystem.IsMacOS() ? "brew install z3"
        : OperatingSystem.IsWindows() ? $"download libz3.dll from the Z3 releases and set {PathVariable} to its path"
        : "sudo apt-get install libz3-4";

    private static bool Load()
    {
        var assembly = typeof(Native).Assembly;
        string[] names = Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } path
            ? [path]
            : ["libz3.so.4", "libz3", "/opt/homebrew/lib/libz3.dylib", "/usr/local/lib/libz3.dylib"];
        var handle = names.Select(name => NativeLibrary.TryLoad(name, assembly, null, out var loaded) ? loaded : 0)
            .FirstOrDefault(loaded => loaded != 0 && NativeLibrary.TryGetExport(loaded, "Z3_solver_from_string", out _));
        if (handle == 0)
            return false;
        try
        {
            NativeLibrary.SetDllImportResolver(assembly, (_, _, _) => handle);
        }
        catch (InvalidOperationException)
        {
            // The host program has a resolver of its own for this package, which stands.
        }
        return true;
    }
}
