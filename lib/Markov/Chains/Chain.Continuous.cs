using System.Numerics;
using System.Runtime.CompilerServices;

namespace Markov;

public static partial class Chain
{
    /// <summary>A chain from the rows of its generator, such as <c>[[-1, 1], [3, -3]]</c>.</summary>
    /// <param name="matrix">The generator Q.</param>
    /// <param name="states">The states, in the order of the rows. They default to 0, 1, 2, ….</param>
    /// <param name="byColumns">Whether each column, and not each row, holds the rates of leaving one state.</param>
    /// <param name="fillDiagonal">
    /// Whether to work out the diagonal from the other rates. The chain's notes say what changed.
    /// </param>
    /// <exception cref="MarkovException">The array is not a generator.</exception>
    public static ContinuousChain<T> Continuous<T>(
        T[][] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    )
        where T : INumberBase<T> =>
        BuildContinuous(ChainInput.FromRows(matrix, states), Generator.Options(byColumns, fillDiagonal));

    /// <inheritdoc cref="Continuous{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static ContinuousChain<Fraction> Continuous(
        int[][] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    ) => Continuous(ChainInput.Exact(matrix), states, byColumns, fillDiagonal);

    /// <inheritdoc cref="Continuous{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static ContinuousChain<T> Continuous<T>(
        T[,] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    )
        where T : INumberBase<T> => Continuous(ChainInput.Rows(matrix), states, byColumns, fillDiagonal);

    /// <inheritdoc cref="Continuous{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static ContinuousChain<Fraction> Continuous(
        int[,] matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    ) => Continuous(ChainInput.Rows(matrix), states, byColumns, fillDiagonal);

    /// <summary>A chain whose generator is one that was computed, such as a multiple of another chain's.</summary>
    /// <exception cref="MarkovException">It is not a generator.</exception>
    public static ContinuousChain<T> Continuous<T>(
        StateMatrix<T> matrix,
        bool byColumns = false,
        bool fillDiagonal = false
    )
        where T : INumberBase<T> => Continuous(RowsOf(matrix), matrix.Rows, byColumns, fillDiagonal);

    /// <summary>
    /// A chain from the arrows of its rate diagram. The states come in order of first mention. Loops can be left out;
    /// one that is given must carry minus the total rate of leaving its state.
    /// </summary>
    /// <exception cref="MarkovException">An arrow is repeated, a rate is negative, or a loop is wrong.</exception>
    public static ContinuousChain<T> Continuous<TState, T>(params IEnumerable<(TState From, TState To, T Rate)> arrows)
        where T : INumberBase<T>
    {
        var (states, rates) = ChainInput.FromArrows(arrows);
        return Generator.FromArrows(states, rates);
    }

    /// <inheritdoc cref="Continuous{TState, T}(IEnumerable{ValueTuple{TState, TState, T}})"/>
    public static ContinuousChain<Fraction> Continuous<TState>(
        params IEnumerable<(TState From, TState To, int Rate)> arrows
    ) => Continuous(arrows.Select(arrow => (arrow.From, arrow.To, (Fraction)arrow.Rate)));

    /// <summary>A chain from a formula for the rate between two different states: <c>(from, to) => …</c>.</summary>
    /// <exception cref="MarkovException">A rate is negative.</exception>
    public static ContinuousChain<T> Continuous<TState, T>(IEnumerable<TState> states, Func<TState, TState, T> rate)
        where T : INumberBase<T> =>
        FromRates(
            ChainInput.FromFunction(states, (from, to) =>
                EqualityComparer<TState>.Default.Equals(from, to) ? T.Zero : rate(from, to)
            )
        );

    /// <inheritdoc cref="Continuous{TState, T}(IEnumerable{TState}, Func{TState, TState, T})"/>
    public static ContinuousChain<Fraction> Continuous<TState>(
        IEnumerable<TState> states,
        Func<TState, TState, int> rate
    ) => Continuous(states, (from, to) => (Fraction)rate(from, to));

    /// <summary>
    /// A chain from a rule that lists the jumps from a state with their rates:
    /// <c>n => [(n + 1, 2 - n), (n - 1, 3 * n)]</c>.
    /// Jumps to the same state add up. A jump of rate 0, or from a state to itself, changes nothing.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A jump leads outside <paramref name="states"/>, or a rate is negative.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static ContinuousChain<Fraction> Continuous<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, Fraction Rate)>> moves
    ) => FromRates(ChainInput.FromMoves(states, moves));

    /// <inheritdoc cref="Continuous{TState}(IEnumerable{TState}, Func{TState, IEnumerable{ValueTuple{TState, Fraction}}})"/>
    public static ContinuousChain<double> Continuous<TState>(
        IEnumerable<TState> states,
        Func<TState, IEnumerable<(TState To, double Rate)>> moves
    ) => FromRates(ChainInput.FromMoves(states, moves));

    /// <summary>
    /// The chain of a generator as it was written, diagonal included. <see cref="MatrixOptions.Normalize"/> fills in
    /// the diagonal.
    /// </summary>
    internal static ContinuousChain<T> BuildContinuous<T>(
        (StateSet States, SparseMatrix<T> Entries) input,
        MatrixOptions? options = null
    )
        where T : INumberBase<T> => Generator.Check(input.States, input.Entries, options ?? new());

    private static ContinuousChain<T> FromRates<T>((StateSet States, SparseMatrix<T> Entries) input)
        where T : INumberBase<T> => new(input.States, input.Entries);

    private static T[][] RowsOf<T>(StateMatrix<T> matrix)
        where T : INumberBase<T> => [.. matrix.Rows.Select(state => matrix.Row(state).InOrderOf(matrix.Rows))];
}
