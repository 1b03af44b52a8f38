namespace Markov.Display;

/// <summary>The grid, ticks and axis labels of a still chart.</summary>
internal static class StillAxes
{
    public const double GridOpacity = 0.22;
    public const double RuleOpacity = 0.75;

    public static Markup Draw(Frame frame, bool onTop) =>
        $"{Grid(frame)}<g font-size='{Tick.FontSize}' opacity='.8'>{UpTicks(frame)}{AcrossTicks(frame, onTop)}</g>{Labels(frame, onTop)}";

    private static Markup Grid(Frame frame)
    {
        var foot = frame.Top + frame.Height;
        var level = frame
            .Up.Ticks.Where(_ => frame.HasGrid(frame.Up))
            .Select(tick => Markup.Of($"M{frame.Left} {frame.Vertical(tick.Value)}h{frame.Width}"));
        var upright = frame
            .Across.Ticks.Where(_ => frame.HasGrid(frame.Across))
            .Select(tick => Markup.Of($"M{frame.Horizontal(tick.Value)} {frame.Top}v{frame.Height}"));
        var marks = frame
            .Across.Ticks.Where(_ => frame.Across.Axis.Categories is null)
            .Select(tick => Markup.Of($"M{frame.Horizontal(tick.Value)} {foot}v4"));
        var rule = frame.HasRule
            ? Markup.Of($"<path opacity='{RuleOpacity:0.##}' d='M{frame.Left} {foot}h{frame.Width}{marks}'/>")
            : null;
        return $"<g stroke='{Palette.Grey}' shape-rendering='crispEdges'><path opacity='{GridOpacity:0.##}' d='{level}{upright}'/>{rule}</g>";
    }

    private static Markup UpTicks(Frame frame) =>
        $"<g text-anchor='end'>{frame.Up.Ticks.Select(tick =>
        Markup.Of($"<text x='{frame.Left - 7}' y='{frame.Vertical(tick.Value) + 4}'>{tick.Text}{Exponent(tick)}</text>"))}</g>";

    private static Markup AcrossTicks(Frame frame, bool onTop)
    {
        var labels = frame.Across.Ticks.SelectMany(
            (tick, i) =>
                frame
                    .AcrossTicks[i]
                    .Select(
                        (line, row) =>
                        {
                            var x = frame.Horizontal(tick.Value);
                            var y = onTop
                                ? frame.Top - 7 - ((frame.AcrossTicks[i].Length - 1 - row) * Frame.LineHeight)
                                : frame.Top + frame.Height + 18 + (row * Frame.LineHeight);
                            return frame.IsSlanted
                                ? Markup.Of($"<text transform='translate({x} {y})rotate(-45)'>{line}</text>")
                                : $"<text x='{x}' y='{y}'>{line}{Exponent(tick)}</text>";
                        }
                    )
        );
        return $"<g text-anchor='{(frame.IsSlanted ? "start" : "middle")}'>{labels}</g>";
    }

    private static Markup? Exponent(Tick tick) =>
        tick.Exponent.Length == 0 ? null : Markup.Of($"<tspan dy='-5' font-size='9'>{tick.Exponent}</tspan>");

    private static Markup Labels(Frame frame, bool onTop)
    {
        var y = onTop ? 14 : frame.OuterHeight - 5;
        var across =
            frame.AcrossLabel.Length == 0
                ? null
                : Markup.Of($"<text x='{frame.Left + (frame.Width / 2)}' y='{y}'>{frame.AcrossLabel}</text>");
        var up = frame.UpLabel.Select(
            (line, row) =>
                Markup.Of(
                    $"<text transform='translate({13 + (row * Frame.LineHeight)} {frame.Top + (frame.Height / 2)})rotate(-90)'>{line}</text>"
                )
        );
        return $"<g text-anchor='middle'>{across}{up}</g>";
    }
}
