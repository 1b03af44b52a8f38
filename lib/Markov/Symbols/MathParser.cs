using System.Text.RegularExpressions;

namespace Markov;

/// <summary>
/// Reads formulas, typed plainly, in Unicode or in LaTeX, by recursive descent: a sum of products of powers of atoms.
/// Text that two careful readers could take in two ways is refused.
/// </summary>
internal sealed partial class MathParser
{
    private readonly MathScanner scanner;
    private readonly MathDialect dialect;
    private MathCustoms customs;
    private int nesting;

    private MathParser(string text, MathDialect dialect, int nesting) =>
        (scanner, this.dialect, this.nesting) = (new(text), dialect, nesting);

    /// <exception cref="MarkovException">The text cannot be read. The message gives the position.</exception>
    public static (MathNode Tree, MathCustoms Customs) Parse(string text, MathDialect dialect)
    {
        if (text.Length > SymbolLimits.TextLength)
        {
            throw new MarkovException(
                $"{Wording.Quote(text)} is past the limit of {Wording.Whole(SymbolLimits.TextLength)} "
                    + $"characters for an expression."
            );
        }

        var parser = new MathParser(WithGreekLetters(PlainLetters.Upright(text)), dialect, nesting: 0);
        return (parser.Whole(), parser.customs);
    }

    // Mathematica copies λ as \[Lambda].
    private static string WithGreekLetters(string text) =>
        NamedLetterPattern()
            .Replace(text, letter => SymbolName.GreekLetter(letter.Groups[1].Value.ToLowerInvariant()) ?? letter.Value);

    private static MathNode Signed(bool isNegative, MathNode value) =>
        isNegative ? new MathNode.Negative(value) : value;

    private static bool IsDecay(MathNode factor) =>
        factor is MathNode.Call { Function: MathFunction.Exp, Arguments: [var exponent] }
        && exponent.Nodes().SkipWhile(node => node is MathNode.Product).First() is MathNode.Negative;

    // (2/5)^n or (1 - p)^n.
    private static bool IsGeometricDecay(MathNode factor) =>
        factor is MathNode.Power power && power.Exponent.SymbolNames().Any() && IsBelowOne(power.Base);

    private static bool IsBelowOne(MathNode ratio) =>
        ratio switch
        {
            MathNode.Negative negative => IsBelowOne(negative.Operand),
            MathNode.Number number => number.Value < Fraction.One,
            MathNode.Product([MathNode.Number top, MathNode.Reciprocal(MathNode.Number bottom, _)]) => top.Value
                < bottom.Value,
            MathNode.Sum([MathNode.Number first, MathNode.Negative, ..]) => first.Value == Fraction.One,
            _ => false,
        };

    // What a coefficient usually stands before: an exponential, a wave, a logarithm or an nth power.
    private static bool IsTranscendental(MathNode node) =>
        node is MathNode.Call { Function: MathFunction.Exp or MathFunction.Ln or >= MathFunction.Sin }
        || (node is MathNode.Power power && power.Exponent.SymbolNames().Any());

    private MathNode Whole()
    {
        var tree = Sum();
        return scanner.IsAtEnd ? tree : throw Unexpected("an operator such as + or *");
    }

    private MathNode Sum()
    {
        List<MathNode> terms = [Product()];
        while (scanner.Sees(SignPattern()))
        {
            terms.Add(Product());
        }

        return terms is [var only] ? only : new MathNode.Sum(terms);
    }

    private MathNode Product()
    {
        var isNegative = TakeSigns();
        var factors = Juxtaposed();
        while (scanner.Take(ProductPattern()) is { } mark)
        {
            isNegative ^= TakeSigns();
            factors.AddRange(mark.Groups["divides"].Success ? Divisor(mark, factors[^1]) : Juxtaposed());
        }

        return Signed(isNegative, MathNode.ProductOf(factors));
    }

    /// <summary>Whether the signs that come next amount to a minus.</summary>
    private bool TakeSigns()
    {
        var isNegative = false;
        while (scanner.Take(SignPattern()) is { } sign)
        {
            isNegative ^= sign.Value != "+";
        }

        return isNegative;
    }

    private List<MathNode> Juxtaposed()
    {
        var factors = Power();
        while (StartsFactor())
        {
            factors.AddRange(Power());
        }

        return factors;
    }

    // One over the divisor, then any factors that stand beside the fraction.
    private List<MathNode> Divisor(Match slash, MathNode dividend)
    {
        var (start, isTight) = (scanner.SkipSpace(), !scanner.IsAfterSpace);
        var divisor = Power();
        var isSetOff = isTight && scanner.IsAfterSpace;
        var beside = StartsFactor() ? Juxtaposed() : [];
        var isPlainFraction = dividend is MathNode.Number && divisor[0] is MathNode.Number;
        if (divisor.Count > 1 || (beside.Count > 0 && !IsCoefficientOf(beside, isSetOff, isPlainFraction)))
        {
            throw scanner.Unclear(start, "how much is under the line. Use parentheses, as in 1/(2λ) or (1/2)λ.");
        }

        customs |= beside.Count > 0 && !IsDecay(beside[0]) ? MathCustoms.Coefficient : MathCustoms.None;
        return [new MathNode.Reciprocal(divisor[0], slash.Index), .. beside];
    }

    // Nobody divides by e^(-t) or by (1-α-β)^n, and a space sets off the fraction in 1/6 ln(2).
    private bool IsCoefficientOf(List<MathNode> beside, bool isSetOff, bool isPlainFraction)
    {
        if (dialect.IsRational)
        {
            return false;
        }

        var hasFunction = beside.SelectMany(factor => factor.Nodes()).Any(IsTranscendental);
        return IsDecay(beside[0]) || IsGeometricDecay(beside[0]) || (isSetOff && (isPlainFraction || hasFunction));
    }

    private MarkovException Unexpected(string expected)
    {
        var problem = scanner.Next switch
        {
            _ when scanner.IsAtEnd => $"the text ends where {expected} should follow.",
            ',' => "a comma has no meaning here. Write decimals with a point, as in 0.5.",
            ')' when nesting == 0 => "this parenthesis was never opened.",
            _ => $"expected {expected}, but found {Wording.Quote(scanner.Text[scanner.Position..])}.",
        };
        return scanner.Fault(scanner.Position, problem);
    }

    [GeneratedRegex(@"\G[-+−–]")]
    private static partial Regex SignPattern();

    [GeneratedRegex(@"\\\[([A-Z][a-z]+)\]")]
    private static partial Regex NamedLetterPattern();

    // MATLAB puts a point before an operator.
    [GeneratedRegex(@"\G(?:\.?\*|[·⋅×∙∗]|\\(?:cdot|times|ast)(?![A-Za-z])|(?<divides>\.?/|[÷⁄∕]|\\div(?![A-Za-z])))")]
    private static partial Regex ProductPattern();
}
