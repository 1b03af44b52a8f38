namespace Markov.Checks;

/// <summary>
/// Members whose order does not matter: states, classes, paths, or numbers such as eigenvalues, which alone may repeat.
/// </summary>
internal sealed partial record SetShape(Shape Member) : TypedShape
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

    // Equal formulas may be written differently, and so do not sort alike.
    public override Fit Compare(Response given, Response target, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(target));
        if (mine.Count != right.Count || !mine.Concat(right).Any(member => member is Response.Expression))
        {
            return base.Compare(given, target, tolerance);
        }

        var (unused, worst) = (right.ToList(), Fit.Exact);
        foreach (var member in mine)
        {
            var (fit, place) = unused.Select((other, i) => (tolerance.Compare(member, other), i)).Max();
            unused.RemoveAt(place);
            worst = fit < worst ? fit : worst;
        }

        return worst;
    }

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

        // A number that only needs more digits does belong.
        bool StandsFor(Response member, Response other) => tolerance.Compare(member, other) > Fit.None;
        var strays = mine.Count(member => !right.Any(other => StandsFor(member, other)));
        var isShort = right.Any(other => !mine.Any(member => StandsFor(member, other)));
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
