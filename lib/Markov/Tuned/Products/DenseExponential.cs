using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Σ weightₖ · Uᵏ for a full stochastic U and Poisson weights of mean at most 1. It is a polynomial in U⁴ whose coefficients
/// are cubics in U (Paterson and Stockmeyer, 1973), so that one product serves four terms.
/// </summary>
internal static class DenseExponential
{
    private const int Stride = 4;
    private const double Precision = 2e-17;

    // A product of four entries above this does not underflow, so a zero in U⁴ is a true zero.
    private const double SmallestSafeEntry = 1e-70;

    /// <summary>The sum, and a matrix of the same size to work in.</summary>
    public static (Panel<double> Sum, Panel<double> Spare) Mix(SparseMatrix<double> tick, PoissonWeights weights)
    {
        var size = tick.Size;
        var powers = new Panel<double>[Stride + 1];
        powers[1] = DensePowers.ToPanel(tick);
        for (var k = 2; k <= Stride; k++)
        {
            powers[k] = Panel<double>.Allocate(size, size);
            Kernel.Multiply(powers[k - 1], powers[1], powers[k]);
        }

        var groups = (Degree(powers, weights) + Stride - 1) / Stride;
        var (sum, next) = (Panel<double>.Allocate(size, size), Panel<double>.Allocate(size, size));
        using var progress = new Progress("Summing the series for P(t)");
        for (var group = groups - 1; group >= 0; group--)
        {
            progress.Report(groups - 1 - group, groups);
            var isHighest = group == groups - 1;
            Kernel.SplitRows(sum, powers[Stride], rows =>
            {
                WriteTerms(next, rows, powers, weights, group * Stride, isHighest ? Stride : Stride - 1);
                if (!isHighest)
                {
                    Kernel.AddProduct(sum.Slice(rows, ..), powers[Stride], next.Slice(rows, ..));
                }
            });
            (sum, next) = (next, sum);
        }

        DensePowers.Normalize(sum);
        return (sum, next);
    }

    private static void WriteTerms(Panel<double> target, Range rows, Panel<double>[] powers, PoissonWeights weights, int first, int highest)
    {
        for (var i = rows.Start.Value; i < rows.End.Value; i++)
        {
            target.Row(i).Clear();
            target[i, i] = weights[first];
            for (var k = 1; k <= highest; k++)
            {
                Spans.AddMultiple(target.Row(i), weights[first + k], powers[k].Row(i));
            }
        }
    }

    // The terms left out must be small beside every entry of the sum, however small that is.
    private static int Degree(Panel<double>[] powers, PoissonWeights weights)
    {
        var (share, degree) = (SmallestShare(powers, weights), Stride);
        while (degree < weights.Last && weights[degree + 1] > Precision * share)
        {
            degree++;
        }

        return degree;
    }

    // No later power has an entry above the largest in that column of U⁴. This is the least ratio of an entry of the sum to that bound.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SmallestShare(Panel<double>[] powers, PoissonWeights weights)
    {
        var size = powers[1].Rows;
        var (largest, smallest) = (new double[size], new double[size]);
        Array.Fill(smallest, 1);
        var (row, zerosAreTrue) = (new double[size], Spans.SmallestPositive(powers[1].Data) > SmallestSafeEntry && weights[Stride - 1] > SmallestSafeEntry);
        for (var i = 0; i < size; i++)
        {
            Array.Clear(row);
            row[i] = weights[0];
            for (var k = 1; k < Stride; k++)
            {
                Spans.AddMultiple(row, weights[k], powers[k].Row(i));
            }

            // If the fourth step reaches nothing new from any state, no later one does.
            var last = powers[Stride].Row(i);
            for (var j = 0; j < size; j++)
            {
                largest[j] = double.MaxNative(largest[j], last[j]);
                smallest[j] = row[j] == 0 && last[j] == 0 && zerosAreTrue ? smallest[j] : double.MinNative(smallest[j], row[j]);
            }
        }

        return smallest.Zip(largest, (least, most) => least >= most ? 1 : least / most).Min();
    }
}
