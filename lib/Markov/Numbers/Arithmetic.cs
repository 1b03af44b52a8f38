using System.Numerics;

namespace Markov;

/// <summary>The few things that differ between the number types, so that every algorithm can be written once.</summary>
internal static class Arithmetic<T>
    where T : INumberBase<T>
{
    // Wide enough for the rounding error of summing a long row, too narrow for digits dropped by hand.
    private const double RoundingSlack = 1e-10;

    public static bool IsExact => typeof(T) != typeof(double);

    /// <summary>Refuses number types that would give wrong answers, such as int.</summary>
    public static void RequireSupported()
    {
        if (IsExact && T.Zero is not IQuantity)
        {
            throw new MarkovException(
                $"A chain cannot hold numbers of type {typeof(T).Name}. "
                    + $"Use doubles (0.25), fractions (Frac(1, 4)) or symbols."
            );
        }
    }

    /// <summary>
    /// Converts a number of any type, or its text, which is how users' arguments meet a chain's own type.
    /// </summary>
    public static T From(object value) =>
        value switch
        {
            T same => same,
            Fraction number => T.CreateChecked(number),
            Symbolic number => T.CreateChecked(number),
            double number => T.CreateChecked(number),
            int number => T.CreateChecked(number),
            long number => T.CreateChecked(number),
            float number => T.CreateChecked(number),
            decimal number => T.CreateChecked(number),
            BigInteger number => T.CreateChecked(number),
            string text => Parse(text),
            _ => throw new MarkovException(
                $"{Wording.Quote(value?.ToString())} cannot be used as a number here: "
                    + $"this chain holds numbers of type {typeof(T).Name}."
            ),
        };

    public static T Parse(string text) => IsExact ? T.Parse(text, null) : T.CreateChecked(Fraction.Parse(text));

    /// <summary>The value as a double, for the work that symbols cannot do.</summary>
    public static double ToDouble(T value) => Decimals.ToDouble(value);

    /// <summary>Whether the value is known to be below 0. The sign of a symbolic value is mostly unknown.</summary>
    public static bool IsNegative(T value) => !T.IsZero(value) && T.IsNegative(value);

    /// <summary>
    /// Equality, which for doubles allows for rounding in a sum of terms the size of <paramref name="scale"/>.
    /// </summary>
    public static bool AreEqual(T left, T right, T scale) =>
        IsExact
            ? left == right
            : Math.Abs(double.CreateChecked(left - right)) <= RoundingSlack * Math.Abs(double.CreateChecked(scale));

    public static T Sum(IEnumerable<T> values) => values.Aggregate(T.Zero, (sum, value) => sum + value);
}
