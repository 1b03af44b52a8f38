namespace Markov.Checks;

/// <summary>States in order.</summary>
internal sealed record PathShape(NameShape Name) : Shape
{
    public override string Wanted => "states in order, such as \"a, b, a\"";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (mine.SequenceEqual(right.Skip(1)))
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

    protected override Response? Standardize(Response response) =>
        (Name.Find(response.ToString()) is null ? Members(response) : [response]) is { } states
            ? new Response.Items([.. states.Select(Name.Read)])
            : null;
}

/// <summary>
/// Members whose order does not matter: states, classes, paths, or numbers such as eigenvalues, which alone may repeat.
/// </summary>
internal sealed record SetShape(Shape Member) : Shape
{
    public override string Wanted =>
        Member switch
        {
            SetShape => "groups of states, each in brackets of its own, such as \"{a, b}, {c}\"",
            PathShape => "a list of paths, such as \"a b b; a a b\"",
            NumberShape => "a list of numbers in any order, such as (2, 0.5)",
            _ => "a set of states, such as \"a, b\", or \"{}\" if there are none",
        };

    private string Noun =>
        Member switch
        {
            SetShape => "group",
            PathShape => "path",
            NumberShape => "number",
            _ => "state",
        };

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (Member is SetShape && DiagnoseGroups([.. mine.Select(Parts)], [.. right.Select(Parts)]) is { } fault)
        {
            return fault;
        }

        if (
            Member is PathShape
            && mine.Count > 0
            && mine.All(path => right.Any(other => Parts(path).SequenceEqual(Parts(other).Skip(1))))
        )
        {
            return "Begin each path with the state that it starts in.";
        }

        var strays = mine.Count(member => !right.Any(other => tolerance.Accepts(member, other)));
        var isShort = right.Any(member => !mine.Any(other => tolerance.Accepts(other, member)));
        if (mine.Count == 0)
        {
            return $"Your list is empty, but at least one {Noun} belongs in it.";
        }

        if (strays > 0)
        {
            var (verb, missing) = (strays == 1 ? "does" : "do", isShort ? ", and something is missing" : "");
            return $"Of the {Wording.Count(mine.Count, Noun)} that you list, {strays} {verb} not belong{missing}.";
        }

        return isShort
            ? $"Every {Noun} that you list belongs, but the list is not complete."
            : $"Check how many times each {Noun} occurs.";
    }

    protected override Response? Standardize(Response response)
    {
        var members = response switch
        {
            _ when Member is NameShape name && name.Find(response.ToString()) is not null => [response],
            Response.Text text when text.Value.Trim().Equals("none", StringComparison.OrdinalIgnoreCase) => [],
            Response.Number or Response.Expression => [response],
            _ => Members(response),
        };

        // A flat list could be one group, or several groups of one.
        var isFlat =
            Member is SetShape or PathShape
            && members is { Count: > 1 }
            && members.All(IsSingleName)
            && !(response is Response.Text typed && typed.Value.Contains(';', StringComparison.Ordinal));
        if (
            isFlat
            && Member is SetShape
            && response is Response.Text { Value: var braced }
            && braced.TrimStart().StartsWith('{')
        )
        {
            // Braces settle it: "{a, b, c}" is one group.
            (members, isFlat) = ([response], false);
        }

        if (members is null || isFlat)
        {
            return null;
        }

        return new Response.Items([.. InStandardOrder(members.Select(Member.Read))]);
    }

    private IEnumerable<Response> InStandardOrder(IEnumerable<Response> members)
    {
        static string Text(Response member) => member.ToString();
        return Member is NumberShape
            ? members.OrderBy(member => (member as Response.Number)?.Value).ThenBy(Text, StringComparer.Ordinal)
            : members.DistinctBy(Text).OrderBy(Text, StringComparer.Ordinal);
    }

    private static bool IsSingleName(Response member) =>
        member is Response.Number
        || (member is Response.Text text && !ListText.IsWrapped(text.Value) && ListText.Split(text.Value).Length == 1);

    private static string? DiagnoseGroups(IReadOnlyList<Response>[] mine, IReadOnlyList<Response>[] right)
    {
        static bool Within(IReadOnlyList<Response>[] small, IReadOnlyList<Response>[] large) =>
            small.All(group => large.Any(other => !group.Except(other).Any()));

        var listed = mine.SelectMany(group => group).ToList();
        var wanted = right.SelectMany(group => group).ToList();
        var twice = listed.GroupBy(state => state).FirstOrDefault(same => same.Count() > 1)?.Key;
        if (twice is not null && wanted.Count(state => state == twice) < 2)
        {
            return $"{Quote(twice)} is in two of your groups, and a state can be in only one.";
        }

        if (!listed.ToHashSet().SetEquals(wanted))
        {
            return null;
        }

        if (Within(mine, right))
        {
            return "You have kept apart some states that belong together. "
                + "A route between two states may take several steps.";
        }

        return Within(right, mine)
            ? "One of your groups joins states that belong apart. "
                + "Check that there is a way back as well as a way there."
            : null;
    }
}

/// <summary>Several answers in a tuple, each with a shape of its own.</summary>
internal sealed record PartsShape(IReadOnlyList<Shape> Shapes) : Shape
{
    public override string Wanted => $"{Shapes.Count} answers in parentheses, separated by commas";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        int[] wrong = [.. Enumerable.Range(0, Shapes.Count).Where(i => !tolerance.Accepts(mine[i], right[i]))];
        var first = wrong.FirstOrDefault();
        var reason = new AnswerKey(Shapes[first], right[first], [], tolerance).Judge(mine[first]).Message;
        return VectorShape.IsReordered(mine, right, tolerance) && Shapes.All(shape => shape is NumberShape)
            ? "Those are the right values in another order. Give them in the order of the question."
            : $"Look again at {(wrong.Length == 1 ? "part" : "parts")} "
                + $"{Wording.List(wrong.Select(i => Wording.Whole(i + 1)))} of {Shapes.Count}. "
                + $"{(wrong.Length == 1 ? "" : $"Part {first + 1}: ")}{reason}";
    }

    protected override Response? Standardize(Response response) =>
        ((response as Response.Labelled)?.Values ?? Members(response)) is { } parts && parts.Count == Shapes.Count
            ? new Response.Items([.. Shapes.Zip(parts, (shape, part) => shape.Read(part))], IsTuple: true)
            : null;
}
