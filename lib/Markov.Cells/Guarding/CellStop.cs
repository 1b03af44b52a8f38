using Markov.Problems;

namespace Markov.Cells;

/// <summary>The Stop button, as the guards in a notebook's code see it.</summary>
internal static class CellStop
{
    private static readonly Lock Gate = new();
    private static readonly StopScope AllCells = new(null);
    private static volatile StopScope cell = StopScope.Default = new(AllCells);

    static CellStop() => GuardedThread.Listen();

    /// <summary>Whether Stop was pressed since <see cref="Clear"/>.</summary>
    public static bool IsRequested => cell.IsStopped;

    /// <summary>
    /// Makes the guards throw in the running cell, and in the threads and tasks that it started. A second request also
    /// reaches what earlier cells left running, for which this one may be waiting. Any thread may call it.
    /// </summary>
    public static void Request()
    {
        lock (Gate)
        {
            (cell.IsStopped ? AllCells : cell).Stop();
        }
    }

    /// <summary>Begins a cell: what the caller goes on to run or await belongs to it.</summary>
    public static void Clear()
    {
        lock (Gate)
        {
            AllCells.Release();
            cell.Release();
            cell = StopScope.Default = new(AllCells);
            cell.Enter();
        }
    }
}
