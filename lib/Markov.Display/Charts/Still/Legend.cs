namespace Markov.Display;

/// <summary>
/// A chart's key. It is HTML, so that long names wrap, and it serves the still and the interactive picture alike.
/// </summary>
internal static class Legend
{
    private const int MostEntries = 24;

    public static Markup? Draw(ChartLayout chart)
    {
        // The script enables the buttons once they have something to hide and show.
        var entries = chart
            .Legend.Take(MostEntries)
            .Select(
                (series, i) =>
                    Markup.Of(
                        $"<button type='button' disabled='' value='{i}'><svg aria-hidden='true' width='20' height='12'>{Swatch(series)}</svg>{series.Name}</button>"
                    )
            );
        var more =
            chart.Legend.Length > MostEntries
                ? Markup.Of($"<span>and {chart.Legend.Length - MostEntries} more</span>")
                : null;
        return chart.Legend.Length == 0 ? null : Markup.Of($"<div class='mk-key'>{entries}{more}</div>");
    }

    public static Markup ColorBar(Cells cells)
    {
        var stops = cells.Stops.Select(stop => Markup.Of($",{stop.Color} {100 * stop.At}%"));
        return $"{Markup.Needs("chart.css")}<div class='mk-scale'>{PlotText.Of(cells.Low)}<i style='background:linear-gradient(90deg{stops})'></i>{PlotText.Of(cells.High)}</div>";
    }

    private static Markup Swatch(Series series) =>
        series.Mark switch
        {
            Mark.Bars or Mark.Area =>
                $"<rect x='7' y='.5' width='12' height='11' rx='2' {StillMarks.Fill(series, series.Color)}/>",
            Mark.Points => $"<circle cx='13' cy='6' r='4' fill='{series.Color}'/>",
            _ => $"<path {StillMarks.Stroke(series with { Weight = Math.Max(series.Weight, 1.5) })} d='M0 6h20'/>",
        };
}
