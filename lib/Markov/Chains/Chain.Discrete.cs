using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Builds Markov chains. Text, whole numbers and fractions give an exact chain; doubles give one in floating point.
/// </summary>
public static partial class Chain
{
    /// <summary>A chain from an array of rows, such as <c>[[0.5, 0.5], [0.25, 0.75]]</c>.</summary>
    /// <param name="matrix">The probabilities.</param>
    /// <param name="states">The states, in the order of the rows. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">
    /// Whether each column, and not each row, holds the probabilities of leaving one state.
    /// </param>
    /// <param name="normalize">
    /// Whether to divide rounded rows by their sums. The chain's notes say what changed.
    /// </param>
    /// <exception cref="MarkovException">The array is not a transition matrix.</exception>
    public static DiscreteChain<T> Discrete<T>(
        T[][] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    )
        where T : INumberBase<T> =>
        BuildDiscrete(ChainInput.FromRows(matrix, states), MatrixOptions.FromArguments(byColumns, normalize));

    /// <inheritdoc cref="Discrete{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static DiscreteChain<Fraction> Discrete(
        int[][] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    ) => Discrete(ChainInput.Exact(matrix), states, byColumns, normalize);

    /// <inheritdoc cref="Discrete{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static DiscreteChain<T> Discrete<T>(
        T[,] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    )
        where T : INumberBase<T> => Discrete(ChainInput.Rows(matrix), states, byColumns, normalize);

    /// <inheritdoc cref="Discrete{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static DiscreteChain<Fraction> Discrete(
        int[,] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    ) => Discrete(ChainInput.Rows(matrix), states, byColumns, normalize);

    /// <summary>A chain whose transition matrix is one that was computed, such as a power of another chain's.</summary>
    /// <exception cref="MarkovException">It is not a transition matrix.</exception>
    public static DiscreteChain<T> Discrete<T>(StateMatrix<T> matrix, bool byColumns = false, bool normalize = false)
        where T : INumberBase<T> =>
        Discrete<T>(
            [.. matrix.Rows.Select(state => matrix.Row(state).InOrderOf(matrix.Rows))],
            matrix.Rows,
            byColumns,
            normalize
        );

    /// <summary>
    /// A chain from the arrows of its diagram, self-loops included. The states come in order of first mention.
    /// </summary>
    /// <exception cref="MarkovException">An arrow is repeated, or the arrows from a state do not sum to 1.</exception>
    public static DiscreteChain<T> Discrete<TState, T>(
        params IEnumerable<(TState From, TState To, T Probability)> arrows
    )
        where T : INumberBase<T> => BuildDiscrete(ChainInput.FromArrows(arrows));

    /// <inheritdoc cref="Discrete{TState, T}(IEnumerable{ValueTuple{TState, TState, T}})"/>
    public static DiscreteChain<Fraction> Discrete<TState>(
        params IEnumerable<(TState From, TState To, int Probability)> arrows
    ) => Discrete(arrows.Select(arrow => (arrow.From, arrow.To, (Fraction)arrow.Probability)));

    /// <summary>A chain from a formula for its entries: <c>(from, to) => …</c>.</summary>
    /// <exception cref="MarkovException">The probabilities from a state do not sum to 1.</exception>
    public static DiscreteChain<T> Discrete<TState, T>(IEnumerable<TState> states, Func<TState, TState, T> probability)
        where T : INumberBase<T> => BuildDiscrete(ChainInput.FromFunction(states, probability));

    /// <summary>
    /// A chain from a rule that lists the moves from a state: <c>n => [(n + 1, p), (0, 1 - p)]</c>. Moves to the same
    /// state add up.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A move leads outside <paramref name="states"/>, or the moves from a state do not sum to 1.
    /// </exception>
    [OverloadResolutionPriority(1)] // Fractions convert to doubles too; stay exact when both would do.
    public static DiscreteChain<Fraction> Discrete<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, Fraction Probability)>> moves
    ) => BuildDiscrete(ChainInput.FromMoves(states, moves));

    /// <inheritdoc cref="Discrete{TState}(IEnumerable{TState}, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}})"/>
    public static DiscreteChain<double> Discrete<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, double Probability)>> moves
    ) => BuildDiscrete(ChainInput.FromMoves(states, moves));

    private static DiscreteChain<T> BuildDiscrete<T>(
        (StateSet States, SparseMatrix<T> Entries) input,
        MatrixOptions? options = null
    )
        where T : INumberBase<T> => new(input.States, input.Entries, (options ?? new()) with { IsFromCode = true });
}
