using MathNet.Numerics.Distributions;

namespace Markov;

/// <summary>
/// Arrivals with independent exponential gaps of rate λ. The number N(t) of them in a period of length t is Poisson
/// with mean λt.
/// </summary>
public sealed class PoissonProcess : Result
{
    private const int MostArrivals = 1_000_000;

    internal PoissonProcess(double rate) => Rate = Require.Positive(rate, "rate");

    /// <summary>λ, the mean number of arrivals per unit of time.</summary>
    public double Rate { get; }

    /// <summary>The exponential time from any moment to the next arrival.</summary>
    public HoldingTime<double> Gap => new(Rate, "Time to the next arrival");

    /// <summary>λt, the expected number of arrivals in a period. The variance is the same.</summary>
    public double Mean(double time) => Require.Finite(Rate * Require.Time(time), "expected number of arrivals");

    /// <summary>Pr(N(t) = k) = exp(−λt)(λt)ᵏ/k!.</summary>
    public double Probability(int count, double time)
    {
        var mean = Mean(time);
        if (mean > 0)
        {
            return Poisson.PMF(mean, Arrivals(count));
        }

        return Arrivals(count) == 0 ? 1 : 0;
    }

    /// <summary>Pr(N(t) ≤ k).</summary>
    public double AtMost(int count, double time) => Tail(time, arrivals => arrivals <= Arrivals(count));

    /// <summary>Pr(N(t) ≥ k), which is also the probability that the kth arrival has come by time t.</summary>
    public double AtLeast(int count, double time) => Tail(time, arrivals => arrivals >= Arrivals(count));

    /// <summary>The arrivals of this and an independent process together. The rates add.</summary>
    public PoissonProcess Merge(PoissonProcess other) => new(Rate + other.Rate);

    /// <summary>The arrivals that remain when each is kept independently with a probability.</summary>
    /// <exception cref="MarkovException"><paramref name="keep"/> is not above 0 and at most 1.</exception>
    public PoissonProcess Thin(double keep) =>
        Require.Positive(keep, "probability of keeping an arrival") <= 1
            ? new(Rate * keep)
            : throw new MarkovException(
                $"The probability of keeping an arrival is {Decimals.InMessage(keep)}, but it cannot be above 1."
            );

    /// <summary>
    /// The count as a chain on 0, 1, …, <paramref name="last"/>, in which the last state stands for that many or more.
    /// </summary>
    public ContinuousChain<double> ToChain(int last) =>
        new(
            StateSet.Numbered(Require.Count(last, "arrivals", 1, MostArrivals) + 1),
            new(last + 1, n => n < last ? [(n + 1, Rate)] : [])
        );

    /// <summary>One run of the count from 0. The path's times, after the first, are the arrivals.</summary>
    /// <param name="until">The end of the run, by which at most a million arrivals may be expected.</param>
    /// <param name="seed">Any whole number. The same seed gives the same run.</param>
    public SamplePath Simulate(double until, long seed)
    {
        if (Mean(Require.Positive(until, "end time")) > MostArrivals)
        {
            throw new MarkovException(
                $"About {Decimals.Text(Mean(until))} arrivals is past the limit of "
                    + $"{Wording.Whole(MostArrivals)}. Ask for a shorter time."
            );
        }

        var (random, times) = (new SeededRandom(seed), new List<double>());
        for (var time = 0.0; time <= until; time += random.NextExponential(Rate))
        {
            times.Add(time);
        }

        return new(
            new(StateSet.Numbered(times.Count), [.. Enumerable.Range(0, times.Count)]),
            [.. times],
            until,
            isAbsorbed: false
        );
    }

    internal override IEnumerable<Block> Describe() =>
        [new Block.Heading("Poisson process"), Table.Facts(("rate", Rate), ("mean gap", 1 / Rate))];

    private static int Arrivals(int count) => Require.Count(count, "arrivals", 0, int.MaxValue);

    // Each tail is added up by itself, since 1 minus the other would lose a small one.
    private double Tail(double time, Func<long, bool> includes)
    {
        if (Mean(time) > int.MaxValue)
        {
            throw new MarkovException(
                $"About {Decimals.Text(Mean(time))} arrivals is past the limit of "
                    + $"{Wording.Whole(int.MaxValue)}. Ask about a shorter time."
            );
        }

        var weights = PoissonWeights.AtEnd(Mean(time));
        var sum = 0.0;
        for (var arrivals = weights.First; arrivals <= weights.Last; arrivals++)
        {
            sum += includes(arrivals) ? weights[arrivals] : 0;
        }

        return Math.Min(1, sum);
    }
}
