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
        var levels = Enumerable.Range(0, 5).Select(i => Level(Height * (4 - i) / 4, i / 4.0));
        var step = Scale.Step(until / 6, isDiscrete);
        var ticks = Enumerable
            .Range(0, (int)((until / step) + 1e-9) + 1)
            .Select(i => TimeTick(Width * i * step / until, i * step));
        var across = Shapes.Text(new(Width / 2, Height + 33), isDiscrete ? "step n" : "time t");
        var up = Shapes.Text(new(-Height / 2, -45), "probability");
        return $"{levels}{ticks}{across}<g transform='rotate(-90)'>{up}</g>";
    }

    /// <summary>A curve through evenly spaced values, and a dotted line at its long-run level.</summary>
    public static Markup Curve(double[] values, double longRun, string color, int dash)
    {
        var points = values.Select(
            (value, i) => Markup.Of($"{Width * i / (values.Length - 1)} {Height * (1 - value)} ")
        );
        var level = Height * (1 - longRun);
        return $"<path class='mk-level' d='M0 {level}H{Width}' stroke='{color}' stroke-dasharray='2 4'/>"
            + $"<path class='mk-curve' d='M{points}' {Stroke(color, dash)}/>";
    }

    private static Markup Level(double y, double probability) =>
        $"{Shapes.Line(new(0, y), new(Width, y), y == Height ? 0.6 : 0.14)}"
        + $"{Shapes.Caption(new(-8, y), Decimals.Text(probability), "end")}";

    private static Markup TimeTick(double x, double time) =>
        $"{Shapes.Line(new(x, Height), new(x, Height + 4), 0.6)}"
        + $"{Shapes.Caption(new(x, Height + 14), Decimals.Text(time))}";
}
