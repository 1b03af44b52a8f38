using Markov.Checks;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, and gives the tutor the student's lasting record.</summary>
internal static class KernelProgress
{
    /// <summary>
    /// Called before the first cell that a person runs, so before setup.csx, and not on the cell's thread. The file is
    /// not touched until a check needs it.
    /// </summary>
    public static void Attend() => ProgressJournal.Shared.KeepIn(ProgressFile.Of(UserFolders.OfThisKernel()));
}
