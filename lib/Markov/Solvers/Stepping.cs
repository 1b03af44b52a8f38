using System.Numerics;

namespace Markov;

/// <summary>Pⁿ and xPⁿ, in any type of number.</summary>
internal static class Stepping
{
    /// <summary>Pⁿ by repeated squaring: P¹³ = P · P⁴ · P⁸.</summary>
    public static T[][] Power<T>(SparseMatrix<T> matrix, int steps)
        where T : INumberBase<T>
    {
        var power = Dense.Identity<T>(matrix.Size);
        var square = matrix.ToRows();
        for (var left = steps; left > 0; left /= 2)
        {
            power = left % 2 == 1 ? Product(power, square) : power;
            square = left > 1 ? Product(square, square) : square;
        }

        return power;
    }

    /// <summary>x, xP, xP², … without end.</summary>
    public static IEnumerable<T[]> Iterates<T>(SparseMatrix<T> matrix, T[] start)
        where T : INumberBase<T>
    {
        var budget = new WorkBudget<T>();
        for (var vector = start; ; vector = budget.Multiply(vector, matrix))
        {
            yield return vector;
        }
    }

    /// <summary>xPⁿ, one step at a time.</summary>
    public static T[] After<T>(SparseMatrix<T> matrix, T[] start, int steps)
        where T : INumberBase<T>
    {
        using var progress = new Progress("Taking steps");
        var budget = new WorkBudget<T>();
        var vector = start;
        progress.Report(0, steps);
        for (var done = 0; done < steps; done++)
        {
            vector = budget.Multiply(vector, matrix);
            progress.Report(done + 1, steps);
        }

        return vector;
    }

    private static T[][] Product<T>(T[][] left, T[][] right)
        where T : INumberBase<T> => MatrixProduct.Rescaled(MatrixProduct.Of(left, right));
}
