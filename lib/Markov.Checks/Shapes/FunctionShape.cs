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
        var reason = new AnswerKey(Results[first], right[first], [], tolerance).Judge(mine[first]).Message.ToString();
        var returned = Quote(mine[first]);
        reason = reason.StartsWith(returned + " is ", StringComparison.Ordinal)
            ? "That" + reason[returned.Length..]
            : reason;
        return $"Your function is right for {Results.Count - wrong.Length} of the {Results.Count} inputs tried. "
            + $"With {Inputs[first]} it returned {returned}. {reason}";
    }

    protected override Response? Standardize(Response response)
    {
        if (response is not Response.Calls calls)
        {
            return null;
        }

        Response[] results =
        [
            .. calls
                .Results.Take(Results.Count)
                .Select(
                    (result, i) =>
                    {
                        try
                        {
                            return Results[i].Read(result);
                        }
                        catch (ShapeException fault)
                        {
                            throw new ShapeException(
                                $"The check called your function with {Inputs[i]}. {fault.Message}"
                            );
                        }
                    }
                ),
        ];
        return calls.Results.Count == Results.Count ? new Response.Items(results) : null;
    }
}
