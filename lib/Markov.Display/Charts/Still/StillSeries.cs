using System.Diagnostics;

namespace Markov.Display;

/// <summary>The data of a still chart, as SVG.</summary>
internal static class StillSeries
{
    /// <summary>The space between the tiles of a heat map, which a fine grid does without.</summary>
    public static double TileGap(Frame frame, HeatGrid grid) => frame.Width / grid.Values[0].Length >= 14 ? 2 : 0;

    public static Markup Draw(ChartLayout chart)
    {
        var frame = chart.Frame;
        var heatMap = chart.HeatGrid is { } grid ? Grid(frame, grid) : null;
        var shapes = chart
            .Series.Where(series => series.Kind != SeriesKind.Labels)
            .Select(series => Draw(frame, series));
        var labels = chart
            .Series.Where(series => series.Kind == SeriesKind.Labels)
            .Select(series => Labels(frame, series));
        if (frame.X.Axis.Range is null && frame.Y.Axis.Range is null)
        {
            return $"{heatMap}{shapes}{labels}";
        }

        // An inner svg cuts off what lies outside a chosen range, and needs no id as a clip path would.
        return $"<svg x='{frame.Left}' y='{frame.Top}' width='{frame.Width}' height='{frame.Height}' "
            + $"viewBox='{frame.Left} {frame.Top} {frame.Width} {frame.Height}'>{heatMap}{shapes}</svg>{labels}";
    }

    /// <summary>The attributes of a series' line.</summary>
    public static Markup Stroke(Series series)
    {
        var dashes = series.Dash is null ? null : Markup.Of($" stroke-dasharray='{series.Dash}'");
        return $"fill='none' stroke='{series.Color}' stroke-width='{series.Weight}' "
            + $"stroke-linejoin='round'{Opacity(series)}{dashes}";
    }

    /// <summary>
    /// The attributes of a series' bars or area. Pale bars get an outline, unless they are too thin for one.
    /// </summary>
    public static Markup Fill(Series series, string? color) =>
        $"fill='{color}' "
        + $"fill-opacity='{series.Opacity:0.##}'{(IsOutlined(series) ? Markup.Of($" stroke='{color}'") : null)}";

    public static bool IsOutlined(Series series) => series is { Kind: SeriesKind.Bars, Opacity: < 1, Count: <= 100 };

    private static Markup? Opacity(Series series) =>
        series.Opacity < 1 ? Markup.Of($" opacity='{series.Opacity:0.##}'") : null;

    private static Markup Draw(Frame frame, Series series) =>
        series.Kind switch
        {
            SeriesKind.Line or SeriesKind.Steps =>
                $"<path {Stroke(series)} d='{Line(frame, series)}'/>{(series.HasDots ? Dots(frame, series) : null)}",
            SeriesKind.Points => $"{ErrorBars(frame, series)}{Dots(frame, series)}",
            SeriesKind.Bars => Markup.Join(
                Shown(frame, series)
                    .GroupBy(i => series.Colors?[i] ?? series.Color)
                    .Select(bars =>
                        Markup.Of($"<path {Fill(series, bars.Key)} d='{bars.Select(i => Bar(frame, series, i))}'/>")
                    )
            ),
            SeriesKind.Area => $"<path {Fill(series, series.Color)} d='{Area(frame, series)}'/>",
            SeriesKind.Arrowhead => Arrowhead(frame, series),
            _ => throw new UnreachableException(),
        };

    private static IEnumerable<int> Shown(Frame frame, Series series) =>
        Enumerable.Range(0, series.Count).Where(i => frame.CanShow(series.X[i], series.Y[i]));

    private static Markup At(Frame frame, double x, double y)
    {
        var pixel = frame.Pixel(x, y);
        return $"{pixel.X} {pixel.Y}";
    }

    private static Markup Line(Frame frame, Series series) =>
        Markup.Join(Shown(frame, series).Select(i => Segment(frame, series, i)));

    /// <summary>The path data that takes a line to its point <paramref name="i"/>.</summary>
    private static Markup Segment(Frame frame, Series series, int i)
    {
        var (x, y) = (series.X[i], series.Y[i]);
        var startsAfresh = i == 0 || !frame.CanShow(series.X[i - 1], series.Y[i - 1]);
        if (startsAfresh)
        {
            return $"M{At(frame, x, y)}";
        }

        return series.Kind == SeriesKind.Steps
            ? Markup.Of($"H{frame.Horizontal(x)}V{frame.Vertical(y)}")
            : $"L{At(frame, x, y)}";
    }

    // A stroke of no length with round caps is a dot, in a fifth of the text that a circle takes.
    private static Markup Dots(Frame frame, Series series)
    {
        var dots = Shown(frame, series).Select(i => Markup.Of($"M{At(frame, series.X[i], series.Y[i])}h0"));
        return $"<path stroke='{series.Color}' stroke-width='{2 * series.Radius}' "
            + $"stroke-linecap='round'{Opacity(series)} d='{dots}'/>";
    }

