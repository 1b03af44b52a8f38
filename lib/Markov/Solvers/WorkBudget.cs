using System.Numerics;

namespace Markov;

/// <summary>
/// Counts the work of one computation and stops it at the limits. It counts operations, not seconds, so every machine
/// refuses the same chains.
/// </summary>
internal sealed class WorkBudget<T>
    where T : INumberBase<T>
{
    private long moves;
    private double effort;

    /// <summary>
    /// Accounts for so many multiplications and additions of numbers about as long as <paramref name="typical"/>.
    /// </summary>
    public void Spend(double operations, T typical)
    {
        effort += operations * Limits.Effort(typical);
        if (effort > Limits.ExactOperations)
        {
            throw new MarkovException(
                $"This exact work is past the limit of "
                    + $"{Wording.Count(Limits.ExactOperations, "operation")}, "
                    + $"where one on long numbers counts as many. {Limits.WayToDoubles<T>()}"
            )
            {
                IsLimitOfExactWork = true,
            };
        }
    }

    /// <summary>Accounts for removing a state with so many moves in and out.</summary>
    public void SpendOnRemoval(int into, int outOf, T typical)
    {
        moves += into + outOf;
        if (moves > Limits.SolverMoves || (long)into * outOf > Limits.SolverMoves)
        {
            throw new MarkovException(
                $"Solving this chain needs more than the limit of "
                    + $"{Wording.Count(Limits.SolverMoves, "stored move")}. "
                    + $"Merge states with Lump(...), or follow one start with Evolve(...)."
            );
        }

        Spend((into + 1.0) * (outOf + 1.0), typical);
    }

    /// <summary>Accounts for the vector times the matrix, and returns that product.</summary>
    public T[] Multiply(T[] vector, SparseMatrix<T> matrix)
    {
        Work.Checkpoint();
        for (var i = 0; Arithmetic<T>.IsExact && i < vector.Length; i++)
        {
            // One factor of each product is an entry of the matrix, which stays short, so these operations are cheap
            // ones.
            Spend(T.IsZero(vector[i]) ? 0 : matrix.ColumnsOf(i).Length / 8.0, vector[i]);
        }

        return matrix.LeftMultiply(vector);
    }
}
