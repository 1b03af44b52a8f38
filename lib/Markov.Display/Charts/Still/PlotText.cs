namespace Markov.Display;

/// <summary>A chart in words: its text alternative, and numbers short enough to write in a picture.</summary>
internal static class PlotText
{
    private const int LongestExact = 7;
    private const int MostListed = 12;
    private const int MostSeries = 8;

    /// <summary>A short exact value as it is, and any other as a decimal.</summary>
    public static string Of(object? value)
    {
        if (value is IQuantity && Formula.Of(value).ToString() is { Length: <= LongestExact } exact)
        {
            return exact;
        }

        var text = Decimals.Text(Decimals.Approximate(value) ?? double.NaN);
        return text.StartsWith('-') ? "−" + text[1..] : text;
    }

    public static string Describe(PlotSpec spec)
    {
        var data = spec.Series.Where(series => !series.IsGuide && series.Kind != SeriesKind.Arrowhead).ToList();
        var kind = data.FirstOrDefault()?.Kind switch
        {
            SeriesKind.Bars => "Bar chart",
            SeriesKind.Points => "Scatter chart",
            SeriesKind.Area => "Area chart",
            _ => "Line chart",
        };
        var parts = data.Take(MostSeries)
            .Select(series => $" {(series.Name.Length > 0 ? series.Name + ": " : "")}{Describe(series, spec)}.");
        var more = data.Count > MostSeries ? $" And {Wording.Whole(data.Count - MostSeries)} more." : "";
        string[] guides =
        [
            .. spec
                .Series.Where(series => series is { IsGuide: true, Name.Length: > 0 })
                .Select(series => series.Name)
                .Distinct(),
        ];
        var alsoShown = guides.Length > 0 ? $" Also shown: {Wording.List(guides)}." : "";
        return $"{kind} of {Name(spec.Y)} against {Name(spec.X)}.{string.Concat(parts)}{more}{alsoShown}";
    }

    private static string Name(Axis axis) => axis.Label + (axis.IsLog ? " (logarithmic)" : "");

    private static string Describe(Series series, PlotSpec spec)
    {
        int[] known = [.. Enumerable.Range(0, series.Count).Where(i => !double.IsNaN(series.Y[i]))];
        if (known.Length == 0)
        {
            return "No values";
        }

        if (series.Kind is SeriesKind.Bars or SeriesKind.Points && known.Length <= MostListed)
        {
            return string.Join(", ", known.Select(Point));
        }

        var (first, last, lowest, highest) = (known[0], known[^1], known.MinBy(Height), known.MaxBy(Height));
        var turns = new[] { (Word: "lowest", At: lowest), (Word: "highest", At: highest) }
            .Where(turn => Value(turn.At) != Value(first) && Value(turn.At) != Value(last) && spec.Y.Categories is null)
            .Select(turn => $", {turn.Word} {Value(turn.At)}");
        return $"{(series.Name.Length > 0 ? "from" : "From")} {Point(first)} to {Point(last)}{string.Concat(turns)}";

        double Height(int i) => series.Y[i] - (series.Kind == SeriesKind.Area ? series.Low![i] : 0);

        string Value(int i) =>
            series.Texts?[i]
            ?? At(spec.Y, Height(i))
                + (series.Errors is null ? "" : $" ({Of(series.Errors[i].Low)} to {Of(series.Errors[i].High)})");

        string Point(int i) =>
            spec.X.Categories is null ? $"{Value(i)} at {Of(series.X[i])}" : $"{At(spec.X, series.X[i])} {Value(i)}";
    }

    private static string At(Axis axis, double value) =>
        axis.Categories?.ElementAtOrDefault((int)Math.Round(value)) ?? Of(value);
}
