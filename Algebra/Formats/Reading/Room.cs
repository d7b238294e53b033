namespace Symbolic.Algebra;

/// <summary>
/// Refuses a text at once if reading it could outgrow the memory that the process may use. Each reader has a price for what it
/// keeps of a symbol, which is measured on its worst inputs.
/// </summary>
internal static class Room
{
    // The text, and two copies of it with parts blanked out.
    private const int BytesPerCharacter = 6;

    private static readonly long Available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>The bytes that are left beside a text.</summary>
    public static long Beside(string text) => Available - (BytesPerCharacter * (long)text.Length);

    public static void Require(string text, long bytes)
    {
        if (bytes > Beside(text))
        {
            throw new SymbolicException(Failure.Limit(
                $"An input of this size and form may need more than the {Available >> 20} MB that this process can use."));
        }
    }
}
