using System.Reflection;

namespace Markov.Problems;

/// <summary>Runs a student's code so that no exception, endless loop or endless recursion can stop the check.</summary>
internal static class FunctionTrial
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromSeconds(5);

    // Over four times a cell's stack, or Linux would reuse it for a cell, whose endless recursion would then take longer.
    public const int DeepStack = 66 << 20;

    /// <summary>
    /// Calls the function with each list of arguments, the smallest first. The first call that fails or takes longer
    /// than the limit ends the trial, and its failure stands for the calls that were not made.
    /// </summary>
    public static Response Run(
        Delegate function,
        IReadOnlyList<object[]> inputs,
        TimeSpan limit,
        int stackBytes = DeepStack
    )
    {
        if (Misfit(function, inputs) is { } reason)
        {
            return new Response.Unusable(reason);
        }

        var order = InputText.SmallestFirst(inputs);
        var made = TrialThread.InTurn([.. order.Select(place => Call(function, inputs[place]))], limit, stackBytes);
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
    public static Response Within(TimeSpan limit, Func<object?> compute) =>
        TrialThread.InTurn([compute], limit, DeepStack)[0];

    /// <summary>The signature by which a function is called, which its own method may not have.</summary>
    public static MethodInfo InvokeOf(Delegate function) => function.GetType().GetMethod(nameof(Action.Invoke))!;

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
}
