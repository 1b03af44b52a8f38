using System.Numerics;

namespace Markov;

/// <summary>
/// Whether and when a chain reaches a set of states, from every start. Time 0 counts: from inside the set the
/// probability is 1 and the time is 0. For returns, see <see cref="FirstPassage{T}"/>.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class Hitting<T> : Result
    where T : INumberBase<T>
{
    private ILinearSystem<T>? solver;

    internal Hitting(Chain<T> chain, int[] targets)
    {
        Chain = chain;
        To = chain.States.Subset(targets);
        var all = Enumerable.Range(0, chain.States.Count).ToArray();
        IsTarget = new bool[all.Length];
        Array.ForEach(targets, target => IsTarget[target] = true);

        // Arrival is sure unless the chain can first reach a state from which there is no way to the set.
        var backwards = chain.Classify().Graph.Reversed();
        var canArrive = backwards.Reach(targets);
        IsSure = Array.ConvertAll(backwards.Reach(all.Where(i => !canArrive[i]), i => !IsTarget[i]), canFail =>
            !canFail
        );
        OnTheWay = [.. all.Where(i => canArrive[i] && !IsTarget[i])];
        Chances = Array.ConvertAll(IsSure, sure => sure ? Scaled<T>.One : Scaled<T>.Zero);
        if (OnTheWay.Any(i => !IsSure[i]))
        {
            var entering = OnTheWay.Select(i =>
                Scaled<T>.Sum(chain.Moves(i).Where(move => IsTarget[move.Column]).Select(move => (Scaled<T>)move.Value))
            );
            foreach (var (i, chance) in OnTheWay.Zip(Solver().SolveColumn(entering)))
            {
                Chances[i] = IsSure[i] ? Scaled<T>.One : chance;
            }
        }
    }

    /// <summary>The states to be reached.</summary>
    public StateSet To { get; }

    /// <summary>The probability of ever reaching the set.</summary>
    public StateVector<T> Probability =>
        field ??= new(Chain.States, Array.ConvertAll(Chances, chance => chance.Probability), "hitting probability");

    /// <summary>
    /// The mean time to reach the set, in steps or units of time. It is infinite unless arrival is sure.
    /// </summary>
    public StateMap<Extended<T>> MeanTime =>
        field ??= new MeanTimes<T>(
            Chain.States,
            IsSure.Select((sure, i) => sure ? PartialMeans[i] : default(Scaled<T>?)),
            "mean hitting time"
        );

    /// <summary>
    /// Σ n·f(n): the mean in which runs that never arrive count as 0. It is the mean time only where arrival is sure.
    /// </summary>
    public StateVector<T> PartialMeanTime =>
        field ??= new(Chain.States, Array.ConvertAll(PartialMeans, mean => mean.Value), "partial mean time");

    /// <summary>
    /// The mean time among the runs that do arrive: the partial mean over the probability. It is infinite where none
    /// does.
    /// </summary>
    public StateMap<Extended<T>> ConditionalMeanTime =>
        field ??= new MeanTimes<T>(
            Chain.States,
            Chances.Select((chance, i) => chance.IsZero ? default(Scaled<T>?) : PartialMeans[i] / chance),
            "mean time, given arrival"
        );

    internal Chain<T> Chain { get; }

    internal bool[] IsTarget { get; }

    internal bool[] IsSure { get; }

    /// <summary>The states outside the set from which it can be reached.</summary>
    internal int[] OnTheWay { get; }

    internal Scaled<T>[] Chances { get; }

    /// <summary>
    /// Each moment spent in i counts for the runs that go on to arrive, so the partial means are g = Nh.
    /// </summary>
    internal Scaled<T>[] PartialMeans => field ??= SolvePartialMeans();

    internal override IEnumerable<Block> Describe()
    {
        string[] header = ["from", "probability", "mean time", "mean time, given arrival"];
        return
        [
            new Block.Heading($"Reaching {To}"),
            Table.Of(
                Chain.States.Count,
                OnTheWay.All(i => IsSure[i]) ? 3 : 4,
                j => header[j],
                (i, j) =>
                    j switch
                    {
                        0 => Chain.States[i],
                        1 => Probability.Values[i],
                        2 => MeanTime.Values[i],
                        _ => Chances[i].IsZero ? null : ConditionalMeanTime.Values[i],
                    }
            ),
            .. MeanTimes<T>.OverflowNote(ConditionalMeanTime),
            // A conditional mean is made of three solutions.
            .. LinearSystem.IterationNote(3 * (solver?.ErrorBound ?? 0)),
        ];
    }

    private ILinearSystem<T> Solver() => solver ??= LinearSystem.Of(Chain.Entries, OnTheWay);

    private Scaled<T>[] SolvePartialMeans()
    {
        var means = Array.ConvertAll(Chances, _ => Scaled<T>.Zero);
        foreach (var (i, mean) in OnTheWay.Zip(Solver().SolveColumn(OnTheWay.Select(i => Chances[i]))))
        {
            means[i] = mean;
        }

        return means;
    }
}
