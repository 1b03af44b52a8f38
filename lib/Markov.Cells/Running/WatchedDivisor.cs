using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;

namespace Markov.Cells;

/// <summary>A whole number to divide by, which notes whether a remainder is dropped.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct WatchedDivisor<T>
    where T : IBinaryInteger<T>
{
    private readonly T value;
    private readonly int site;

    internal WatchedDivisor(T value, int site) => (this.value, this.site) = (value, site);

    /// <summary>What C#'s own division gives, or throws.</summary>
    [StackTraceHidden]
    public static T operator /(T dividend, WatchedDivisor<T> divisor)
    {
        var quotient = dividend / divisor.value;
        var isLossy = quotient * divisor.value != dividend;
        var log = CellRun.Current.Divisions;
        if (!log.TryRepeat(divisor.site, isLossy))
        {
            log.Add(divisor.site, isLossy ? new(dividend, divisor.value, quotient) : null);
        }

        return quotient;
    }
}
