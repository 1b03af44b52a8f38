namespace Markov.Checks;

internal sealed partial record SetShape
{
    protected override Reading? Take(Response response) =>
        response switch
        {
            _ when Member is NameShape name && name.Find(response.ToString()) is not null => Fill([response]),
            Response.Number or Response.Expression => Fill([response]),
            Response.Items items => IsFlat(items.Values) ? null : Fill(items.Values),
            Response.Text text => WithRemark(TakeText(text.Value.ReplaceLineEndings("\n")), text.Value),
            _ => null,
        };

    private static Reading? WithRemark(Reading? reading, string text) =>
        reading is null ? null : reading with { Remark = $"{NameList.RemarkOn(text)} {reading.Remark}".Trim() };

    private Reading? TakeText(string text)
    {
        if (Member is NameShape name)
        {
            return Fill(new NameList(name).Split(text));
        }

        if (PastedTable.Column(PrintedLatex.AsPlainLayout(text), Member) is { } printed)
        {
            return Fill(printed);
        }

        var body = NameList.Body(text);
        if (NameList.IsNothing(body))
        {
            return Fill(Array.Empty<Response>());
        }

        return Member is NumberShape ? TakeNumbers(body) : TakeGroups(body);
    }

    private Reading? TakeNumbers(string body)
    {
        var reading = Attempts.First(ListText.SplittingsOfAnyLength(body), Fill);
        if (reading is null || !ListText.MayHaveFewer(body, Parts(reading.Value).Count))
        {
            return reading;
        }

        return reading with
        {
            Remark = "Every comma was read as parting two numbers. Write decimals with a point.",
        };
    }

    private Reading? TakeGroups(string body)
    {
        var groups = NameList.Groups(body);
        if (
            body.Contains(';', StringComparison.Ordinal)
            || !IsFlat([.. groups.Select(group => new Response.Text(group))])
        )
        {
            return Fill(groups);
        }

        // Braces or arrows settle it: "{a, b, c}" is one group, and "a → b" one path.
        var isOne = Member is SetShape ? body.StartsWith('{') : NameList.HasArrow(body);
        if (isOne)
        {
            return Fill([body]);
        }

        // So do words such as "UUD", each of which spells several states.
        var spelt = Attempts.OrNull(() => Fill(groups));
        var hasSeveral = spelt is not null && Parts(spelt.Value).Any(group => Parts(group).Count > 1);
        var arePaths = Member is PathShape && groups.All(group => group.IndexOf('-', StringComparison.Ordinal) > 0);
        return hasSeveral || arePaths || body.Contains('|', StringComparison.Ordinal) ? Fill(groups) : null;
    }

    // A flat list could be one group, or several groups of one.
    private bool IsFlat(IReadOnlyList<Response> members) =>
        Member is SetShape or PathShape && members.Count > 1 && members.All(IsSingleName);

    private static bool IsSingleName(Response member) =>
        member is Response.Number
        || (member is Response.Text text && !Nesting.IsWrapped(text.Value) && ListText.Split(text.Value).Length == 1);

    private Reading Fill(string[] members) => Fill([.. members.Select(member => (Response)new Response.Text(member))]);

    private Reading Fill(IReadOnlyList<Response> members) =>
        Reading.List(InStandardOrder(members.Select(member => ReadWithRemark(Member, member))));

    private IEnumerable<Reading> InStandardOrder(IEnumerable<Reading> members)
    {
        static string Text(Reading member) => member.Value.ToString();
        return Member is NumberShape
            ? members.OrderBy(member => (member.Value as Response.Number)?.Value).ThenBy(Text, StringComparer.Ordinal)
            : members.DistinctBy(Text).OrderBy(Text, StringComparer.Ordinal);
    }
}
