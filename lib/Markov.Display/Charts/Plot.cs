using System.Text.Json.Nodes;
using Plotly.NET;

namespace Markov.Display;

/// <summary>
/// A chart: a still picture that becomes interactive where scripts run. Make one from your own numbers with
/// <c>Plot.Lines</c>, <c>Points</c>, <c>Curve</c>, <c>Bars</c> or <c>Histogram</c>. Each <c>With…</c> method returns a
/// new chart.
/// </summary>
public sealed partial class Plot : Figure
{
    internal Plot(PlotSpec spec, string? title = null, string? description = null)
        : base(title, description) => Spec = spec;

    internal PlotSpec Spec { get; private set; }

    private protected override string DefaultTitle =>
        $"{Spec.Y.Label} against {Spec.X.Label}" is var title
        && Spec.Y.Label.TakeWhile(char.IsAsciiLetterLower).Count() > 3
            ? Capitalized(title)
            : title;

    private protected override string DefaultDescription => PlotText.Describe(Spec);

    /// <summary>The chart with other words on its axes, such as <c>WithAxes(x: "time (hours)")</c>.</summary>
    public Plot WithAxes(string? x = null, string? y = null) =>
        WithChangedAxes(across => across.Labelled(x), up => up.Labelled(y));

    /// <summary>The chart showing exactly these ranges, such as <c>WithRange(y: (0, 1))</c>.</summary>
    /// <exception cref="MarkovException">A range is empty, or its axis holds names.</exception>
    public Plot WithRange((double From, double To)? x = null, (double From, double To)? y = null) =>
        WithChangedAxes(across => Changed(across, "x", x, across.IsLog), up => Changed(up, "y", y, up.IsLog));

    /// <summary>The chart with a logarithmic y axis, on which exponential decay is a straight line.</summary>
    /// <exception cref="MarkovException">The axis holds names.</exception>
    public Plot WithLogY() => With(Spec with { Y = Changed(Spec.Y, "y", null, isLog: true) });

    /// <summary>The chart with a logarithmic x axis.</summary>
    /// <exception cref="MarkovException">The axis holds names, or the chart has bars.</exception>
    public Plot WithLogX() =>
        Spec.Series.Any(series => series.Kind == SeriesKind.Bars)
            ? throw new MarkovException(
                "Bars cannot stand on a logarithmic x axis. Draw the values with Plot.Points(x, y) instead."
            )
            : With(Spec with { X = Changed(Spec.X, "x", null, isLog: true) });

    /// <summary>The chart with one more line.</summary>
    public Plot WithLine<TX, TY>(IEnumerable<TX> x, IEnumerable<TY> y, string name = "") => Overlay(Lines(x, y, name));

    /// <summary>
    /// The chart with more points, and with error bars that reach <paramref name="errors"/> to either side.
    /// </summary>
    public Plot WithPoints<TX, TY>(
        IEnumerable<TX> x,
        IEnumerable<TY> y,
        string name = "",
        IEnumerable<double>? errors = null
    ) => Overlay(Points(x, y, name, errors));

    /// <summary>The chart with the graph of a function across it, such as a density over a histogram.</summary>
    public Plot WithCurve(Func<double, double> function, string name = "")
    {
        var x = Sampled();
        return With(Spec.Add(new Series(SeriesKind.Line, name, x, [.. x.Select(function)])));
    }

    /// <summary>The chart with the region between two functions shaded.</summary>
    public Plot WithBand(Func<double, double> low, Func<double, double> high, string name = "")
    {
        var x = Sampled();
        return With(Spec.Add(Band(name, x, [.. x.Select(low)], [.. x.Select(high)])));
    }

    /// <summary>The chart with a dashed line at a height, such as a limit or a tolerance.</summary>
    public Plot WithHorizontalLine(double y, string name = "") => WithRule(Series.Horizontal(y, name), Spec.Y, "y");

    /// <summary>The chart with a dashed line at a place on the x axis, such as a mean.</summary>
    public Plot WithVerticalLine(double x, string name = "") => WithRule(Series.Vertical(x, name), Spec.X, "x");

    /// <summary>
    /// The chart with a dashed line for each state, in its colour: <c>evolution.Chart().WithLevels(stationary)</c>.
    /// </summary>
    public Plot WithLevels<T>(StateMap<T> levels, string name = "long run")
    {
        var heights = UserNumbers.Read(levels, "the levels");
        var lines = levels.States.Select(
            (state, i) => Series.Horizontal(heights[i], name) with { Color = Palette.Of(state), Weight = 1.2 }
        );
        var drawn = Spec.Series.Select(series => series.Name).ToHashSet();

        // The first line is never seen: it gives the legend a key that belongs to no state.
        return With(
            Spec.Add(
                lines
                    .Where((_, i) => levels.Count <= Palette.Count || drawn.Contains(levels.States[i].Name))
                    .Prepend(Series.Horizontal(double.NaN, name))
            )
        );
    }

