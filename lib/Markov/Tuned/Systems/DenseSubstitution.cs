namespace Markov;

/// <summary>
/// Answers from a single eliminated front in plain doubles, without subtraction. Each is null if those may have lost
/// some of it.
/// </summary>
internal static class DenseSubstitution
{
    // Columns are solved in strips, each on one core.
    private const int StripWidth = 192;

    // If all that is multiplied lies between this and its reciprocal, nothing has underflowed or overflowed.
    private const double Smallest = 1e-140;

    /// <summary>
    /// The weights that balance a closed class, in the order of elimination and before the rows' scales are taken off.
    /// </summary>
    public static double[]? Weights(Panel<double> factors)
    {
        var weights = new double[factors.Rows];
        for (var k = weights.Length - 1; k >= 0; k--)
        {
            weights[k] = k == weights.Length - 1 ? 1 : weights[k] / factors[k, k];
            if (
                weights[k] is not (> Smallest and < 1 / Smallest)
                || !Spans.AreZeroOrBetween(factors.Row(k)[..k], Smallest, 1 / Smallest)
            )
            {
                return null;
            }

            Spans.AddMultiple(weights.AsSpan(0, k), weights[k], factors.Row(k));
        }

        return weights;
    }

    /// <summary>N = (I − U)⁻¹(D − L)⁻¹ by halves, with rows and columns in the order of elimination.</summary>
    public static Panel<double>? Inverse(Panel<double> factors, double[] rowScales, int[] order)
    {
        var size = factors.Rows;
        var (inverse, strips) = (Panel<double>.Allocate(size, size), StripCount(size));
        var width = ((size + strips - 1) / strips + 15) & -16;
        var operations = Math.Pow(size, 3) / Tuning.ProductSpeedUp;
        var isInRange = Relay.Run((size + width - 1) / width, operations, (number, _) => SolveStrip(number));
        return isInRange ? inverse : null;

        bool SolveStrip(int number)
        {
            var (first, end) = (number * width, Math.Min((number + 1) * width, size));
            var strip = inverse.Slice(.., first..end);
            strip.Clear();
            for (var j = first; j < end; j++)
            {
                inverse[j, j] = rowScales[order[j]];
            }

            SolveLower(factors, strip, first, size);
            var wasInRange = IsInRange(strip.Slice(first.., ..));
            SolveUpper(factors, strip, 0, size);

            // Each strip also checks its share of the factors.
            return wasInRange && IsInRange(strip) && IsInRange(factors.Slice(first..end, ..));
        }
    }

    // A multiple of eight, which shares out evenly on most machines, and the same on all.
    private static int StripCount(int size) =>
        size < 2 * StripWidth ? 2 : 8 * ((size + (8 * StripWidth) - 1) / (8 * StripWidth));

    private static bool IsInRange(Panel<double> panel) =>
        Enumerable.Range(0, panel.Rows).All(i => Spans.AreZeroOrBetween(panel.Row(i), Smallest, 1 / Smallest));

    private static void SolveLower(Panel<double> factors, Panel<double> x, int first, int end)
    {
        if (end - first > TiledProduct.TileRows)
        {
            var middle = TiledProduct.Middle(first, end, TiledProduct.TileRows);
            SolveLower(factors, x, first, middle);
            TiledProduct.Add(
                factors.Slice(middle..end, first..middle),
                x.Slice(first..middle, ..),
                x.Slice(middle..end, ..)
            );
            SolveLower(factors, x, middle, end);
            return;
        }

        for (var i = first; i < end; i++)
        {
            for (var k = first; k < i; k++)
            {
                Spans.AddMultiple(x.Row(i), factors[i, k], x.Row(k));
            }

            Spans.Divide(x.Row(i), factors[i, i]);
        }
    }

    private static void SolveUpper(Panel<double> factors, Panel<double> x, int first, int end)
    {
        if (end - first > TiledProduct.TileRows)
        {
            var middle = TiledProduct.Middle(first, end, TiledProduct.TileRows);
            SolveUpper(factors, x, middle, end);
            TiledProduct.Add(
                factors.Slice(first..middle, middle..end),
                x.Slice(middle..end, ..),
                x.Slice(first..middle, ..)
            );
            SolveUpper(factors, x, first, middle);
            return;
        }

        for (var i = end - 1; i >= first; i--)
        {
            for (var k = i + 1; k < end; k++)
            {
                Spans.AddMultiple(x.Row(i), factors[i, k], x.Row(k));
            }
        }
    }
}
