using System.Numerics;

namespace Markov.Display;

/// <summary>The matrix in canonical order with its blocks tinted, beside the same blocks as letters.</summary>
internal static class CanonicalPicture
{
    private const int MostStates = 25;
    private const double MostWidth = 1100;
    private const double LetterTile = 34;

    public static Figure Of<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var (title, classes) = ($"Canonical form of {(chain.IsDiscrete ? "P" : "Q")}", chain.Classify());
        var (states, entries) = StructureMethods.InCanonicalOrder(chain);
        var (size, transient) = (states.Count, classes.Transient.Length);
        var order =
            $"{Wording.Count(transient, "transient state")} first, "
            + $"then {Wording.Count(classes.ClosedClasses.Count, "closed class", "closed classes")}";
        if (size <= MostStates && Draw(title, order, states, entries, classes) is { } drawing)
        {
            return drawing;
        }

        var matrix = new StateMatrix<T>(states, states, (i, j) => entries[i, j], title);
        var isMap =
            size <= Substitute.MostInHeatMap
            && entries.Entries().All(entry => Decimals.Approximate(entry.Value) is not null);
        return new Substitute(
            title,
            $"Blocks for {Wording.Count(size, "state")} would be too crowded to read, "
                + $"so this is {(isMap ? "a heat map" : "the matrix")} in canonical order: {order}.",
            isMap ? matrix.HeatMap().Draw() : HtmlTable.Write(matrix.ToTable())
        );
    }

    private static Drawing? Draw<T>(
        string title,
        string order,
        StateSet states,
        SparseMatrix<T> entries,
        Classification classes
    )
        where T : INumberBase<T>
    {
        var (size, transient) = (states.Count, classes.Transient.Length);
        var style = LabelStyle.For(entries.Entries().Select(entry => entry.Value));
        var labels = Dense.Create(size, size, (i, j) => new MathLabel(style.Write(entries[i, j]), stacked: size <= 8));
        var largest = Box.Around(labels.SelectMany(row => row).Select(label => label.Size));
        var grid = new MatrixGrid(
            states,
            size <= 8
                ? new(default, Math.Max(42, largest.Width + 18), Math.Max(32, largest.Height + 12))
                : largest.Grown(5),
            room: 560
        );
        var blocks = Blocks(classes);
        var numbers =
            from i in Enumerable.Range(0, size)
            from j in Enumerable.Range(0, size)
            let label = labels[i][j].At(grid.Center(i, j))
            group label by T.IsZero(entries[i, j]) into alike
            select Markup.Of($"<g{(alike.Key ? Markup.Of($" opacity='.6'") : null)}>{alike}</g>");
        var tints = blocks.SelectMany(block =>
            block.Areas.Select(area =>
                Shapes.Rectangle(grid.Block(area.Row, area.Rows, area.Column, area.Columns), Paint(block))
            )
        );

        // With no transient state there is only one block, and nothing to abbreviate.
        var middle = new Point(grid.Bounds.Right + 40 + LetterTile, size * grid.Tile.Height / 2);
        var bounds =
            transient == 0
                ? grid.Bounds
                : Box.Around([grid.Bounds, new(middle, (2 * LetterTile) + 2, (2 * LetterTile) + 2)]);
        var letters = transient == 0 ? null : Letters(blocks, middle);
        var key = blocks.Select(block =>
            (Paint(block), transient == 0 ? block.Meaning : $"{block.Letter}: {block.Meaning}")
        );
        if (bounds.Width > MostWidth)
        {
            return null;
        }

        var rowsInWords = string.Join("; ", states.Take(8).Select(RowInWords));
        return new(
            title,
            $"The matrix with {order}: {states}. {rowsInWords}.",
            bounds,
            $"{tints}{grid.Names()}{numbers}{letters}",
            Shapes.Key(key)
        );

        string RowInWords(State state, int i) =>
            $"{state}: {string.Join(", ", Enumerable.Range(0, size).Select(j => style.Write(entries[i, j])))}";
    }

    /// <summary>An equals sign, then the four blocks as letters, two by two around a point.</summary>
    private static Markup Letters(Block[] blocks, Point middle)
    {
        var equals = Shapes.Text(middle - new Point(LetterTile + 20, 0), "=", style: $" font-size='16'");
        return $"{equals}{blocks.Select(Letter)}";

        Markup Letter(Block block, int k)
        {
            var tile = new Box(
                middle + (new Point((k % 2) - 0.5, (k / 2) - 0.5) * LetterTile),
                LetterTile - 3,
                LetterTile - 3,
                4
            );
            var letter = new MathLabel(new Formula.Identifier(block.Letter));
            return $"{Shapes.Rectangle(tile, Paint(block))}{letter.At(tile.Center)}";
        }
    }

    private static Markup Paint(Block block) =>
        $"fill='{block.Color}' fill-opacity='.2' stroke='{block.Color}' stroke-opacity='.7'";

    /// <summary>The blocks in reading order.</summary>
    private static Block[] Blocks(Classification classes)
    {
        var (transient, closed) = (classes.Transient.Length, classes.States.Count - classes.Transient.Length);
        var next = transient;
        var own = classes
            .ClosedClasses.Select(found => found.States.Count)
            .Select(count => ((next += count) - count, count, next - count, count))
            .ToArray();
        var last = classes.IsAbsorbing
            ? new Block(
                classes.IsDiscrete ? "I" : "0",
                "absorbing states are never left",
                Palette.Green,
                [(transient, closed, transient, closed)]
            )
            : new Block("D", "within each closed class", Palette.Green, own);
        return transient == 0
            ? [last]
            :
            [
                new("T", "transient to transient", Palette.Blue, [(0, transient, 0, transient)]),
                new(
                    "C",
                    $"transient to {(classes.IsAbsorbing ? "absorbing" : "recurrent")}",
                    Palette.Amber,
                    [(0, transient, transient, closed)]
                ),
                new("0", "no way back", Palette.Grey, [(transient, closed, 0, transient)]),
                last,
            ];
    }

    private sealed record Block(
        string Letter,
        string Meaning,
        string Color,
        (int Row, int Rows, int Column, int Columns)[] Areas
    );
}
