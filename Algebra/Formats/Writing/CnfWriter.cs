using System.Globalization;

namespace Symbolic.Algebra;

/// <summary>
/// Writes a circuit for a function as DIMACS clauses, after Tseitin. Variables 1 to n are the inputs and the next r the
/// outputs. The inputs determine all the others, so models and points correspond one to one.
/// </summary>
internal sealed class CnfWriter(TextWriter clauses, int variables)
{
    private int clauseCount;

    public static string Write(FunctionFile file, CancellationToken cancellation)
    {
        var (n, r) = (file.Function.Arity, file.Function.Outputs);
        using var clauses = new BoundedText(cancellation);
        var circuit = new CnfWriter(clauses, n + r);
        for (var output = 0; output < r; output++)
            circuit.Define(n + 1 + output, ThresholdSum.Of(file.Function.Coordinate(output), cancellation));
        if (r == 1)
            circuit.Clause(n + 1);

        using var head = new BoundedText(cancellation);
        head.Write(r == 1
            ? "c The models are the points where f = 1. Without the last clause they are all pairs (x, f(x)).\n"
            : "c The models are the pairs (x, F(x)).\n");
        foreach (var (i, name) in file.Variables.Index())
            head.Write($"c input {i + 1} {Quoting.Printable(name)}\n");
        for (var output = 1; output <= r; output++)
            head.Write($"c output {n + output}\n");
        return $"{head}{circuit.Problem}\n{clauses}";
    }

    private string Problem => $"p cnf {variables} {clauseCount}";

    private void Define(int output, ThresholdSum sum)
    {
        var value = sum.Polynomial.Terms.Select(term => And([.. term.Variables.Select(v => v + 1)]))
            .Concat(sum.Thresholds.Select(AtLeast))
            .Aggregate(0, (total, term) => total == 0 ? term : Xor(total, term));
        value = value == 0 ? -And() : value;
        Clause(-output, value);
        Clause(output, -value);
    }

    // Adders reduce each column of bits to one digit of the weight, which is compared with the bound from the low end up.
    private int AtLeast(ThresholdTerm threshold)
    {
        if (threshold.Least > threshold.Variables.Count)
            return -And();
        var reached = And();
        var column = new Queue<int>(threshold.Variables.Select(v => v + 1));
        for (var bound = threshold.Least; column.Count > 0; bound >>= 1)
        {
            var carries = new Queue<int>();
            while (column.Count > 1)
            {
                var (a, b) = (column.Dequeue(), column.Dequeue());
                var (digit, carry) = (Xor(a, b), And(a, b));
                if (column.TryDequeue(out var c))
                    (digit, carry) = (Xor(digit, c), Or(carry, And(digit, c)));
                column.Enqueue(digit);
                carries.Enqueue(carry);
            }
            reached = bound % 2 == 1 ? And(column.Peek(), reached) : Or(column.Peek(), reached);
            column = carries;
        }
        return reached;
    }

    // The product of no literals is the constant 1.
    private int And(params int[] literals)
    {
        if (literals is [var only])
            return only;
        var gate = ++variables;
        foreach (var literal in literals)
            Clause(-gate, literal);
        Clause([gate, .. literals.Select(literal => -literal)]);
        return gate;
    }

    private int Or(int a, int b) => -And(-a, -b);

    private int Xor(int a, int b)
    {
        var gate = ++variables;
        Clause(-gate, a, b);
        Clause(-gate, -a, -b);
        Clause(gate, -a, b);
        Clause(gate, a, -b);
        return gate;
    }

    private void Clause(params ReadOnlySpan<int> literals)
    {
        clauseCount++;
        foreach (var literal in literals)
            clauses.Write(string.Create(CultureInfo.InvariantCulture, $"{literal} "));
        clauses.Write("0\n");
    }
}
