namespace Markov.Display;

/// <summary>
/// Part of a block diagram. Its wire enters in the middle of its left side and leaves in the middle of its right.
/// </summary>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
/// <param name="Units">How many units it holds.</param>
/// <param name="Words">What must work for it to work.</param>
/// <param name="At">Draws it, given where its wire enters.</param>
internal sealed record Wiring(double Width, double Height, int Units, string Words, Func<Point, Markup> At)
{
    private const double Lead = 14;
    private const double Spacing = 14;

    public static Wiring Unit(string name)
    {
        var lines = TextWidth.Wrap(name, 120, mostLines: 2);
        var (width, height) = (
            Math.Max(56, lines.Select(line => TextWidth.Of(line)).DefaultIfEmpty().Max() + 22),
            lines.Count > 1 ? 46 : 34
        );
        return new(width + (2 * Lead), height, 1, Wording.Shorten(name), Draw);

        Markup Draw(Point entry)
        {
            var box = new Box(entry + new Point(Lead + (width / 2), 0), width, height, 5);
            var text = lines.Select(
                (line, k) => Shapes.Text(box.Center + new Point(0, (k - ((lines.Count - 1) / 2.0)) * 15), line)
            );
            var wireIn = Wire(entry, new(box.Left, entry.Y));
            var wireOut = Wire(new(box.Right, entry.Y), new(box.Right + Lead, entry.Y));
            var outline = Shapes.Rectangle(box, Shapes.Tint(Palette.Blue, 1.6));
            return $"{wireIn}{wireOut}<g class='mk-node'><title>{name}</title>{outline}{text}</g>";
        }
    }

    public static Wiring InSeries(Wiring[] parts) =>
        Group(parts, "all", parts.Sum(part => part.Width), parts.Max(part => part.Height), entry =>
            Markup.Join(
                parts.Select((part, i) => part.At(entry + new Point(parts.Take(i).Sum(before => before.Width), 0)))
            )
        );

    /// <summary>
    /// Parts one above another. Where more than one is needed, their wires meet in a circle that says how many.
    /// </summary>
    public static Wiring InParallel(Wiring[] parts, int needed)
    {
        var (inner, stack) = (parts.Max(part => part.Width) + 8, parts.Sum(part => part.Height + Spacing) - Spacing);
        var rule = $"{needed} of {parts.Length}";
        var radius = (TextWidth.Of(rule) / 2) + 7;
        var voter = needed > 1 ? (2 * radius) + Lead : 0;
        var width = inner + (2 * Lead) + voter;
        return Group(parts, needed > 1 ? $"at least {needed}" : "any one", width, Math.Max(stack, voter), Draw);

        Markup Draw(Point entry)
        {
            var (left, right) = (entry.X + Lead, entry.X + Lead + inner);
            double[] levels =
            [
                .. parts.Select((part, i) => entry.Y - (stack / 2) + HeightAbove(i) + (part.Height / 2)),
            ];
            var branches = parts.Zip(levels, (part, y) => Branch(part, new(left, y), inner));
            Markup fork = $"{Wire(entry, new(left, entry.Y))}{Rail(left, levels)}";
            Markup join = $"{Rail(right, levels)}{Wire(new(right, entry.Y), new(right + Lead, entry.Y))}";
            var vote = voter == 0 ? null : Vote(new(right + Lead + radius, entry.Y), entry.X + width);
            return $"{fork}{branches}{join}{vote}";
        }

        double HeightAbove(int i) => parts.Take(i).Sum(above => above.Height + Spacing);

        Markup Vote(Point center, double exit)
        {
            var circle = new Box(center, 2 * radius, 2 * radius, radius);
            var outline = Shapes.Rectangle(circle, Shapes.Tint(Palette.Amber, 1.6));
            var wireOut = Wire(new(circle.Right, center.Y), new(exit, center.Y));
            return $"<g class='mk-node'>{outline}{Shapes.Text(center, rule)}</g>{wireOut}";
        }
    }

    public static Markup Wire(Point from, Point to) =>
        $"<path d='M{from.X} {from.Y}L{to.X} {to.Y}' stroke='currentColor' stroke-width='1.4' "
        + $"stroke-linecap='square' shape-rendering='crispEdges'/>";

    /// <summary>The upright wire that joins the branches of a parallel group.</summary>
    private static Markup Rail(double x, double[] levels) => Wire(new(x, levels[0]), new(x, levels[^1]));

    /// <summary>A part in the middle of a wider space, with a wire to each side.</summary>
    private static Markup Branch(Wiring part, Point left, double width)
    {
        var right = left with { X = left.X + width };
        var slack = new Point((width - part.Width) / 2, 0);
        return $"{Wire(left, left + slack)}{part.At(left + slack)}{Wire(right - slack, right)}";
    }

    private static Wiring Group(
        Wiring[] parts,
        string howMany,
        double width,
        double height,
        Func<Point, Markup> draw
    ) =>
        new(
            width,
            height,
            parts.Select(part => part.Units).Sum(),
            $"{howMany} of ({string.Join(", ", parts.Select(part => part.Words))})",
            draw
        );
}
