namespace Markov;

/// <summary>
/// Chooses how to simulate a discrete chain: by a <see cref="Walker"/>, or by a <see cref="StepTable"/>. A seed gives
/// the same run either way.
/// </summary>
internal static class Walks
{
    /// <summary>What fills in a run from its first state, for so many steps in all runs together.</summary>
    public static Action<int[], SeededRandom> For(SparseMatrix<double> matrix, long steps) =>
        TablePays(matrix, steps) ? new StepTable(matrix).Walk : new Walker(matrix).Walk;

    /// <summary>Whether so many steps repay making the table.</summary>
    public static bool TablePays(SparseMatrix<double> matrix, long steps) =>
        matrix.Size <= StepTable.MostStates && steps >= 8L * StepTable.Slots * matrix.Size;
}
