namespace Markov.Display;

/// <summary>The few things that every chart is made of. Each has a still form and a Plotly form.</summary>
internal enum SeriesKind
{
    Line,

    /// <summary>A line that holds each value until the next x.</summary>
    Steps,

    /// <summary>Dots, with error bars if the series has errors.</summary>
    Points,

    /// <summary>Rectangles from Low, or from 0, up to Y.</summary>
    Bars,

    /// <summary>The region between Low and Y.</summary>
    Area,

    /// <summary>An arrowhead at the second point, pointing away from the first.</summary>
    Arrowhead,

    /// <summary>Words at the points.</summary>
    Labels,
}

/// <summary>Where a label stands, seen from its point.</summary>
internal enum Side
{
    Middle,
    Above,
    Below,
    Left,
    Right,
}
