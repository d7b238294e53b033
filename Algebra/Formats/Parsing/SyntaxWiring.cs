using System.Diagnostics;

namespace Symbolic.Algebra;

/// <summary>Turns a text into gates, multiplying nothing out.</summary>
internal static class SyntaxWiring
{
    public static Netlist Of(PolynomialDocument document, VariableBinding binding, CancellationToken cancellation)
    {
        var (builder, wires) = (new NetlistBuilder(binding.Names.Count), new List<int>());
        int[] All(Syntax[] operands) => Array.ConvertAll(operands, Wire);
        int Named(int id) => id < 0 ? wires[~id]
            : binding.Factors[id] is [var only] ? NetlistBuilder.Input(only)
            : builder.Product(Array.ConvertAll(binding.Factors[id], NetlistBuilder.Input));
        IEnumerable<int> Summands(Syntax term) => term is Syntax.Run run
            ? run.Products().Select(factors => factors is [var only] ? Named(only) : builder.Product([.. factors.Select(Named)]))
            : [Wire(term)];
        int Wire(Syntax syntax)
        {
            cancellation.ThrowIfCancellationRequested();
            return syntax switch
            {
                Syntax.Constant constant => NetlistBuilder.Constant(constant.Value),
                Syntax.Word word => Named(word.Id),
                Syntax.Wire wire => wires[wire.Id],
                Syntax.Sum sum => builder.Sum([.. sum.Terms.SelectMany(Summands)]),
                Syntax.Product product => builder.Product(All(product.Factors)),
                Syntax.Run run => builder.Sum([.. Summands(run)]),
                Syntax.Count count => builder.Count(count.ValueByWeight, All(count.Arguments)),
                Syntax.HiddenBit bit => builder.Add(new(GateKind.HiddenBit, [.. All(bit.Arguments)])),
                _ => throw new UnreachableException(),
            };
        }

        foreach (var (name, value, _) in document.Definitions)
        {
            wires.Add(Wire(value));
            if (name.Length > 0)
                builder.Name(wires[^1], name);
        }
        return builder.Build(Array.ConvertAll(document.Lines, line => Wire(line.Value)));
    }
}
