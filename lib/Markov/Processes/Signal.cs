using System.Collections;

namespace Markov;

/// <summary>
/// A number at each of a succession of times, such as one run of a Gaussian process. Enumerating it gives the values.
/// </summary>
public sealed class Signal : Result, IReadOnlyCollection<double>
{
    private readonly double[] times;
    private readonly double[] values;

    internal Signal(double[] times, double[] values, string label = "value") =>
        (this.times, this.values, Label) = (times, values, label);

    /// <summary>The times, in increasing order.</summary>
    public IReadOnlyList<double> Times => times.AsReadOnly();

    /// <summary>The value at each of the <see cref="Times"/>.</summary>
    public IReadOnlyList<double> Values => values.AsReadOnly();

    /// <summary>The number of samples.</summary>
    public int Count => values.Length;

    /// <summary>The value at the last time.</summary>
    public double Last => values[^1];

    internal string Label { get; }

    /// <summary>Your own measurements, taken <paramref name="step"/> apart from time 0.</summary>
    /// <exception cref="MarkovException">There are none, or one is not a finite number.</exception>
    public static Signal Of(IEnumerable<double> values, double step = 1)
    {
        Require.Positive(step, "step");
        double[] samples =
        [
            .. values.Select(
                (value, k) =>
                    double.IsFinite(value) ? value : Require.Finite(value, $"sample at position {Wording.Whole(k)}")
            ),
        ];
        return new(
            [.. Enumerable.Range(0, Require.Count(samples.Length, "samples", 1, int.MaxValue)).Select(k => k * step)],
            samples
        );
    }

    /// <summary>The value at one of the <see cref="Times"/>.</summary>
    /// <exception cref="MarkovException">No sample was taken then.</exception>
    public double At(double time)
    {
        var found = Array.BinarySearch(times, Require.Finite(time, "time"));
        var nearest =
            found >= 0
                ? found
                : new[] { Math.Max(~found - 1, 0), Math.Min(~found, Count - 1) }.MinBy(k => Math.Abs(times[k] - time));
        return Math.Abs(times[nearest] - time) <= 1e-12 * Math.Abs(time)
            ? values[nearest]
            : throw new MarkovException(
                $"There is no sample at time {Decimals.InMessage(time)}. "
                    + $"The nearest is at {Decimals.InMessage(times[nearest])}."
            );
    }

    /// <summary>
    /// The sample autocovariance Σ (xₖ − x̄)(xₖ₊ₗ − x̄)/n at a lag of some samples; lag 0 gives the variance. It
    /// estimates the true one only if the signal is stationary.
    /// </summary>
    /// <exception cref="MarkovException">The samples are not evenly spaced, or are too few for this lag.</exception>
    public double Autocovariance(int lag)
    {
        RequireEvenSpacing("An autocovariance");
        if (Math.Abs((long)lag) >= Count)
        {
            throw new MarkovException(
                $"No two of these {Wording.Count(Count, "sample")} are {Wording.Whole(lag)} apart. "
                    + $"Use a shorter lag or a longer signal."
            );
        }

        var mean = values.Average();
        return values.Zip(values.Skip(Math.Abs(lag)), (early, late) => (early - mean) * (late - mean)).Sum() / Count;
    }

    /// <summary>
    /// The output yₖ = h₀xₖ + h₁xₖ₋₁ + … of a linear filter. It begins at the first time for which every tap has an
    /// input.
    /// </summary>
    /// <param name="taps">The weights h₀, h₁, …: numbers of any kind, or text such as <c>"1/2 1/4 1/4"</c>.</param>
    /// <exception cref="MarkovException">The samples are not evenly spaced, or are fewer than the taps.</exception>
    public Signal Filter(params object[] taps)
    {
        RequireEvenSpacing("A filter");
        var weights = LinearFilter.ReadTaps<double>(taps);
        Require.Count(weights.Length, "taps", 1, Count);
        return new(times[(weights.Length - 1)..], LinearFilter.Convolve(values, weights, weights.Length - 1, Count));
    }

    /// <summary>The change from each sample to the next, at the later of the two times.</summary>
    /// <exception cref="MarkovException">There is only one sample.</exception>
    public Signal Increments() =>
        Count > 1
            ? new(times[1..], [.. values.Zip(values.Skip(1), (early, late) => late - early)], "increment")
            : throw new MarkovException("This signal has one sample, and an increment needs two.");

    /// <summary>
    /// The running integral from the first time, with each value held until the next. White noise gives a Wiener path.
    /// </summary>
    public Signal Integral()
    {
        var sums = new double[Count];
        for (var k = 1; k < Count; k++)
        {
            sums[k] = sums[k - 1] + (values[k - 1] * (times[k] - times[k - 1]));
        }

        return new(times, sums, "integral");
    }

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<Block> Describe() =>
        [Table.Of(Count, 2, j => j == 0 ? "time" : Label, (k, j) => j == 0 ? times[k] : values[k])];

    private void RequireEvenSpacing(string work)
    {
        if (
            times
                .Zip(times.Skip(1))
                .Any(pair => Math.Abs(((pair.Second - pair.First) / (times[1] - times[0])) - 1) > 1e-6)
        )
        {
            throw new MarkovException(
                $"{work} needs evenly spaced samples, and these are not. Sample the process at a fixed step."
            );
        }
    }
}
