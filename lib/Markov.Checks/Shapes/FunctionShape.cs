namespace Markov.Checks;

/// <summary>What a function returns for each of several inputs.</summary>
/// <param name="Results">The shape of each result.</param>
/// <param name="Inputs">Each input in words, such as "n = 3".</param>
internal sealed record FunctionShape(IReadOnlyList<Shape> Results, IReadOnlyList<string> Inputs) : Shape
{
    private const int LongestResult = 300;
    private const int LongestCall = 400;

    /// <summary>The arguments of each trial. The listed ones come first.</summary>
    public IReadOnlyList<object[]> Trials { get; init; } = [];

    /// <summary>How many of the inputs the author has listed by hand.</summary>
    public int Listed { get; init; }

    public override string Wanted => "a function: give its name alone, with no parentheses after it";

    // Result by result: they are not a list that was rounded as a whole.
    public override Fit Compare(Response given, Response target, Tolerance tolerance) =>
        Parts(given).Zip(Parts(target), tolerance.Compare).DefaultIfEmpty(Fit.Exact).Min();

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        int[] wrong = [.. InputText.SmallestFirst(Trials).Where(i => !tolerance.Accepts(mine[i], right[i]))];
        Judgement Judged(int trial) => KeyOf(trial, answer, tolerance).Judge(mine[trial]);

        // One result may look like a usual mistake by chance, and small inputs invite that.
        var smallest = wrong.FirstOrDefault();
        var judgement = Judged(smallest);
        var isChance =
            judgement.Mistake is not null
            && wrong.Any(trial => Judged(trial).Message.ToString() != judgement.Message.ToString());
        var reason = isChance
            ? Results[smallest].DiagnoseQuoted(mine[smallest], right[smallest], tolerance)
            : judgement.Message.ToString();

        return $"Your function is right for {Results.Count - wrong.Length} of the {Results.Count} inputs tried. "
            + $"With {Inputs[smallest]} it returned {Returned(mine[smallest])}. {reason}{HowToRepeat(smallest)}";
    }

    /// <summary>
    /// The share of the points that a function's results earn. The listed inputs share them equally, so that adding
    /// generated ones changes no partial mark. Failing only generated ones costs one share.
    /// </summary>
    public decimal Share(Response response, AnswerKey key)
    {
        if (response is not Response.Calls { Results: var results } || results.Count != Results.Count)
        {
            return 0;
        }

        bool IsRight(Response result, int trial) =>
            KeyOf(trial, key.Answer, key.Tolerance).Judge(result).Outcome == Outcome.Right;
        bool[] passed = [.. results.Select(IsRight)];
        var shares = Listed > 0 ? Listed : passed.Length;
        var earned = passed.Take(shares).Count(isRight => isRight);
        return (decimal)(passed.Contains(false) ? Math.Min(earned, shares - 1) : earned) / shares;
    }

    protected override Response? Standardize(Response response)
    {
        if (response is not Response.Calls calls)
        {
            return null;
        }

        var results = new Response[Results.Count];
        try
        {
            foreach (var (trial, result) in calls.Results.Take(Results.Count).Index())
            {
                results[trial] = Results[trial].Read(result);
            }
        }
        catch (ShapeException)
        {
            throw new ShapeException(SmallestFault(calls.Results));
        }

        return calls.Results.Count == Results.Count ? new Response.Items(results) : null;
    }

    private static string Returned(Response result) =>
        result is Response.Items && result.ToString() is { Length: <= LongestResult } whole ? whole : Quote(result);

    private AnswerKey KeyOf(int trial, Response answer, Tolerance tolerance) =>
        new(Results[trial], Parts(answer)[trial], [], tolerance) { IsResponseQuoted = true };

    private string SmallestFault(IReadOnlyList<Response> results) =>
        InputText
            .SmallestFirst(Trials)
            .Where(trial => trial < results.Count)
            .Select(trial => FaultOf(results[trial], trial))
            .OfType<string>()
            .First();

    private string? FaultOf(Response result, int trial)
    {
        try
        {
            Results[trial].Read(result);
            return null;
        }
        catch (ShapeException fault)
        {
            return $"The check called your function with {Inputs[trial]}. {fault.Message}{HowToRepeat(trial)}";
        }
    }

    // A single argument has just been shown in the form in which it can be pasted.
    private string HowToRepeat(int trial) =>
        Trials[trial].Length > 1 && InputText.Arguments(Trials[trial]) is { Length: <= LongestCall } arguments
            ? $" To repeat the call, put `({arguments})` after your function's name."
            : "";
}
