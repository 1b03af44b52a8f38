namespace Markov.Checks;

/// <summary>Values in a fixed order, or one per state. With named states, a number that is left out is 0.</summary>
internal sealed partial record VectorShape(Shape Entry, int Count, IReadOnlyList<string>? Labels = null) : TypedShape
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
            return Reordered(Labels is null ? null : Order);
        }

        var division = IsTruncated(mine, right, tolerance) ? $" {NumberShape.IntegerDivision}" : "";
        return DiagnoseEntries(given, answer, tolerance) + division;
    }

    /// <summary>True of an answer with names too, which no other order would mend.</summary>
    public static string Reordered(string? order) =>
        order is null
            ? "Those are the right values in another order."
            : $"Those are the right values under the wrong names, or in another order. Without names, the order is {order}.";

    /// <summary>The places that are wrong. One that only needs more digits is not, unless all that are off do.</summary>
    public static int[] WrongPlaces(IReadOnlyList<Response> mine, IReadOnlyList<Response> right, Tolerance tolerance)
    {
        Fit[] fits = [.. mine.Zip(right, tolerance.Compare)];
        return [.. Enumerable.Range(0, fits.Length).Where(i => fits[i] == fits.Min())];
    }

    /// <summary>A sentence about the places that are not among <paramref name="wrong"/>.</summary>
    public static string TheRest(
        int[] wrong,
        IReadOnlyList<Response> mine,
        IReadOnlyList<Response> right,
        Tolerance tolerance
    )
    {
        var others = Enumerable.Range(0, mine.Count).Except(wrong);
        return others.All(i => tolerance.Accepts(mine[i], right[i]))
            ? "The rest is right."
            : "The rest is right or close.";
    }

    private string DiagnoseEntries(Response given, Response answer, Tolerance tolerance)
    {
        var (mine, right) = (Parts(given), Parts(answer));
        if (IsDistribution(answer) && Total(mine) is { } total && !IsAbout(total, 1))
        {
            var isProportional = total.Sign != 0 && tolerance.Accepts(given, Scaled(answer, total));
            var comfort = isProportional ? " Their proportions are right, so one step is left." : "";
            return $"Your entries sum to {Decimals.Text(total)}, but a distribution sums to 1.{comfort}";
        }

        var wrong = WrongPlaces(mine, right, tolerance);
        if (wrong.Length == Count)
        {
            var order = Labels is null ? "" : $" They are read in the order {Order}.";
            return $"None of the entries is right yet.{order}";
        }

        var entries = wrong.Length == 1 ? "the entry" : "the entries";
        var places = (Labels is null ? "" : "for ") + Wording.List(wrong.Select(Place));
        return $"Look again at {entries} {places}. {TheRest(wrong, mine, right, tolerance)}";
    }
}
