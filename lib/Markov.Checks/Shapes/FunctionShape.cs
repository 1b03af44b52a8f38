namespace Markov.Checks;

/// <summary>What a function returns for each of several inputs.</summary>
/// <param name="Results">The shape of each result.</param>
/// <param name="Inputs">Each input in words, such as "n = 3".</param>
internal sealed record FunctionShape(IReadOnlyList<Shape> Results, IReadOnlyList<string> Inputs) : Shape
{
    public override string Wanted => "a function: give its name alone, with no parentheses after it";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        int[] wrong = [.. Enumerable.Range(0, Results.Count).Where(i => !tolerance.Accepts(mine[i], right[i]))];
        var first = wrong.FirstOrDefault();
        var key = new AnswerKey(Results[first], right[first], [], tolerance) { IsResponseQuoted = true };
        var (returned, reason) = (Quote(mine[first]), key.Judge(mine[first]).Message);
        return $"Your function is right for {Results.Count - wrong.Length} of the {Results.Count} inputs tried. "
            + $"With {Inputs[first]} it returned {returned}. {reason}";
    }

    protected override Response? Standardize(Response response)
    {
        if (response is not Response.Calls calls)
        {
            return null;
        }

        Response[] results = [.. calls.Results.Take(Results.Count).Select(ReadResult)];
        return calls.Results.Count == Results.Count ? new Response.Items(results) : null;
    }

    private Response ReadResult(Response result, int trial)
    {
        try
        {
            return Results[trial].Read(result);
        }
        catch (ShapeException fault)
        {
            throw new ShapeException($"The check called your function with {Inputs[trial]}. {fault.Message}");
        }
    }
}
