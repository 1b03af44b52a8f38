using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Σ weightₖ · xUᵏ for a large sparse U. Each state gathers its inflow, so the cores never write to the same place, and
/// only the range of states that holds any probability is visited.
/// </summary>
internal sealed class SparseTicks
{
    private const double Precision = 1e-18;

    // The vector is held times 2¹⁰⁰, so that dropping what is below 1e-320 needs no slow subnormal arithmetic.
    private const double Magnified = 1267650600228229401496703205376.0;
    private const double Negligible = 1e-290;
    private const int TicksBetweenChecks = 64;

    private readonly SparseMatrix<double> inflow;
    private readonly int[] lowestFrom;
    private readonly int[] highestUpTo;

    public SparseTicks(SparseMatrix<double> tick)
    {
        (inflow, lowestFrom, highestUpTo) = (tick.Transpose(), new int[tick.Size], new int[tick.Size]);
        var (starts, columns, _) = tick;
        for (int i = 0, highest = 0; i < tick.Size; i++)
        {
            highestUpTo[i] = highest = Math.Max(highest, columns[starts[i + 1] - 1]);
        }

        for (int i = tick.Size - 1, lowest = i; i >= 0; i--)
        {
            lowestFrom[i] = lowest = Math.Min(lowest, columns[starts[i]]);
        }
    }

    /// <summary>The sum, until every entry has stopped changing or the vector has reached its steady state.</summary>
    public double[] Mix(double[] start, PoissonWeights weights, Func<double[], double[]?> limitFrom)
    {
        var (sum, total) = (new double[start.Length], Spans.Sum(start));
        if (total == 0)
        {
            return sum;
        }

        var (run, steady) = (
            new Run(this, start, total),
            new SteadyState(() => limitFrom(Array.ConvertAll(start, value => value / total)))
        );
        using var progress = new Progress("Following the chain through time");
        for (var ticks = 0L; ticks <= weights.Last; ticks++)
        {
            progress.Report(ticks, weights.Mean + (40 * Math.Sqrt(weights.Mean)) + 1);
            if (weights[ticks] > 0 && run.AddTo(sum, weights[ticks]) && ticks > weights.Mean)
            {
                break;
            }

            run.Tick();
            if (
                ticks % TicksBetweenChecks == 0
                && weights.Mean > (2 * ticks) + 1000
                && steady.IsReached(run.Vector, run.Previous)
            )
            {
                Spans.AddMultiple(sum, weights.After(ticks) * Magnified, steady.Limit);
                break;
            }
        }

        // Rounding makes the total drift a little with every tick.
        Spans.Divide(sum, Spans.Sum(sum));
        Spans.Scale(sum, total);
        return sum;
    }

    /// <summary>The steady state, if the vector reaches it within so many ticks.</summary>
    public double[]? Settle(double[] start, long mostTicks, Func<double[], double[]?> limitFrom)
    {
        var total = Spans.Sum(start);
        if (total == 0)
        {
            return new double[start.Length];
        }

        var (run, steady) = (
            new Run(this, start, total),
            new SteadyState(() => limitFrom(Array.ConvertAll(start, value => value / total)))
        );
        using var progress = new Progress("Looking for the steady state");
        for (var ticks = 0L; ticks < mostTicks; ticks++)
        {
            progress.Report(ticks, mostTicks);
            run.Tick();
            if (ticks % TicksBetweenChecks == 0 && steady.IsReached(run.Vector, run.Previous))
            {
                return Array.ConvertAll(steady.Limit, share => share * total);
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Gather(double[] vector, double[] product, int first, int end)
    {
        var (rowStarts, sources, weights) = inflow;
        fixed (
            int* starts = rowStarts,
                from = sources
        )
        {
            fixed (
                double* weight = weights,
                    x = vector,
                    y = product
            )
            {
                nint place = starts[first];
                for (nint j = first; j < end; j++)
                {
                    var sum = 0.0;
                    for (nint stop = starts[j + 1]; place < stop; place++)
                    {
                        sum += weight[place] * x[from[place]];
                    }

                    y[j] = sum < Negligible ? 0 : sum;
                }
            }
        }
    }

    /// <summary>x, xU, xU², …, each 0 outside a known range.</summary>
    private sealed class Run
    {
        private readonly SparseTicks owner;
        private (int First, int End) range;
        private (int First, int End) previousRange;

        public Run(SparseTicks owner, double[] start, double total)
        {
            (this.owner, Vector, Previous) = (owner, [.. start], new double[start.Length]);
            Spans.Divide(Vector, total);
            Spans.Scale(Vector, Magnified);
            range = Trimmed(0, start.Length);
        }

        public double[] Vector { get; private set; }

        public double[] Previous { get; private set; }

        public void Tick()
        {
            var (first, end) = (owner.lowestFrom[range.First], owner.highestUpTo[range.End - 1] + 1);
            Previous.AsSpan(previousRange.First..Math.Clamp(first, previousRange.First, previousRange.End)).Clear();
            Previous.AsSpan(Math.Clamp(end, previousRange.First, previousRange.End)..previousRange.End).Clear();
            Tuning.Split(end - first, (double)(end - first) * owner.inflow.NonzeroCount / Vector.Length, (from, to) =>
                owner.Gather(Vector, Previous, first + from, first + to)
            );
            (Vector, Previous, previousRange) = (Previous, Vector, range);
            range = Trimmed(first, end);
        }

        /// <summary>Adds a multiple of the vector, and says whether that changed no entry.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool AddTo(double[] sum, double weight)
        {
            var (vector, (first, end)) = (Vector, range);
            Tuning.Split(end - first, (end - first) / 2.0, (from, to) =>
                Spans.AddMultiple(sum.AsSpan((first + from)..(first + to)), weight, vector.AsSpan(first + from))
            );
            for (var i = end - 1; weight <= Precision && i >= first; i--)
            {
                if (weight * vector[i] > Math.Max(Precision * sum[i], Negligible))
                {
                    return false;
                }
            }

            return weight <= Precision;
        }

        private (int First, int End) Trimmed(int first, int end) =>
            (
                first + Vector.AsSpan(first..end).IndexOfAnyExcept(0.0),
                first + Vector.AsSpan(first..end).LastIndexOfAnyExcept(0.0) + 1
            );
    }
}
