namespace Markov.Display;

/// <summary>The grid, ticks and axis labels of a still chart.</summary>
internal static class StillAxes
{
    public const double GridOpacity = 0.22;
    public const double RuleOpacity = 0.75;

    public static Markup Draw(Frame frame, bool onTop)
    {
        Markup ticks = $"<g font-size='{Tick.FontSize}' opacity='.8'>{UpTicks(frame)}{AcrossTicks(frame, onTop)}</g>";
        return $"{Grid(frame)}{ticks}{Labels(frame, onTop)}";
    }

    private static Markup Grid(Frame frame)
    {
        var foot = frame.Top + frame.Height;
        var level = frame
            .Up.Ticks.Where(_ => frame.HasGrid(frame.Up))
            .Select(tick => Markup.Of($"M{frame.Left} {frame.Vertical(tick.Value)}h{frame.Width}"));
        var upright = frame
            .Across.Ticks.Where(_ => frame.HasGrid(frame.Across))
            .Select(tick => Markup.Of($"M{frame.Horizontal(tick.Value)} {frame.Top}v{frame.Height}"));
        var notches = frame
            .Across.Ticks.Where(_ => frame.Across.Axis.Categories is null)
            .Select(tick => Markup.Of($"M{frame.Horizontal(tick.Value)} {foot}v4"));
        var rule = frame.HasRule
            ? Markup.Of($"<path opacity='{RuleOpacity:0.##}' d='M{frame.Left} {foot}h{frame.Width}{notches}'/>")
            : null;
        Markup lines = $"<path opacity='{GridOpacity:0.##}' d='{level}{upright}'/>";
        return $"<g stroke='{Palette.Grey}' shape-rendering='crispEdges'>{lines}{rule}</g>";
    }

    private static Markup UpTicks(Frame frame)
    {
        return $"<g text-anchor='end'>{frame.Up.Ticks.Select(Label)}</g>";

        Markup Label(Tick tick) =>
            $"<text x='{frame.Left - 7}' y='{frame.Vertical(tick.Value) + 4}'>{tick.Text}{Exponent(tick)}</text>";
    }

    private static Markup AcrossTicks(Frame frame, bool onTop)
    {
        var labels = frame.Across.Ticks.Zip(frame.AcrossTicks, Label);
        return $"<g text-anchor='{(frame.IsSlanted ? "start" : "middle")}'>{labels}</g>";

        Markup Label(Tick tick, string[] lines) =>
            Markup.Join(lines.Select((line, row) => Line(tick, line, Baseline(row, lines.Length))));

        double Baseline(int row, int rows) =>
            onTop
                ? frame.Top - 7 - ((rows - 1 - row) * Frame.LineHeight)
                : frame.Top + frame.Height + 18 + (row * Frame.LineHeight);

        Markup Line(Tick tick, string line, double y)
        {
            var x = frame.Horizontal(tick.Value);
            return frame.IsSlanted
                ? Markup.Of($"<text transform='translate({x} {y})rotate(-45)'>{line}</text>")
                : $"<text x='{x}' y='{y}'>{line}{Exponent(tick)}</text>";
        }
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
        return $"<g text-anchor='middle'>{across}{frame.UpLabel.Select(Upright)}</g>";

        Markup Upright(string line, int row)
        {
            var (left, middle) = (13 + (row * Frame.LineHeight), frame.Top + (frame.Height / 2));
            return $"<text transform='translate({left} {middle})rotate(-90)'>{line}</text>";
        }
    }
}
