namespace Markov.Checks;

/// <summary>States in order.</summary>
internal sealed record PathShape(NameShape Name) : TypedShape
{
    public override string Wanted => "states in order, such as \"a, b, a\"";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (mine.Count > 0 && mine.SequenceEqual(right.Skip(1)))
        {
            return "A path begins with the state that it starts in.";
        }

        if (mine.Count != right.Count)
        {
            var fault = mine.Count < right.Count ? "short" : "long";
            return $"Your list of {Wording.Count(mine.Count, "state")} is too {fault}.";
        }

        static IEnumerable<string> Sorted(IEnumerable<Response> states) =>
            states.Select(state => state.ToString()).Order(StringComparer.Ordinal);
        if (Sorted(mine).SequenceEqual(Sorted(right)))
        {
            return "Those are the right states in another order.";
        }

        var agreed = mine.Zip(right).TakeWhile(pair => pair.First == pair.Second).Count();
        return $"Your list first goes astray at place {agreed + 1}.";
    }

    protected override Reading? Take(Response response)
    {
        var states = response switch
        {
            _ when Name.Find(response.ToString()) is not null => [response],
            Response.Text text => [.. Typed(text.Value).Select(name => new Response.Text(name))],
            _ => (response as Response.Items)?.Values,
        };
        return states is null ? null : Reading.List(states.Select(state => ReadWithRemark(Name, state)));
    }

    private string[] Typed(string text) =>
        new NameList(Name, isPath: true).Split(PastedTable.Column(text, this) is [var printed] ? printed : text);
}
