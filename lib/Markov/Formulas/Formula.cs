using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>Typeset mathematics as a tree, which is written out as plain text, LaTeX or MathML.</summary>
internal abstract partial record Formula
{
    public static Formula Plus { get; } = new Operator("+");
    public static Formula Minus { get; } = new Operator("−");
    public static Formula Times { get; } = new Operator("·");
    public static Formula EqualTo { get; } = new Operator("=");
    public static Formula About { get; } = new Operator("≈");
    public static Formula Negation { get; } = new Operator("−", IsPrefix: true);
    public static Formula Infinity { get; } = new Identifier("∞");

    /// <summary>A number of any type, a state or a formula. A string is an operator: <c>Of(x, "≤", 1)</c>.</summary>
    public static Formula Of(object part) =>
        part switch
        {
            Formula formula => formula,
            IQuantity quantity => quantity.Typeset(),
            string symbol => new Operator(symbol),
            double number => OfDouble(number),
            int whole => OfWhole(whole),
            long whole => OfWhole(whole),
            BigInteger whole => OfWhole(whole),
            _ => new Text(Convert.ToString(part, CultureInfo.InvariantCulture) ?? ""),
        };

    public static Formula Of(params object[] parts) => new Row([.. parts.Select(part => Of(part))]);

    public static Formula Join(Formula separator, IEnumerable<Formula> terms) =>
        new Row([.. terms.SelectMany(term => new[] { separator, term }).Skip(1)]);

    /// <summary>A value to be multiplied by something, in parentheses if it is a sum or is negative.</summary>
    public static Formula Factor(object value) =>
        Of(value) is var formula && HasSign(formula) ? new Fenced(formula) : formula;

    /// <summary>What stands before a term of a sum: nothing, if the term is the first and is not negative.</summary>
    public static Formula[] SignOfTerm(bool isNegative, bool isFirst) =>
        (isNegative, isFirst) switch
        {
            (false, true) => [],
            (true, true) => [Negation],
            (false, false) => [Plus],
            (true, false) => [Minus],
        };

    public string ToLatex() => LatexFormula.Write(this);

    public sealed override string ToString() => PlainFormula.Write(this);

    private static bool HasSign(Formula formula) =>
        formula is Operator { Symbol: "+" or "−" } || (formula is Row row && row.Parts.Any(HasSign));

    private static Formula OfWhole(BigInteger value)
    {
        var size = new Number(BigInteger.Abs(value).ToString(CultureInfo.InvariantCulture));
        return value.Sign < 0 ? new Row(Negation, size) : size;
    }

    private static Formula OfDouble(double value)
    {
        var size = OfSize(Math.Abs(value));
        return value < 0 ? new Row(Negation, size) : size;
    }

    private static Formula OfSize(double size)
    {
        if (double.IsInfinity(size))
        {
            return Infinity;
        }

        var text = Decimals.Text(size);
        if (text.Split('e') is not [var digits, var exponent])
        {
            return new Number(text);
        }

        var powerOfTen = new Power(new Number("10"), Of(int.Parse(exponent, CultureInfo.InvariantCulture)));
        return Of(new Number(digits), new Operator("×"), powerOfTen);
    }

    /// <summary>Digits, without a sign.</summary>
    public sealed record Number(string Digits) : Formula;

    /// <summary>A variable such as v or λ. A name of several letters, such as exp, is set upright.</summary>
    public sealed record Identifier(string Name) : Formula;

    /// <summary>Words, such as a state's name. This may be a user's text, so writers escape it.</summary>
    public sealed record Text(string Words) : Formula;

    public sealed record Operator(string Symbol, bool IsPrefix = false) : Formula;

    public sealed record Row(params Formula[] Parts) : Formula;

    public sealed record Ratio(Formula Top, Formula Bottom) : Formula;

    public sealed record Power(Formula Base, Formula Exponent) : Formula;

    public sealed record Subscript(Formula Base, Formula Index) : Formula;

    public sealed record Root(Formula Radicand) : Formula;

    public sealed record Fenced(Formula Inner, string Open = "(", string Close = ")") : Formula;

    /// <summary>A matrix in square brackets.</summary>
    public sealed record Matrix(Formula[][] Rows) : Formula;
}
