namespace Markov;

/// <summary>
/// A generator estimated from a timed log: qᵢⱼ = nᵢⱼ/Tᵢ, where nᵢⱼ counts the jumps from i to j and Tᵢ is the time
/// spent in i.
/// A state in which no time was spent has no estimate, and its entries are null.
/// </summary>
public sealed class RateEstimate : Result
{
    private readonly SparseMatrix<long> jumps;
    private readonly Fraction[] times;

    internal RateEstimate(StateSet states, SparseMatrix<long> jumps, Fraction[] times, IEnumerable<string> notes) =>
        (States, this.jumps, this.times, Notes) = (states, jumps, times, [.. notes]);

    /// <summary>The states.</summary>
    public StateSet States { get; }

    /// <summary>What was decided or left out on the way in, such as the unit of time.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The numbers of jumps nᵢⱼ.</summary>
    public StateMatrix<Fraction> Counts => new(States, States, (i, j) => jumps[i, j], "Jump counts");

    /// <summary>The time Tᵢ spent in each state, unfinished stays included.</summary>
    public StateVector<Fraction> TimeSpent => new(States, times, "time spent");

    /// <summary>The states whose rows the data say nothing about.</summary>
    public StateSet WithoutData => States.Subset(Enumerable.Range(0, States.Count).Where(i => times[i].Sign == 0));

    /// <summary>
    /// The maximum-likelihood generator: nᵢⱼ/Tᵢ, and on the diagonal minus the total rate of leaving.
    /// </summary>
    public StateTable<Fraction?> Rates =>
        PerEntry("Estimated rates", (count, time, isDiagonal) => (Fraction)(isDiagonal ? -count : count) / time);

    /// <summary>
    /// The standard errors √nᵢⱼ/Tᵢ. For a jump that was never seen this gives 0, which is too sure: see
    /// <see cref="Intervals"/>.
    /// </summary>
    public StateTable<double?> StandardErrors =>
        PerEntry("Standard errors", (count, time, _) => Math.Sqrt(count) / time.ToDouble());

    /// <summary>Garwood's confidence interval for each rate. It has a width even when a count is 0.</summary>
    /// <param name="confidence">The confidence level, between 0 and 1.</param>
    public StateTable<Interval?> Intervals(double confidence = 0.95)
    {
        var tail = Interval.Tail(confidence);
        return PerEntry(Interval.Title(confidence), (count, time, isDiagonal) =>
            Interval.ForRate(count, time.ToDouble(), tail) is var rate && isDiagonal
                ? new Interval(-rate.High, -rate.Low)
                : rate
        );
    }

    /// <summary>The estimated chain.</summary>
    /// <param name="absorbing">
    /// The states without data that are never left: <c>ToChain(absorbing: "scrapped")</c>.
    /// </param>
    /// <exception cref="MarkovException">
    /// A row has no data and is not named as absorbing, or a named state was seen to be left.
    /// </exception>
    public ContinuousChain<Fraction> ToChain(params object[] absorbing)
    {
        var closed = UnknownRows.Absorbing(States, jumps, absorbing);
        UnknownRows.Require(
            States.Subset(Enumerable.Range(0, States.Count).Where(i => times[i].Sign == 0 && !closed.Contains(i))),
            " Otherwise watch for longer."
        );
        return new(States, jumps.Map((i, _, count) => (Fraction)count / times[i]));
    }

    /// <summary>
    /// The natural logarithm of the density of the data under the estimate: Σ (nᵢⱼ ln qᵢⱼ − qᵢⱼTᵢ) over j ≠ i.
    /// </summary>
    public double LogLikelihood() =>
        jumps.Entries().Sum(entry => entry.Value * (Math.Log(entry.Value / times[entry.Row].ToDouble()) - 1));

    internal static RateEstimate FromEvents<TState>(
        IEnumerable<(double Time, TState State)> events,
        double? until,
        IEnumerable<object>? states
    )
    {
        var (index, tally, spent) = (new StateIndex(states), new Tally(), new Dictionary<int, Fraction>());
        var (from, since) = (Tally.Missing, double.NegativeInfinity);
        foreach (var (number, (time, state)) in events.Index())
        {
            Work.Checkpoint();
            if (!(time > since && double.IsFinite(time)))
            {
                throw new MarkovException(
                    $"Event {number + 1} is at time {Decimals.Text(time)}, but each time must be finite and "
                        + $"later than the one before. Sort the events, and keep one per time."
                );
            }

            var to = index.NumberOf(state);
            StayUntil(time);
            tally.Add(Tally.Missing, from, to == from ? Tally.Missing : to);
            (from, since) = (to, time);
        }

        if (until is { } end && !(end >= since && double.IsFinite(end)))
        {
            throw new MarkovException(
                $"`until` is {Decimals.Text(end)}, but the last event is at {Decimals.Text(since)}. "
                    + $"Give the time at which the watching stopped."
            );
        }

        StayUntil(until ?? since);
        var (found, positions) = index.Finish();
        var times = new Fraction[found.Count];
        foreach (var (state, time) in spent)
        {
            times[positions[state]] = time;
        }

        return new(found, tally.Counts(found.Count, positions), times, index.Notes);

        void StayUntil(double time)
        {
            if (from != Tally.Missing)
            {
                spent[from] = spent.GetValueOrDefault(from) + AsPrinted(time) - AsPrinted(since);
            }
        }
    }

    internal override IEnumerable<Block> Describe() =>
        [
            new Block.Heading($"Counts of {Wording.Count(jumps.Entries().Select(entry => entry.Value).Sum(), "jump")}"),
            CountTable.Of(States, (i, j) => jumps[i, j], "time spent", i => times[i]),
            .. Rates.Describe(),
            .. StandardErrors.Describe(),
            .. UnknownRows.Warning(WithoutData),
            .. Notes.Select(note => new Block.Note(note)),
        ];

    // Decimals share their denominators, so a long sum of them stays short.
    private static Fraction AsPrinted(double time) =>
        Fraction.Parse(time.ToString("R", System.Globalization.CultureInfo.InvariantCulture));

    private StateTable<TValue?> PerEntry<TValue>(string title, Func<long, Fraction, bool, TValue> entry)
        where TValue : struct =>
        new(
            States,
            States,
            (i, j) => times[i].Sign == 0 ? null : entry(i == j ? jumps.RowSum(i) : jumps[i, j], times[i], i == j),
            title
        );
}
