using System.Globalization;

namespace Markov.Checks;

/// <summary>The probability or the rate on one arrow.</summary>
/// <param name="Value">What it is, taken at its word.</param>
/// <param name="IsDecimal">Whether it may have been rounded.</param>
internal readonly record struct Weight(Symbolic Value, bool IsDecimal = false)
{
    private const int LeastRoundedDenominator = 40;
    private static readonly Fraction ManyPlaces = Frac(10, 1).Pow(15);

    public bool IsZero => Value.Constant?.Sign == 0;

    /// <summary>Null if the response is neither a number nor a formula.</summary>
    public static Weight? Read(Response response, Vocabulary symbols) =>
        response switch
        {
            Response.Number { Form: NumberForm.Fraction } number => new(number.Value, LooksRounded(number.Value)),
            Response.Number number => new(number.Value, IsDecimal: true),
            Response.Expression formula => Parse(formula.Source, symbols),
            Response.Text text => Parse(text.Value, symbols),
            _ => null,
        };

    public Fit FitTo(Weight target, Tolerance tolerance)
    {
        if (Value == target.Value)
        {
            return Fit.Exact;
        }

        if (Value.Constant is not { Sign: not 0 } mine || target.Value.Constant is not { Sign: not 0 } right)
        {
            return Fit.None;
        }

        return IsDecimal || tolerance.Margin is not null ? Rounding.FitOf(mine, right, tolerance) : Fit.None;
    }

    /// <summary>The weight with a decimal changed to what it stands for.</summary>
    public Weight Restored(Func<Fraction, Fraction> restore) =>
        IsDecimal && Value.Constant is { } number ? new(restore(number)) : this;

    /// <summary>Text that reads back as this weight.</summary>
    public override string ToString() =>
        IsDecimal && Value.Constant is { } number
            ? number.ToDouble().ToString("G15", CultureInfo.InvariantCulture)
            : Value.ToString();

    // A chain that was built from typed decimals holds 0.333 as 333/1000.
    private static bool LooksRounded(Fraction value) =>
        value.Denominator >= LeastRoundedDenominator && (value * ManyPlaces).Denominator.IsOne;

    private static Weight? Parse(string text, Vocabulary symbols)
    {
        // This comes first, since as formulas 2 2/3 and 0.(6) would be products.
        if (TypedNumber.Read(TypedMarkup.Tidy(text)) is { } number)
        {
            return new(
                number.Value,
                number.Form != NumberForm.Fraction || text.Contains('.', StringComparison.Ordinal)
            );
        }

        var plain = Coefficients.WithPoints(Coefficients.Plain(text));
        if (symbols.Parse(plain) is not { } value)
        {
            return ClosedForm(text);
        }

        if (symbols.StrangerIn(value) is not null)
        {
            return ClosedForm(text) ?? new Weight(value);
        }

        var isPlainNumber = Fraction.TryParse(plain, out _) && !plain.Contains('/', StringComparison.Ordinal);
        var mayBeRounded = isPlainNumber || plain.Contains('.', StringComparison.Ordinal);
        return new(value, mayBeRounded && value.Constant is not null);
    }

    // Such as 1 - e^(-0.1), which is as good as a long decimal.
    private static Weight? ClosedForm(string text)
    {
        try
        {
            var read = Expressions.Read(text, isDue: false, scope: null);
            return read is Response.Number number ? new(number.Value, IsDecimal: true) : null;
        }
        catch (ShapeException)
        {
            // The caller knows which arrow it is, and says so.
            return null;
        }
    }
}
