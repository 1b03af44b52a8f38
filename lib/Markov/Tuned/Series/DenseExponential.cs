namespace Markov;

/// <summary>
/// Σ weightₖ · Uᵏ for a full stochastic U and Poisson weights of mean at most 1. It is a polynomial in U⁴ whose
/// coefficients are cubics in U (Paterson and Stockmeyer, 1973), so that one product serves four terms.
/// </summary>
internal static class DenseExponential
{
    private const int Stride = 4;

    /// <summary>The sum for U = I + Q/Λ, and a matrix of the same size to work in.</summary>
    public static (Panel<double> Sum, Panel<double> Spare) Mix(
        SparseMatrix<double> generator,
        double rate,
        PoissonWeights weights
    )
    {
        var size = generator.Size;
        var powers = new Panel<double>[Stride + 1];
        powers[1] = Panel<double>.Allocate(size, size);
        Tuning.EachRow(powers[1], (i, row) =>
        {
            generator.CopyRow(i, row);
            row[i] += rate;
            Spans.Divide(row, rate);
        });
        for (var k = 2; k <= Stride; k++)
        {
            powers[k] = TiledProduct.Of(powers[k - 1], powers[1]);
        }

        var groups = (SeriesLength.Degree(powers, weights) + Stride - 1) / Stride;
        var (sum, next) = (Panel<double>.Allocate(size, size), Panel<double>.Allocate(size, size));
        using var progress = new Progress("Summing the series for P(t)");
        for (var group = groups - 1; group >= 0; group--)
        {
            progress.Report(groups - 1 - group, groups);
            TiledProduct.SplitRows(sum, powers[Stride], rows => AddGroup(group, rows));
            (sum, next) = (next, sum);
        }

        return (sum, next);

        // One step of Horner's rule: next = the group's terms + sum · U⁴.
        void AddGroup(int group, Range rows)
        {
            var isHighest = group == groups - 1;
            WriteTerms(next, rows, powers, weights, group * Stride, isHighest ? Stride : Stride - 1);
            if (!isHighest)
            {
                TiledProduct.Add(sum.Slice(rows, ..), powers[Stride], next.Slice(rows, ..));
            }

            if (group == 0)
            {
                DensePowers.Normalize(next.Slice(rows, ..));
            }
        }
    }

    private static void WriteTerms(
        Panel<double> target,
        Range rows,
        Panel<double>[] powers,
        PoissonWeights weights,
        int first,
        int highest
    )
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
}
