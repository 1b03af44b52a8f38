using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

public static partial class Chain
{
    /// <summary>
    /// The discrete chain on all states that a rule can reach from a start: <c>Chain.ExploreDiscrete(0, n =>
    /// [(Math.Min(n + 1, 9), 0.5), (0, 0.5)])</c>.
    /// The states come nearest first. Moves to the same state add up, and a move of probability 0 is not followed.
    /// </summary>
    /// <param name="from">The first state: a number, name, enum, tuple or record.</param>
    /// <param name="moves">Lists the moves from a state, each with its probability.</param>
    /// <param name="maxStates">
    /// The cap, up to 20 million. A rule that reaches more states is refused, never cut short.
    /// </param>
    /// <exception cref="MarkovException">The cap is passed, or the moves from a state do not sum to 1.</exception>
    [OverloadResolutionPriority(1)]
    public static DiscreteChain<Fraction> ExploreDiscrete<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, Fraction Probability)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => BuildDiscrete(Explore(from, moves, maxStates));

    /// <inheritdoc cref="ExploreDiscrete{TState}(TState, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}}, int)"/>
    public static DiscreteChain<double> ExploreDiscrete<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, double Probability)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => BuildDiscrete(Explore(from, moves, maxStates));

    /// <inheritdoc cref="ExploreDiscrete{TState}(TState, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}}, int)"/>
    [OverloadResolutionPriority(-1)]
    public static DiscreteChain<Symbolic> ExploreDiscrete<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, Symbolic Probability)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => BuildDiscrete(Explore(from, moves, maxStates));

    /// <summary>
    /// The continuous chain on all states that a rule can reach from a start: <c>Chain.ExploreContinuous(0, n => [(n +
    /// 1, n &lt; 9 ? 1.0 : 0), (n - 1, 0.5 * n)])</c>.
    /// The states come nearest first. Jumps to the same state add up, and a jump of rate 0 is not followed.
    /// </summary>
    /// <param name="from">The first state: a number, name, enum, tuple or record.</param>
    /// <param name="moves">Lists the jumps from a state, each with its rate.</param>
    /// <param name="maxStates">
    /// The cap, up to 20 million. A rule that reaches more states is refused, never cut short.
    /// </param>
    /// <exception cref="MarkovException">The cap is passed, or a rate is negative.</exception>
    [OverloadResolutionPriority(1)]
    public static ContinuousChain<Fraction> ExploreContinuous<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, Fraction Rate)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => FromRates(Explore(from, moves, maxStates));

    /// <inheritdoc cref="ExploreContinuous{TState}(TState, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}}, int)"/>
    public static ContinuousChain<double> ExploreContinuous<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, double Rate)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => FromRates(Explore(from, moves, maxStates));

    /// <inheritdoc cref="ExploreContinuous{TState}(TState, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}}, int)"/>
    [OverloadResolutionPriority(-1)]
    public static ContinuousChain<Symbolic> ExploreContinuous<TState>(
        TState from,
        Func<TState, IEnumerable<(TState To, Symbolic Rate)>> moves,
        int maxStates = Limits.ExploredByDefault
    ) => FromRates(Explore(from, moves, maxStates));

    // Breadth-first search, in which the list of states is its own queue.
    private static (StateSet States, SparseMatrix<T> Entries) Explore<TState, T>(
        TState from,
        Func<TState, IEnumerable<(TState To, T Weight)>> moves,
        int maxStates
    )
        where T : INumberBase<T>
    {
        if (maxStates is < 1 or > Limits.ExploredStates)
        {
            throw new MarkovException(
                $"maxStates is {Wording.Whole(maxStates)}, "
                    + $"but it must be from 1 to {Wording.Whole(Limits.ExploredStates)}."
            );
        }

        if (from is not string && State.NameOf(from) == from!.GetType().ToString())
        {
            throw new MarkovException(
                $"A {from.GetType().Name} cannot be a state, because all its values have the same name. "
                    + $"Use a number, a name, a tuple such as (0, 0), or a record."
            );
        }

        var (states, entries) = (new StateCatalog<TState>(), new SparseBuilder<T>());
        states.Add(from);
        using var progress = new Progress("Exploring");
        for (var i = 0; i < states.Count; i++)
        {
            if (i % 1024 == 0)
            {
                progress.Report(states.Count, "state");
            }

            foreach (var (to, weight) in moves(states[i]))
            {
                if (T.IsZero(weight))
                {
                    continue;
                }

                entries.Add(states.Add(to), weight);
                if (states.Count > maxStates)
                {
                    throw new MarkovException(
                        $"The rule reaches more than the cap of {Wording.Count(maxStates, "state")}: "
                            + $"from {Wording.Quote(State.NameOf(states[i]))} it goes on to "
                            + $"{Wording.Quote(State.NameOf(to))}. "
                            + $"Stop the rule at an edge, or pass a larger maxStates."
                    );
                }

                if (entries.Count > Limits.ExploredMoves)
                {
                    throw new MarkovException(
                        $"The rule lists more than the limit of "
                            + $"{Wording.Count(Limits.ExploredMoves, "move")}, "
                            + $"reached at {Wording.Quote(State.NameOf(states[i]))}. "
                            + $"Where every state leads to many, let them go through one extra state."
                    );
                }
            }

            entries.EndRow();
        }

        return (states.ToSet(), entries.ToMatrix());
    }
}
