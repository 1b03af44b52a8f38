namespace Markov.Display;

/// <summary>An upright rectangle. With rounded corners it is also a circle or a capsule.</summary>
internal readonly record struct Box(Point Center, double Width, double Height, double Radius = 0)
{
    public double Left => Center.X - (Width / 2);

    public double Right => Center.X + (Width / 2);

    public double Top => Center.Y - (Height / 2);

    public double Bottom => Center.Y + (Height / 2);

    public static Box Around(IEnumerable<Box> boxes)
    {
        Box[] all = [.. boxes];
        var (left, right) = (all.Min(box => box.Left), all.Max(box => box.Right));
        var (top, bottom) = (all.Min(box => box.Top), all.Max(box => box.Bottom));
        return new(new((left + right) / 2, (top + bottom) / 2), right - left, bottom - top);
    }

    public Box Grown(double margin) =>
        new(Center, Width + (2 * margin), Height + (2 * margin), Radius > 0 ? Radius + margin : 0);

    /// <summary>The distance from the outline, negative inside it.</summary>
    public double DistanceTo(Point point) => DistanceTo(new Box(point, 0, 0));

    /// <summary>The gap between the two outlines, negative where they overlap.</summary>
    public double DistanceTo(Box other)
    {
        var rounding = Radius + other.Radius;
        var x = Math.Abs(Center.X - other.Center.X) - ((Width + other.Width) / 2) + rounding;
        var y = Math.Abs(Center.Y - other.Center.Y) - ((Height + other.Height) / 2) + rounding;
        return (x > 0 && y > 0 ? new Point(x, y).Length : Math.Max(x, y)) - rounding;
    }

    /// <summary>How far the outline reaches from the centre when measured along a unit vector.</summary>
    public double Reach(Point direction) =>
        (Math.Abs(direction.X) * ((Width / 2) - Radius)) + (Math.Abs(direction.Y) * ((Height / 2) - Radius)) + Radius;
}
