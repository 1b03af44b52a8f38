using System.Runtime.CompilerServices;

namespace Markov.Checks;

/// <summary>
/// A function that reports each pass of a loop and each call, so that it can be stopped after a number of steps and
/// not after a time.
/// </summary>
internal sealed class CountedFunction
{
    private readonly Delegate function;
    private long budget = long.MaxValue;

    /// <param name="make">Is given what to call at each step, and gives the function.</param>
    public CountedFunction(Func<Action, Delegate> make) => function = make(Step);

    /// <summary>How many steps the latest call took.</summary>
    public long Steps { get; private set; }

    /// <summary>The result, which is unusable if the function throws or takes more steps.</summary>
    public Response Call(object[] input, long mostSteps)
    {
        (Steps, budget) = (0, mostSteps);
        try
        {
            return ResponseReader.Read(FunctionTrial.Call(function, input)());
        }
        catch (Exception error) when (error is not ThreadAbortException)
        {
            return ResponseReader.Failure(error);
        }
    }

    private void Step()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++Steps > budget)
        {
            throw new MarkovException("It takes too many steps.");
        }
    }
}
