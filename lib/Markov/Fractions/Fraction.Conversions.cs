using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Markov;

public readonly partial struct Fraction
{
    private const int LargestExponent = 5000;
    private const int LongestText = 100_000;

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Fraction(int value) => new((value, BigInteger.One));

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Fraction(long value) => new((value, BigInteger.One));

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Fraction(BigInteger value) => new((value, BigInteger.One));

    /// <summary>A decimal as a fraction: <c>0.1m</c> is 1/10.</summary>
    public static implicit operator Fraction(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The nearest double.</summary>
    public static implicit operator double(Fraction value) => value.ToDouble();

    /// <summary>The fraction that a double stands for; see <see cref="FromDouble"/>.</summary>
    public static explicit operator Fraction(double value) => FromDouble(value);

    /// <summary>
    /// Reads <c>3/8</c>, <c>0.375</c>, <c>37.5%</c> or <c>3.75e-1</c> exactly, whatever the machine's culture.
    /// </summary>
    /// <exception cref="MarkovException">The text is not a number.</exception>
    public static Fraction Parse(string text) =>
        TryParse(text, out var value)
            ? value
            : throw new MarkovException(
                $"{Wording.Quote(text)} is not a number. Write it like 3/8, 0.375, 37.5% or 3.75e-1."
            );

    /// <summary>Reads a number as <see cref="Parse(string)"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Fraction value)
    {
        value = default;
        if (text is null || text.Length > LongestText)
        {
            return false;
        }

        var trimmed = text.Replace('−', '-').Trim();
        var isPercentage = trimmed.EndsWith('%');
        var parts = (isPercentage ? trimmed[..^1] : trimmed).Split('/');
        var bottom = One;
        if (
            parts.Length > 2
            || !TryParseDecimal(parts[0], out var top)
            || (parts.Length == 2 && !TryParseDecimal(parts[1], out bottom))
            || bottom.Sign == 0
        )
        {
            return false;
        }

        value = top / bottom / (isPercentage ? 100 : 1);
        return true;
    }

    /// <summary>
    /// The fraction that a double stands for: 0.1 gives 1/10 and <c>1.0 / 3</c> gives 1/3. A double that is neither a
    /// short decimal nor within rounding error of a fraction with a denominator up to a million gives its printed
    /// digits.
    /// </summary>
    /// <exception cref="MarkovException">The value is infinite or NaN.</exception>
    public static Fraction FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new MarkovException($"{Decimals.Text(value)} cannot be written as a fraction.");
        }

        var rounded = Parse(value.ToString("G12", CultureInfo.InvariantCulture));
        if (rounded.ToDouble() == value)
        {
            return rounded;
        }

        var printed = Parse(value.ToString("R", CultureInfo.InvariantCulture));
        return printed
            .Convergents()
            .TakeWhile(candidate => candidate.Denominator <= 1_000_000)
            .Where(candidate => Math.Abs(candidate.ToDouble() - value) <= 4e-16 * Math.Abs(value))
            .FirstOrDefault(printed);
    }

    /// <summary>The nearest double, however long the numerator and denominator are.</summary>
    public double ToDouble()
    {
        var (top, bottom) = (BigInteger.Abs(Numerator), Denominator);
        if (top.GetBitLength() <= 53 && bottom.GetBitLength() <= 53)
        {
            return (double)Numerator / (double)bottom;
        }

        // Divide to 62 or 63 bits, and let the last bit record any remainder so that a near tie rounds the right way.
        var shift = (int)(62 + bottom.GetBitLength() - top.GetBitLength());
        var (quotient, remainder) =
            shift >= 0 ? BigInteger.DivRem(top << shift, bottom) : BigInteger.DivRem(top, bottom << -shift);
        return Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    /// <summary>
    /// The best approximations with growing denominators, from the continued fraction. The last is this number.
    /// </summary>
    internal IEnumerable<Fraction> Convergents()
    {
        var (top, bottom) = (BigInteger.Abs(Numerator), Denominator);
        (BigInteger P, BigInteger Q) older = (0, 1),
            newer = (1, 0);
        while (!bottom.IsZero)
        {
            var (whole, remainder) = BigInteger.DivRem(top, bottom);
            (older, newer) = (newer, ((whole * newer.P) + older.P, (whole * newer.Q) + older.Q));
            (top, bottom) = (bottom, remainder);
            yield return new Fraction((Sign * newer.P, newer.Q));
        }
    }

    private static bool TryParseDecimal(string text, out Fraction value)
    {
        value = default;
        var match = DecimalPattern().Match(text.Trim());
        var exponent = match.Groups["exponent"].Success
            ? int.Parse(match.Groups["exponent"].Value, CultureInfo.InvariantCulture)
            : 0;
        if (!match.Success || Math.Abs(exponent) > LargestExponent)
        {
            return false;
        }

        var decimals = match.Groups["decimals"].Value;
        var digits = BigInteger.Parse(match.Groups["whole"].Value + decimals, CultureInfo.InvariantCulture);
        value = (Fraction)digits * ((Fraction)10).Pow(exponent - decimals.Length);
        return true;
    }

    [GeneratedRegex(
        @"^(?=[+-]?\.?[0-9])(?<whole>[+-]?[0-9]*)(\.(?<decimals>[0-9]*))?([eE](?<exponent>[+-]?[0-9]{1,6}))?\z"
    )]
    private static partial Regex DecimalPattern();
}
