using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace Markov.Display;

/// <summary>The series of a chart as the attributes of Plotly traces.</summary>
internal static class PlotlyTraces
{
    /// <summary>chart.css makes text of this colour black or white, whichever the theme's text is nearer to.</summary>
    private const string Ink = "#111";

    public static IEnumerable<Attributes> Of(ChartLayout chart)
    {
        if (chart.HeatGrid is { } grid)
        {
            yield return HeatMap(chart.Frame, grid);
        }

        var named = new HashSet<string> { "" };
        foreach (var series in chart.Series)
        {
            foreach (var trace in Of(chart.Frame, series))
            {
                // The script finds a legend entry's traces by this group.
                var entry = Array.FindIndex(chart.Legend, listed => listed.Name == series.Name);
                trace["legendgroup"] = entry >= 0 ? entry : null;
                trace["showlegend"] = !trace.ContainsKey("hoverinfo") && named.Add(series.Name);
                trace["name"] = Markup.ForPlotly(series.Name);
                trace.TryAdd("type", "scatter");
                trace.TryAdd("hoverinfo", HoverInfo(series));
                trace.TryAdd("hovertext", series.Tips?.Select(Markup.ForPlotly).ToArray());
                yield return trace;
            }
        }
    }

    /// <summary>Rounded numbers for JSON, with null for what the axis cannot show.</summary>
    public static object?[] Numbers(IEnumerable<double> values, Scale scale) =>
        [.. values.Select(value => Number(value, scale))];

    [SuppressMessage("Performance", "CA1859", Justification = "JSON writes an int shorter than a whole double.")]
    private static object? Number(double value, Scale scale)
    {
        if (!Scale.CanShow(scale.Axis, value))
        {
            return null;
        }

        var rounded = scale.Round(value);
        if (double.IsInteger(rounded) && Math.Abs(rounded) < int.MaxValue)
        {
            return (int)rounded;
        }

        return rounded;
    }

    private static string HoverInfo(Series series) =>
        series switch
        {
            { IsGuide: true } => "skip",
            { Tips: not null } => "text",
            { Name.Length: > 0 } => "x+y+name",
            _ => "x+y",
        };

    private static Attributes[] Of(Frame frame, Series series) =>
        series.Kind switch
        {
            SeriesKind.Line or SeriesKind.Steps => [Line(frame, series)],
            SeriesKind.Points => [Points(frame, series)],
            SeriesKind.Bars => [Bars(frame, series)],
            SeriesKind.Area => Area(frame, series),
            SeriesKind.Arrowhead => [Arrowhead(frame, series)],
            SeriesKind.Labels => [Labels(frame, series)],
            _ => throw new UnreachableException(),
        };

    private static Attributes At(Frame frame, double[] x, IEnumerable<double> y) =>
        new()
        {
            [frame.IsSideways ? "y" : "x"] = Numbers(x, frame.X),
            [frame.IsSideways ? "x" : "y"] = Numbers(y, frame.Y),
        };

    private static Attributes Line(Frame frame, Series series) =>
        new(At(frame, series.X, series.Y))
        {
            ["mode"] = series.HasDots ? "lines+markers" : "lines",
            ["opacity"] = series.Opacity < 1 ? series.Opacity : null,
            ["line"] = new Attributes
            {
                ["color"] = series.Color,
                ["width"] = series.Weight,
                ["dash"] = series.Dash is null
                    ? "solid"
                    : series.Dash.Replace(" ", "px,", StringComparison.Ordinal) + "px",
                ["shape"] = series.Kind == SeriesKind.Steps ? "hv" : "linear",
            },
        };

    private static Attributes Points(Frame frame, Series series) =>
        new(At(frame, series.X, series.Y))
        {
            ["mode"] = "markers",
            ["marker"] = new Attributes
            {
                ["color"] = series.Color,
                ["size"] = 2 * series.Radius,
                ["opacity"] = series.Opacity,
            },
            [frame.IsSideways ? "error_x" : "error_y"] = series.Errors is null
                ? null
                : new Attributes
                {
                    ["array"] = Numbers(series.Errors.Zip(series.Y, (error, y) => error.High - y), frame.Y),
                    ["arrayminus"] = Numbers(series.Errors.Zip(series.Y, (error, y) => y - error.Low), frame.Y),
                    ["color"] = series.Color,
                    ["thickness"] = 1.5,
                    ["width"] = 4,
                },
        };

