using System.Numerics;

namespace Markov;

/// <summary>
/// A continuous chain whose states are split into up and down. Availability is the chance of being up at a moment;
/// reliability is the chance of having been up all along.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public partial class Reliability<T> : Result
    where T : INumberBase<T>
{
    private readonly Lazy<StateVector<T>> shares;

    internal Reliability(ContinuousChain<T> chain, int[] up)
    {
        Chain = chain;
        Up = chain.States.Subset(up);
        Down = chain.States.Subset(Enumerable.Range(0, chain.States.Count).Except(up));
        if (Up.Count == 0 || Down.Count == 0)
        {
            throw new MarkovException(
                $"{(Up.Count == 0 ? "No" : "Every")} state is listed as up. "
                    + $"List those in which the system works, out of {chain.States.Quoted()}."
            );
        }

        shares = new(() => chain.Stationary().Vector);
    }

    /// <summary>The chain that models the system.</summary>
    public ContinuousChain<T> Chain { get; }

    /// <summary>The states in which the system works.</summary>
    public StateSet Up { get; }

    /// <summary>The states in which the system is down: all that are not up.</summary>
    public StateSet Down { get; }

    /// <summary>A: the long-run share of time spent up.</summary>
    /// <exception cref="MarkovException">The long run depends on the start.</exception>
    public T Availability => Total(shares.Value, Up);

    /// <summary>
    /// U: the long-run share of time spent down. It is summed, not taken from 1, so a tiny risk keeps its digits.
    /// </summary>
    /// <exception cref="MarkovException">The long run depends on the start.</exception>
    public T Unavailability => Total(shares.Value, Down);

    /// <summary>
    /// The number of outages per unit of time in the long run: the flow from the up states to the down states.
    /// </summary>
    /// <exception cref="MarkovException">The long run depends on the start.</exception>
    public T FailureFrequency =>
        Arithmetic<T>.Sum(
            Chain
                .Arrows.Where(arrow => Up.Contains(arrow.From) && Down.Contains(arrow.To))
                .Select(arrow => shares.Value[arrow.From] * arrow.Weight)
        );

    /// <summary>
    /// MTTR: the mean length of an outage in the long run. It is infinite if the system ends up down for good.
    /// </summary>
    /// <exception cref="MarkovException">The long run depends on the start, or has no outages.</exception>
    public Extended<T> MeanTimeToRepair => MeanSpell(Down, "outages");

    /// <summary>The mean time from the end of one outage to the start of the next, in the long run.</summary>
    /// <exception cref="MarkovException">
    /// The long run depends on the start, or the system ends up down for good.
    /// </exception>
    public Extended<T> MeanUpTime => MeanSpell(Up, "working spells");

    /// <summary>MTTF: the mean time until the system is first down. It is infinite unless failure is sure.</summary>
    /// <param name="from">The starting state.</param>
    public Extended<T> MeanTimeToFailure(object from) => Chain.Hitting(Down).MeanTime[from];

    /// <summary>A(t): the probability of being up at a time, whatever happened before.</summary>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">A state or a distribution.</param>
    public double AvailabilityAt(double time, object from) => Total(Chain.DistributionAt(time, from), Up);

    /// <summary>U(t): the probability of being down at a time.</summary>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">A state or a distribution.</param>
    public double UnavailabilityAt(double time, object from) => Total(Chain.DistributionAt(time, from), Down);

    /// <summary>R(t): the probability of no outage at all between 0 and a time.</summary>
    /// <param name="time">The time t, 0 or more.</param>
    /// <param name="from">A state or a distribution.</param>
    public double ReliabilityAt(double time, object from) =>
        Total(Chain.MakeAbsorbing(Down).DistributionAt(time, from), Up);

    internal override IEnumerable<Block> Describe()
    {
        List<(object, object?)> facts = [("up", Up.ToString()), ("down", Down.ToString())];
        var closed = Chain.Classify().ClosedClasses;
        if (closed.Count == 1)
        {
            facts.AddRange(("availability A", Availability), ("unavailability U", Unavailability));
        }

        facts.Add(((Prose)$"MTTF from {Up[0]}", MeanTimeToFailure(Up[0])));
        if (closed.Count == 1 && Recurs(Down))
        {
            facts.Add(("MTTR", MeanTimeToRepair));
        }

        yield return Table.Facts([.. facts]);
        if (closed.Count > 1)
        {
            yield return new Block.Note(
                "The long-run availability depends on the start, since the chain has several closed classes."
            );
        }
    }

    private static TValue Total<TValue>(StateVector<TValue> vector, StateSet states)
        where TValue : INumberBase<TValue> => Arithmetic<TValue>.Sum(states.Select(state => vector[state]));

    private bool Recurs(StateSet side) => side.Any(Chain.Classify().RecurrentStates.Contains);

    // Share of time = spells per unit of time × mean length of a spell.
    private Extended<T> MeanSpell(StateSet side, string spells)
    {
        var share = Total(shares.Value, side);
        if (!Recurs(side))
        {
            throw new MarkovException(
                $"In the long run this system has no {spells}, so they have no mean length. "
                    + $"For the first one, use Hitting(...).MeanTime on the chain."
            );
        }

        if (!Recurs(side == Up ? Down : Up))
        {
            return Extended<T>.Infinity;
        }

        var frequency = FailureFrequency;
        return !T.IsZero(frequency)
            ? share / frequency
            : throw new MarkovException(
                "Outages are too rare for a double to hold their frequency. Give the rates as fractions."
            );
    }
}
