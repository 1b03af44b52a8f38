using System.Reflection;
using System.Runtime;

namespace Markov.Problems;

/// <summary>Runs a student's code so that neither an exception nor an endless loop can stop the check.</summary>
internal static class FunctionTrial
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(5);

    private const int StackBytes = 64 << 20;

    /// <summary>
    /// Calls the function with each list of arguments, stopping at the first call that fails or takes longer than the
    /// limit.
    /// </summary>
    public static Response Run(Delegate function, IEnumerable<object[]> inputs, TimeSpan limit)
    {
        var invoke = function.GetType().GetMethod(nameof(Action.Invoke))!;
        if (invoke.ReturnType == typeof(void))
        {
            return new Response.Unusable(
                "Your function returns nothing. "
                    + "Hand its result back with `return`, and put the result's type in place of `void`."
            );
        }

        var results = new List<Response>();
        foreach (var input in inputs)
        {
            if (!Arguments.TryFit(input, invoke.GetParameters(), out var arguments))
            {
                var taken = Arguments.Signature(invoke.GetParameters().Select(parameter => parameter.ParameterType));
                var given = Arguments.Signature(input.Select(value => value.GetType()));
                return new Response.Unusable(
                    $"Your function takes ({taken}), but the check calls it with ({given}). "
                        + "Keep the first line of the function as the question gave it."
                );
            }

            results.Add(
                Within(limit, () => invoke.Invoke(function, BindingFlags.DoNotWrapExceptions, null, arguments, null))
            );
            if (results[^1] is Response.Unusable or Response.Blank)
            {
                break;
            }
        }

        return new Response.Calls(results);
    }

    /// <summary>Computes a value and takes it down, on a thread that is given up when the time is over.</summary>
    public static Response Within(TimeSpan limit, Func<object?> compute)
    {
        var stop = new CancellationTokenSource();
        Response? result = null;
        var thread = new Thread(() => result = Attempt(compute, stop.Token), StackBytes) { IsBackground = true };
        thread.Start();
        if (thread.Join(limit))
        {
            stop.Dispose();
            return result!;
        }

        // Not awaited: code that is blocked, or loops in a finally block, cannot be stopped.
        _ = stop.CancelAsync();
        return new Response.Unusable(
            $"Your code was still running after {Decimals.Text(limit.TotalSeconds)} s, "
                + $"so the check stopped waiting. Look for a loop whose condition never becomes false."
        );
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
