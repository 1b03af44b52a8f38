using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Fronts in plain doubles, eliminated by halves so that nearly all the work is in the product kernel. As in
/// <see cref="Elimination{T}"/>, an exit is the sum of a row, and nothing is subtracted.
/// <para>
/// Moves are held times 2¹⁰⁰⁰, and only ever multiplied by shares. So while no move or share is truly below 2⁻¹⁰⁰⁰, which is checked,
/// no product underflows; and since elimination keeps the sum of a row, nothing overflows.
/// </para>
/// </summary>
internal readonly struct PlainFronts : IFrontArithmetic<double>
{
    /// <summary>2⁻¹⁰⁰⁰.</summary>
    public const double Smallest = 9.332636185032189e-302;

    private const double Magnified = 1 / Smallest;
    private const int FewRows = 8;

    public static double Enter(double weight, double rowScale) => weight * rowScale * Magnified;

    public static Scaled<double> Read(double weight) => weight;

    public static double Add(double left, double right) => left + right;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Eliminate(Panel<double> pivots, Panel<double> border)
    {
        if (!Factor(pivots, 0, pivots.Rows))
        {
            return false;
        }

        PassOn(border, pivots, 0, pivots.Rows);
        var isInRange = true;
        for (var i = 0; i < pivots.Rows + border.Rows; i++)
        {
            var moves = i < pivots.Rows ? pivots.Row(i)[..(i + 1)] : border.Row(i - pivots.Rows)[..pivots.Rows];
            isInRange &= Spans.SmallestPositive(moves) >= 1;
            Spans.Scale(moves, Smallest);
        }

        return isInRange;
    }

    /// <summary>Where to halve a range so that the first part fills whole tiles of the kernel.</summary>
    public static int Middle(int first, int end) => first + (end - first > 32 ? (((end - first) / 2) + 8) & -16 : end - first > 16 ? 16 : FewRows);

    // The rows from first to end are already rid of all earlier pivots.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Factor(Panel<double> pivots, int first, int end)
    {
        if (end - first > FewRows)
        {
            var middle = Middle(first, end);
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
            if (Spans.SmallestPositive(onward) < Math.Max(exit * Smallest, Smallest))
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
            PassOnInBlocks(rows, pivots, first, end);
            return;
        }

        for (var i = 0; i < rows.Rows; i++)
        {
            PassOnSingly(rows.Row(i), pivots, first, end);
        }
    }

    private static void PassOnInBlocks(Panel<double> rows, Panel<double> pivots, int first, int end) => Kernel.SplitRows(rows, pivots.Slice(first..end, first..), part =>
    {
        PassOnAmongPivots(rows.Slice(part, ..), pivots, first, end);
        Kernel.AddProduct(rows.Slice(part, first..end), pivots.Slice(first..end, end..), rows.Slice(part, end..));
    });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void PassOnAmongPivots(Panel<double> rows, Panel<double> pivots, int first, int end)
    {
        if (end - first > FewRows)
        {
            var middle = Middle(first, end);
            PassOnAmongPivots(rows, pivots, first, middle);
            Kernel.AddProduct(rows.Slice(.., first..middle), pivots.Slice(first..middle, middle..end), rows.Slice(.., middle..end));
            PassOnAmongPivots(rows, pivots, middle, end);
            return;
        }

        var count = end - first;
        fixed (double* corner = &pivots[first, first], top = &rows[0, first])
        {
            for (var row = top; row < top + ((long)rows.Rows * rows.Stride); row += rows.Stride)
            {
                var shares = corner;
                for (var k = 0; k < count - 1; k++, shares += pivots.Stride)
                {
                    var weight = row[k];
                    for (var j = k + 1; j < count; j++)
                    {
                        row[j] += weight * shares[j];
                    }
                }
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
