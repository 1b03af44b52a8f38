namespace Markov.Classroom;

/// <summary>What one submission may use. Times are processor time, so that a busy machine costs nobody marks.</summary>
/// <param name="CellSeconds">For each cell, and for each function's hidden inputs.</param>
/// <param name="SubmissionSeconds">For the whole notebook.</param>
/// <param name="MemoryMegabytes">
/// For the notebook's objects. The process may use <see cref="RuntimeMegabytes"/> more.
/// </param>
internal sealed record RunLimits(double CellSeconds = 10, double SubmissionSeconds = 60, int MemoryMegabytes = 512)
{
    /// <summary>
    /// Code that waits uses no processor time, so it is stopped by the clock, after this many times the limit.
    /// </summary>
    public const int ClockFactor = 6;

    public const int RuntimeMegabytes = 128;
    public const int Threads = 100;
    public const int PrintedCharacters = 1_000_000;
    public const int ReplyBytes = 8_000_000;
    public const int ScratchBytes = 16 << 20;

    /// <summary>For the compiler, whose limits do not depend on the assignment.</summary>
    public static RunLimits Compiling { get; } = new(CellSeconds: 30, SubmissionSeconds: 90, MemoryMegabytes: 384);
}
