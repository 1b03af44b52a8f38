namespace Markov;

/// <summary>
/// The recipe for a continuous chain: wait an exponential time, then take one step of the jump chain.
/// </summary>
internal sealed class JumpSimulator(
    StateSet states,
    SparseMatrix<double> generator,
    StateVector<double> start,
    long seed
)
{
    public const int MostJumps = 20_000_000;

    private readonly SeededRandom random = new(seed);
    private readonly Sampler first = new(start.Index());
    private readonly Sampler?[] next = new Sampler?[generator.Size];
    private readonly double[] exits = [.. Enumerable.Range(0, generator.Size).Select(i => Math.Abs(generator[i, i]))];
    private int jumpsMade;

    /// <summary>
    /// A fresh run: each state with the times at which it is entered and left. It ends only in an absorbing state.
    /// </summary>
    public IEnumerable<(int State, double Entered, double Left)> Visits()
    {
        Work.Checkpoint();
        var (state, time) = (first.Pick(random.NextDouble()), 0.0);
        while (exits[state] > 0)
        {
            var left = time + random.NextExponential(exits[state]);
            yield return (state, time, left);
            (state, time) = (Jump(state), left);
        }

        yield return (state, time, double.PositiveInfinity);
    }

    /// <summary>A run that stops at a time or at a number of jumps, whichever comes first.</summary>
    public SamplePath Path(double until, int jumps = int.MaxValue)
    {
        var (visited, times) = (new List<int>(), new List<double>());
        foreach (var (state, entered, left) in Visits())
        {
            visited.Add(state);
            times.Add(entered);
            if (left > until || visited.Count > jumps)
            {
                break;
            }
        }

        return new(
            new(states, [.. visited]),
            [.. times],
            double.IsFinite(until) ? until : times[^1],
            isAbsorbed: exits[visited[^1]] == 0
        );
    }

    private int Jump(int state)
    {
        if (++jumpsMade > MostJumps)
        {
            throw new MarkovException(
                $"This simulation is past the limit of {Wording.Count(MostJumps, "jump")}. "
                    + $"Ask for a shorter time or fewer runs."
            );
        }

        if (jumpsMade % 65_536 == 0)
        {
            Work.Checkpoint();
        }

        // The sampler drops the diagonal, which is negative.
        return (next[state] ??= new Sampler(generator.Row(state))).Pick(random.NextDouble());
    }
}
