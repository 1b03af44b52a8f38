namespace Markov.Checks;

/// <summary>A standard response, and how it was come by.</summary>
/// <param name="Value">The response in standard form.</param>
/// <param name="Remark">What the student should know, such as that a unit was converted. Usually empty.</param>
internal sealed record Reading(Response Value, string Remark = "")
{
    public static Reading? Of(Response? value) => value is null ? null : new(value);

    /// <summary>A list of readings. One remark is enough, except for a tuple, whose members are not alike.</summary>
    public static Reading List(IEnumerable<Reading> members, string remark = "", bool isTuple = false)
    {
        var all = members.ToList();
        var remarks = all.Select(member => member.Remark).Where(said => said.Length > 0).Distinct();
        var ofMembers = string.Join(' ', isTuple ? remarks : remarks.Take(1));
        return new(
            new Response.Items([.. all.Select(member => member.Value)], isTuple),
            $"{remark} {ofMembers}".Trim()
        );
    }
}

/// <summary>A shape that may have to tell the student how it read them.</summary>
internal abstract record TypedShape : Shape
{
    /// <summary>What was assumed, converted or left unchecked in reading a response. Usually empty.</summary>
    public static string RemarkOn(Shape shape, Response response) =>
        shape is TypedShape ? Attempts.OrNull(() => ReadWithRemark(shape, response))?.Remark ?? "" : "";

    /// <exception cref="ShapeException">The response has another form.</exception>
    public static Reading ReadWithRemark(Shape shape, Response response) =>
        shape is TypedShape typed && response.Bare is not Response.Unusable && typed.Take(response.Bare) is { } reading
            ? reading
            : new(shape.Read(response));

    /// <summary>An anonymous object or a record as the tuple of its members. Anything else stays as it is.</summary>
    protected static Response Opened(Response response) => (response as Response.Text)?.Members ?? response;

    protected static NamedValue[] NamedMembers(Response.Items items) =>
        [.. items.Values.Select((value, i) => new NamedValue(items.Names?.ElementAtOrDefault(i), value))];

    protected static NamedValue[] NamedMembers(Response.Labelled labelled) =>
        [.. labelled.Labels.Zip(labelled.Values, (label, value) => new NamedValue(label, value))];

    /// <summary>Null when the response has quite another form.</summary>
    protected abstract Reading? Take(Response response);

    protected sealed override Response? Standardize(Response response) => Take(response)?.Value;
}
