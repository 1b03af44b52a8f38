using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov.Cells;

/// <summary>A whole number to divide by, which notes whether a remainder is dropped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct WatchedDivisor<T>
    where T : IBinaryInteger<T>
{
    private const string LostDivisor =
        "Attempted to divide by zero. The last division of whole numbers before this one gave 0, as 1 / 4 does, since "
        + "C# drops the remainder. If that is where the zero came from, divide as in 1.0 / 4 and keep the result in a double.";

    private readonly T value;
    private readonly int site;

    internal WatchedDivisor(T value, int site) => (this.value, this.site) = (value, site);

    /// <summary>Lets a converted app still compile when the left side is changed to a double.</summary>
    public static implicit operator T(WatchedDivisor<T> divisor) => divisor.value;

    /// <summary>What C#'s own division gives, or throws.</summary>
    [StackTraceHidden]
    public static T operator /(T dividend, WatchedDivisor<T> divisor)
    {
        var log = CellRun.Current.Divisions;
        if (T.IsZero(divisor.value) && log.HasJustLostAll)
        {
            throw new DivideByZeroException(LostDivisor);
        }

        var quotient = dividend / divisor.value;
        var isLossy = quotient * divisor.value != dividend;
        log.HasJustLostAll = isLossy && T.IsZero(quotient);
        if (!log.TryRepeat(divisor.site, isLossy))
        {
            Note(divisor.site, dividend, divisor.value);
        }

        return quotient;
    }

    // Kept apart, so that the path that a loop takes stays short.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Note(int site, T dividend, T divisor)
    {
        var (quotient, remainder) = T.DivRem(dividend, divisor);
        CellRun.Current.Divisions.Add(site, T.IsZero(remainder) ? null : new(dividend, divisor, quotient));
    }
}
