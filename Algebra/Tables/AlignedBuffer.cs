using System.Runtime.InteropServices;

namespace Symbolic.Algebra;

/// <summary>Uninitialised room for a kernel. Unlike an array it starts on a cache line, so no load straddles two.</summary>
internal readonly unsafe struct AlignedBuffer<T>(long length) : IDisposable
    where T : unmanaged
{
    public T* Start { get; } = (T*)NativeMemory.AlignedAlloc((nuint)(length * sizeof(T)), 64);

    public void Dispose() => NativeMemory.AlignedFree(Start);
}
