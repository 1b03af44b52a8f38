namespace Markov.Display;

/// <summary>Axes of probability against time, with curves that a script can redraw in the same coordinates.</summary>
internal static class CurveFrame
{
    public const double Width = 420;
    public const double Height = 220;

    // Curves past the palette's colours, and those that coincide, are told apart by their dashes.
    private static readonly string[] Dashes = ["none", "9 4", "3 3"];

    public static Box Bounds { get; } = Box.Around([new(new(-54, -10), 0, 0), new(new(Width + 26, Height + 44), 0, 0)]);

    public static Markup Stroke(string color, int dash) =>
        $"fill='none' stroke='{color}' stroke-width='2.2' stroke-linejoin='round' "
        + $"stroke-dasharray='{Dashes[dash % Dashes.Length]}'";

    public static Markup Axes(double until, bool isDiscrete)
    {
        var levels = Enumerable
            .Range(0, 5)
            .Select(i => (Y: Height * (4 - i) / 4, Text: Decimals.Text(i / 4.0)))
            .Select(level =>
                Markup.Of(
                    $"{Shapes.Line(new(0, level.Y), new(Width, level.Y), level.Y == Height ? 0.6 : 0.14)}{Shapes.Caption(new(-8, level.Y), level.Text, "end")}"
                )
            );
        var step = Scale.Step(until / 6, isDiscrete);
        var ticks = Enumerable
            .Range(0, (int)((until / step) + 1e-9) + 1)
            .Select(i => (X: Width * i * step / until, Text: Decimals.Text(i * step)))
            .Select(tick =>
                Markup.Of(
                    $"{Shapes.Line(new(tick.X, Height), new(tick.X, Height + 4), 0.6)}{Shapes.Caption(new(tick.X, Height + 14), tick.Text)}"
                )
            );
        return $"{levels}{ticks}{Shapes.Text(new(Width / 2, Height + 33), isDiscrete ? "step n" : "time t")}<g transform='rotate(-90)'>{Shapes.Text(new(-Height / 2, -45), "probability")}</g>";
    }

    /// <summary>A curve through evenly spaced values, and a dotted line at its long-run level.</summary>
    public static Markup Curve(double[] values, double longRun, string color, int dash) =>
        $"<path class='mk-level' d='M0 {Height * (1 - longRun)}H{Width}' stroke='{color}' stroke-dasharray='2 4'/><path class='mk-curve' d='M{values.Select((value, i) => Markup.Of($"{Width * i / (values.Length - 1)} {Height * (1 - value)} "))}' {Stroke(color, dash)}/>";
}
