using System.Text.RegularExpressions;

namespace Markov;

internal sealed partial class MathParser
{
    private const string ExponentDoubt = "where the exponent ends. Use parentheses, as in e^(-2t) or (e^(-2))t.";

    // In pq², the power belongs to the last letter only.
    private List<MathNode> Power()
    {
        Descend();
        var factors = Atom();
        factors[^1] = WithFactorial(factors[^1]);
        var start = scanner.Position;
        if (factors[^1] is MathNode.Call { Function: MathFunction.E } && scanner.Sees(NegativeGroupPattern()))
        {
            throw scanner.Unclear(start, "whether this is a power of e. Write e^(-2t), or put * after the e.");
        }

        if (Exponent(factors[^1]) is { } exponent)
        {
            factors[^1] = FunctionNames.Raise(factors[^1], exponent, start);
        }

        nesting--;
        return factors;
    }

    private void Descend()
    {
        if (++nesting > SymbolLimits.Nesting)
        {
            throw scanner.Fault(
                scanner.Position,
                $"the expression is nested past the limit of {SymbolLimits.Nesting} levels."
            );
        }
    }

    private MathNode WithFactorial(MathNode value)
    {
        if (dialect.IsRational || !scanner.Take("!"))
        {
            return value;
        }

        return scanner.Next == '!'
            ? throw scanner.Unclear(scanner.Position, "what !! means. For a factorial of a factorial, write (n!)!.")
            : MathNode.Apply(MathFunction.Factorial, value);
    }

    /// <summary>Null if no exponent comes next.</summary>
    private MathNode? Exponent(MathNode? under)
    {
        if (scanner.TakeTouching(RaisedPattern()) is { } raised)
        {
            return RaisedExponent(raised);
        }

        if (scanner.Take(CaretPattern()) is not { } caret)
        {
            return null;
        }

        var isBracketed = OpeningBracket() is not null;
        var isNegative = TakeSigns();
        var factors = Power();
        if (factors.Count > 1 && !dialect.IsRational)
        {
            throw scanner.Unclear(caret.Index, ExponentDoubt);
        }

        var exponent = Signed(isNegative, MathNode.ProductOf(factors));
        if (!isBracketed && !dialect.IsRational && under is not null)
        {
            RequireClearEnd(under, exponent, caret.Index);
        }

        return exponent;
    }

    private MathNode RaisedExponent(Match raised)
    {
        var plain = PlainLetters.Of(raised.Value).Replace('·', '.').Replace('˙', '.');
        try
        {
            return new MathParser(plain, dialect, nesting).Whole();
        }
        catch (MarkovException)
        {
            throw scanner.Fault(raised.Index, "this exponent cannot be read. Write it after ^, in parentheses.");
        }
    }

    private void RequireClearEnd(MathNode under, MathNode exponent, int at)
    {
        var size = exponent is MathNode.Negative negative ? negative.Operand : exponent;
        var isOfE = under is MathNode.Call { Function: MathFunction.E };
        var isFactorial = size is MathNode.Call { Function: MathFunction.Factorial };
        if (isFactorial || (isOfE ? RunsOnAfterE(exponent) : RunsOn(under, size)))
        {
            throw scanner.Unclear(at, ExponentDoubt);
        }

        var isDivided = !scanner.IsAfterSpace && scanner.Next == '/';
        var isUsual = !isOfE && under is not MathNode.Number;
        var isMultiplied = isOfE && !scanner.IsAfterSpace && scanner.Sees(ProductPattern());
        customs |= (isDivided && !isUsual) || isMultiplied ? MathCustoms.ShortExponent : MathCustoms.None;
    }

    // e^-2t, e^-λ t and e^-2*t are all written by people who mean e^(-2t).
    private bool RunsOnAfterE(MathNode exponent)
    {
        var touches = StartsFactor() && !scanner.IsAfterSpace;
        var mayBeProduct = scanner.Next != '(' || exponent is MathNode.Negative;
        return scanner.Sees(TimePattern()) || (touches && mayBeProduct);
    }

    // λ^2μ is λ²μ, as it is for a Symbolic.
    private bool RunsOn(MathNode under, MathNode exponent)
    {
        if (scanner.IsAfterSpace || !scanner.Sees(NamePattern()))
        {
            return false;
        }

        if (exponent is not MathNode.Number { Value.Denominator.IsOne: true })
        {
            return exponent is MathNode.Number or MathNode.Symbol;
        }

        var isCount = scanner.Next is 'n' or 'k' || (scanner.Next == 't' && under is not MathNode.Symbol);
        return dialect.HasSymbolicPowers && isCount;
    }

    // A point between raised digits is a decimal point.
    [GeneratedRegex($@"\G(?:[{PlainLetters.Raised}]|(?<=[⁰¹²³⁴-⁹])[.·˙](?=[⁰¹²³⁴-⁹]))+")]
    private static partial Regex RaisedPattern();

    [GeneratedRegex(@"\G\([-−]")]
    private static partial Regex NegativeGroupPattern();

    [GeneratedRegex(@"\G(\.?\^|\*\*)")]
    private static partial Regex CaretPattern();

    [GeneratedRegex(@"\G(?:[*·⋅×]|\\cdot)?\s*t(?![A-Za-z^²³])")]
    private static partial Regex TimePattern();
}
