using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime;
using System.Runtime.ExceptionServices;

namespace Markov.Problems;

/// <summary>The thread on which a check runs a student's code, and which it gives up at the time limit or at Stop.</summary>
internal sealed class TrialThread : IDisposable
{
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(20);

    // Enough for guarded code to clean up and end by itself.
    private static readonly TimeSpan TimeToObey = TimeSpan.FromMilliseconds(600);

    private readonly StopScope scope = new(StopScope.Current);
    private readonly CancellationTokenSource abort = new();
    private readonly BlockingCollection<Response> finished = [];
    private readonly Thread thread;
    private volatile OperationCanceledException? cancellation;

    private TrialThread(Func<object?>[] work, int stackBytes) =>
        thread = new(() => AttemptAll(work), stackBytes) { IsBackground = true };

    /// <summary>Does the work up to the first failure. The limit holds for each value.</summary>
    /// <exception cref="OperationCanceledException">The caller was told to stop, which is no verdict on the code.</exception>
    public static List<Response> InTurn(Func<object?>[] work, TimeSpan limit, int stackBytes)
    {
        using var trial = new TrialThread(work, stackBytes);
        trial.thread.Start();
        try
        {
            return trial.Collect(work.Length, limit);
        }
        catch (Exception error) when (error is OperationCanceledException or ThreadInterruptedException)
        {
            trial.GiveUp();

            // A guard's own exception says where the code was.
            ExceptionDispatchInfo.Throw(trial.cancellation ?? error);
            throw;
        }
    }

    public void Dispose()
    {
        // A thread that was given up may still use them.
        if (!thread.IsAlive)
        {
            abort.Dispose();
            finished.Dispose();
        }
    }

    private static bool IsFailure(Response result) => result is Response.Unusable or Response.Blank;

    private List<Response> Collect(int count, TimeSpan limit)
    {
        var results = new List<Response>();
        while (results.Count < count && !results.TakeLast(1).Any(IsFailure))
        {
            if (Next(limit) is not { } result)
            {
                GiveUp();
                return [.. results, Overdue(limit)];
            }

            results.Add(result);
        }

        thread.Join();
        return results;
    }

    // Null when the time is over.
    private Response? Next(TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        while (true)
        {
            _ = finished.TryTake(out var result, Glance);
            Work.Checkpoint();
            if (scope.IsStopped)
            {
                throw new OperationCanceledException("The check was stopped.");
            }

            if (result is not null || (limit != Timeout.InfiniteTimeSpan && clock.Elapsed >= limit))
            {
                return result;
            }
        }
    }

    private void GiveUp()
    {
        scope.Stop();
        try
        {
            thread.Join(StopScope.IsWatched ? TimeToObey : TimeSpan.Zero);
        }
        finally
        {
            if (thread.IsAlive)
            {
                // Not awaited: code that is blocked, or has no guards and loops in a finally block, cannot be stopped.
                _ = abort.CancelAsync();
            }

            scope.Release();
        }
    }

    private Response.Unusable Overdue(TimeSpan limit)
    {
        var advice = scope.WasDeep
            ? $"It was in a function that kept calling itself. {IEndlessRecursion.Advice}"
            : "Look for a loop whose condition never becomes false.";
        var time = Decimals.Text(limit.TotalSeconds);
        return new($"Your code was still running after {time} s, so the check stopped waiting. {advice}");
    }

    private void AttemptAll(Func<object?>[] work)
    {
        scope.Enter();
        foreach (var compute in work)
        {
            var result = Attempt(compute);
            finished.Add(result);
            if (IsFailure(result) || scope.IsStopped || abort.IsCancellationRequested)
            {
                return;
            }
        }
    }

    private Response Attempt(Func<object?> compute)
    {
        try
        {
            Response? result = null;

            // Made for interactive hosts: nothing else ends a loop that has no guard, and it would keep a core busy
            // until the kernel restarts.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(() => result = ResponseReader.Read(compute()), abort.Token);
#pragma warning restore SYSLIB0046
            return result!;
        }
        catch (Exception error)
        {
            cancellation = error as OperationCanceledException;
            return ResponseReader.Failure(error);
        }
    }
}
