using System.Numerics;

namespace Markov;

/// <summary>
/// Chooses how to solve the equations of a set of states: by <see cref="Elimination{T}"/>, by <see cref="LargeSystem"/>
/// for many states in doubles, or by <see cref="ModularStationary"/> for a dense class in fractions.
/// </summary>
internal static class LinearSystem
{
    public static ILinearSystem<T> Of<T>(SparseMatrix<T> matrix, int[] states)
        where T : INumberBase<T> =>
        Tuning.Applies<T>(states.Length)
            ? (ILinearSystem<T>)(object)new LargeSystem((SparseMatrix<double>)(object)matrix, states)
            : new Elimination<T>(matrix, states);

    /// <summary>The stationary vector of a closed class.</summary>
    public static (Scaled<T>[] Shares, double ErrorBound) Stationary<T>(SparseMatrix<T> matrix, int[] states)
        where T : INumberBase<T>
    {
        if (
            matrix is SparseMatrix<Fraction> exact
            && RemaindersPay(exact, states)
            && ModularStationary.Solve(exact, states) is T[] shares
        )
        {
            return (Array.ConvertAll(shares, share => (Scaled<T>)share), 0);
        }

        var system = Of(matrix, states);
        return (system.Stationary(), system.ErrorBound);
    }

    /// <summary>Tells the reader of a result that it was found by iteration, if it was.</summary>
    public static IEnumerable<Block> IterationNote(double errorBound) =>
        errorBound == 0
            ? []
            :
            [
                new Block.Note(
                    $"Found by iteration. The relative error of each value is at most "
                        + $"1e{Wording.Whole((long)Math.Ceiling(Math.Log10(errorBound) - 1e-9))}."
                ),
            ];

    // In a small or sparse class, plain elimination is as good.
    private static bool RemaindersPay(SparseMatrix<Fraction> matrix, int[] states)
    {
        const int FewestStates = 16;
        var size = states.Length;
        var moves = states.Sum(i => matrix.ColumnsOf(i).Length);
        return size >= FewestStates && moves >= (long)size * Math.Max(4, size / 20);
    }
}
