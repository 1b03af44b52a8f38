using System.Diagnostics;

namespace Markov.Display;

/// <summary>The data of a still chart, as SVG.</summary>
internal static class StillMarks
{
    /// <summary>The space between the cells of a heat map, which a fine grid does without.</summary>
    public static double CellGap(Frame frame, Cells cells) => frame.Width / cells.Values[0].Length >= 14 ? 2 : 0;

    public static Markup Draw(ChartLayout chart)
    {
        var frame = chart.Frame;
        Markup marks =
            $"{(chart.Cells is { } cells ? Grid(frame, cells) : null)}{chart.Series.Where(series => series.Mark != Mark.Labels).Select(series => Draw(frame, series))}";
        var labels = chart.Series.Where(series => series.Mark == Mark.Labels).Select(series => Labels(frame, series));

        // An inner svg cuts off what lies outside a chosen range, and needs no id as a clip path would.
        return frame.X.Axis.Range is null && frame.Y.Axis.Range is null
            ? Markup.Of($"{marks}{labels}")
            : $"<svg x='{frame.Left}' y='{frame.Top}' width='{frame.Width}' height='{frame.Height}' viewBox='{frame.Left} {frame.Top} {frame.Width} {frame.Height}'>{marks}</svg>{labels}";
    }

    /// <summary>The attributes of a series' line.</summary>
    public static Markup Stroke(Series series) =>
        $"fill='none' stroke='{series.Color}' stroke-width='{series.Weight}' "
        + $"stroke-linejoin='round'{Opacity(series)}{(series.Dash is null ? null : Markup.Of($" stroke-dasharray='{series.Dash}'"))}";

    /// <summary>
    /// The attributes of a series' bars or area. Pale bars get an outline, unless they are too thin for one.
    /// </summary>
    public static Markup Fill(Series series, string? color) =>
        $"fill='{color}' "
        + $"fill-opacity='{series.Opacity:0.##}'{(IsOutlined(series) ? Markup.Of($" stroke='{color}'") : null)}";

    public static bool IsOutlined(Series series) => series is { Mark: Mark.Bars, Opacity: < 1, Count: <= 100 };

    private static Markup? Opacity(Series series) =>
        series.Opacity < 1 ? Markup.Of($" opacity='{series.Opacity:0.##}'") : null;

    private static Markup Draw(Frame frame, Series series) =>
        series.Mark switch
        {
            Mark.Line or Mark.Steps =>
                $"<path {Stroke(series)} d='{Line(frame, series)}'/>{(series.HasDots ? Dots(frame, series) : null)}",
            Mark.Points => $"{ErrorBars(frame, series)}{Dots(frame, series)}",
            Mark.Bars => Markup.Join(
                Shown(frame, series)
                    .GroupBy(i => series.Colors?[i] ?? series.Color)
                    .Select(bars =>
                        Markup.Of($"<path {Fill(series, bars.Key)} d='{bars.Select(i => Bar(frame, series, i))}'/>")
                    )
            ),
            Mark.Area => $"<path {Fill(series, series.Color)} d='{Area(frame, series)}'/>",
            Mark.Arrowhead => Arrowhead(frame, series),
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
        Markup.Join(
            Shown(frame, series)
                .Select(i =>
                    i == 0 || !frame.CanShow(series.X[i - 1], series.Y[i - 1])
                        ? Markup.Of($"M{At(frame, series.X[i], series.Y[i])}")
                    : series.Mark == Mark.Steps
                        ? Markup.Of($"H{frame.Horizontal(series.X[i])}V{frame.Vertical(series.Y[i])}")
                    : $"L{At(frame, series.X[i], series.Y[i])}"
                )
        );

    // A stroke of no length with round caps is a dot, in a fifth of the text that a circle takes.
    private static Markup Dots(Frame frame, Series series) =>
        $"<path stroke='{series.Color}' stroke-width='{2 * series.Radius}' stroke-linecap='round'{Opacity(series)} d='{Shown(frame, series).Select(i => Markup.Of($"M{At(frame, series.X[i], series.Y[i])}h0"))}'/>";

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
            .Select(i =>
                Markup.Of(
                    $"M{At(frame, series.X[i], Math.Max(floor, errors[i].Low))}{cap}L{At(frame, series.X[i], errors[i].High)}{cap}"
                )
            );
        return Markup.Of($"<path fill='none' stroke='{series.Color}' stroke-width='1.5' d='{bars}'/>");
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
            : $"<path fill='{series.Color}' transform='translate({to.X} {to.Y})rotate({degrees})' d='M0 0l-11 5v-10z'/>";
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
        return $"<g text-anchor='{anchor}' font-size='{Tick.FontSize}' fill='{series.Color ?? "currentColor"}'>{labels}</g>";
    }

    private static Markup Grid(Frame frame, Cells cells)
    {
        var (width, height, gap) = (
            frame.Width / cells.Values[0].Length,
            frame.Height / cells.Values.Length,
            CellGap(frame, cells)
        );
        var all = cells
            .Values.SelectMany((row, i) => row.Select((value, j) => (Row: i, Column: j, Value: value)))
            .ToList();

        // Whole units keep a fine grid short and free of seams.
        var shades = all.Where(cell => double.IsFinite(cell.Value))
            .GroupBy(cell => (IsNegative: cell.Value < 0, Opacity: Math.Round(cells.Opacity(cell.Value), 2)))
            .Select(shade =>
                Markup.Of(
                    $"<path fill='{(shade.Key.IsNegative ? Cells.Negative : Cells.Positive)}' opacity='{shade.Key.Opacity:0.##}' d='{shade.Select(cell => Markup.Of(
                $"M{cell.Column} {cell.Row}h{1 - (gap / width):0.###}v{1 - (gap / height):0.###}H{cell.Column}"))}'/>"
                )
            );
        var texts = all.Where(_ => cells.Texts is not null)
            .Select(cell =>
                Markup.Of(
                    $"<text x='{frame.Horizontal(cell.Column)}' y='{frame.Vertical(cell.Row) + 4}'>{cells.Texts![cell.Row][cell.Column]}</text>"
                )
            );
        return $"<g shape-rendering='crispEdges' transform='translate({frame.Left + (gap / 2)} {frame.Top + (gap / 2)})scale({width:0.###} {height:0.###})'>{shades}</g><g class='mk-ink' text-anchor='middle' font-size='{Tick.FontSize}'>{texts}</g>";
    }
}
