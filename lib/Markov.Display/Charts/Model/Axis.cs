namespace Markov.Display;

/// <summary>What a chart asks of one axis. <see cref="Scale"/> turns it into a range and ticks.</summary>
internal sealed record Axis(string Label)
{
    /// <summary>The y axis of a user's own lines and points, until it is given a label.</summary>
    public static Axis DefaultY { get; } = new("y") { HasDefaultLabel = true };

    /// <summary>The same for a user's own values that have no x.</summary>
    public static Axis DefaultValue { get; } = new("value") { HasDefaultLabel = true };

    /// <summary>Whether the label is one of the defaults, which do not say what is measured.</summary>
    public bool HasDefaultLabel { get; private init; }

    public bool IsLog { get; init; }

    /// <summary>Whether ticks stand only at whole numbers, even if the data are not whole.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The exact range, with anything outside it cut off.</summary>
    public (double From, double To)? Range { get; init; }

    /// <summary>Values that the axis reaches whatever the data, such as 0.</summary>
    public double[] Reaches { get; init; } = [];

    /// <summary>Names that stand at 0, 1, 2, … in place of numbers.</summary>
    public string[]? Categories { get; init; }

    /// <summary>Whether categories run down the page, as the rows of a table do.</summary>
    public bool IsReversed { get; init; }

    /// <summary>Whether only the label is drawn, without ticks or grid.</summary>
    public bool IsBare { get; init; }

    /// <summary>With a label of the user's, if there is one.</summary>
    public Axis Labelled(string? label) => label is null ? this : this with { Label = label, HasDefaultLabel = false };
}
