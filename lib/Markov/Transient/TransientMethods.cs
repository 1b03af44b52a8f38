using System.Numerics;

namespace Markov;

/// <summary>
/// Where a continuous chain is at time t: P(t) = exp(Qt) and p(t) = p(0)P(t). The results are doubles, as they involve
/// e.
/// </summary>
public static class TransientMethods
{
    /// <summary>P(t), whose entry (i, j) is the probability of being in j a time t after being in i.</summary>
    /// <exception cref="MarkovException">
    /// <paramref name="time"/> is negative, or the chain is symbolic or has more than 5,000 states.
    /// </exception>
    public static StateMatrix<double> TransitionAt<T>(this ContinuousChain<T> chain, double time)
        where T : INumberBase<T> =>
        new(chain.States, chain.States, Solver(chain).Matrix(Require.Time(time)), $"{Notation.P(time)}");

    /// <summary>
    /// p(t): the probability of each state at a time. A large sparse chain needs no full matrix for this.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">A state, a distribution, or a head count, which gives expected counts.</param>
    public static StateVector<double> DistributionAt<T>(this ContinuousChain<T> chain, double time, object from)
        where T : INumberBase<T>
    {
        var start = UserVector.ReadStart<double>(chain.States, from, allowHeadCount: true);
        return start.Like(chain.States, Solver(chain).Advance(Require.Time(time))(start.Values));
    }

    /// <summary>p(t) at evenly spaced times from 0 to <paramref name="until"/>.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, a distribution, or a head count, which gives expected counts.</param>
    /// <param name="until">The last time.</param>
    /// <param name="points">The number of times, both ends included.</param>
    public static Evolution<double> Evolve<T>(
        this ContinuousChain<T> chain,
        object from,
        double until,
        int points = 201
    )
        where T : INumberBase<T>
    {
        var times = Require.Grid(until, points, chain.States.Count);
        return Follow(
            UserVector.ReadStart<double>(chain.States, from, allowHeadCount: true),
            times,
            Solver(chain).Advance(times[1], uses: points - 1)
        );
    }

    /// <summary>
    /// x(t) = x(0)P(t) for any point x(0), on or off the simplex. The flow keeps the sum of the coordinates.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">One coordinate per state, of either sign: <c>[1, -1]</c>.</param>
    public static StateVector<double> FlowAt<T>(this ContinuousChain<T> chain, double time, IEnumerable<double> from)
        where T : INumberBase<T> =>
        new(
            chain.States,
            Signed(Solver(chain).Advance(Require.Time(time), uses: 2))(Point(chain.States, from).Values),
            "coordinate"
        );

    /// <summary>The curve that any point follows under x′ = xQ, for a phase portrait.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">One coordinate per state, of either sign: <c>[1, -1]</c>.</param>
    /// <param name="until">The last time.</param>
    /// <param name="points">The number of times, both ends included.</param>
    public static Evolution<double> Flow<T>(
        this ContinuousChain<T> chain,
        IEnumerable<double> from,
        double until,
        int points = 201
    )
        where T : INumberBase<T>
    {
        var times = Require.Grid(until, points, chain.States.Count);
        return Follow(
            Point(chain.States, from),
            times,
            Signed(Solver(chain).Advance(times[1], uses: 2 * (points - 1)))
        );
    }

    /// <summary>
    /// The expected time spent in each state between 0 and <paramref name="until"/>, which is the integral of p(t).
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="until">The end of the period.</param>
    public static StateVector<double> TimeSpent<T>(this ContinuousChain<T> chain, object from, double until)
        where T : INumberBase<T>
    {
        var shares = Solver(chain)
            .Average(UserVector.ReadStart<double>(chain.States, from).Values, Require.Time(until, "end time"));
        return new(chain.States, Array.ConvertAll(shares, share => share * until), "expected time");
    }

    /// <summary>
    /// The probability of finding the chain in each of several states at its time:
    /// <c>JointProbability(from: 0, (1, 0.5), (2, 1.0))</c>.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">The state or distribution at time 0.</param>
    /// <param name="sightings">
    /// Pairs of a state and a time, counted from 0 and in order. The chain may do anything in between.
    /// </param>
    /// <exception cref="MarkovException">There are no sightings, or their times go backwards.</exception>
    public static double JointProbability<T>(
        this ContinuousChain<T> chain,
        object from,
        params IEnumerable<(object State, double Time)> sightings
    )
        where T : INumberBase<T>
    {
        var solver = Solver(chain);
        var vector = UserVector.ReadStart<double>(chain.States, from).Values;
        var (now, probability) = (0.0, (double?)null);
        foreach (var (state, time) in sightings)
        {
            if (Require.Time(time) < now)
            {
                throw new MarkovException(
                    $"The time {Decimals.InMessage(time)} is listed after {Decimals.InMessage(now)}. "
                        + $"Count every time from 0, not from the sighting before, and list them in order."
                );
            }

            var seen = chain.States.IndexOf(state);
            probability = (probability ?? 1) * solver.Advance(time - now)(vector)[seen];
            (now, vector) = (time, new double[vector.Length]);
            vector[seen] = 1;
        }

        return probability
            ?? throw new MarkovException(
                "No sighting was given. List pairs of a state and a time, such as (\"broken\", 0.5)."
            );
    }

    internal static Transitions Solver<T>(ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        var longRun = new Lazy<LongRun<double>>(() => new(chain as ContinuousChain<double> ?? chain.ToDouble()));
        return new(chain.EntriesAsDoubles(), LimitFrom);

        double[]? LimitFrom(double[] start)
        {
            try
            {
                return longRun.Value.From(start);
            }
            catch (MarkovException)
            {
                // Past the solver's limits there is just no short cut.
                return null;
            }
        }
    }

    private static Evolution<double> Follow(StateVector<double> start, double[] times, Func<double[], double[]> advance)
    {
        List<StateVector<double>> vectors = [start];
        while (vectors.Count < times.Length)
        {
            vectors.Add(start.Like(start.States, advance(vectors[^1].Values)));
        }

        return new(times, vectors, isDiscrete: false);
    }

    private static StateVector<double> Point(StateSet states, IEnumerable<double> coordinates) =>
        new(
            states,
            Array.ConvertAll(UserVector.Read<double>(states, coordinates), value =>
                Require.Finite(value, "coordinate")
            ),
            "coordinate"
        );

    // The flow is linear, so the positive and the negative part of a point can move separately.
    private static Func<double[], double[]> Signed(Func<double[], double[]> advance) =>
        point =>
            [
                .. advance(Array.ConvertAll(point, x => Math.Max(x, 0)))
                    .Zip(advance(Array.ConvertAll(point, x => Math.Max(-x, 0))), (plus, minus) => plus - minus),
            ];
}
