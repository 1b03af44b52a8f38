namespace Markov.Checks;

/// <summary>Values in a fixed order, or one per state. With named states, a number that is left out is 0.</summary>
internal sealed record VectorShape(Shape Entry, int Count, IReadOnlyList<string>? Labels = null) : Shape
{
    public override string Wanted =>
        Wording.Count(Count, Entry is NumberShape ? "number" : "value")
        + (Labels is null ? " in a list" : $", one for each of {Order}");

    public string Order => Wording.List((Labels ?? []).Select(Wording.Quote));

    public static bool IsReordered(IReadOnlyList<Response> mine, IReadOnlyList<Response> right, Tolerance tolerance) =>
        CountInAnyOrder(mine, right, tolerance) == mine.Count;

    /// <summary>How many of the values stand for a right one, with no right one used twice.</summary>
    public static int CountInAnyOrder(IReadOnlyList<Response> mine, IReadOnlyList<Response> right, Tolerance tolerance)
    {
        var unused = right.ToList();
        return mine.Count(value =>
            unused.FindIndex(other => tolerance.Accepts(value, other)) is >= 0 and var index
            && unused.Remove(unused[index])
        );
    }

    /// <summary>The sum, if all the values are plain numbers.</summary>
    public static Fraction? Total(IEnumerable<Response> values) =>
        values.All(value => value is Response.Number) ? values.Sum(value => ((Response.Number)value).Value) : null;

    /// <summary>Whether a sum is as near to its target as entries rounded to three digits allow.</summary>
    public static bool IsAbout(Fraction? total, int target) =>
        total is { } sum && Fraction.Abs(sum - target) <= Frac(1, 400);

    public static Response Scaled(Response value, Fraction factor) =>
        value switch
        {
            Response.Number number => number with { Value = number.Value * factor },
            Response.Items items => items with { Values = [.. items.Values.Select(item => Scaled(item, factor))] },
            _ => value,
        };

    /// <summary>Whether every entry is what whole-number division leaves of the right one, or is right.</summary>
    public static bool IsTruncated(IEnumerable<Response> mine, IEnumerable<Response> right, Tolerance tolerance) =>
        mine.Zip(right)
            .All(pair =>
                NumberShape.IsTruncated(pair.First, pair.Second) || tolerance.Accepts(pair.First, pair.Second)
            );

    public string Place(int index) => Labels is null ? $"number {index + 1}" : Wording.Quote(Labels[index]);

    public bool IsDistribution(Response standard) =>
        Entry is NumberShape number
        && Parts(standard).All(number.IsProbability)
        && Total(Parts(standard)) is { } total
        && Fraction.Abs(total - 1) < Frac(1, 1_000_000_000);

    public override IEnumerable<(Response Value, string Message)> UsualMistakes(Response answer) =>
        Entry is NumberShape number && Parts(answer).All(number.IsProbability)
            ? [(Scaled(answer, 100), NumberShape.Percentage)]
            : [];

    public override string Diagnose(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (Entry is NumberShape && IsReordered(mine, right, tolerance))
        {
            var order = Labels is null ? "" : $" The order here is {Order}.";
            return $"Those are the right values in another order.{order}";
        }

        if (IsTruncated(mine, right, tolerance))
        {
            return $"Some of your entries came out as whole numbers. {NumberShape.IntegerDivision}";
        }

        if (IsDistribution(answer) && Total(mine) is { } total && !IsAbout(total, 1))
        {
            var isProportional = total.Sign != 0 && tolerance.Accepts(given, Scaled(answer, total));
            var comfort = isProportional ? " Their proportions are right, so one step is left." : "";
            return $"Your entries sum to {Decimals.Text(total)}, but a distribution sums to 1.{comfort}";
        }

        int[] wrong = [.. Enumerable.Range(0, Count).Where(i => !tolerance.Accepts(mine[i], right[i]))];
        return wrong.Length == Count
            ? $"None of the entries is right yet.{(Labels is null ? "" : $" They are read in the order {Order}.")}"
            : $"Look again at {(wrong.Length == 1 ? "the entry" : "the entries")} "
                + $"{(Labels is null ? "" : "for ")}{Wording.List(wrong.Select(Place))}. The rest is right.";
    }

    /// <summary>
    /// The values in this shape's order, with null for a state that is left out. Null if the response is no list.
    /// </summary>
    public IReadOnlyList<Response?>? Arrange(Response response)
    {
        var members =
            Entry is FlagShape { IsStar: true } && response is Response.Text stars && stars.Value.All("*∗0".Contains)
                ? [.. stars.Value.Select(star => new Response.Text(star.ToString()))]
                : Members(response);
        var named = response as Response.Labelled ?? (Labels is null ? null : Pairs(members));
        if (named is null || Labels is null)
        {
            return named?.Values ?? members;
        }

        // A chain that was given no names numbers its states, and then only the order can count.
        var names = new NameShape(Labels, IsComplete: true);
        if (
            named.Labels.Count == Count
            && named.Labels.Any(label => names.Find(label) is null)
            && named.Labels.Select((label, i) => label == State.NameOf(i)).All(same => same)
        )
        {
            return named.Values;
        }

        var values = new Dictionary<string, Response>();
        foreach (var (label, value) in named.Labels.Zip(named.Values))
        {
            if (!values.TryAdd(names.Read(new Response.Text(label)).ToString(), value))
            {
                throw new ShapeException($"The state {Wording.Quote(label)} is given twice. Give each state once.");
            }
        }

        return [.. Labels.Select(values.GetValueOrDefault)];
    }

    protected override Response? Standardize(Response response)
    {
        var values = Arrange(response) ?? (Count == 1 ? [response] : null);
        if (values is [Response.Items or Response.Labelled] && Count > 1)
        {
            return Standardize(values[0]!);
        }

        return values?.Count == Count ? new Response.Items([.. values.Select(ReadEntry)]) : null;
    }

    private Response ReadEntry(Response? value, int index)
    {
        if (value is not null)
        {
            return Entry.Read(value);
        }

        return Entry is NumberShape
            ? new Response.Number(0, NumberForm.Fraction)
            : throw new ShapeException($"Nothing is given for {Place(index)}.");
    }

    // Null unless every member names its state.
    private Response.Labelled? Pairs(IReadOnlyList<Response>? members)
    {
        var pairs = (members ?? []).Select(PairOf).OfType<(string State, Response Value)>().ToList();
        return pairs.Count > 0 && pairs.Count == members?.Count
            ? new([.. pairs.Select(pair => pair.State)], [.. pairs.Select(pair => pair.Value)])
            : null;
    }

    private (string State, Response Value)? PairOf(Response member)
    {
        if (member is Response.Items { IsTuple: true, Values: [var state, var value] })
        {
            return Entry is not VectorShape || value is Response.Items ? (state.ToString(), value) : null;
        }

        var sides = (member as Response.Text)?.Value.Split([':', '='], StringSplitOptions.TrimEntries);
        return sides is [var name, var typed] ? (name, new Response.Text(typed)) : null;
    }
}
