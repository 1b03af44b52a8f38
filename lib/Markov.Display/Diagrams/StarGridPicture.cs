namespace Markov.Display;

/// <summary>Patterns as grids of stars and zeros, side by side.</summary>
internal static class StarGridPicture
{
    public const int MostStates = 25;
    private const int MostGrids = 12;
    private const double PageWidth = 820;
    private const double Spacing = 30;

    public static Figure Of(StarPattern pattern, int[] powers)
    {
        if (powers.Length > MostGrids)
        {
            throw new MarkovException(
                $"There is room for {MostGrids} star grids, and {Wording.Whole(powers.Length)} were asked "
                    + $"for. List fewer powers."
            );
        }

        StarPattern[] patterns = powers.Length == 0 ? [pattern] : Array.ConvertAll(powers, pattern.Power);
        var title = patterns is [var only] ? only.Title.ToString() : "Patterns of the powers of P";
        if (pattern.Rows.Count > MostStates)
        {
            var maps = patterns
                .Select(one => new StateTable<double>(one.Rows, one.Columns, (i, j) => one.At(i, j) ? 1 : 0, one.Title))
                .HeatMaps();
            return new Substitute(
                title,
                $"A grid of {Wording.Count(pattern.Rows.Count, "state")} would be too crowded to read, "
                    + $"so this is a heat map with 1 for each star.",
                maps.Draw()
            );
        }

        var side = pattern.Rows.Count <= 8 ? 32 : 23;
        var grid = new MatrixGrid(pattern.Rows, new(default, side, side), room: 190);
        var panel = Box.Around([
            grid.Bounds,
            .. patterns.Length == 1 ? [] : patterns.Select(one => Caption(grid, one).Box),
        ]);
        var perRow = Math.Max(1, (int)((PageWidth + Spacing) / (panel.Width + Spacing)));
        Point[] corners =
        [
            .. patterns.Select(
                (_, i) => new Point(i % perRow * (panel.Width + Spacing), i / perRow * (panel.Height + 16))
            ),
        ];
        return new Drawing(
            title,
            string.Join(" ", patterns.Select(one => $"{one.Title}, by rows: {string.Join(", ", one.Lines)}.")),
            Box.Around(corners.Select(corner => panel with { Center = panel.Center + corner })),
            Markup.Join(patterns.Zip(corners, Panel)),
            Shapes.Note("A star marks a positive entry. Rows are \"from\" and columns are \"to\".")
        );

        Markup Panel(StarPattern one, Point corner)
        {
            var caption = patterns.Length == 1 ? null : Caption(grid, one).Text;
            return $"<g transform='translate({corner.X} {corner.Y})'>{grid.Names()}{Entries(grid, one)}{caption}</g>";
        }
    }

    private static (Box Box, Markup Text) Caption(MatrixGrid grid, StarPattern pattern)
    {
        var zeros = pattern.Lines.Select(line => line.Count('0')).Sum();
        var label = new MathLabel(
            Formula.Of(
                pattern.Title.Parts[^1],
                new Formula.Text($": {(zeros == 0 ? "no zero" : Wording.Count(zeros, "zero"))}")
            )
        );
        var center = new Point(pattern.Rows.Count * grid.Tile.Width / 2, (pattern.Rows.Count * grid.Tile.Height) + 15);
        return ((label.Size with { Center = center }).Grown(3), label.At(center));
    }

    // All stars are one path, since a large pattern has hundreds. Fonts differ too much in their asterisks to use one.
    private static Markup Entries(MatrixGrid grid, StarPattern pattern)
    {
        var size = pattern.Rows.Count;
        var tiles = Enumerable
            .Range(0, size * size)
            .ToLookup(k => pattern.At(k / size, k % size), k => grid.Block(k / size, 1, k % size, 1));
        Markup Tiles(bool stars) =>
            Markup.Join(
                tiles[stars]
                    .Select(tile => Markup.Of($"M{tile.Left} {tile.Top}h{tile.Width}v{tile.Height}h{-tile.Width}z"))
            );
        var stars = tiles[true]
            .Select(tile => Markup.Of($"M{tile.Center.X} {tile.Center.Y - 5}v10m-4.3-7.5l8.6 5m0-5l-8.6 5"));
        var zeros = tiles[false]
            .Select(tile =>
                Markup.Of(
                    $"<text x='{tile.Center.X}' y='{tile.Center.Y + (Shapes.Baseline * TextWidth.FontSize)}'>0</text>"
                )
            );
        return $"<path d='{Tiles(true)}' fill='{Palette.Blue}' fill-opacity='.32'/>"
            + $"<path d='{Tiles(false)}' fill-opacity='.06'/>"
            + $"<path class='mk-stars' d='{stars}' stroke='currentColor' stroke-width='1.5' stroke-linecap='round'/>"
            + $"<g text-anchor='middle' opacity='.72'>{zeros}</g>";
    }
}
