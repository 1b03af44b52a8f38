namespace Markov.Checks;

internal sealed partial record VectorShape
{
    /// <summary>Null if the places have no names.</summary>
    public Naming? Naming => Labels is null ? null : new(Labels);

    /// <summary>The ways to put the members of a typed list in this shape's order, the plainest first.</summary>
    /// <param name="frame">The list.</param>
    /// <param name="read">Reads one such way. The first that it can read is taken.</param>
    public Reading? ReadTyped(ListFrame frame, Func<Placing, Reading?> read)
    {
        // "1 1/2" and "1,2" are not one value where a list is asked for.
        var readings = new NamedText(Naming, hasRows: Entry is VectorShape).Readings(frame);
        var isSeveral =
            Count == 1 && Labels is null && Entry is not VectorShape && ListText.Split(frame.Body).Length > 1;
        var ways = isSeveral
            ? readings.Where(members => members.Length > 1 || members is [{ Name: not null }])
            : readings;
        return Attempts.First(ways, members => read(PlaceLabelled(members)));
    }

    /// <summary>The members of a collection in this shape's order. Null for a single value.</summary>
    public Placing? Arrange(Response response) =>
        response switch
        {
            Response.Labelled labelled => Labels is null ? new(labelled.Values) : PlaceLabelled(NamedMembers(labelled)),
            Response.Items items when Pairs(items) is { } pairs => PlaceLabelled(pairs),
            Response.Items { Names: null } items => new(items.Values),
            Response.Items items => Naming?.Place(NamedMembers(items)) ?? Naming.InOrder(NamedMembers(items)),
            _ => null,
        };

    protected override Reading? Take(Response response)
    {
        var opened = Entry is NameShape && Count == 1 ? response : Opened(response);
        if (opened is Response.Text text)
        {
            return TakeText(text.Value);
        }

        var placing = Arrange(opened) ?? new([opened]);
        return placing.Values is [Response.Items or Response.Labelled] && Count > 1
            ? Take(placing.Values[0]!)
            : Fill(placing);
    }

    private Reading? TakeText(string text)
    {
        if (Entry is FlagShape { IsStar: true } && text.All("*∗0".Contains))
        {
            return Fill(new([.. text.Select(star => new Response.Text(star.ToString()))]));
        }

        return ListFrame.Read(text, Naming, TakeFrame);
    }

    private Reading? TakeFrame(ListFrame frame)
    {
        // A matrix of one row is a vector too.
        if (Count > 1 && Nesting.IsWrapped(frame.Body) && Nesting.IsWrapped(Nesting.Unwrap(frame.Body)))
        {
            return TakeFrame(frame with { Body = Nesting.Unwrap(frame.Body) });
        }

        return ReadTyped(frame, placing =>
            Fill(placing with { Values = [.. UnitCheck.WithLastUnit(placing.Values, Entry).Select(frame.Around)] })
        );
    }

    private Placing PlaceLabelled(NamedValue[] members)
    {
        if (Naming is not { } naming || members.All(member => member.Name is null))
        {
            return Naming.InOrder(members);
        }

        return naming.PlaceLabelled(members);
    }

    private Reading? Fill(Placing placing) =>
        placing.Values.Count == Count ? Reading.List(placing.Values.Select(ReadEntry), placing.Remark) : null;

    private Reading ReadEntry(Response? value, int index)
    {
        if (value is null)
        {
            return Entry is NumberShape
                ? new(new Response.Number(0, NumberForm.Fraction))
                : throw new ShapeException($"Nothing is given for {Place(index)}.");
        }

        try
        {
            return ReadWithRemark(Entry, value);
        }
        catch (ShapeException fault)
        {
            var cause = fault is OtherFormException other ? $"an entry needs {other.Mismatch}" : fault.Message;
            throw new ShapeException($"In entry {Place(index)}: {cause}");
        }
    }

    // Null unless every member names its state, as ("sun", 0.75) and "sun: 0.75" do.
    private NamedValue[]? Pairs(Response.Items items)
    {
        NamedValue[] pairs = Labels is null ? [] : [.. items.Values.Select(PairOf).OfType<NamedValue>()];
        return pairs.Length > 0 && pairs.Length == items.Values.Count ? pairs : null;
    }

    private NamedValue? PairOf(Response member)
    {
        if (Opened(member) is Response.Items { IsTuple: true, Values: [var state, var value] })
        {
            return Entry is not VectorShape || value is Response.Items ? new(state.ToString(), value) : null;
        }

        var sides = (member as Response.Text)?.Value.Split([':', '='], StringSplitOptions.TrimEntries);
        return sides is [var name, var typed] ? new(name, new Response.Text(typed)) : null;
    }
}
