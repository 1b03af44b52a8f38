using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Solves by damped Gauss–Seidel sweeps, for chains too tangled to eliminate. The answer is a sum d₀ + d₁ + …, where
/// each term is the one before times a matrix without negative entries. If a sweep multiplies every entry by a ratio
/// between r and R &lt; 1, so does every later one, and the rest of the sum lies between two geometric series. It stops
/// on that bound, never because little changes.
/// </summary>
internal sealed class BoundedIteration(Subsystem system, double mostOperations = Limits.IterationOperations)
{
    /// <summary>The largest relative error that an answer may have.</summary>
    public const double Tolerance = 1e-8;

    private const double Aim = 1e-13;
    private const double Damping = 0.9;
    private const double Rounding = 4e-16;
    private const int SweepsWithoutGain = 20;

    // With every share above the first and every answer above the second, a term below the third cannot matter.
    private const double SmallestShare = 1e-50;
    private const double SmallestAnswer = 1e-200;
    private const double Negligible = 1e-250;

    /// <summary>The largest bound on the relative error of the answers given so far.</summary>
    public double ErrorBound { get; private set; }

    public int MostSweeps =>
        (int)Math.Clamp(mostOperations / (system.Moves.NonzeroCount + (4.0 * system.Size)), 200, 100_000);

    /// <summary>Each of these gives null if the iteration does not converge.</summary>
    public Scaled<double>[]? SolveColumn(Scaled<double>[] b) => Solve(system.Moves, b, skipped: -1);

    public Scaled<double>[]? SolveRow(Scaled<double>[] p) => Solve(system.Inflows, p, skipped: -1);

    /// <summary>The time in each state between two visits to a busy one.</summary>
    public Scaled<double>[]? Stationary()
    {
        var guess = Array.ConvertAll(system.Exits, exit => 1 / exit);
        for (var sweep = 0; sweep < 8; sweep++)
        {
            Sweep(system.Inflows, guess, null, skipped: -1);
        }

        var (busiest, start) = (
            Enumerable.Range(0, system.Size).MaxBy(i => guess[i] * system.Exits[i]),
            new Scaled<double>[system.Size]
        );
        foreach (var (to, weight) in system.Moves.Row(busiest).Where(move => move.Column != busiest))
        {
            start[to] = weight;
        }

        if (
            Solve(system.Inflows, start, busiest) is not { } times
            || Enumerable.Range(0, system.Size).Any(i => i != busiest && times[i].IsZero)
        )
        {
            return null;
        }

        times[busiest] = Scaled<double>.One;
        return Scaled<double>.Normalized(times);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Scaled<double>[]? Solve(SparseMatrix<double> gathered, Scaled<double>[] given, int skipped)
    {
        var scale = Scaled<double>.Sum(given);
        var source = Array.ConvertAll(given, value =>
            value.IsZero ? 0 : Math.Max((value / scale).Value, double.Epsilon)
        );
        if (system.SmallestShare < SmallestShare || Spans.SmallestPositive(source) < SmallestAnswer)
        {
            return null;
        }

        var term = new double[system.Size];
        Sweep(gathered, term, source, skipped);
        var (sum, best, sinceBest) = ((double[])term.Clone(), double.PositiveInfinity, 0);
        using var progress = new Progress("Iterating");
        for (var sweep = 1; sweep <= MostSweeps; sweep++)
        {
            progress.Report(Math.Max((double)sweep / MostSweeps, Math.Log(best) / Math.Log(Aim)), 1);
            var (low, high) = Sweep(gathered, term, null, skipped);
            Spans.AddMultiple(sum, 1, term);
            (low, high) = (Math.Min(low, high) * (1 - Rounding), high * (1 + Rounding));
            if (high >= 1)
            {
                continue;
            }

            // Twice the error of the midpoint, which leaves room for normalising.
            var (least, most, error) = (low / (1 - low), high / (1 - high), 0.0);
            for (var i = 0; i < sum.Length; i++)
            {
                error = term[i] > 0 ? Math.Max(error, term[i] * (most - least) / (sum[i] + (term[i] * least))) : error;
            }

            (best, sinceBest) = error < 0.9 * best ? (error, 0) : (best, sinceBest + 1);
            if (error <= Aim || (error <= Tolerance && sinceBest >= Math.Max(SweepsWithoutGain, sweep / 8)))
            {
                Spans.AddMultiple(sum, (least + most) / 2, term);
                ErrorBound = Math.Max(ErrorBound, Math.Max(error, 10 * Aim));
                return Spans.SmallestPositive(sum) >= SmallestAnswer && double.IsFinite(Spans.Sum(sum))
                    ? Array.ConvertAll(sum, value => value * scale)
                    : null;
            }
        }

        return null;
    }

    // Replaces a term by the next, and returns the least and the greatest ratio of the two.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Low, double High) Sweep(SparseMatrix<double> gathered, double[] term, double[]? source, int skipped)
    {
        var ((starts, columns, values), exits) = (gathered, system.Exits);
        var (low, high) = (double.PositiveInfinity, 0.0);
        for (var i = 0; i < term.Length; i++)
        {
            // With its own entry at 0 for the moment, a state's loop adds nothing.
            var (old, inflow) = (term[i], source is null ? 0 : source[i]);
            term[i] = 0;
            for (int place = starts[i], end = i == skipped ? 0 : starts[i + 1]; place < end; place++)
            {
                inflow += values[place] * term[columns[place]];
            }

            var next = ((1 - Damping) * old) + (Damping * inflow / exits[i]);
            if (next > Negligible || (next > 0 && old == 0 && source is not null))
            {
                (term[i], low, high) = (next, double.MinNative(low, next / old), double.MaxNative(high, next / old));
            }
        }

        return (low, high);
    }
}
