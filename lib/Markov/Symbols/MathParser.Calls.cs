using System.Text.RegularExpressions;

namespace Markov;

internal sealed partial class MathParser
{
    private const string ArgumentDoubt = "where the argument ends. Put it in parentheses, as in ln(200/3).";

    private MathNode Call(string name, int at)
    {
        var function = FunctionNames.Find(name)!;
        var isLog = name.Equals("log", StringComparison.OrdinalIgnoreCase);
        var radix = isLog ? LogarithmBase(at) : null;
        var exponent = ExponentOfFunction(at);
        var arguments = Arguments(at, radix is null ? function.Most : 1);
        if (arguments.Length < function.Fewest)
        {
            throw scanner.Fault(
                at,
                $"{name} takes {Wording.Count(function.Fewest, "argument")}, with a comma between."
            );
        }

        customs |= isLog && radix is null && arguments.Length == 1 ? MathCustoms.NaturalLog : MathCustoms.None;
        var call = radix is null ? function.Build(arguments) : FunctionNames.Logarithm(arguments[0], radix);
        return exponent is null ? call : new MathNode.Power(call, exponent, at);
    }

    private MathNode? LogarithmBase(int at)
    {
        if (scanner.TakeTouching(BasePattern()) is not { } match)
        {
            return scanner.Take("_") ? LatexArgument() : null;
        }

        return match.Groups["plain"].Success && scanner.Next != '('
            ? throw scanner.Unclear(at, "whether the number is the base. Write ln(2), log2(x) or log10(x).")
            : new MathNode.Number(Fraction.Parse(PlainLetters.Of(match.Value.TrimStart('_'))));
    }

    // The 2 of sin²(t).
    private MathNode.Number? ExponentOfFunction(int at) =>
        Exponent(under: null) switch
        {
            null => null,
            MathNode.Number number => number,
            _ => throw scanner.Unclear(at, "what this power of a function means. Write exp(x), arcsin(x) or 1/sin(x)."),
        };

    private MathNode[] Arguments(int at, int most)
    {
        if (OpeningBracket() is { Function: null } bracket)
        {
            return EnclosedList(bracket, most);
        }

        // As in ln 2 or cos 2t.
        var factors = Power();
        while (StartsSymbol() && !scanner.IsAfterSpace)
        {
            factors.AddRange(Power());
        }

        var isDivided = !scanner.IsAfterSpace && scanner.Sees(ByNumberPattern());
        return isDivided || StartsSymbol() ? throw scanner.Unclear(at, ArgumentDoubt) : [MathNode.ProductOf(factors)];
    }

    private bool StartsSymbol()
    {
        var match = NamePattern().Match(scanner.Text, scanner.SkipSpace());
        var letters = match.Groups["letters"].Value;
        return match.Success && letters != "e" && FunctionNames.Find(letters) is null;
    }

    [GeneratedRegex(@"\G(?:(?<plain>[0-9]{1,9})|_[0-9]{1,9}|[₀-₉]{1,9})")]
    private static partial Regex BasePattern();

    [GeneratedRegex(@"\G/[0-9]")]
    private static partial Regex ByNumberPattern();
}
