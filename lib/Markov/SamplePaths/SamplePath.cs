namespace Markov;

/// <summary>
/// One run of a process in continuous time: a step function that holds each state until the next jump.
/// </summary>
public sealed class SamplePath : Result
{
    private readonly double[] times;

    internal SamplePath(Trajectory visited, double[] times, double until, bool isAbsorbed) =>
        (Visited, this.times, Until, IsAbsorbed) = (visited, times, until, isAbsorbed);

    /// <summary>The states that the process could be in.</summary>
    public StateSet States => Visited.States;

    /// <summary>The states in the order in which they were entered: a run of the jump chain.</summary>
    public Trajectory Visited { get; }

    /// <summary>When each of the <see cref="Visited"/> states was entered. The first time is 0.</summary>
    public IReadOnlyList<double> Times => times.AsReadOnly();

    /// <summary>When the record ends.</summary>
    public double Until { get; }

    /// <summary>The number of jumps.</summary>
    public int Jumps => times.Length - 1;

    /// <summary>Whether the last state is one that is never left.</summary>
    public bool IsAbsorbed { get; }

    /// <summary>
    /// How long each of the <see cref="Visited"/> states was held. The last stay is infinite if the path is absorbed,
    /// and is otherwise left out, because the record ends before it does.
    /// </summary>
    public IReadOnlyList<double> HoldingTimes =>
        [
            .. Enumerable
                .Range(0, IsAbsorbed ? Jumps + 1 : Jumps)
                .Select(k => k < Jumps ? times[k + 1] - times[k] : double.PositiveInfinity),
        ];

    /// <summary>The state at a time. At the instant of a jump it is the new state.</summary>
    /// <exception cref="MarkovException">The time is outside the record.</exception>
    public State At(double time)
    {
        if (Require.Time(time) > Until && !IsAbsorbed)
        {
            throw new MarkovException(
                $"This path ends at time {Decimals.InMessage(Until)}, "
                    + $"so its state at {Decimals.InMessage(time)} is unknown. Simulate for longer."
            );
        }

        var place = Array.BinarySearch(times, time);
        var visit = place < 0 ? ~place - 1 : place;

        // A very short stay can round to no time at all.
        while (visit < Jumps && times[visit + 1] <= time)
        {
            visit++;
        }

        return Visited[visit];
    }

    /// <summary>The share of the time that was spent in each state.</summary>
    public StateVector<double> Shares()
    {
        var shares = new double[States.Count];
        for (var k = 0; k <= Jumps; k++)
        {
            shares[Visited.Indices[k]] += Until > 0 ? (End(k) - times[k]) / Until : 1.0 / times.Length;
        }

        return new(States, shares, "share of time");
    }

    /// <summary>The length of each stay in a state that ended within the record.</summary>
    public IReadOnlyList<double> Stays(object state)
    {
        var wanted = States.IndexOf(state);
        return
        [
            .. Enumerable.Range(0, Jumps).Where(k => Visited.Indices[k] == wanted).Select(k => times[k + 1] - times[k]),
        ];
    }

    internal override IEnumerable<Block> Describe()
    {
        string[] header = ["state", "entered at", "held for"];
        object[] Row(int k) => [Visited[k], times[k], HeldFor(k)];
        return
        [
            new Block.Heading($"Sample path with {Wording.Count(Jumps, "jump")} up to time {Until}"),
            Table.Of(times.Length, header.Length, j => header[j], (k, j) => Row(k)[j]),
        ];
    }

    private object HeldFor(int visit)
    {
        if (visit < Jumps)
        {
            return End(visit) - times[visit];
        }

        Prose cutShort = $"more than {Until - times[visit]}";
        return IsAbsorbed ? (object)Formula.Infinity : cutShort;
    }

    private double End(int visit) => visit < Jumps ? times[visit + 1] : Until;
}
