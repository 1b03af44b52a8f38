using System.Diagnostics;
using System.Globalization;

namespace Markov.Hosting;

/// <summary>A kernel with nobody watching: each cell has a time limit, and its outputs are gathered.</summary>
internal sealed class KernelSession : IAsyncDisposable
{
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(2);

    private int executionCount;

    private KernelSession(Engine engine) => Engine = engine;

    public Engine Engine { get; }

    public int ProcessId => Engine.ProcessId;

    /// <summary>Whether the kernel has crashed or been stopped.</summary>
    public bool HasEnded => Engine.Ended.IsCompleted;

    private bool HasStarted => Engine.Ready.IsCompletedSuccessfully;

    public static KernelSession Start(KernelSpec kernel, string workingFolder) => Start(kernel.Headless(workingFolder));

    public static KernelSession Start(ProcessStartInfo kernel) => new(Engine.Start(kernel));

    /// <summary>
    /// Runs one cell. If it passes the time limit, which does not count the kernel's own start, the kernel is ended.
    /// </summary>
    public async Task<CellResult> RunAsync(string code, TimeSpan limit, CancellationToken cancellation)
    {
        var outputs = new OutputCollector(++executionCount);
        string? failure;
        try
        {
            await Engine.Ready.WaitAsync(StartLimit, cancellation);
            failure = await Engine.RunAsync(code, outputs.Add).WaitAsync(limit, cancellation);
        }
        catch (TimeoutException)
        {
            failure = HasStarted
                ? TooLong(limit)
                : "The kernel did not start within two minutes. Close other programs and try again.";
            await Engine.DisposeAsync();
        }
        catch (EngineEndedException end)
        {
            var fate = HasStarted ? "stopped" : "did not start";
            failure = $"The kernel {fate} (exit code {end.ExitCode}).\n{string.Join('\n', end.LastWords)}".TrimEnd();
        }

        return new CellResult(outputs.Finish(), failure);
    }

    public ValueTask DisposeAsync() => Engine.DisposeAsync();

    private static string TooLong(TimeSpan limit) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"It was still running after {limit.TotalSeconds} s, so the kernel was stopped. "
                + $"Look for an endless loop, or allow more time with --timeout."
        );
}
