namespace Markov.Display;

/// <summary>
/// Numbers drawn with one kind of shape. NaN is a gap; the x or y of a line from −∞ to ∞ spans the axis.
/// </summary>
/// <param name="Kind">How the numbers are drawn.</param>
/// <param name="Name">The entry in the legend, which series of one name share; empty for none.</param>
/// <param name="X">Positions along the x axis; a category stands at its index.</param>
/// <param name="Y">Positions along the y axis.</param>
internal sealed record Series(SeriesKind Kind, string Name, double[] X, double[] Y)
{
    /// <summary>Dash patterns, in pixels, that tell lines of one colour apart.</summary>
    public static readonly string[] Dashes = ["6 4", "2 3", "10 3 2 3"];

    /// <summary>Null takes the next colour that is free.</summary>
    public string? Color { get; init; }

    /// <summary>A colour for each bar, in place of <see cref="Color"/>, which then serves only the legend.</summary>
    public string[]? Colors { get; init; }

    public double[]? Low { get; init; }

    /// <summary>Where each error bar begins and ends.</summary>
    public Interval[]? Errors { get; init; }

    /// <summary>The words of labels, or the values as written above bars.</summary>
    public string[]? Texts { get; init; }

    /// <summary>What pointing at each point or bar shows, in place of its coordinates.</summary>
    public string[]? Tips { get; init; }

    public string? Dash { get; init; }

    public double Opacity { get; init; } = 1;

    /// <summary>The thickness of a line, in pixels. Points have a radius of 2 more.</summary>
    public double Weight { get; init; } = 2;

    /// <summary>
    /// The breadth of bars in units of x. Null makes them share each x with the other bars that have none.
    /// </summary>
    public double? Breadth { get; init; }

    public Side Side { get; init; }

    /// <summary>Whether a line has a dot at each point, as suits discrete time, when there is room.</summary>
    public bool HasDots { get; init; }

    /// <summary>Whether this only guides the eye, so that it is neither pointed at nor described.</summary>
    public bool IsGuide { get; init; }

    public int Count => X.Length;

    public double Radius => Kind == SeriesKind.Points ? Weight + 2 : 3;

    /// <summary>Everything that the y axis has to reach.</summary>
    public IEnumerable<double> Heights =>
        Y.Concat(Low ?? (Kind == SeriesKind.Bars ? [0] : []))
            .Concat(Errors?.SelectMany(error => new[] { error.Low, error.High }) ?? []);

    public static Series Guide(string name, double[] x, double[] y, string? dash = null) =>
        new(SeriesKind.Line, name, x, y)
        {
            Color = Palette.Grey,
            Weight = 1.5,
            Dash = dash,
            IsGuide = true,
        };

    public static Series Horizontal(double y, string name = "") =>
        Guide(name, [double.NegativeInfinity, double.PositiveInfinity], [y, y], Dashes[0]);

    public static Series Vertical(double x, string name = "") =>
        Guide(name, [x, x], [double.NegativeInfinity, double.PositiveInfinity], Dashes[0]);

    public static Series Label(string text, double x, double y, Side side) =>
        new(SeriesKind.Labels, "", [x], [y])
        {
            Texts = [text],
            Side = side,
            IsGuide = true,
        };

    /// <summary>The series with only the given points.</summary>
    public Series Keep(IReadOnlyList<int> kept)
    {
        return this with
        {
            X = Pick(X)!,
            Y = Pick(Y)!,
            Low = Pick(Low),
            Errors = Pick(Errors),
            Texts = Pick(Texts),
            Tips = Pick(Tips),
            Colors = Pick(Colors),
        };

        TItem[]? Pick<TItem>(TItem[]? items) => items is null ? null : [.. kept.Select(i => items[i])];
    }
}
