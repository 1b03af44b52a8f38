namespace Markov.Display;

/// <summary>A place or a displacement in a picture, in pixels, with y pointing down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public double Angle => Math.Atan2(Y, X);

    /// <summary>This direction after a quarter turn to the left, as the reader sees it.</summary>
    public Point Left => new(Y, -X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public static Point Direction(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    public double DistanceToSegment(Point start, Point end)
    {
        var along = end - start;
        return (this - start - (along * Math.Clamp((this - start).Dot(along) / along.Dot(along), 0, 1))).Length;
    }
}
