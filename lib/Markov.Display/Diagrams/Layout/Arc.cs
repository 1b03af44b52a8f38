namespace Markov.Display;

/// <summary>Part of a circle, or a straight line. Every arrow is one, self-loops included.</summary>
internal sealed class Arc
{
    private const double SampleSpacing = 4;
    private readonly Point center;
    private Point[]? samples;

    /// <param name="start">Where it begins.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="bend">
    /// The angle between arc and chord at either end, in radians; positive bulges to the left of travel.
    /// </param>
    public Arc(Point start, Point end, double bend)
    {
        (Start, End, Bend) = (start, end, bend);
        var chord = end - start;
        Radius = IsStraight ? 0 : chord.Length / (2 * Math.Abs(Math.Sin(bend)));
        Length = IsStraight ? chord.Length : 2 * Math.Abs(bend) * Radius;
        center = IsStraight ? start : start + (chord * 0.5) - (chord.Left * (0.5 / Math.Tan(bend)));
    }

    public Point Start { get; }

    public Point End { get; }

    public double Bend { get; }

    public double Radius { get; }

    public double Length { get; }

    public bool IsStraight => Math.Abs(Bend) < 1e-6;

    /// <summary>Evenly spaced points, both ends included.</summary>
    public Point[] Samples => samples ??= Sample((int)Math.Ceiling(Length / SampleSpacing) + 1);

    public Box Bounds => Box.Around(Samples.Select(point => new Box(point, 0, 0)));

    /// <summary>The point at a share of the way along.</summary>
    public Point At(double share) =>
        IsStraight
            ? Start + ((End - Start) * share)
            : Start
                + (
                    Point.Direction((End - Start).Angle - ((1 - share) * Bend))
                    * (2 * Radius * Math.Abs(Math.Sin(share * Bend)))
                );

    /// <summary>The direction of travel, as a unit vector.</summary>
    public Point HeadingAt(double share) => Point.Direction((End - Start).Angle + (((2 * share) - 1) * Bend));

    public Arc Part(double from, double to) => new(At(from), At(to), Bend * (to - from));

    /// <summary>What remains outside the two shapes, which hold its start and its end but not its middle.</summary>
    public Arc Between(Box first, Box last) => Part(Exit(first, 0, 0.5), Exit(last, 1, 0.5));

    /// <summary>
    /// The share of the way at which the arc crosses an outline, between one point inside it and one outside.
    /// </summary>
    public double Exit(Box shape, double inside, double outside)
    {
        for (var halving = 0; halving < 12; halving++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = shape.DistanceTo(At(middle)) < 0 ? (middle, outside) : (inside, middle);
        }

        return outside;
    }

    public double DistanceTo(Point point)
    {
        if (IsStraight)
        {
            return point.DistanceToSegment(Start, End);
        }

        var outward = point - center;
        var nearest = center + (outward * (Radius / Math.Max(outward.Length, 1e-9)));
        return (nearest - Start).Dot((End - Start).Left) * Bend >= 0
            ? Math.Abs(outward.Length - Radius)
            : Math.Min((point - Start).Length, (point - End).Length);
    }

    /// <summary>The gap between arc and shape, or <paramref name="enough"/> if it is at least that.</summary>
    public double DistanceTo(Box shape, double enough)
    {
        var least = enough;
        if (DistanceTo(shape.Center) - new Point(shape.Width / 2, shape.Height / 2).Length < enough)
        {
            foreach (var point in Samples)
            {
                least = Math.Min(least, shape.DistanceTo(point));
            }
        }

        return least;
    }

    private Point[] Sample(int pieces) => [.. Enumerable.Range(0, pieces + 1).Select(i => At((double)i / pieces))];
}
