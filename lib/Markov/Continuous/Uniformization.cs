namespace Markov;

/// <summary>
/// exp(Qt) as a Poisson mixture of the powers of U = I + Q/Λ (Jensen, 1953). A long time is reached by squaring a short
/// one. Nothing is subtracted, so no probability is negative and the smallest keep their digits, whatever the eigenvalues.
/// </summary>
internal sealed class Uniformization
{
    /// <summary>Multiplications in one call: some minutes of work.</summary>
    private const double MostOperations = 2e11;
    private const double Precision = 1e-18;
    private const double TypicalTerms = 40;

    private readonly SparseMatrix<double> tick;
    private readonly double rate;
    private readonly bool losesARate;

    public Uniformization(SparseMatrix<double> generator)
    {
        rate = Enumerable.Range(0, generator.Size).Max(i => Math.Abs(generator[i, i]));
        losesARate = generator.Entries().Any(entry => entry.Value > 0 && entry.Value / rate < 1e-305);
        tick = new(generator.Size, i =>
        [
            .. generator.Row(i).Where(entry => entry.Column != i).Select(entry => (entry.Column, entry.Value / rate)),
            (i, rate == 0 ? 1 : (rate + generator[i, i]) / rate),
        ]);
    }

    /// <summary>Λ, the largest rate of leaving a state.</summary>
    public double Rate => rate;

    private int Size => tick.Size;

    /// <summary>P(t).</summary>
    public double[][] Matrix(double time)
    {
        Limits.RequireDense<double>(Size, "P(t)");
        if (Size * CostOfVector(time) < CostOfMatrix(time))
        {
            RequireFeasible(Size * CostOfVector(time), time);
            return MixRows(PoissonWeights.AtEnd(rate * time));
        }

        RequireFeasible(CostOfMatrix(time), time);
        var squarings = Squarings(time);
        var matrix = MixRows(PoissonWeights.AtEnd(Ticks(time, squarings)));
        for (var done = 0; done < squarings; done++)
        {
            matrix = StepMethods.Product(matrix, matrix);
        }

        return matrix;
    }

    /// <summary>x ↦ xP(t) for vectors without negative entries, prepared for being called <paramref name="uses"/> times.</summary>
    public Func<double[], double[]> Advance(double time, int uses = 1)
    {
        if (PrefersMatrix(time, uses))
        {
            var matrix = Matrix(time);
            return vector => Dense.Multiply([vector], matrix)[0];
        }

        var weights = PoissonWeights.AtEnd(rate * time);
        return vector => Mix(vector, weights);
    }

    /// <summary>The average of xP(s) over 0 ≤ s ≤ t.</summary>
    public double[] Average(double[] start, double time)
    {
        if (!PrefersMatrix(time, uses: 1))
        {
            return Mix(start, PoissonWeights.OnAverage(rate * time));
        }

        var squarings = Squarings(time);
        var ticks = Ticks(time, squarings);
        var (average, matrix) = (Mix(start, PoissonWeights.OnAverage(ticks)), MixRows(PoissonWeights.AtEnd(ticks)));
        for (var done = 0; done < squarings; done++)
        {
            // The second half of a doubled period is the first half, moved on by P.
            average = [.. average.Zip(Dense.Multiply([average], matrix)[0], (early, late) => (early + late) / 2)];
            matrix = StepMethods.Product(matrix, matrix);
        }

        return average;
    }

    /// <summary>How often to halve the time for Λt to be at most 1. Λt itself may overflow, hence the logarithms.</summary>
    public int Squarings(double time) => (int)Math.Max(0, Math.Ceiling(Math.Log2(rate) + Math.Log2(time)));

    private double[][] MixRows(PoissonWeights weights) => Array.ConvertAll(Dense.Identity<double>(Size), row => Mix(row, weights));

    /// <summary>Σ weightₖ · xUᵏ, summed until every entry, however small, has stopped changing.</summary>
    private double[] Mix(double[] start, PoissonWeights weights)
    {
        var sum = new double[Size];
        var (power, next) = ((double[])start.Clone(), new double[Size]);
        for (var ticks = 0L; ticks <= weights.Last; ticks++)
        {
            Work.Checkpoint();
            var weight = weights[ticks];
            var hasSettled = ticks > weights.Mean;
            for (var i = 0; weight > 0 && i < sum.Length; i++)
            {
                var term = weight * power[i];
                sum[i] += term;
                hasSettled &= term <= Precision * sum[i];
            }

            if (hasSettled)
            {
                break;
            }

            Tick(power, next);
            (power, next) = (next, power);
        }

        // Rounding makes the total drift a little with every tick.
        var scale = sum.Sum() is > 0 and var total ? start.Sum() / total : 0;
        return Array.ConvertAll(sum, value => value * scale);
    }

    private void Tick(double[] vector, double[] product)
    {
        Array.Clear(product);
        for (var i = 0; i < vector.Length; i++)
        {
            // Subnormal numbers have lost their digits already, and are many times slower to multiply.
            if (double.IsNormal(vector[i]))
            {
                var columns = tick.ColumnsOf(i);
                var values = tick.ValuesOf(i);
                for (var place = 0; place < columns.Length; place++)
                {
                    product[columns[place]] += vector[i] * values[place];
                }
            }
        }
    }

    private bool PrefersMatrix(double time, int uses)
    {
        var byMatrix = Size > Limits.DenseStates ? double.PositiveInfinity : CostOfMatrix(time) + ((double)uses * Size * Size);
        var byVector = uses * CostOfVector(time);
        RequireFeasible(Math.Min(byMatrix, byVector), time * uses);
        return byMatrix < byVector;
    }

    private double CostOfVector(double time) => ((rate * time) + (10 * Math.Sqrt(rate * time)) + TypicalTerms) * (tick.NonzeroCount + (2.0 * Size));

    private double CostOfMatrix(double time) => (Size * CostOfVector(0)) + (Squarings(time) * Math.Pow(Size, 3));

    private double Ticks(double time, int squarings) => squarings == 0 ? rate * time
        : Math.ScaleB(rate, -Math.ILogB(rate)) * Math.ScaleB(time, Math.ILogB(rate) - squarings);

    private void RequireFeasible(double operations, double time)
    {
        // A rate that underflows beside Λ moves a probability by up to 1e-305 per tick.
        if (losesARate && rate * time > 1e5)
        {
            throw new MarkovException(
                $"The rates of this chain differ by a factor of more than 1e305, which doubles cannot follow until time {Decimals.Text(time)}. Merge the states that are left almost at once with those they lead to.");
        }

        if (operations > MostOperations)
        {
            throw new MarkovException(
                $"Following {Wording.Count(Size, "state")} with rates up to {Decimals.Text(rate)} until time {Decimals.Text(time)} takes about {Decimals.Text(operations)} operations, past the limit of {Decimals.Text(MostOperations)}. Ask about an earlier time, or use Stationary() for the long run.");
        }
    }
}
