using System.Globalization;

namespace Markov;

/// <summary>
/// The times at which a process is sampled, which label its vectors and matrices as states label a chain's.
/// </summary>
internal static class SampleTimes
{
    public const int MostInMatrix = 2001;

    public static double[] Read(IEnumerable<double> given, int least, int most)
    {
        double[] times = [.. given.Take(most + 1).Select(time => Require.Finite(time, "time"))];
        Require.Count(given.TryGetNonEnumeratedCount(out var count) ? count : times.Length, "times", least, most);
        foreach (var (early, late) in times.Zip(times.Skip(1)).Where(pair => pair.Second <= pair.First))
        {
            throw new MarkovException(
                $"The time {Decimals.InMessage(late)} is listed after {Decimals.InMessage(early)}. "
                    + $"List each time once, in increasing order."
            );
        }

        return times;
    }

    /// <summary>3 × 0.1 is labelled 0.3, unless two times would then share a label.</summary>
    public static StateSet Labels(IEnumerable<double> times)
    {
        double[] exact = [.. times];
        var rounded = Array.ConvertAll(exact, time =>
            double.Parse(time.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        );
        return StateSet.Declare(rounded.Distinct().Count() == exact.Length ? rounded : exact);
    }
}
