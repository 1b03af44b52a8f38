using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Markov;

/// <summary>The eigenvalues of one communicating class in floating point.</summary>
internal static class DecimalEigenvalues
{
    public static List<Complex> Of(SparseMatrix<double> block)
    {
        if (block.Size == 1)
        {
            return [block[0, 0]];
        }

        Work.Checkpoint();
        var scale = Math.ScaleB(1, Math.ILogB(block.Entries().Max(entry => Math.Abs(entry.Value))));
        var isBalanced = HasSymmetricTwin(block);
        var matrix = Matrix<double>.Build.Dense(block.Size, block.Size, (i, j) =>
            (isBalanced && i != j ? Math.Sqrt(block[i, j]) * Math.Sqrt(block[j, i]) : block[i, j]) / scale
        );
        try
        {
            // A part the size of the rounding error is shown as 0, not as 3e-17.
            var noise = 4e-16 * block.Size;
            double Cleaned(double part) => Math.Abs(part) < noise ? 0 : part * scale;
            var values = matrix.Evd(isBalanced ? Symmetricity.Symmetric : Symmetricity.Asymmetric).EigenValues;
            return [.. values.Select(value => new Complex(Cleaned(value.Real), Cleaned(value.Imaginary)))];
        }
        catch (NonConvergenceException error)
        {
            throw new MarkovException(
                "The search for this chain's eigenvalues did not converge. "
                    + "MixingTime() measures its speed without them.",
                error
            );
        }
    }

    // If weights w exist with wᵢaᵢⱼ = wⱼaⱼᵢ, as in every birth-death chain, the symmetric matrix √(aᵢⱼaⱼᵢ) has the same
    // eigenvalues.
    // They are then real and well conditioned, where those of a long biased chain would come out complex and wrong.
    private static bool HasSymmetricTwin(SparseMatrix<double> block)
    {
        var moves = block.Entries().Where(entry => entry.Row != entry.Column).ToList();
        if (moves.Any(move => block[move.Column, move.Row] == 0))
        {
            return false;
        }

        var weights = new Scaled<double>[block.Size];
        foreach (
            var (j, i) in new Graph([
                .. Enumerable.Range(0, block.Size).Select(row => block.ColumnsOf(row).ToArray()),
            ]).Search([0])
        )
        {
            weights[j] = i < 0 ? 1 : weights[i] * block[i, j] / block[j, i];
        }

        return moves.All(move =>
            Math.Abs((weights[move.Row] * move.Value / (weights[move.Column] * block[move.Column, move.Row])).Value - 1)
            < 1e-13
        );
    }
}
