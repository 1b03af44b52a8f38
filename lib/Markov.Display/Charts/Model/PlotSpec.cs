namespace Markov.Display;

/// <summary>
/// The one description of a chart, from which its still picture, its Plotly figure and its text alternative are all
/// made.
/// </summary>
internal sealed record PlotSpec(Axis X, Axis Y, params Series[] Series)
{
    public HeatGrid? HeatGrid { get; init; }

    /// <summary>The width of the whole picture, in pixels.</summary>
    public double Width { get; init; } = 640;

    /// <summary>The height of the part between the axes, in pixels.</summary>
    public double Height { get; init; } = 240;

    /// <summary>Whether a unit is as long on one axis as on the other. Both then need a range or categories.</summary>
    public bool IsSquare { get; init; }

    /// <summary>Whether x runs down the page and y across it.</summary>
    public bool IsSideways { get; init; }

    public bool HasGrid { get; init; } = true;

    /// <summary>False for a heat map that leaves its colour bar to the row of panels that it stands in.</summary>
    public bool HasColorBar { get; init; } = true;

    /// <summary>Small print under the picture.</summary>
    public string[] Notes { get; init; } = [];

    public PlotSpec Add(params IEnumerable<Series> more) => this with { Series = [.. Series, .. more] };
}
