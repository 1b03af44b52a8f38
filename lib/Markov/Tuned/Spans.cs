using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Markov;

/// <summary>
/// Loops over one row. They take four numbers at a time on every processor, so that sums are rounded alike on all.
/// </summary>
internal static class Spans
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>target += factor · source.</summary>
    [MethodImpl(Hot)]
    public static void AddMultiple(Span<double> target, double factor, Span<double> source)
    {
        var to = Fours(target);
        var from = Fours(source[..target.Length]);
        for (var i = 0; i < to.Length; i++)
        {
            to[i] += from[i] * factor;
        }

        for (var i = 4 * to.Length; i < target.Length; i++)
        {
            target[i] += source[i] * factor;
        }
    }

    [MethodImpl(Hot)]
    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref var four in Fours(values))
        {
            four *= factor;
        }

        foreach (ref var value in Rest(values))
        {
            value *= factor;
        }
    }

    [MethodImpl(Hot)]
    public static void Divide(Span<double> values, double divisor)
    {
        foreach (ref var four in Fours(values))
        {
            four /= divisor;
        }

        foreach (ref var value in Rest(values))
        {
            value /= divisor;
        }
    }

    /// <summary>
    /// By halves, so that the rounding error of a million terms is no more than that of a few hundred.
    /// </summary>
    [MethodImpl(Hot)]
    public static double Sum(Span<double> values)
    {
        if (values.Length > 512)
        {
            return Sum(values[..(values.Length / 2)]) + Sum(values[(values.Length / 2)..]);
        }

        var sums = Vector256<double>.Zero;
        foreach (var four in Fours(values))
        {
            sums += four;
        }

        var sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        foreach (var value in Rest(values))
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>The smallest value above 0, or ∞ if there is none.</summary>
    [MethodImpl(Hot)]
    public static double SmallestPositive(Span<double> values)
    {
        var none = Vector256.Create(double.PositiveInfinity);
        var least = none;
        foreach (var four in Fours(values))
        {
            least = Vector256.MinNative(
                least,
                Vector256.ConditionalSelect(Vector256.GreaterThan(four, Vector256<double>.Zero), four, none)
            );
        }

        var smallest = double.MinNative(double.MinNative(least[0], least[1]), double.MinNative(least[2], least[3]));
        foreach (var value in Rest(values))
        {
            smallest = value > 0 && value < smallest ? value : smallest;
        }

        return smallest;
    }

    [MethodImpl(Hot)]
    public static bool AreZeroOrBetween(Span<double> values, double low, double high)
    {
        var (lows, highs, fits) = (Vector256.Create(low), Vector256.Create(high), Vector256<double>.AllBitsSet);
        foreach (var four in Fours(values))
        {
            fits &=
                Vector256.IsZero(four)
                | (Vector256.GreaterThanOrEqual(four, lows) & Vector256.LessThanOrEqual(four, highs));
        }

        var allFit = fits.ExtractMostSignificantBits() == 0b1111;
        foreach (var value in Rest(values))
        {
            allFit &= value == 0 || (value >= low && value <= high);
        }

        return allFit;
    }

    private static Span<Vector256<double>> Fours(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector256<double>>(values);

    private static Span<double> Rest(Span<double> values) => values[(values.Length & -4)..];
}
