using System.Runtime.CompilerServices;

namespace Markov;

// A whole number converts to a symbolic constant, so these overloads step back wherever another one applies.
public static partial class Chain
{
    /// <inheritdoc cref="Discrete{TState}(IEnumerable{TState}, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}})"/>
    [OverloadResolutionPriority(-1)]
    public static DiscreteChain<Symbolic> Discrete<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, Symbolic Probability)>> moves
    ) => BuildDiscrete(ChainInput.FromMoves(states, moves));

    /// <inheritdoc cref="Continuous{TState}(IEnumerable{TState}, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}})"/>
    [OverloadResolutionPriority(-1)]
    public static ContinuousChain<Symbolic> Continuous<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, Symbolic Rate)>> moves
    ) => FromRates(ChainInput.FromMoves(states, moves));
}
