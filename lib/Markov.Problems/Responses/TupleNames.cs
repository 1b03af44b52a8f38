namespace Markov.Problems;

/// <summary>The names of the tuples in a value, which C# knows only while it compiles.</summary>
/// <param name="Own">If the value is a tuple with any names, the name of each member.</param>
/// <param name="Parts">The names within each member, by its position.</param>
/// <param name="Each">The names within every item of a list, or every result of a function.</param>
internal sealed record TupleNames(
    IReadOnlyList<string?>? Own = null,
    IReadOnlyList<TupleNames?>? Parts = null,
    TupleNames? Each = null
)
{
    /// <summary>Null if there is no name in it at all.</summary>
    public static TupleNames? Of(string?[] own, TupleNames?[] parts)
    {
        var (hasOwn, hasParts) = (own.Any(name => name is not null), parts.Any(part => part is not null));
        return hasOwn || hasParts ? new(hasOwn ? own : null, hasParts ? parts : null) : null;
    }

    public Response ApplyTo(Response response) =>
        response switch
        {
            Response.Items items when items.IsTuple && Own?.Count == items.Values.Count => items with
            {
                Values = ApplyWithin(items.Values),
                Names = Own,
            },
            Response.Items items => items with { Values = ApplyWithin(items.Values) },
            Response.Labelled labelled => labelled with { Values = ApplyWithin(labelled.Values) },
            Response.Calls calls => calls with { Results = ApplyWithin(calls.Results) },
            Response.Text { Members: { } members } text => text with { Members = (Response.Items)ApplyTo(members) },
            _ => response,
        };

    private Response[] ApplyWithin(IReadOnlyList<Response> values)
    {
        TupleNames? NamesAt(int position) => Parts?.Count == values.Count ? Parts[position] : Each;

        return [.. values.Select((value, position) => NamesAt(position)?.ApplyTo(value) ?? value)];
    }
}
