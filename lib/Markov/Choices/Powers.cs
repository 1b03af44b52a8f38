using System.Numerics;

namespace Markov;

/// <summary>Chooses how to take n steps at once: by <see cref="Stepping"/>, or by <see cref="DensePowers"/>.</summary>
internal static class Powers
{
    /// <summary>The entries of Pⁿ.</summary>
    public static Func<int, int, T> Of<T>(SparseMatrix<T> matrix, int steps)
        where T : INumberBase<T>
    {
        if (Tuning.Applies<T>(matrix.Size) && steps > 0)
        {
            var panel = (Panel<T>)(object)DensePowers.Power((SparseMatrix<double>)(object)matrix, steps);
            return (i, j) => panel[i, j];
        }

        var rows = Stepping.Power(matrix, steps);
        return (i, j) => rows[i][j];
    }

    /// <summary>xPⁿ: one step at a time, or by way of Pⁿ where that is less work.</summary>
    public static T[] After<T>(SparseMatrix<T> matrix, T[] start, int steps)
        where T : INumberBase<T>
    {
        if (!SquaringPays(matrix, steps))
        {
            return Stepping.After(matrix, start, steps);
        }

        var power = Dense.Create(matrix.Size, matrix.Size, Of(matrix, steps));
        return Products.Multiply([start], power)[0];
    }

    private static bool SquaringPays<T>(SparseMatrix<T> matrix, int steps)
        where T : INumberBase<T>
    {
        var size = matrix.Size;
        var isTuned = Tuning.Applies<T>(size);
        var mostStates = isTuned ? Limits.DenseStates : Limits.ExactDenseStates;
        var speedUp = isTuned ? Tuning.ProductSpeedUp : 1;

        var byStepping = (double)steps * matrix.NonzeroCount;
        var products = 2 * Math.Log2(steps + 2.0);
        var bySquaring = products * size * size * size / speedUp;
        return size <= mostStates && byStepping > bySquaring;
    }
}
