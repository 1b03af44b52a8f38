using System.Numerics;

namespace Markov;

/// <summary>Eigenvalues as formulas in the symbols.</summary>
internal static class SymbolicEigenvalues
{
    /// <summary>The eigenvalues other than the <paramref name="known"/> ones.</summary>
    public static List<T> Of<T>(SparseMatrix<T> block, T[] known)
        where T : INumberBase<T> => block.Size - known.Length == 1
            ? [Arithmetic<T>.Sum(Enumerable.Range(0, block.Size).Select(i => block[i, i])) - Arithmetic<T>.Sum(known)]
            : throw new MarkovException("This chain's eigenvalues were not found as formulas. Give the symbols values first, with With(...).");
}
