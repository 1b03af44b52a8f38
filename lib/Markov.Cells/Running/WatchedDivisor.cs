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
    private readonly T value;
    private readonly int site;

    internal WatchedDivisor(T value, int site) => (this.value, this.site) = (value, site);

    /// <summary>Lets a converted app still compile when the left side is changed to a double.</summary>
    public static implicit operator T(WatchedDivisor<T> divisor) => divisor.value;

    /// <summary>What C#'s own division gives, or throws.</summary>
    [StackTraceHidden]
    public static T operator /(T dividend, WatchedDivisor<T> divisor)
    {
        var quotient = dividend / divisor.value;
        var isLossy = quotient * divisor.value != dividend;
        if (!CellRun.Current.Divisions.TryRepeat(divisor.site, isLossy))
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
