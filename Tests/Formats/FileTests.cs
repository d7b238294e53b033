using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;
using static Symbolic.Tests.Reading;

namespace Symbolic.Tests;

[TestClass]
public sealed class FileTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [TestMethod]
    public void Every_Unicode_encoding_gives_the_same_function()
    {
        const string Text = "# filtre à trois entrées\r\nx₁·x₂ ⊕ x₃\r\n";
        byte[][] files =
        [
            .. new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode }.Select(encoding => encoding.GetBytes(Text)),
            .. new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }
                .Select(encoding => encoding.GetBytes('\uFEFF' + Text)),
            Encoding.Latin1.GetBytes("# entrées\nx1·x2\u00A0+ x3"),
        ];
        foreach (var bytes in files)
            Assert.AreEqual(Read("x1*x2 + x3"), FunctionReader.Read(new MemoryStream(bytes)).Value);
    }

    [TestMethod]
    [DataRow("f.anf", null, 1)]
    [DataRow("f.HEX", null, 3)]
    [DataRow("f.anf", FileFormat.Hex, 3)]
    [DataRow("f.txt", null, null)]
    public void The_extension_gives_the_format_unless_the_options_do(string name, FileFormat? format, int? arity)
    {
        var file = FunctionReader.Load(AtomicFile.Write(In(name), "e8").Value, new() { Format = format });
        Assert.AreEqual(arity, file.IsSuccess ? file.Value.Function.Arity : null);
    }

    [TestMethod]
    public void A_path_that_leads_to_no_file_is_a_failure()
    {
        Assert.Contains("no such file", FunctionReader.Load(In("missing.anf")).Failure.Message);
        Assert.Contains("is a folder", FunctionReader.Load(folder).Failure.Message);
        Assert.Contains("not a file name", FunctionReader.Load("").Failure.Message);
        Assert.Contains("no such folder", AtomicFile.Write(In("missing/f.anf"), "x").Failure.Message);
        Assert.Contains("is a folder", AtomicFile.Write(folder, "x").Failure.Message);
        Assert.Contains("names a folder", AtomicFile.Write(In("missing/"), "x").Failure.Message);
        Assert.IsEmpty(Directory.GetFileSystemEntries(folder));
    }

    [TestMethod]
    public void A_file_past_the_limit_is_refused()
    {
        using (var stream = File.Create(In("huge.hex")))
            stream.SetLength(Limits.FileBytes + 1L);
        Assert.AreEqual(FailureKind.Limit, FunctionReader.Load(In("huge.hex")).Failure.Kind);
    }

    [TestMethod]
    public void Saving_replaces_the_file_or_leaves_it_whole()
    {
        File.WriteAllText(In("f.hex"), "a longer old text");
        Assert.AreEqual(In("f.hex"), FunctionWriter.Save(Read("x0*x1"), In("./f.hex"), FileFormat.Hex).Value);
        Assert.IsFalse(FunctionWriter.Save(Read("sum(x1..x100)"), In("f.hex"), FileFormat.Hex).IsSuccess);
        Assert.AreEqual("8\n", File.ReadAllText(In("f.hex")));
        Assert.HasCount(1, Directory.GetFileSystemEntries(folder));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [UnsupportedOSPlatform("windows")]
    public void Links_and_permissions_survive_a_write()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Directory.CreateDirectory(In("a/b"));
        Directory.CreateSymbolicLink(In("short"), "a/b");
        File.CreateSymbolicLink(In("a/b/link"), "../real");
        File.CreateSymbolicLink(In("loop"), "loop");

        Assert.IsTrue(AtomicFile.Write(In("short/link"), "old").IsSuccess);
        File.SetUnixFileMode(In("a/real"), Private);
        Assert.IsTrue(AtomicFile.Write(In("short/link"), "new").IsSuccess);
        Assert.AreEqual("new", File.ReadAllText(In("a/real")));
        Assert.AreEqual(Private, File.GetUnixFileMode(In("a/real")));
        Assert.Contains("loop", AtomicFile.Write(In("loop"), "x").Failure.Message);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public async Task A_pipe_is_written_and_not_replaced()
    {
        using (var mkfifo = Process.Start("mkfifo", [In("pipe")]))
            await mkfifo.WaitForExitAsync();
        var received = Task.Run(() => FunctionReader.Load(In("pipe")));
        Assert.IsTrue(AtomicFile.Write(In("pipe"), "x0 + x1").IsSuccess);
        Assert.AreEqual(Read("x0 + x1"), (await received).Value);
        Assert.AreEqual(0, new FileInfo(In("pipe")).Length);
    }

    private string In(string name) => Path.Join(folder, name);
}