    private static Markup? ErrorBars(Frame frame, Series series)
    {
        if (series.Errors is not { } errors)
        {
            return null;
        }

        var cap = frame.IsSideways ? "m0 -4v8m0 -4" : "m-4 0h8m-4 0";
        var floor = frame.Y.Axis.IsLog ? frame.Y.ValueAt(0) : double.NegativeInfinity;
        var bars = Shown(frame, series)
            .Where(i => errors[i].Low < errors[i].High && frame.CanShow(series.X[i], errors[i].High))
            .Select(i => ErrorBar(series.X[i], Math.Max(floor, errors[i].Low), errors[i].High));
        return Markup.Of($"<path fill='none' stroke='{series.Color}' stroke-width='1.5' d='{bars}'/>");

        Markup ErrorBar(double x, double low, double high) => $"M{At(frame, x, low)}{cap}L{At(frame, x, high)}{cap}";
    }

    private static Markup Bar(Frame frame, Series series, int i)
    {
        var half = series.Breadth!.Value / 2;
        var (start, end) = (
            frame.Pixel(series.X[i] - half, series.Low?[i] ?? 0),
            frame.Pixel(series.X[i] + half, series.Y[i])
        );
        return double.IsNaN(start.X + start.Y) ? Markup.Empty : $"M{start.X} {start.Y}H{end.X}V{end.Y}H{start.X}z";
    }

    private static Markup Area(Frame frame, Series series)
    {
        int[] shown = [.. Shown(frame, series).Where(i => frame.CanShow(series.X[i], series.Low![i]))];
        var outline = shown
            .Select(i => At(frame, series.X[i], series.Y[i]))
            .Concat(Enumerable.Reverse(shown).Select(i => At(frame, series.X[i], series.Low![i])));
        return Markup.Join(outline.Select((point, i) => Markup.Of($"{(i == 0 ? "M" : "L")}{point}")));
    }

    private static Markup Arrowhead(Frame frame, Series series)
    {
        var (from, to) = (frame.Pixel(series.X[0], series.Y[0]), frame.Pixel(series.X[1], series.Y[1]));
        var degrees = Math.Atan2(to.Y - from.Y, to.X - from.X) * 180 / Math.PI;
        return double.IsNaN(degrees)
            ? Markup.Empty
            : $"<path fill='{series.Color}' transform='translate({to.X} {to.Y})rotate({degrees})' "
                + $"d='M0 0l-11 5v-10z'/>";
    }

    private static Markup Labels(Frame frame, Series series)
    {
        var (anchor, dx, dy) = series.Side switch
        {
            Side.Above => ("middle", 0, -6),
            Side.Below => ("middle", 0, 16),
            Side.Left => ("end", -6, 4),
            Side.Right => ("start", 6, 4),
            _ => ("middle", 0, 4),
        };
        var labels = Shown(frame, series)
            .Select(i => (Text: series.Texts![i], At: frame.Pixel(series.X[i], series.Y[i])))
            .Where(label =>
                label.At.X >= frame.Left - 1
                && label.At.X <= frame.Left + frame.Width + 1
                && label.At.Y >= frame.Top - 1
                && label.At.Y <= frame.Top + frame.Height + 1
            )
            .Select(label => Markup.Of($"<text x='{label.At.X + dx}' y='{label.At.Y + dy}'>{label.Text}</text>"));
        var color = series.Color ?? "currentColor";
        return $"<g text-anchor='{anchor}' font-size='{Tick.FontSize}' fill='{color}'>{labels}</g>";
    }

    private static Markup Grid(Frame frame, HeatGrid grid)
    {
        var (width, height, gap) = (
            frame.Width / grid.Values[0].Length,
            frame.Height / grid.Values.Length,
            TileGap(frame, grid)
        );
        var all = grid
            .Values.SelectMany((row, i) => row.Select((value, j) => (Row: i, Column: j, Value: value)))
            .ToList();

        var shades = all.Where(tile => double.IsFinite(tile.Value))
            .GroupBy(
                tile => (IsNegative: tile.Value < 0, Opacity: Math.Round(grid.Opacity(tile.Value), 2)),
                tile => Outline(tile.Row, tile.Column)
            )
            .Select(shade => Shade(shade.Key.IsNegative, shade.Key.Opacity, shade));
        var texts = all.Where(_ => grid.Texts is not null).Select(tile => Text(tile.Row, tile.Column));
        Markup corner = $"{frame.Left + (gap / 2)} {frame.Top + (gap / 2)}";
        return $"<g shape-rendering='crispEdges' transform='translate({corner})scale({width:0.###} {height:0.###})'>"
            + $"{shades}</g><g class='mk-ink' text-anchor='middle' font-size='{Tick.FontSize}'>{texts}</g>";

        // Whole units keep a fine grid short and free of seams.
        Markup Outline(int row, int column) =>
            $"M{column} {row}h{1 - (gap / width):0.###}v{1 - (gap / height):0.###}H{column}";

        Markup Text(int row, int column) =>
            $"<text x='{frame.Horizontal(column)}' y='{frame.Vertical(row) + 4}'>{grid.Texts![row][column]}</text>";
    }

    private static Markup Shade(bool isNegative, double opacity, IEnumerable<Markup> outlines)
    {
        var color = isNegative ? HeatGrid.Negative : HeatGrid.Positive;
        return $"<path fill='{color}' opacity='{opacity:0.##}' d='{outlines}'/>";
    }
}
