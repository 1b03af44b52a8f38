using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Attributes = System.Collections.Generic.Dictionary<string, object?>;

namespace Markov.Display;

/// <summary>
/// A chart as a Plotly.NET chart with the geometry of the still picture, so that nothing jumps when one replaces the
/// other.
/// Attributes are set by their plotly.js names.
/// </summary>
internal static class PlotlyFigure
{
    /// <summary>chart.css gives text of this colour the theme's colour.</summary>
    private const string Themed = "#444";

    private const string Clear = "rgba(0,0,0,0)";

    public static GenericChart Of(ChartLayout chart, string? standaloneTitle = null)
    {
        var frame = chart.Frame;
        var data = chart.Series.Where(series => !series.IsGuide).ToList();
        var sharesX =
            data.Count is > 0 and <= 10
            && !frame.Across.Axis.IsBare
            && frame.Y.Axis.Range is null
            && data.All(series =>
                series is { Kind: SeriesKind.Line or SeriesKind.Area, Tips: null } && series.X.SequenceEqual(data[0].X)
            );
        var (above, beside) = standaloneTitle is null ? (0, 0) : (50, chart.Legend.Length > 0 ? 160 : 0);
        var layout = Fill(
            new Layout(),
            new()
            {
                ["title"] = standaloneTitle is null
                    ? null
                    : new Attributes { ["text"] = Markup.ForPlotly(standaloneTitle) },
                ["width"] = (int)frame.OuterWidth + beside,
                ["height"] = (int)frame.OuterHeight + above,
                ["margin"] = new Attributes
                {
                    ["l"] = (int)frame.Left,
                    ["r"] = (int)frame.Right + beside,
                    ["t"] = (int)frame.Top + above,
                    ["b"] = (int)frame.Bottom,
                },
                ["font"] = new Attributes
                {
                    ["family"] = TextWidth.FontFamily,
                    ["size"] = (int)Tick.FontSize,
                    ["color"] = Themed,
                },
                ["paper_bgcolor"] = standaloneTitle is null ? Clear : "#fff",
                ["plot_bgcolor"] = Clear,
                ["showlegend"] = beside > 0,
                ["barmode"] = "overlay",
                ["hovermode"] = sharesX ? "x unified" : "closest",
                ["hoverlabel"] = new Attributes
                {
                    ["bgcolor"] = "#333",
                    ["bordercolor"] = Palette.Grey,
                    ["font"] = new Attributes { ["color"] = "#fff" },
                    ["namelength"] = -1,
                },
                ["modebar"] = new Attributes
                {
                    ["bgcolor"] = Clear,
                    ["color"] = Palette.Grey,
                    ["activecolor"] = Palette.Blue,
                },
                ["xaxis"] = Axis(chart, frame.Across),
                ["yaxis"] = Axis(chart, frame.Up),
            }
        );
        var traces = PlotlyTraces.Of(chart).Select(trace => (Trace)Fill(new Trace2D((string)trace["type"]!), trace));
        return GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, traces));
    }

    private static TObject Fill<TObject>(TObject target, Attributes attributes)
        where TObject : DynamicObj.DynamicObj
    {
        foreach (
            var (name, value) in attributes.Where(attribute =>
                attribute.Value is not null && (attribute.Key != "type" || target is not Trace)
            )
        )
        {
            target.SetProperty(name, value);
        }

        return target;
    }

    private static LinearAxis Axis(ChartLayout chart, Scale scale)
    {
        var (frame, isHeatMap) = (chart.Frame, chart.HeatGrid is not null);
        var isAcross = ReferenceEquals(scale, frame.Across);
        var hasRule = isAcross && frame.HasRule;
        var step = scale.Ticks is [var first, var second, ..] ? second.Value - first.Value : 0;

        // Plotly chooses the ticks of a plain axis itself, so that they follow a zoom.
        var isListed = scale.Axis.Categories is not null || scale.Axis.IsLog || step == 0;
        var labels = scale.Ticks.Select(
            (tick, i) =>
                string.Join("<br>", (isAcross ? frame.AcrossTicks[i] : [tick.Text]).Select(Markup.ForPlotly))
                + (tick.Exponent.Length > 0 ? $"<sup>{tick.Exponent}</sup>" : "")
        );
        var label = string.Join("<br>", (isAcross ? [frame.AcrossLabel] : frame.UpLabel).Select(Markup.ForPlotly));
        var numberType = scale.Axis.IsLog ? "log" : "linear";
        return Fill(
            new LinearAxis(),
            new()
            {
                ["type"] = isHeatMap ? "category" : numberType,
                ["title"] = new Attributes
                {
                    ["text"] = label,
                    ["font"] = new Attributes { ["size"] = (int)TextWidth.FontSize },
                    ["standoff"] = 40,
                },
                ["range"] = PlotlyTraces.Numbers([scale.From, scale.To], scale with { Axis = new("") }),
                ["side"] = isAcross && isHeatMap ? "top" : null,
                ["tickvals"] = isHeatMap || isListed ? TickPlaces(scale, isHeatMap) : null,
                ["ticktext"] = isListed ? labels.ToArray() : null,
                ["nticks"] = isListed ? null : (int)(Math.Abs(scale.To - scale.From) / step) + 1,
                ["dtick"] = !isListed && step == 1 ? 1 : null,
                ["tickangle"] = isAcross && frame.IsSlanted ? -45 : 0,
                ["ticks"] = "outside",
                ["ticklen"] = 4,
                ["tickcolor"] =
                    hasRule && scale.Axis.Categories is null
                        ? HeatGrid.Rgba(Palette.Grey, StillAxes.RuleOpacity)
                        : Clear,
                ["exponentformat"] = "power",
                ["minexponent"] = 6,
                ["separatethousands"] = scale.Ticks.Any(tick => Math.Abs(tick.Value) >= 1e4) ? true : null,
                ["hoverformat"] = ".6~g",
                ["showgrid"] = frame.HasGrid(scale),
                ["gridcolor"] = HeatGrid.Rgba(Palette.Grey, StillAxes.GridOpacity),
                ["linecolor"] = hasRule ? HeatGrid.Rgba(Palette.Grey, StillAxes.RuleOpacity) : null,
                ["zeroline"] = false,
                ["showspikes"] = false,
            }
        );
    }

    // Plotly places a heat map's rows and columns by their names.
    private static object?[] TickPlaces(Scale scale, bool isHeatMap) =>
        isHeatMap
            ? [.. scale.Ticks.Select(tick => Markup.ForPlotly(scale.Axis.Categories![(int)tick.Value]))]
            : PlotlyTraces.Numbers(scale.Ticks.Select(tick => tick.Value), scale);
}
