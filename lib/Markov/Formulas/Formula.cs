using System.Globalization;
using System.Numerics;

namespace Markov;

/// <summary>Typeset mathematics as a tree, which is written out as plain text, LaTeX or MathML.</summary>
internal abstract record Formula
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
            State state => new Text(state.Name),
            string symbol => new Operator(symbol),
            double number => OfDouble(number),
            int or long or BigInteger => Of(Arithmetic<Fraction>.From(part)),
            _ => new Text(Convert.ToString(part, CultureInfo.InvariantCulture) ?? ""),
        };

    public static Formula Of(params object[] parts) => new Row([.. parts.Select(part => Of(part))]);

    public static Formula Join(Formula separator, IEnumerable<Formula> terms) =>
        new Row([.. terms.SelectMany(term => new[] { separator, term }).Skip(1)]);

    /// <summary>A value to be multiplied by something, in parentheses if it is a sum or is negative.</summary>
    public static Formula Factor(object value) =>
        Of(value) is var formula && HasSign(formula) ? new Fenced(formula) : formula;

    public string ToLatex() => LatexWriter.Write(this);

    public sealed override string ToString() => PlainWriter.Write(this);

    private static bool HasSign(Formula formula) =>
        formula is Operator { Symbol: "+" or "−" } || (formula is Row row && row.Parts.Any(HasSign));

    private static Formula OfDouble(double value)
    {
        var parts = Decimals.Text(Math.Abs(value)).Split('e');
        var size =
            double.IsInfinity(value) ? Infinity
            : parts is [var digits, var exponent]
                ? Of(
                    new Number(digits),
                    new Operator("×"),
                    new Power(new Number("10"), Of(int.Parse(exponent, CultureInfo.InvariantCulture)))
                )
            : new Number(parts[0]);
        return value < 0 ? new Row(Negation, size) : size;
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
