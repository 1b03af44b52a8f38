namespace Markov.Display;

/// <summary>
/// The geometry of a square matrix drawn as tiles, with the states' names beside and above it. The first tile's corner
/// is the origin.
/// </summary>
internal sealed class MatrixGrid
{
    private const double WidestName = 110;
    private const double Margin = 8;

    private readonly string[] names;
    private readonly double nameWidth;
    private readonly bool standsUpright;

    /// <param name="states">The states of the rows and columns.</param>
    /// <param name="tile">The least size of a tile.</param>
    /// <param name="room">The width up to which tiles grow to fit the names, which otherwise stand upright.</param>
    public MatrixGrid(StateSet states, Box tile, double room)
    {
        names = [.. states.Select(state => TextWidth.Fit(state.Name, WidestName))];
        nameWidth = names.Max(name => TextWidth.Of(name));
        standsUpright = nameWidth + Margin > Math.Max(tile.Width, room / names.Length);
        Tile = standsUpright ? tile : tile with { Width = Math.Max(tile.Width, Math.Ceiling(nameWidth + Margin)) };
    }

    public Box Tile { get; }

    public Box Bounds =>
        Box.Around([
            Block(0, names.Length, 0, names.Length).Grown(2),
            new(new(-nameWidth - Margin - 2, -Margin - (standsUpright ? nameWidth + 2 : 16)), 0, 0),
        ]);

    public Point Center(int row, int column) => new((column + 0.5) * Tile.Width, (row + 0.5) * Tile.Height);

    /// <summary>The outline of some neighbouring tiles, a little inside their edges.</summary>
    public Box Block(int row, int rows, int column, int columns) =>
        new(
            (Center(row, column) + Center(row + rows - 1, column + columns - 1)) * 0.5,
            (columns * Tile.Width) - 3,
            (rows * Tile.Height) - 3,
            4
        );

    public Markup Names() =>
        Markup.Join(
            names.Select(
                (name, i) =>
                {
                    var (x, y) = Center(i, i);
                    var above = standsUpright
                        ? Markup.Of($"<g transform='rotate(-90)'>{Shapes.Text(new(Margin - 2, x), name, "start")}</g>")
                        : Shapes.Text(new(x, -Margin - 4), name);
                    return Markup.Of($"{Shapes.Text(new(-Margin, y), name, "end")}{above}");
                }
            )
        );
}
