namespace Markov.Checks;

/// <summary>A chain in states of the student's choice. Its standard form is the text of its arrows.</summary>
internal sealed record ModelShape(ModelTerms Terms) : TypedShape
{
    public override string Wanted =>
        $"a chain, as a matrix or as arrows with their {(Terms.IsContinuous ? "rates" : "probabilities")}, "
        + "like \"a -> b: 1/2; b -> a: 1/3; …\"";

    public override Fit Compare(Response given, Response target, Tolerance tolerance)
    {
        if (given == target)
        {
            return Fit.Exact;
        }

        var (mine, right) = (ModelOf(given), ExactModelOf(target));
        if (ModelFaults.OfEntries(mine) is not null)
        {
            return Fit.None;
        }

        return Observed(mine, right, tolerance)?.Compare() ?? new RenamedChain(mine, right, tolerance).Compare();
    }

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (ModelOf(given), ExactModelOf(answer));
        return ModelFaults.OfEntries(mine)
            ?? ModelFaults.OfSums(mine)
            ?? Observed(mine, right, tolerance)?.Diagnose()
            ?? new RenamedChain(mine, right, tolerance).Diagnose();
    }

    protected override Reading? Take(Response response)
    {
        if (ModelReader.Read(response, Terms) is not { } model)
        {
            return null;
        }

        if (Terms.Observations is { } observations)
        {
            ObservedChain.RequireFewReadings(model, StateNames.Meanings(model, observations));
        }

        var remark = model.IsConverted ? $"Your rates were converted to {Wording.Quote(Terms.Unit)}." : "";
        return new(new Response.Text(model.ToString()), remark);
    }

    private Model ModelOf(Response standard) => ModelReader.Read(standard, Terms)!;

    private Model ExactModelOf(Response standard) => ModelOf(standard).Restored(Rounding.WithoutNoise);

    private ObservedChain? Observed(Model mine, Model right, Tolerance tolerance) =>
        Terms.Observations is { } observations && ObservedStory.Of(right, Terms) is { } story
            ? new(mine, StateNames.Meanings(mine, observations), story, tolerance)
            : null;
}
