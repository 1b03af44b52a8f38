using System.Numerics;

namespace Markov.Display;

/// <summary>Charts of processes in continuous time.</summary>
public static class ProcessChartMethods
{
    private const int MostRows = 9;
    private const string BandName = "mean ± 2 standard deviations";

    /// <summary>The entries of P(t) against t, with a panel for each row.</summary>
    /// <exception cref="MarkovException">The chain is symbolic, or has more than 9 states.</exception>
    public static Figure TransitionChart<T>(this ContinuousChain<T> chain, double until)
        where T : INumberBase<T> =>
        chain.States.Count <= MostRows
            ? Figures
                .SideBySide(
                    chain.States.Select(state =>
                        chain.Evolve(state, until, points: 101).Chart().Titled($"From {state}")
                    )
                )
                .Titled("The entries of P(t)")
            : throw new MarkovException(
                $"This draws a panel for each of up to {MostRows} states, and the chain has "
                    + $"{Wording.Whole(chain.States.Count)}. Draw one row with Evolve(from, until).Chart()."
            );

    /// <summary>Availability A(t), unavailability U(t) and reliability R(t) together.</summary>
    /// <exception cref="MarkovException">The rates are symbolic.</exception>
    public static Plot Chart<T>(this Reliability<T> system, object from, double until)
        where T : INumberBase<T>
    {
        var (repaired, unrepaired) = (
            system.Chain.Evolve(from, until),
            system.Chain.MakeAbsorbing(system.Down).Evolve(from, until)
        );
        return new(
            new(
                new("time t"),
                new("probability") { Reaches = [0, 1] },
                Total("A(t): up at t", repaired, system.Up) with
                {
                    Color = Palette.Blue,
                },
                Total("U(t): down at t", repaired, system.Down) with
                {
                    Color = Palette.Amber,
                },
                Total("R(t): never down by t", unrepaired, system.Up) with
                {
                    Color = Palette.Red,
                    Dash = Series.Dashes[0],
                }
            ),
            "Availability, unavailability and reliability"
        );

        static Series Total(string name, Evolution<double> evolution, StateSet states) =>
            new(
                SeriesKind.Line,
                name,
                [.. evolution.Times],
                [.. evolution.Vectors.Select(vector => states.Select(state => vector[state]).Sum())]
            );
    }

    /// <summary>
    /// The lack of memory: a stay that has already lasted t outlasts a further r as often as a fresh one outlasts r.
    /// </summary>
    /// <param name="stay">The holding time.</param>
    /// <param name="waited">The time t already spent, above 0.</param>
    /// <param name="further">The further time r, above 0.</param>
    /// <exception cref="MarkovException">The rate is symbolic, or a time is not above 0.</exception>
    public static Plot MemorylessChart<T>(this HoldingTime<T> stay, double waited, double further)
        where T : INumberBase<T>
    {
        var (t, r) = (Require.Positive(waited, "time waited"), Require.Positive(further, "further time"));
        var (end, chance) = (t + (2.5 * r), stay.Survival(r));
        var (all, late) = (UserNumbers.Spread(0, end), UserNumbers.Spread(t, end));
        Series[] series =
        [
            new(SeriesKind.Line, "a fresh stay", all, [.. all.Select(stay.Survival)]) { Color = Palette.Blue },
            new(
                SeriesKind.Line,
                "a stay that has lasted until t",
                late,
                [.. late.Select(time => stay.Survival(Math.Max(0, time - t)))]
            )
            {
                Color = Palette.Amber,
            },
            Series.Guide(
                $"the same chance, {PlotText.Of(chance)}",
                [r, r, t + r, t + r],
                [0, chance, chance, 0],
                Series.Dashes[0]
            ),
            Series.Guide("", [t, t], [0, 1], Series.Dashes[1]),
            new(SeriesKind.Points, "", [r], [chance]) { Color = Palette.Blue, IsGuide = true },
            new(SeriesKind.Points, "", [t + r], [chance]) { Color = Palette.Amber, IsGuide = true },
            Series.Label("t", t, 1, Side.Above),
            Series.Label("r", r, chance + 0.02, Side.Above),
            Series.Label("t + r", t + r, chance + 0.04, Side.Right),
        ];
        return new(
            new(new("time"), new("chance of lasting longer") { Range = (0, 1.1) }, series),
            "A holding time has no memory"
        );
    }

