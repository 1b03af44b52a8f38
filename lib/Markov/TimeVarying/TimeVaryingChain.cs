namespace Markov;

/// <summary>
/// A continuous chain whose rates depend on the time, so that P(s, t) depends on both s and t. The forward equation is
/// solved numerically, to about 1e-9. Rates may jump, but a pulse shorter than a thousandth of the period asked about
/// can go unseen: split the period at such a pulse, and multiply the parts.
/// </summary>
public sealed class TimeVaryingChain : Result
{
    private readonly (int From, int To, Func<double, double> Rate)[] arrows;

    internal TimeVaryingChain((object From, object To, Func<double, double> Rate)[] given)
    {
        (States, _) = ChainInput.FromArrows(given.Select(arrow => (arrow.From, arrow.To, 1.0)));
        arrows = Array.ConvertAll(given, arrow => (States.IndexOf(arrow.From), States.IndexOf(arrow.To), arrow.Rate));
        foreach (var loop in arrows.Where(arrow => arrow.From == arrow.To))
        {
            throw new MarkovException(
                $"There is a loop at {Wording.Quote(States[loop.From].Name)}. "
                    + $"Leave it out: in continuous time a chain stays where it is until it jumps."
            );
        }
    }

    /// <summary>The states, in order of first mention.</summary>
    public StateSet States { get; }

    /// <summary>The homogeneous chain that has the rates of one moment. Its matrix is Q(t).</summary>
    public ContinuousChain<double> At(double time) => WithRates(RatesAt(Require.Time(time)));

    /// <summary>P(s, t), whose entry (i, j) is the probability of being in j at time t, given i at time s.</summary>
    /// <param name="start">The earlier time s.</param>
    /// <param name="end">The later time t.</param>
    /// <exception cref="MarkovException">
    /// The times are out of order, or a rate is negative or infinite between them.
    /// </exception>
    public StateMatrix<double> TransitionBetween(double start, double end)
    {
        if (Require.Time(start, "start time") > Require.Time(end, "end time"))
        {
            throw new MarkovException(
                $"The period starts at {Decimals.InMessage(start)} and ends at {Decimals.InMessage(end)}. "
                    + $"Give the earlier time first."
            );
        }

        Require.Count(States.Count, "states", 1, MatrixExponential.MostStates);
        return new(
            States,
            States,
            Integrator(end - start).Advance(Dense.Identity<double>(States.Count), start, end),
            $"{Notation.P(start, end)}"
        );
    }

    /// <summary>p(t) = p(0)P(0, t).</summary>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">The state, distribution or head count at time 0.</param>
    public StateVector<double> DistributionAt(double time, object from) => Follow(from, [0, Require.Time(time)]).Last;

    /// <summary>p(t) at evenly spaced times from 0 to <paramref name="until"/>.</summary>
    /// <param name="from">The state, distribution or head count at time 0.</param>
    /// <param name="until">The last time.</param>
    /// <param name="points">The number of times, both ends included.</param>
    public Evolution<double> Evolve(object from, double until, int points = 201) =>
        Follow(from, Require.Grid(until, points, States.Count));

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading(
                $"Continuous-time chain with {Wording.Count(States.Count, "state")} and rates that vary in time"
            ),
            new Block.Paragraph(
                $"Its arrows are "
                    + $"{Wording.List(arrows.Select(arrow => $"{States[arrow.From]} → {States[arrow.To]}"))}. "
                    + $"At(t) gives their rates at one moment."
            ),
        ];

    private Evolution<double> Follow(object from, double[] times)
    {
        List<StateVector<double>> vectors = [UserVector.ReadStart<double>(States, from, allowHeadCount: true)];
        var integrator = Integrator(times[^1]);
        foreach (var (start, end) in times.Zip(times.Skip(1)))
        {
            var later = integrator.Advance([vectors[^1].Values], start, end)[0];
            vectors.Add(vectors[0].Like(States, later));
        }

        return new(times, vectors, isDiscrete: false);
    }

    private ForwardIntegrator Integrator(double period) =>
        new(RatesAt, rates => TransientMethods.Solver(WithRates(rates)), period);

    private ContinuousChain<double> WithRates(double[] rates) =>
        new(
            States,
            SparseMatrix<double>.FromEntries(
                States.Count,
                arrows.Zip(rates, (arrow, rate) => (arrow.From, arrow.To, rate))
            )
        );

    private double[] RatesAt(double time) =>
        Array.ConvertAll(arrows, arrow =>
            arrow.Rate(time) is var rate && rate >= 0 && double.IsFinite(rate)
                ? rate
                : throw new MarkovException(
                    $"At time {Decimals.InMessage(time)} the rate from "
                        + $"{Wording.Quote(States[arrow.From].Name)} to {Wording.Quote(States[arrow.To].Name)} is "
                        + $"{Decimals.InMessage(rate)}, but a rate must be a finite number, 0 or more."
                )
        );
}
