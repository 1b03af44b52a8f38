namespace Markov.Display;

/// <summary>The grid of a heat map. Values are shown by opacity, so one picture suits both themes.</summary>
/// <param name="Values">The values, by rows.</param>
/// <param name="Texts">The values in words, for a grid small enough to write them in.</param>
/// <param name="Low">The bottom of the colour scale, 0 or less.</param>
/// <param name="High">The top of the colour scale, more than 0.</param>
internal sealed record HeatGrid(double[][] Values, string[][]? Texts, double Low, double High)
{
    public const string Positive = Palette.Blue;
    public const string Negative = Palette.Red;

    // Zero keeps a trace of colour, so that the grid shows. Text stays readable on the strongest.
    private const double Faintest = 0.05;
    private const double Strongest = 0.88;

    /// <summary>The colour scale from Low to High: each stop's place between 0 and 1, and its colour.</summary>
    public IEnumerable<(double At, string Color)> Stops =>
        Low < 0
            ?
            [
                (0, Rgba(Negative, Opacity(Low))),
                (-Low / (High - Low), Rgba(Negative, Faintest)),
                (-Low / (High - Low), Rgba(Positive, Faintest)),
                (1, Rgba(Positive, Opacity(High))),
            ]
            : [(0, Rgba(Positive, Faintest)), (1, Rgba(Positive, Strongest))];

    public static string Rgba(string color, double opacity) =>
        Convert.FromHexString(color[1..]) is [var r, var g, var b]
            ? FormattableString.Invariant($"rgba({r},{g},{b},{opacity:0.##})")
            : color;

    public double Opacity(double value) =>
        Faintest + ((Strongest - Faintest) * Math.Min(1, Math.Abs(value) / Math.Max(High, -Low)));
}
