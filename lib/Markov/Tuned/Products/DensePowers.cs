using System.Numerics;

namespace Markov;

/// <summary>
/// Powers of a full stochastic matrix. They stop early once all rows agree, since a later power only averages those
/// rows.
/// </summary>
internal static class DensePowers
{
    private const double SameRows = 2e-14;
    private static readonly int[] SmallFactors = [3, 5];

    /// <summary>
    /// Pⁿ for n ≥ 1. Each stage goes by the binary digits of its exponent from the left: P¹³ = ((P²·P)²)²·P.
    /// </summary>
    public static Panel<double> Power(SparseMatrix<double> matrix, int steps)
    {
        var (size, done) = (matrix.Size, 0);
        var (power, single, spare) = (
            Panel<double>.Allocate(size, size),
            Panel<double>.Allocate(size, size),
            Panel<double>.Allocate(size, size)
        );
        Tuning.EachRow(power, matrix.CopyRow);
        using var progress = new Progress("Multiplying matrices");
        foreach (var exponent in Stages(steps))
        {
            power.CopyTo(single);
            for (var digit = BitOperations.Log2((uint)exponent) - 1; digit >= 0 && !HasEqualRows(power); digit--)
            {
                progress.Report(done++, BitOperations.Log2((uint)steps));
                Multiply(ref power, power, ref spare);
                if (((exponent >> digit) & 1) == 1)
                {
                    Multiply(ref power, single, ref spare);
                }
            }
        }

        return power;
    }

    /// <summary>The matrix squared so many times. It is overwritten, and so is <paramref name="spare"/>.</summary>
    public static Panel<double> Square(Panel<double> matrix, int times, Panel<double> spare)
    {
        using var progress = new Progress("Multiplying matrices");
        for (var done = 0; done < times && !HasEqualRows(matrix); done++)
        {
            progress.Report(done, times);
            Multiply(ref matrix, matrix, ref spare);
        }

        return matrix;
    }

    /// <summary>Each squaring doubles the rounding error in a row's sum, unless the sum is put back to 1.</summary>
    public static void Normalize(Panel<double> matrix)
    {
        for (var i = 0; i < matrix.Rows; i++)
        {
            Spans.Divide(matrix.Row(i), Spans.Sum(matrix.Row(i)));
        }
    }

    // Factors of the exponent, where taking them in turn needs fewer products: (P³)⁵ takes five, and P¹⁵ by its digits
    // six.
    private static int[] Stages(int exponent) =>
        SmallFactors
            .Where(factor => exponent % factor == 0)
            .Select(int[] (factor) => [factor, .. Stages(exponent / factor)])
            .Prepend([exponent])
            .MinBy(stages =>
                stages.Sum(stage => BitOperations.Log2((uint)stage) + BitOperations.PopCount((uint)stage) - 1)
            )!;

    private static void Multiply(ref Panel<double> matrix, Panel<double> factor, ref Panel<double> spare)
    {
        var (left, result) = (matrix, spare);
        TiledProduct.SplitRows(left, factor, rows =>
        {
            TiledProduct.Write(left.Slice(rows, ..), factor, result.Slice(rows, ..));
            Normalize(result.Slice(rows, ..));
        });
        (matrix, spare) = (result, left);
    }

    private static bool HasEqualRows(Panel<double> matrix)
    {
        var first = matrix.Row(0);
        for (var i = 1; i < matrix.Rows; i++)
        {
            var row = matrix.Row(i);
            for (var j = 0; j < row.Length; j++)
            {
                if (Math.Abs(row[j] - first[j]) > SameRows * first[j])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
