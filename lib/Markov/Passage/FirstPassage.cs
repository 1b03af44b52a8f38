using System.Numerics;

namespace Markov;

/// <summary>
/// The first arrival in a set of states after at least one step or jump. From a state in the set this is a return.
/// In continuous time an absorbing state never jumps, so it never returns.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public abstract partial class FirstPassage<T> : Result
    where T : INumberBase<T>
{
    private protected FirstPassage(Chain<T> chain, object from, int[] targets)
    {
        Start = UserVector.ReadStart<T>(chain.States, from).Values;
        Starts = [.. Enumerable.Range(0, Start.Length).Where(i => !T.IsZero(Start[i]))];
        (Chain, Targets) = (chain, targets);
    }

    /// <summary>The states to be reached.</summary>
    public StateSet To => field ??= Chain.States.Subset(Targets);

    /// <summary>Whether arrival has probability 1. The arrows decide this, so rounding cannot.</summary>
    public bool IsSure => Starts.All(i => Next(i).Any() && Next(i).All(move => Hitting.IsSure[move.Column]));

    /// <summary>Σ f(n): the probability of ever arriving.</summary>
    public T Probability => Chance.Probability;

    /// <summary>
    /// The mean time until arrival, in steps or units of time. It is infinite unless arrival is sure.
    /// </summary>
    public Extended<T> MeanTime => IsSure ? Partial.Value : Extended<T>.Infinity;

    /// <summary>
    /// Σ n·f(n): the mean in which runs that never arrive count as 0. It is the mean time only if arrival is sure.
    /// </summary>
    public T PartialMeanTime => Partial.Value;

    /// <summary>
    /// The mean time among the runs that do arrive: the partial mean over the probability. It is infinite if none does.
    /// </summary>
    public Extended<T> ConditionalMeanTime => Chance.IsZero ? Extended<T>.Infinity : (Partial / Chance).Value;

    internal Chain<T> Chain { get; }

    internal T[] Start { get; }

    /// <summary>The states in which the chain may start.</summary>
    internal int[] Starts { get; }

    internal int[] Targets { get; }

    internal Hitting<T> Hitting => field ??= new(Chain, Targets);

    internal Prose Title
    {
        get
        {
            if (Starts is not [var start])
            {
                return $"First passage to {To}";
            }

            if (Targets is [var target] && target == start)
            {
                return $"Return to {To[0]}";
            }

            object destination = To.Count == 1 ? To[0] : To;
            return $"First passage from {Chain.States[start]} to {destination}";
        }
    }

    private Scaled<T> Chance => IsSure ? Scaled<T>.One : Scaled<T>.Sum(Starts.Select(i => Start[i] * ChanceFrom(i)));

    private Scaled<T> Partial => Scaled<T>.Sum(Starts.Select(i => Start[i] * PartialFrom(i)));

    /// <summary>The possible first moves from a state. In discrete time, staying put is one.</summary>
    internal IEnumerable<(int Column, T Value)> Next(int state) =>
        Chain.IsDiscrete ? Chain.Entries.Row(state) : Chain.Moves(state);

    internal Scaled<T> ChanceFrom(int state) =>
        Hitting.IsTarget[state] ? AfterFirstMove(state, Scaled<T>.Zero, Hitting.Chances) : Hitting.Chances[state];

    internal Scaled<T> PartialFrom(int state) =>
        Hitting.IsTarget[state]
            ? AfterFirstMove(state, ChanceFrom(state), Hitting.PartialMeans)
            : Hitting.PartialMeans[state];

    internal override IEnumerable<Block> Describe()
    {
        (object, object?)[] facts =
        [
            ("probability of ever arriving", Probability),
            (Chain.IsDiscrete ? "mean number of steps" : "mean time", MeanTime),
        ];
        return
        [
            new Block.Heading(Title),
            Table.Facts(
                IsSure || Chance.IsZero
                    ? facts
                    : [.. facts, ("mean, given arrival", ConditionalMeanTime), ("partial mean", PartialMeanTime)]
            ),
            .. MeanTimes<T>.OverflowNote([ConditionalMeanTime]),
        ];
    }

    // A return is one move followed by hitting the set. The moves sum to 1 in discrete time, and to qᵢ in continuous
    // time.
    private Scaled<T> AfterFirstMove(int state, Scaled<T> own, Scaled<T>[] values)
    {
        var total = own + Scaled<T>.Sum(Next(state).Select(move => move.Value * values[move.Column]));
        return Chain.IsDiscrete || total.IsZero ? total : total / Chain.Exit(state);
    }
}
