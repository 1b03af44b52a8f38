using System.Numerics;

namespace Markov;

/// <summary>Checks the rates that a model is given.</summary>
internal static class Rate
{
    public static T Positive<T>(T rate, string name)
        where T : INumberBase<T> =>
        !T.IsZero(NotNegative(rate, name))
            ? rate
            : throw new MarkovException(
                $"The {name} is 0, but it must be above 0. If you wrote it as a division of whole numbers, "
                    + $"note that 1 / 2 is 0 in C#: write Frac(1, 2) or 0.5."
            );

    public static T NotNegative<T>(T rate, string name)
        where T : INumberBase<T>
    {
        Arithmetic<T>.RequireSupported();
        return T.IsFinite(rate) && !Arithmetic<T>.IsNegative(rate)
            ? rate
            : throw new MarkovException(
                $"The {name} is {Decimals.InMessage(rate)}, but a rate must be finite and cannot be negative."
            );
    }

    /// <summary>Whether one rate is below another, or null when that depends on symbols.</summary>
    public static bool? IsBelow<T>(T rate, T other)
        where T : INumberBase<T>
    {
        if (Arithmetic<T>.IsNegative(rate - other))
        {
            return true;
        }

        var isAtLeast = rate == other || Arithmetic<T>.IsNegative(other - rate);
        return isAtLeast ? false : null;
    }
}
