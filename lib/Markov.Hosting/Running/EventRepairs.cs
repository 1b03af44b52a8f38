namespace Markov.Hosting;

/// <summary>Passes on one cell's events, and makes up for two faults of the engine.</summary>
/// <param name="pass">Gets the events.</param>
/// <param name="displayIds">The outputs that the engine has shown so far, in any cell.</param>
internal sealed class EventRepairs(Action<EngineEvent> pass, HashSet<string> displayIds)
{
    private readonly List<EngineEvent> heldErrors = [];

    public void Add(EngineEvent happening)
    {
        if (happening.Type == "ErrorProduced")
        {
            heldErrors.Add(happening);
            return;
        }

        if (happening.Forms.Any())
        {
            Finish(null);
        }

        pass(ShownIfNew(happening));
    }

    /// <summary>The engine reports a failure inside an import, and may then fail the cell with the same words.</summary>
    /// <param name="failure">Why the cell failed, or null.</param>
    public void Finish(string? failure)
    {
        heldErrors.RemoveAll(error => failure?.Contains(error.PlainText, StringComparison.Ordinal) == true);
        heldErrors.ForEach(pass);
        heldErrors.Clear();
    }

    // What display(x) gives has another id than its output, and nothing links the two. Its updates would be lost.
    private EngineEvent ShownIfNew(EngineEvent happening)
    {
        var isShown = happening.Type is "DisplayedValueProduced" or "DisplayedValueUpdated";
        var isNew = isShown && happening.Body.TextAt("valueId") is { } id && displayIds.Add(id);
        return isNew ? happening with { Type = "DisplayedValueProduced" } : happening;
    }
}
