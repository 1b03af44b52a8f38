using System.Diagnostics.CodeAnalysis;

namespace Markov;

public readonly partial struct Symbolic
{
    /// <summary>A whole number as a constant.</summary>
    public static implicit operator Symbolic(int value) => (Fraction)value;

    /// <summary>A whole number as a constant.</summary>
    public static implicit operator Symbolic(long value) => (Fraction)value;

    /// <summary>A fraction as a constant.</summary>
    public static implicit operator Symbolic(Fraction value) => new(value.Numerator, value.Denominator);

    /// <summary>The fraction that a double stands for, as a constant: 0.1 is 1/10.</summary>
    public static implicit operator Symbolic(double value) => Fraction.FromDouble(value);

    /// <summary>
    /// Reads an expression such as <c>2λ</c>, <c>1 - p</c> or <c>mu^2/(lambda1 + mu)^2</c>. Greek letters may be
    /// spelled out, and digits after a letter are its subscript. Two letters in a row are a product; a longer word is
    /// one symbol. What <see cref="ToLatex"/> writes is read too.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The text is not a rational expression. The message gives the position.
    /// </exception>
    public static Symbolic Parse(string text) => RationalForm.Parse(text, null);

    /// <summary>Reads an expression in the given symbols and no others, so that a misspelled name is caught.</summary>
    /// <exception cref="MarkovException">The text is not a rational expression in these symbols.</exception>
    public static Symbolic Parse(string text, params IEnumerable<Symbolic> symbols) =>
        RationalForm.Parse(text, [.. symbols.Select(SymbolName.Of)]);

    /// <summary>Reads an expression as <see cref="Parse(string)"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Symbolic value)
    {
        try
        {
            value = Parse(text ?? "");
            return text is not null;
        }
        catch (MarkovException)
        {
            value = default;
            return false;
        }
    }

    /// <summary>The value of a constant, as a fraction.</summary>
    /// <exception cref="MarkovException">The value depends on a symbol.</exception>
    public Fraction ToExact() =>
        Constant
        ?? throw new MarkovException(
            $"This needs numbers, but {Decimals.InMessage(this)} is symbolic. "
                + $"Give the symbols values first, with With(...), or call ToSymbolic() on the chain."
        );

    /// <summary>The value of a constant, as a double.</summary>
    /// <exception cref="MarkovException">The value depends on a symbol.</exception>
    public double ToDouble() => Decimals.ToDouble(this);

    /// <summary>
    /// A constant as a decimal in a format such as <c>F3</c>. Anything else prints as it does without a format.
    /// </summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) =>
        !string.IsNullOrEmpty(format) && Constant is { } number ? number.ToString(format, formatProvider) : ToString();
}
