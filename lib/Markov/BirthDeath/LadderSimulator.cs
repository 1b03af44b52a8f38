namespace Markov;

/// <summary>
/// Runs a chain on 0, 1, 2, … without building its matrix. A run's states are 0 up to the highest that it visited.
/// </summary>
internal sealed class LadderSimulator(Func<int, (double Up, double Down)> weightsAt, long seed)
{
    private readonly SeededRandom random = new(seed);
    private readonly Dictionary<int, (double Up, double Down)> known = [];

    public LadderSimulator(LadderRates rates, long seed)
        : this(state => (rates.Up(state).ToDouble(), rates.Down(state).ToDouble()), seed) { }

    public Trajectory Walk(int from, int steps)
    {
        Limits.RequireSteps(steps, JumpSimulator.MostJumps);
        List<int> visited = [from];
        while (visited.Count <= steps)
        {
            var (up, down) = Weights(visited[^1]);
            var step = random.NextDouble() switch
            {
                var draw when draw < up => 1,
                var draw when draw < up + down => -1,
                _ => 0,
            };
            visited.Add(visited[^1] + step);
        }

        return Record(visited);
    }

    public SamplePath Path(int from, double until)
    {
        Require.Positive(until, "end time");
        List<int> visited = [from];
        List<double> times = [0];
        while (
            Weights(visited[^1]) is var (up, down)
            && up + down > 0
            && times[^1] + random.NextExponential(up + down) is var time
            && time <= until
        )
        {
            if (times.Count > JumpSimulator.MostJumps)
            {
                throw new MarkovException(
                    $"This simulation is past the limit of "
                        + $"{Wording.Count(JumpSimulator.MostJumps, "jump")}. Ask for a shorter time."
                );
            }

            times.Add(time);
            visited.Add(visited[^1] + (random.NextDouble() < up / (up + down) ? 1 : -1));
        }

        return new(Record(visited), [.. times], until, isAbsorbed: Weights(visited[^1]) == (0, 0));
    }

    private Trajectory Record(List<int> visited)
    {
        Weights(visited[^1]);
        return new(StateSet.Numbered(visited.Max() + 1), [.. visited]);
    }

    private (double Up, double Down) Weights(int state)
    {
        Work.Checkpoint();
        if (state is < 0 or > LadderRates.MostStates)
        {
            throw new MarkovException(
                $"A run must stay between state 0 and the limit of {Wording.Whole(LadderRates.MostStates)}, "
                    + $"but this one is at {Wording.Whole(state)}. Change the start, or ask for a shorter run."
            );
        }

        return known.TryGetValue(state, out var weights) ? weights : known[state] = weightsAt(state);
    }
}
