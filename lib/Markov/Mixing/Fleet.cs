using MathNet.Numerics.Distributions;

namespace Markov;

/// <summary>
/// M independent copies of a chain with the same start. The number of them in a state at time t is binomial, with mean
/// Mp(t) and variance Mp(t)(1 − p(t)), so a probability becomes a proportion that can be seen.
/// </summary>
public sealed class Fleet : Result
{
    private readonly ContinuousChain<double> chain;
    private readonly StateVector<double> start;

    internal Fleet(ContinuousChain<double> chain, int size, StateVector<double> start) =>
        (this.chain, Size, this.start) = (chain, size, start);

    /// <summary>The number of units M.</summary>
    public int Size { get; }

    /// <summary>The expected number of units in each state at a time.</summary>
    public StateVector<double> Mean(double time) => Mean(chain.DistributionAt(time, start));

    /// <summary>The standard deviation of the number of units in each state at a time.</summary>
    public StateVector<double> StandardDeviation(double time) => Spread(chain.DistributionAt(time, start));

    /// <summary>The probability that exactly <paramref name="count"/> units are in a state at a time.</summary>
    public double Probability(int count, object state, double time) =>
        Binomial.PMF(Math.Min(1, chain.DistributionAt(time, start)[state]), Size, count);

    /// <summary>
    /// The expected counts at evenly spaced times, moved by some standard deviations: −2 and 2 give the edges of the
    /// usual band.
    /// </summary>
    /// <param name="until">The last time.</param>
    /// <param name="deviations">How many standard deviations to add to the mean.</param>
    /// <param name="points">The number of times, both ends included.</param>
    public Evolution<double> Expected(double until, double deviations = 0, int points = 201)
    {
        Require.Finite(deviations, "number of standard deviations");
        var shares = chain.Evolve(start, until, points);
        var counts = shares.Vectors.Select(p => Mean(p) + (deviations * Spread(p)));
        return new(shares.Times, [.. counts.Select(vector => HeadCount(vector.Values))], isDiscrete: false);
    }

    /// <summary>Runs every unit, and counts those in each state at evenly spaced times.</summary>
    /// <param name="until">The last time.</param>
    /// <param name="seed">Any whole number. The same seed gives the same counts.</param>
    /// <param name="points">The number of times, both ends included.</param>
    /// <exception cref="MarkovException">The units make more than 20 million jumps between them.</exception>
    public Evolution<double> Simulate(double until, long seed, int points = 201)
    {
        var times = Require.Grid(until, points, chain.States.Count);
        var counts = Dense.Create(points, chain.States.Count, (_, _) => 0.0);
        var simulator = SamplePathMethods.Simulator(chain, start, seed);
        for (var unit = 0; unit < Require.Count(Size, "units to simulate", 1, Limits.SimulatedRuns); unit++)
        {
            var point = 0;
            foreach (var (state, _, left) in simulator.Visits().TakeWhile(visit => visit.Entered <= until))
            {
                for (; point < points && times[point] < left; point++)
                {
                    counts[point][state]++;
                }
            }
        }

        return new(times, [.. counts.Select(HeadCount)], isDiscrete: false);
    }

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading($"Fleet of {Wording.Count(Size, "independent unit")}"),
            .. Mean(start).Map(count => count, "expected at time 0").Describe(),
        ];

    private StateVector<double> Mean(StateVector<double> shares) => Size * shares;

    private StateVector<double> HeadCount(double[] counts) => StateVector<double>.OfCounts(chain.States, counts);

    // Near p = 1, the digits of 1 − p are in the other states.
    private StateVector<double> Spread(StateVector<double> shares) =>
        shares.Map(
            p => Math.Sqrt(Size * p * (p > 0.75 ? shares.Where(other => other < p).Sum() : 1 - p)),
            "standard deviation"
        );
}
