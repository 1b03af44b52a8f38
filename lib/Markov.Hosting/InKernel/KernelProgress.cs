namespace Markov.Hosting;

/// <summary>Runs inside the engine, and gives the tutor the student's lasting record.</summary>
internal static class KernelProgress
{
    /// <summary>Called before the first cell that a person runs, so before setup.csx, and not on the cell's thread.</summary>
    public static void Attend() { }
}
