using MathNet.Numerics.LinearAlgebra;

namespace Markov;

public static partial class Chain
{
    /// <summary>A chain from a Math.NET transition matrix, dense or sparse.</summary>
    /// <inheritdoc cref="Discrete{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static DiscreteChain<double> Discrete(
        Matrix<double> matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool normalize = false
    ) => BuildDiscrete(ReadMathNet(matrix, states), MatrixOptions.FromArguments(byColumns, normalize));

    /// <summary>A chain from a Math.NET generator, dense or sparse.</summary>
    /// <inheritdoc cref="Continuous{T}(T[][], IEnumerable{object}?, bool, bool)"/>
    public static ContinuousChain<double> Continuous(
        Matrix<double> matrix,
        IEnumerable<object>? states = null,
        bool byColumns = false,
        bool fillDiagonal = false
    ) => BuildContinuous(ReadMathNet(matrix, states), Generator.Options(byColumns, fillDiagonal));

    private static (StateSet States, SparseMatrix<double> Entries) ReadMathNet(
        Matrix<double> matrix,
        IEnumerable<object>? names
    )
    {
        var states = names is null ? StateSet.Numbered(matrix.RowCount) : StateSet.Declare(names);
        return matrix.RowCount == states.Count && matrix.ColumnCount == states.Count
            ? (
                states,
                SparseMatrix<double>.FromEntries(
                    states.Count,
                    matrix.EnumerateIndexed(Zeros.AllowSkip).Where(entry => entry.Item3 != 0)
                )
            )
            : throw new MarkovException(
                $"The matrix has {Wording.Count(matrix.RowCount, "row")} and "
                    + $"{Wording.Count(matrix.ColumnCount, "column")}, for {Wording.Count(states.Count, "state")}. "
                    + $"It needs one row and one column per state."
            );
    }
}
