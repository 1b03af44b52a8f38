using MathNet.Numerics.LinearAlgebra;

namespace Markov;

/// <summary>
/// The principal logarithm by inverse scaling and squaring: log A = 2ˢ log A^(1/2ˢ), which needs no eigenvectors.
/// </summary>
internal static class MatrixLogarithm
{
    private const int MostIterations = 60;

    /// <summary>Null if the square roots do not settle, as when an eigenvalue is 0 or negative.</summary>
    public static Matrix<double>? Of(Matrix<double> matrix)
    {
        var identity = Matrix<double>.Build.DenseIdentity(matrix.RowCount);
        var roots = 0;
        for (; (matrix - identity).InfinityNorm() > 0.5; roots++)
        {
            if (roots == MostIterations || SquareRoot(matrix) is not { } root)
            {
                return null;
            }

            matrix = root;
        }

        // log A = 2(Z + Z³/3 + Z⁵/5 + …) with Z = (A + I)⁻¹(A − I), whose norm is at most 1/3.
        var z = (matrix + identity).Solve(matrix - identity);
        var (square, power, sum) = (z * z, z, z);
        for (var k = 3; k < 40; k += 2)
        {
            power *= square;
            sum += power / k;
        }

        return sum * Math.ScaleB(2, roots);
    }

    // The iteration of Denman and Beavers. It doubles its digits each time, so a change of 1e-9 is the last that
    // matters.
    private static Matrix<double>? SquareRoot(Matrix<double> matrix)
    {
        var (root, inverse) = (matrix, Matrix<double>.Build.DenseIdentity(matrix.RowCount));
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            Work.Checkpoint();
            var (oldRoot, oldInverse) = (root, inverse);
            (root, inverse) = ((root + inverse.Inverse()) / 2, (inverse + root.Inverse()) / 2);
            if (!root.Enumerate().Concat(inverse.Enumerate()).All(double.IsFinite))
            {
                return null;
            }

            if (
                (root - oldRoot).InfinityNorm() <= 1e-9 * root.InfinityNorm()
                && (inverse - oldInverse).InfinityNorm() <= 1e-9 * inverse.InfinityNorm()
            )
            {
                return root;
            }
        }

        return null;
    }
}