    /// <summary>
    /// The simulated number of units in a state, with its mean and a band of two standard deviations.
    /// </summary>
    /// <exception cref="MarkovException">There is no such state, or the fleet is too large to simulate.</exception>
    public static Plot Chart(this Fleet fleet, object state, double until, long seed)
    {
        var mean = fleet.Expected(until);
        var shown = mean.States[mean.States.IndexOf(state)];
        double[] times = [.. mean.Times];
        return new(
            new(
                new("time"),
                new($"number of units: {shown}"),
                new Series(SeriesKind.Line, "simulated", times, [.. fleet.Simulate(until, seed).Of(state)])
                {
                    Color = Palette.Of(shown),
                    Weight = 1.5,
                },
                Series.Guide("mean", times, [.. mean.Of(state)], Series.Dashes[0]),
                Plot.Band(
                    BandName,
                    times,
                    [.. fleet.Expected(until, -2).Of(state)],
                    [.. fleet.Expected(until, 2).Of(state)]
                )
            ),
            $"A fleet of {Wording.Count(fleet.Size, "unit")}"
        );
    }

    /// <summary>The signal against time.</summary>
    public static Plot Chart(this Signal signal) =>
        new[] { signal }.Chart("").Titled($"{Plot.Capitalized(signal.Label)} against time");

    /// <summary>Several signals on the same axes, with a name for each if you give them.</summary>
    /// <exception cref="MarkovException">There are no signals, or the names do not match them.</exception>
    public static Plot Chart(this IEnumerable<Signal> signals, params string[] names)
    {
        var shown = PathChartMethods.First(signals, names, out var notes);
        return PathChartMethods.OfRuns(
            new("time"),
            new(shown[0].Label),
            shown.Select(signal => new Series(SeriesKind.Line, "", [.. signal.Times], [.. signal.Values])),
            names,
            notes
        );
    }

    /// <summary>
    /// Simulated paths inside a band of two standard deviations about the mean: ±2√(at) for a Wiener process.
    /// </summary>
    /// <exception cref="MarkovException">The process is symbolic, or there are more than 30 runs.</exception>
    public static Plot Chart<T>(this GaussianProcess<T> process, double until, int runs, long seed)
        where T : INumberBase<T>
    {
        return process
            .SimulateMany(until, PathChartMethods.RequireRuns(runs), seed)
            .Chart()
            .WithBand(time => Edge(time, -2), time => Edge(time, 2), BandName)
            .WithAxes(x: "time t", y: "X(t)")
            .Titled("Simulated paths");

        double Edge(double time, int deviations) =>
            Arithmetic<T>.ToDouble(process.Mean(time))
            + (deviations * Math.Sqrt(Math.Max(0, Arithmetic<T>.ToDouble(process.Variance(time)))));
    }

    /// <summary>A heat map of the covariance C(s, t) at the given times.</summary>
    /// <exception cref="MarkovException">The process is symbolic, or the times do not increase.</exception>
    public static Plot CovarianceMap<T>(this GaussianProcess<T> process, params IEnumerable<double> times)
        where T : INumberBase<T> => AsCovariance(process.CovarianceMatrix(times));

    /// <summary>A heat map of the covariance of some successive samples.</summary>
    /// <exception cref="MarkovException">The sequence is symbolic.</exception>
    public static Plot CovarianceMap<T>(this NoiseSequence<T> noise, int samples)
        where T : INumberBase<T> => AsCovariance(noise.CovarianceMatrix(samples));

    private static Plot AsCovariance<T>(StateTable<T> matrix) =>
        matrix.HeatMap().WithAxes(x: "time t", y: "time s").Titled("Covariance C(s, t)");
}
