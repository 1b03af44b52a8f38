using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Fronts in numbers that cannot underflow, for the chains that <see cref="PlainFronts"/> gives up on.
/// </summary>
internal readonly struct ScaledFronts : IFrontArithmetic<Scaled<double>>
{
    public static Scaled<double> Enter(double weight, double rowScale) => (Scaled<double>)weight * rowScale;

    public static void Enter(ReadOnlySpan<double> weights, double rowScale, Span<Scaled<double>> entries)
    {
        for (var j = 0; j < weights.Length; j++)
        {
            entries[j] = Enter(weights[j], rowScale);
        }
    }

    public static Scaled<double> Read(Scaled<double> weight) => weight;

    public static Scaled<double> Add(Scaled<double> left, Scaled<double> right) => left + right;

    public static bool Eliminate(Panel<Scaled<double>> pivots, Panel<Scaled<double>> border)
    {
        for (var k = 0; k < pivots.Rows; k++)
        {
            var row = pivots.Row(k);
            PassOn(row, pivots, k);
            var exit = Scaled<double>.Zero;
            foreach (var weight in row[(k + 1)..])
            {
                exit += weight;
            }

            foreach (ref var weight in row[(k + 1)..])
            {
                weight = weight.IsZero ? weight : weight / exit;
            }

            row[k] = exit;
        }

        if (pivots.Columns < Tuning.FewestStates)
        {
            PassOn(border, pivots);
        }
        else
        {
            PassOnTogether(border, pivots);
        }

        return true;
    }

    private static void PassOnTogether(Panel<Scaled<double>> rows, Panel<Scaled<double>> pivots) =>
        Tuning.Split(rows.Rows, 4.0 * rows.Rows * pivots.Rows * pivots.Columns, (first, end) =>
            PassOn(rows.Slice(first..end, ..), pivots)
        );

    private static void PassOn(Panel<Scaled<double>> rows, Panel<Scaled<double>> pivots)
    {
        for (var i = 0; i < rows.Rows; i++)
        {
            PassOn(rows.Row(i), pivots, pivots.Rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PassOn(Span<Scaled<double>> row, Panel<Scaled<double>> pivots, int count)
    {
        if (count >= Tuning.FewestStates)
        {
            Work.Checkpoint();
        }

        for (var k = 0; k < count; k++)
        {
            var weight = row[k];
            var shares = pivots.Row(k);
            for (var j = k + 1; !weight.IsZero && j < row.Length; j++)
            {
                row[j] += weight * shares[j];
            }
        }
    }
}
