using System.Diagnostics;
using System.Text;

namespace Markov.Checks;

/// <summary>Writes a formula as one line that shows how it was read, and that reads back the same.</summary>
/// <param name="symbols">Where e, i or π is one of these, the constant is written in another way.</param>
internal sealed class FormulaWriter(IReadOnlyList<string> symbols)
{
    public static string Write(MathNode tree, IReadOnlyList<string> symbols) => new FormulaWriter(symbols).Text(tree);

    private static bool IsAtom(MathNode node) =>
        node
            is MathNode.Symbol
                or MathNode.Number { Value: { Denominator.IsOne: true, Sign: >= 0 }, Decimal: null }
                or MathNode.Call { Function: MathFunction.Pi or MathFunction.E };

    private static bool IsFactor(MathNode node) =>
        IsAtom(node) || node is MathNode.Call or MathNode.Power or MathNode.Number { Decimal: not null };

    private string Text(MathNode node) =>
        node switch
        {
            MathNode.Number number => number.Decimal ?? number.Value.ToString(),
            MathNode.Symbol symbol => SymbolName.Typeset(symbol.Name).ToString(),
            MathNode.Sum sum => Term(sum.Terms[0]) + string.Concat(sum.Terms.Skip(1).Select(LaterTerm)),
            MathNode.Product product => Product(product.Factors),
            MathNode.Negative negative => "−" + Fenced(negative.Operand, negative.Operand is not MathNode.Sum),
            MathNode.Reciprocal => Product([node]),
            MathNode.Power power => $"{Atom(power.Base)}^{Atom(power.Exponent)}",
            MathNode.Call call => Call(call),
            _ => throw new UnreachableException(),
        };

    private string Term(MathNode term) => Fenced(term, term is not MathNode.Sum);

    private string LaterTerm(MathNode term) =>
        term is MathNode.Negative { Operand: var size }
            ? " − " + Fenced(size, size is not (MathNode.Sum or MathNode.Negative))
            : " + " + Term(term);

    private string Product(IReadOnlyList<MathNode> factors)
    {
        var text = new StringBuilder();
        foreach (var (i, factor) in factors.Index())
        {
            if (factor is MathNode.Reciprocal { Operand: var divisor })
            {
                text.Append(i == 0 ? "1/" : "/").Append(Fenced(divisor, IsFactor(divisor)));
                continue;
            }

            var needsNoDot = i == 0 || (factors[i - 1] is MathNode.Number && factor is MathNode.Symbol);
            text.Append(needsNoDot ? "" : "·").Append(Fenced(factor, IsFactor(factor)));
        }

        return text.ToString();
    }

    private string Call(MathNode.Call call)
    {
        var arguments = string.Join(", ", call.Arguments.Select(Text));
        return call.Function switch
        {
            MathFunction.E => symbols.Contains("e") ? "Math.E" : "e",
            MathFunction.Pi => symbols.Contains("π") ? "Math.PI" : "π",
            MathFunction.I => symbols.Contains("i") ? "√(−1)" : "i",
            MathFunction.Exp when !symbols.Contains("e") => $"e^({arguments})",
            MathFunction.Sqrt => $"√({arguments})",
            MathFunction.Factorial => Atom(call.Arguments[0]) + "!",
            var function => $"{function.ToString().ToLowerInvariant()}({arguments})",
        };
    }

    private string Atom(MathNode node) => Fenced(node, IsAtom(node) || node is MathNode.Number { Decimal: not null });

    private string Fenced(MathNode node, bool standsAlone) => standsAlone ? Text(node) : $"({Text(node)})";
}