    private static Attributes Bars(Frame frame, Series series)
    {
        var low = frame.Y.Axis.IsLog ? null : series.Low;
        var color = (object?)series.Colors ?? series.Color;
        return new(At(frame, series.X, series.Y.Select((y, i) => y - (low?[i] ?? 0))))
        {
            ["type"] = "bar",
            ["orientation"] = frame.IsSideways ? "h" : "v",
            ["base"] = low is null ? null : Numbers(low, frame.Y),
            ["width"] = Numbers([series.Breadth!.Value], frame.X)[0],
            ["marker"] = new Attributes
            {
                ["color"] =
                    series.Opacity == 1
                        ? color
                        : (object?)series.Colors?.Select(each => HeatGrid.Rgba(each, series.Opacity)).ToArray()
                            ?? HeatGrid.Rgba(series.Color!, series.Opacity),
                ["line"] = StillSeries.IsOutlined(series) ? new Attributes { ["color"] = color, ["width"] = 1 } : [],
            },
        };
    }

    // Plotly fills down to the trace before, so the lower edge comes first, unseen.
    private static Attributes[] Area(Frame frame, Series series) =>
        [
            new(At(frame, series.X, series.Low!))
            {
                ["mode"] = "lines",
                ["line"] = new Attributes { ["width"] = 0 },
                ["hoverinfo"] = "skip",
            },
            new(At(frame, series.X, series.Y))
            {
                ["mode"] = "none",
                ["fill"] = "tonexty",
                ["fillcolor"] = HeatGrid.Rgba(series.Color!, series.Opacity),
                ["customdata"] = series.IsGuide
                    ? null
                    : Numbers(series.Y.Zip(series.Low!, (top, bottom) => top - bottom), frame.Y),
                ["hovertemplate"] = series.IsGuide ? null : "%{customdata}",
            },
        ];

    private static Attributes Arrowhead(Frame frame, Series series) =>
        new(At(frame, series.X, series.Y))
        {
            ["mode"] = "markers",
            ["hoverinfo"] = "skip",
            ["marker"] = new Attributes
            {
                ["symbol"] = "arrow",
                ["angleref"] = "previous",
                ["color"] = series.Color,
                ["size"] = new object[] { 0, 14 },
                ["opacity"] = 1,
                ["line"] = new Attributes { ["width"] = 0 },
            },
        };

    private static Attributes Labels(Frame frame, Series series) =>
        new(At(frame, series.X, series.Y))
        {
            // The unseen marker holds the words away from their point.
            ["mode"] = "markers+text",
            ["marker"] = new Attributes { ["size"] = 4, ["opacity"] = 0 },
            ["text"] = series.Texts!.Select(Markup.ForPlotly).ToArray(),
            ["textfont"] = series.Color is null ? null : new Attributes { ["color"] = series.Color },
            ["cliponaxis"] = false,
            ["textposition"] = series.Side switch
            {
                Side.Above => "top center",
                Side.Below => "bottom center",
                Side.Left => "middle left",
                Side.Right => "middle right",
                _ => "middle center",
            },
        };

    private static Attributes HeatMap(Frame frame, HeatGrid grid)
    {
        var values = new Scale(new(""), grid.Low, grid.High, []);
        return new()
        {
            ["type"] = "heatmap",
            ["x"] = frame.X.Axis.Categories!.Select(Markup.ForPlotly).ToArray(),
            ["y"] = frame.Y.Axis.Categories!.Select(Markup.ForPlotly).ToArray(),
            ["z"] = grid.Values.Select(row => Numbers(row, values)).ToArray(),
            ["zmin"] = values.Round(grid.Low),
            ["zmax"] = values.Round(grid.High),
            ["colorscale"] = grid.Stops.Select(stop => new object[] { Math.Round(stop.At, 4), stop.Color }).ToArray(),
            ["showscale"] = false,
            ["xgap"] = StillSeries.TileGap(frame, grid),
            ["ygap"] = StillSeries.TileGap(frame, grid),
            ["text"] = grid.Texts?.Select(row => row.Select(Markup.ForPlotly).ToArray()).ToArray(),
            ["texttemplate"] = grid.Texts is null ? null : "%{text}",
            ["textfont"] = new Attributes { ["color"] = Ink, ["size"] = (int)Tick.FontSize },
            ["hovertemplate"] = "(%{y}, %{x}): %{z}<extra></extra>",
        };
    }
}