    /// <summary>This chart with another's data drawn on the same axes.</summary>
    /// <exception cref="MarkovException">The two do not have the same kind of axes.</exception>
    public Plot Overlay(Plot other) =>
        Spec.HeatGrid is null
        && other.Spec.HeatGrid is null
        && Matches(Spec.X, other.Spec.X)
        && Matches(Spec.Y, other.Spec.Y)
            ? With(Spec.Add(other.Spec.Series) with { Notes = [.. Spec.Notes.Union(other.Spec.Notes)] })
            : throw new MarkovException(
                "These two charts do not have the same kind of axes, so one cannot be drawn over the other. "
                    + "Show them with SideBySide(...)."
            );

    /// <summary>The chart as a Plotly.NET chart, to restyle or to save with that library.</summary>
    public GenericChart ToPlotly() => PlotlyFigure.Of(new ChartLayout(Spec), Title);

    internal static string Capitalized(string text) =>
        text is [>= 'a' and <= 'z', >= 'a' and <= 'z', ..] ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    internal static Series Band(string name, double[] x, double[] low, double[] high) =>
        new(SeriesKind.Area, name, x, high)
        {
            Low = low,
            Color = Palette.Grey,
            Opacity = 0.22,
            IsGuide = true,
        };

    internal Plot With(PlotSpec spec)
    {
        var copy = (Plot)Copy();
        copy.Spec = spec;
        return copy;
    }

    internal override Markup Draw()
    {
        var chart = new ChartLayout(Spec);
        var figure = JsonNode.Parse(GenericChart.toFigureJson(PlotlyFigure.Of(chart)))!;
        figure["config"] = Spec.HeatGrid is null
            ? new JsonObject { ["modeBarButtons"] = new JsonArray(new JsonArray("zoom2d", "pan2d", "resetScale2d")) }
            : new JsonObject { ["displayModeBar"] = false };
        var still = Svg(
            chart.Frame.OuterWidth,
            chart.Frame.OuterHeight,
            $"{StillAxes.Draw(chart.Frame, onTop: chart.HeatGrid is not null)}{StillSeries.Draw(chart)}"
        );
        var picture = LiveChart.Of(still, chart.Frame.OuterWidth, figure, isThemed: true, Legend.Draw(chart));
        var notes = chart.Notes.Select(note =>
            Markup.Of($"<p class='mk-note' style='max-width:{Math.Max(chart.Frame.OuterWidth, 280)}px'>{note}</p>")
        );
        var colorBar = Spec.HeatGrid is { } grid && Spec.HasColorBar ? Legend.ColorBar(grid) : null;
        return $"{picture}{colorBar}{notes}";
    }

    private static bool Matches(Axis mine, Axis other) => (mine.Categories ?? []).SequenceEqual(other.Categories ?? []);

    private static Axis Numeric(Axis axis, string which) =>
        axis.Categories is null
            ? axis
            : throw new MarkovException(
                $"The {which} axis of this chart holds names "
                    + $"({Wording.List(axis.Categories.Select(Wording.Quote), 4)}), "
                    + $"and this needs an axis of numbers."
            );

    private static Axis Changed(Axis axis, string which, (double From, double To)? range, bool isLog)
    {
        if (range is null && isLog == axis.IsLog)
        {
            return axis;
        }

        var changed = Numeric(axis, which) with
        {
            IsLog = isLog,
            Range = range is var (from, to) ? UserNumbers.Range(from, to, which) : axis.Range,
        };
        return changed is { IsLog: true, Range.From: <= 0 }
            ? throw new MarkovException(
                $"The {which} axis starts at {Decimals.Text(changed.Range.Value.From)}, "
                    + $"but a logarithmic axis must start above 0. Give another range with WithRange(...)."
            )
            : changed;
    }

    // To the reader x runs across the page, even in a strip, whose bars lie on their side.
    private Plot WithChangedAxes(Func<Axis, Axis> across, Func<Axis, Axis> up) =>
        With(
            Spec.IsSideways
                ? Spec with
                {
                    X = up(Spec.X),
                    Y = across(Spec.Y),
                }
                : Spec with
                {
                    X = across(Spec.X),
                    Y = up(Spec.Y),
                }
        );

    private Plot WithRule(Series rule, Axis axis, string which)
    {
        Numeric(axis, which);
        var earlier = Spec
            .Series.Where(series => series is { IsGuide: true, Dash: not null, Name.Length: > 0 })
            .DistinctBy(series => series.Name)
            .Count();
        return With(Spec.Add(rule with { Dash = Series.Dashes[earlier % Series.Dashes.Length] }));
    }

    /// <summary>Places across the data that the chart already has.</summary>
    private double[] Sampled()
    {
        var places = Spec
            .Series.SelectMany(series =>
                series.Breadth is { } breadth and not 1
                    ? series.X.SelectMany(x => new[] { x - (breadth / 2), x + (breadth / 2) })
                    : series.X
            )
            .Where(x => Scale.CanShow(Spec.X, x))
            .DefaultIfEmpty(1)
            .ToList();
        var (from, to) = Numeric(Spec.X, "x").Range ?? (places.Min(), places.Max());
        return UserNumbers.Spread(from, to, Spec.X.IsLog);
    }
}
