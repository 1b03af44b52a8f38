namespace Markov.Display;

/// <summary>
/// A chart's key. It is HTML, so that long names wrap, and it serves the still and the interactive picture alike.
/// </summary>
internal static class Legend
{
    private const int MostEntries = 24;

    public static Markup? Draw(ChartLayout chart)
    {
        var entries = chart.Legend.Take(MostEntries).Select(Entry);
        var more =
            chart.Legend.Length > MostEntries
                ? Markup.Of($"<span>and {chart.Legend.Length - MostEntries} more</span>")
                : null;
        return chart.Legend.Length == 0 ? null : Markup.Of($"<div class='mk-key'>{entries}{more}</div>");
    }

    public static Markup ColorBar(HeatGrid grid)
    {
        var stops = grid.Stops.Select(stop => Markup.Of($",{stop.Color} {100 * stop.At}%"));
        var bar = Fallback.Of($"<i style='background:linear-gradient(90deg{stops})'></i>", $" {BarImage(grid)} ");
        return $"{Markup.Needs("chart.css")}"
            + $"<div class='mk-scale'>{PlotText.Of(grid.Low)}{bar}{PlotText.Of(grid.High)}</div>";
    }

    private static Markup BarImage(HeatGrid grid)
    {
        var stops = grid.Stops.Select(stop => Markup.Of($"<stop offset='{stop.At:0.###}' stop-color='{stop.Color}'/>"));
        Markup bar = $"<linearGradient id='g'>{stops}</linearGradient><rect width='110' height='12' fill='url(#g)'/>";
        return Fallback.SwatchImage(110, 12, bar);
    }

    // The script enables the buttons once they have something to hide and show.
    private static Markup Entry(Series series, int index)
    {
        Markup label = $"{Fallback.Swatch(20, 12, Swatch(series))}{series.Name}";
        return Fallback.Of(
            $"<button type='button' disabled='' value='{index}'>{label}</button>",
            $"{Fallback.SwatchImage(20, 12, Swatch(series))}\u00A0{series.Name}\u2003"
        );
    }

    private static Markup Swatch(Series series) =>
        series.Kind switch
        {
            SeriesKind.Bars or SeriesKind.Area =>
                $"<rect x='7' y='.5' width='12' height='11' rx='2' {StillSeries.Fill(series, series.Color)}/>",
            SeriesKind.Points => $"<circle cx='13' cy='6' r='4' fill='{series.Color}'/>",
            _ => $"<path {StillSeries.Stroke(series with { Weight = Math.Max(series.Weight, 1.5) })} d='M0 6h20'/>",
        };
}
