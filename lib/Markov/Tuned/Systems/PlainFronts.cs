using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Markov;

/// <summary>
/// Fronts in plain doubles, eliminated by halves so that nearly all the work is in the tiled product. As in
/// <see cref="Elimination{T}"/>, an exit is the sum of a row, and nothing is subtracted.
/// <para>
/// Moves are held times 2¹⁰⁰⁰, and only ever multiplied by shares. So while no move or share is truly below 2⁻¹⁰⁰⁰,
/// which is checked, no product underflows; and since elimination keeps the sum of a row, nothing overflows.
/// </para>
/// </summary>
internal readonly struct PlainFronts : IFrontArithmetic<double>
{
    /// <summary>2⁻¹⁰⁰⁰.</summary>
    public const double Smallest = 9.332636185032189e-302;

    private const double Magnified = 1 / Smallest;
    private const int Tile = TiledProduct.WidestTile;
    private const int Band = TiledProduct.TileRows * Tile;

    public static double Enter(double weight, double rowScale) => weight * rowScale * Magnified;

    public static void Enter(ReadOnlySpan<double> weights, double rowScale, Span<double> entries)
    {
        weights.CopyTo(entries);
        Spans.Scale(entries, rowScale);
        Spans.Scale(entries, Magnified);
    }

    public static Scaled<double> Read(double weight) => weight;

    public static double Add(double left, double right) => left + right;

    public static bool Eliminate(Panel<double> pivots, Panel<double> border)
    {
        // Most fronts of a sparse chain are tiny, and sharing them out would cost more than the work.
        if (pivots.Rows + border.Rows <= Band)
        {
            return Finish(pivots, 0, pivots.Rows) && PassOnBorder(border, pivots);
        }

        return EliminateTogether(pivots, border);
    }

    // Each band of rows needs the bands above it one after another, so a core can start on it before the last of those
    // is finished.
    private static bool EliminateTogether(Panel<double> pivots, Panel<double> border)
    {
        var height = pivots.Rows < 20 * Band ? Band : 2 * Band;
        var isInRange = Relay.Run(
            (pivots.Rows + height - 1) / height,
            (double)pivots.Rows * pivots.Rows * pivots.Columns / Tuning.ProductSpeedUp,
            (band, waitFor) =>
            {
                var (first, end) = (band * height, Math.Min((band + 1) * height, pivots.Rows));
                var above = 0;
                for (; above < band && waitFor(above); above++)
                {
                    PassOn(pivots.Slice(first..end, ..), pivots, above * height, (above + 1) * height);
                }

                return above == band && Finish(pivots, first, end);
            }
        );
        TiledProduct.SplitRows(border, pivots, part =>
        {
            if (isInRange && !PassOnBorder(border.Slice(part, ..), pivots))
            {
                isInRange = false;
            }
        });
        return isInRange;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Finish(Panel<double> pivots, int first, int end)
    {
        var isInRange = Factor(pivots, first, end);
        for (var i = first; isInRange && i < end; i++)
        {
            isInRange = Shrink(pivots.Row(i)[..(i + 1)]);
        }

        return isInRange;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool PassOnBorder(Panel<double> rows, Panel<double> pivots)
    {
        PassOn(rows, pivots, 0, pivots.Rows);
        var isInRange = true;
        for (var i = 0; isInRange && i < rows.Rows; i++)
        {
            isInRange = Shrink(rows.Row(i)[..pivots.Rows]);
        }

        return isInRange;
    }

    // Puts finished moves back to their true size, if none is too small for that.
    private static bool Shrink(Span<double> moves)
    {
        var isInRange = Spans.AreZeroOrBetween(moves, 1, double.MaxValue);
        Spans.Scale(moves, Smallest);
        return isInRange;
    }

    // The rows from first to end are already rid of all earlier pivots.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Factor(Panel<double> pivots, int first, int end)
    {
        if (end - first > TiledProduct.TileRows)
        {
            // From the end, since it is the second part whose rows go through the tiled product.
            var middle = end - TiledProduct.Middle(0, end - first, TiledProduct.TileRows);
            if (!Factor(pivots, first, middle))
            {
                return false;
            }

            PassOn(pivots.Slice(middle..end, ..), pivots, first, middle);
            return Factor(pivots, middle, end);
        }

        for (var k = first; k < end; k++)
        {
            PassOnSingly(pivots.Row(k), pivots, first, k);
            var onward = pivots.Row(k)[(k + 1)..];
            var exit = pivots[k, k] = Spans.Sum(onward);
            if (!Spans.AreZeroOrBetween(onward, Math.Max(exit, 1) * Smallest, double.MaxValue))
            {
                return false;
            }

            // Only the last state of a closed class has no exit.
            Spans.Divide(onward, exit > 0 ? exit : 1);
        }

        return true;
    }

    // Passes the moves of these rows into the pivots from first to end on to where those lead.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PassOn(Panel<double> rows, Panel<double> pivots, int first, int end)
    {
        if (end - first >= 4 && rows.Rows >= 4)
        {
            PassOnAmongPivots(rows, pivots, first, end);
            TiledProduct.Add(rows.Slice(.., first..end), pivots.Slice(first..end, end..), rows.Slice(.., end..));
            return;
        }

        for (var i = 0; i < rows.Rows; i++)
        {
            PassOnSingly(rows.Row(i), pivots, first, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void PassOnAmongPivots(Panel<double> rows, Panel<double> pivots, int first, int end)
    {
        if (end - first > Tile)
        {
            var middle = TiledProduct.Middle(first, end, Tile);
            PassOnAmongPivots(rows, pivots, first, middle);
            TiledProduct.Add(
                rows.Slice(.., first..middle),
                pivots.Slice(first..middle, middle..end),
                rows.Slice(.., middle..end)
            );
            PassOnAmongPivots(rows, pivots, middle, end);
            return;
        }

        // With zeros up to the diagonal and past the last pivot, a whole tile's width can be added without changing the
        // rest.
        var shares = stackalloc double[Tile * Tile];
        new Span<double>(shares, Tile * Tile).Clear();
        for (var k = 0; k < end - first; k++)
        {
            pivots.Row(first + k)[(first + k + 1)..end].CopyTo(new(shares + (k * Tile) + k + 1, Tile - k - 1));
        }

        // Several rows at once, because each step of one row has to wait for the step before.
        var batch = stackalloc double[Tile * Tile];
        new Span<double>(batch, Tile * Tile).Clear();
        for (var top = 0; top < rows.Rows; top += Tile)
        {
            var count = Math.Min(Tile, rows.Rows - top);
            for (var i = 0; i < count; i++)
            {
                rows.Row(top + i)[first..end].CopyTo(new(batch + (i * Tile), Tile));
            }

            for (var k = 0; k < end - first - 1; k++)
            {
                var onward = (Vector256<double>*)(shares + (k * Tile));
                for (var row = batch; row < batch + (count * Tile); row += Tile)
                {
                    var weight = Vector256.Create(row[k]);
                    var fours = (Vector256<double>*)row;
                    fours[0] += weight * onward[0];
                    fours[1] += weight * onward[1];
                    fours[2] += weight * onward[2];
                    fours[3] += weight * onward[3];
                }
            }

            for (var i = 0; i < count; i++)
            {
                new Span<double>(batch + (i * Tile), end - first).CopyTo(rows.Row(top + i)[first..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PassOnSingly(Span<double> row, Panel<double> pivots, int first, int end)
    {
        for (var k = first; k < end; k++)
        {
            if (row[k] != 0)
            {
                Spans.AddMultiple(row[(k + 1)..], row[k], pivots.Row(k)[(k + 1)..]);
            }
        }
    }
}
