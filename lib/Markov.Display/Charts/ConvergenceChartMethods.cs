namespace Markov.Display;

/// <summary>Charts of how fast things settle down.</summary>
public static class ConvergenceChartMethods
{
    /// <summary>The change made by each step and the true error, on a logarithmic axis, with the tolerance.</summary>
    public static Plot Chart(this PowerIteration iteration)
    {
        var steps = UserNumbers.Indices(iteration.Steps + 1);
        return OnLogAxis(
            "Power iteration: change and error",
            "step",
            "largest difference",
            new Series(Mark.Line, "change from the step before", steps, [double.NaN, .. iteration.Changes]) { HasDots = true },
            new Series(Mark.Line, "error", steps, [.. iteration.Errors]) { HasDots = true },
            Series.Horizontal(iteration.Tolerance, "tolerance"));
    }

    private static Plot OnLogAxis(string title, string x, string y, params Series[] series) => new(new(new(x), new(y) { IsLog = true }, series), title);
}
