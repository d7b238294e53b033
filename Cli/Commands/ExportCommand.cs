using System.CommandLine;

namespace Symbolic.Cli;

internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("export", "Writes a function in another form, where that fits the limits.");
        var input = new FunctionInput(command);
        var format = command.AddChoice<FileFormat>("--format", "The form to write.", isRequired: true);
        var path = command.Add<string>("--out", "The file to write, instead of standard output.");
        return command.Does(parsed =>
        {
            var (file, form, order) = (input.Read(parsed, terminal), format(parsed)!.Value, input.HexOrder(parsed));
            if (parsed.GetValue(path) is { } target)
                _ = terminal.While("exporting", () => FunctionWriter.Save(file, target, form, order)).Value;
            else
                terminal.Out.Write(terminal.While("exporting", () => FunctionWriter.ToText(file, form, order)).Value);
            return ExitCode.Done;
        });
    }
}
