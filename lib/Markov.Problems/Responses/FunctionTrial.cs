using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime;

namespace Markov.Problems;

/// <summary>Runs a student's code so that neither an exception nor an endless loop can stop the check.</summary>
internal static class FunctionTrial
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(5);

    private const int StackBytes = 64 << 20;

    /// <summary>
    /// Calls the function with each list of arguments, the smallest first. The first call that fails or takes longer
    /// than the limit ends the trial, and its failure stands for the calls that were not made.
    /// </summary>
    public static Response Run(Delegate function, IReadOnlyList<object[]> inputs, TimeSpan limit)
    {
        if (Misfit(function, inputs) is { } reason)
        {
            return new Response.Unusable(reason);
        }

        var order = InputText.SmallestFirst(inputs);
        var made = InTurn([.. order.Select(place => Call(function, inputs[place]))], limit);
        var results = new Response[inputs.Count];
        foreach (var (turn, place) in order.Index())
        {
            results[place] = made[Math.Min(turn, made.Count - 1)];
        }

        return new Response.Calls(results);
    }

    /// <summary>A call of the function with its own copy of an input, which must fit it.</summary>
    public static Func<object?> Call(Delegate function, object[] input) =>
        () =>
        {
            var invoke = InvokeOf(function);
            _ = Arguments.TryFit(input, invoke.GetParameters(), out var arguments);
            return invoke.Invoke(function, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        };

    /// <summary>Computes a value and takes it down, on a thread that is given up when the time is over.</summary>
    public static Response Within(TimeSpan limit, Func<object?> compute) => InTurn([compute], limit)[0];

    /// <summary>The signature by which a function is called, which its own method may not have.</summary>
    public static MethodInfo InvokeOf(Delegate function) => function.GetType().GetMethod(nameof(Action.Invoke))!;

    private static bool IsFailure(Response result) => result is Response.Unusable or Response.Blank;

    // Why the function cannot be tried at all, or null.
    private static string? Misfit(Delegate function, IEnumerable<object[]> inputs)
    {
        var invoke = InvokeOf(function);
        if (invoke.ReturnType == typeof(void))
        {
            return "Your function returns nothing. "
                + "Hand its result back with `return`, and put the result's type in place of `void`.";
        }

        var parameters = invoke.GetParameters();
        if (inputs.FirstOrDefault(input => !Arguments.TryFit(input, parameters, out _)) is not { } unfit)
        {
            return null;
        }

        var taken = Arguments.Signature(parameters.Select(parameter => parameter.ParameterType));
        var given = Arguments.Signature(unfit.Select(value => value.GetType()));
        return $"Your function takes ({taken}), but the check calls it with ({given}). "
            + "Keep the first line of the function as the question gave it.";
    }

    // One thread does all the work, up to the first failure. The limit holds for each value.
    private static List<Response> InTurn(Func<object?>[] work, TimeSpan limit)
    {
        var stop = new CancellationTokenSource();
        var finished = new BlockingCollection<Response>();
        var thread = new Thread(() => AttemptAll(work, finished, stop.Token), StackBytes) { IsBackground = true };
        thread.Start();

        var results = new List<Response>();
        while (results.Count < work.Length && !results.TakeLast(1).Any(IsFailure))
        {
            if (!finished.TryTake(out var result, limit))
            {
                // Not awaited: code that is blocked, or loops in a finally block, cannot be stopped.
                _ = stop.CancelAsync();
                return [.. results, Overdue(limit)];
            }

            results.Add(result);
        }

        thread.Join();
        stop.Dispose();
        finished.Dispose();
        return results;
    }

    private static Response.Unusable Overdue(TimeSpan limit) =>
        new(
            $"Your code was still running after {Decimals.Text(limit.TotalSeconds)} s, "
                + $"so the check stopped waiting. Look for a loop whose condition never becomes false."
        );

    private static void AttemptAll(Func<object?>[] work, BlockingCollection<Response> finished, CancellationToken stop)
    {
        foreach (var compute in work)
        {
            var result = Attempt(compute, stop);
            finished.Add(result, CancellationToken.None);
            if (IsFailure(result) || stop.IsCancellationRequested)
            {
                return;
            }
        }
    }

    private static Response Attempt(Func<object?> compute, CancellationToken stop)
    {
        try
        {
            Response? result = null;

            // Made for interactive hosts: nothing else ends a loop that never looks at a token, and it would keep a
            // core busy until the kernel restarts.
#pragma warning disable SYSLIB0046
            ControlledExecution.Run(() => result = ResponseReader.Read(compute()), stop);
#pragma warning restore SYSLIB0046
            return result!;
        }
        catch (Exception error)
        {
            return ResponseReader.Failure(error);
        }
    }
}
