using System.Numerics;

namespace Markov;

/// <summary>Checks on the times, rates and counts that users pass to processes in continuous time.</summary>
internal static class Require
{
    public static double Time(double time, string name = "time") =>
        time >= 0 && double.IsFinite(time)
            ? time
            : throw new MarkovException(
                $"The {name} is {Decimals.InMessage(time)}, but it must be a finite number, 0 or more."
                    + (
                        double.IsPositiveInfinity(time)
                            ? " For the long run of a chain, use LimitMatrix() or Stationary()."
                            : ""
                    )
            );

    /// <summary>A symbolic value passes unless it is known to be 0 or negative.</summary>
    public static T Positive<T>(T value, string name)
        where T : INumberBase<T>
    {
        Arithmetic<T>.RequireSupported();
        return T.IsFinite(value) && !T.IsZero(value) && !T.IsNegative(value)
            ? value
            : throw new MarkovException(
                $"The {name} is {Decimals.InMessage(value)}, but it must be a finite number above 0."
                    + (
                        T.IsZero(value)
                            ? " If you wrote it as a division of whole numbers, note that 1 / 2 is 0 in C#: write 0.5."
                            : ""
                    )
            );
    }

    public static double Finite(double value, string name) =>
        double.IsFinite(value)
            ? value
            : throw new MarkovException($"The {name} is {Decimals.InMessage(value)}, but it must be a finite number.");

    public static int Count(int count, string things, int least, int most) =>
        count >= least && count <= most
            ? count
            : throw new MarkovException(
                $"The number of {things} is {Wording.Whole(count)}, "
                    + $"but it must be from {Wording.Whole(least)} to {Wording.Whole(most)} here."
            );

    /// <summary>
    /// Evenly spaced times from 0 to <paramref name="until"/>, at each of which <paramref name="width"/> numbers will
    /// be kept.
    /// </summary>
    public static double[] Grid(double until, int points, int width = 1)
    {
        Positive(until, "end time");
        Count(points, "points", 2, Math.Clamp(Limits.StoredNumbers / width, 2, 1_000_001));
        return [.. Enumerable.Range(0, points).Select(i => i == points - 1 ? until : until * i / (points - 1))];
    }
}
