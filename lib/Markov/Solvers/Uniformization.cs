namespace Markov;

/// <summary>
/// exp(Qt) as a Poisson mixture of the powers of U = I + Q/Λ (Jensen, 1953). A long time is reached by squaring a short
/// one. Nothing is subtracted, so no probability is negative and the smallest keep their digits, whatever the
/// eigenvalues.
/// </summary>
internal sealed class Uniformization
{
    /// <summary>Multiplications in one call: some minutes of work.</summary>
    private const double MostOperations = 2e11;

    /// <summary>
    /// Multiplications spent on a time that is past that limit, in case the steady state comes first: some seconds.
    /// </summary>
    private const double SettlingOperations = 5e9;
    private const double Precision = 1e-18;
    private const double TypicalTerms = 40;
    private const double TypicalProducts = 10;

    private readonly SparseMatrix<double> generator;
    private readonly Func<double[], double[]?> limitFrom;
    private readonly double rate;
    private readonly bool losesARate;

    /// <param name="generator">Q.</param>
    /// <param name="limitFrom">
    /// The limit of a distribution, if it can be found. With it, a long time costs no more than reaching the steady
    /// state.
    /// </param>
    public Uniformization(SparseMatrix<double> generator, Func<double[], double[]?> limitFrom)
    {
        (this.generator, this.limitFrom) = (generator, limitFrom);
        rate = Enumerable.Range(0, generator.Size).Max(i => Math.Abs(generator[i, i]));
        var (_, _, rates) = generator;
        losesARate = Spans.SmallestPositive(rates) / rate < 1e-305;
    }

    /// <summary>Λ, the largest rate of leaving a state.</summary>
    public double Rate => rate;

    private int Size => generator.Size;

    private bool IsLarge => Tuning.Applies<double>(Size);

    private bool IsLargeAndFull => IsLarge && generator.NonzeroCount > (double)Size * Size / 100;

    private double CostOfProduct => Math.Pow(Size, 3) / (IsLarge ? Tuning.KernelSpeedUp : 1);

    /// <summary>U.</summary>
    private SparseMatrix<double> OneTick => field ??= BuildTick();

    private SparseTicks LargeTicks => field ??= new(OneTick);

    /// <summary>P(t).</summary>
    public Panel<double> Matrix(double time)
    {
        Limits.RequireDense<double>(Size, "P(t)");
        if (Size * CostOfVector(time) < CostOfMatrix(time))
        {
            RequireFeasible(Size * CostOfVector(time), time);
            return Panel<double>.Of(MixRows(PoissonWeights.AtEnd(rate * time)));
        }

        RequireFeasible(CostOfMatrix(time), time);
        var squarings = Squarings(time);
        var weights = PoissonWeights.AtEnd(Ticks(time, squarings));
        if (IsLarge)
        {
            var (first, spare) = IsLargeAndFull
                ? DenseExponential.Mix(generator, rate, weights)
                : (Panel<double>.Of(MixRows(weights)), Panel<double>.Allocate(Size, Size));
            return DensePowers.Square(first, squarings, spare);
        }

        var matrix = MixRows(weights);
        for (var done = 0; done < squarings; done++)
        {
            matrix = StepMethods.Product(matrix, matrix);
        }

        return Panel<double>.Of(matrix);
    }

    /// <summary>
    /// x ↦ xP(t) for vectors without negative entries, prepared for being called <paramref name="uses"/> times.
    /// </summary>
    public Func<double[], double[]> Advance(double time, int uses = 1)
    {
        if (Size > Limits.DenseStates && !losesARate && uses * CostOfVector(time) > MostOperations && rate * time > 1e4)
        {
            // Half of the ticks expected are all but sure to happen.
            var ticks = Math.Min(SettlingOperations / (generator.NonzeroCount + (2.0 * Size)), rate * time / 2);
            return vector =>
                LargeTicks.Settle(vector, (long)ticks, limitFrom)
                ?? throw TooLong(uses * CostOfVector(time), time * uses);
        }

        if (PrefersMatrix(time, uses))
        {
            var matrix = Matrix(time).ToRows();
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

    /// <summary>
    /// How often to halve the time for Λt to be at most 1. Λt itself may overflow, hence the logarithms.
    /// </summary>
    public int Squarings(double time) => (int)Math.Max(0, Math.Ceiling(Math.Log2(rate) + Math.Log2(time)));

    private SparseMatrix<double> BuildTick()
    {
        var (starts, columns, rates) = generator;
        var builder = new SparseBuilder<double>(generator.NonzeroCount + Size);
        for (var i = 0; i < Size; i++)
        {
            // The row of an absorbing state is empty, and every other has its diagonal.
            if (starts[i] == starts[i + 1])
            {
                builder.Add(i, 1);
            }

            for (var place = starts[i]; place < starts[i + 1]; place++)
            {
                builder.Add(columns[place], (columns[place] == i ? rate + rates[place] : rates[place]) / rate);
            }

            builder.EndRow();
        }

        return builder.ToMatrix();
    }

    private double[][] MixRows(PoissonWeights weights) =>
        IsLargeAndFull && weights.Mean <= 1
            ? DenseExponential.Mix(generator, rate, weights).Sum.ToRows()
            : Array.ConvertAll(Dense.Identity<double>(Size), row => Mix(row, weights));

    /// <summary>Σ weightₖ · xUᵏ, summed until every entry, however small, has stopped changing.</summary>
    private double[] Mix(double[] start, PoissonWeights weights)
    {
        if (IsLarge)
        {
            return LargeTicks.Mix(start, weights, limitFrom);
        }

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
                var columns = OneTick.ColumnsOf(i);
                var values = OneTick.ValuesOf(i);
                for (var place = 0; place < columns.Length; place++)
                {
                    product[columns[place]] += vector[i] * values[place];
                }
            }
        }
    }

    private bool PrefersMatrix(double time, int uses)
    {
        var byMatrix =
            Size > Limits.DenseStates ? double.PositiveInfinity : CostOfMatrix(time) + ((double)uses * Size * Size);
        var byVector = uses * CostOfVector(time);
        RequireFeasible(Math.Min(byMatrix, byVector), time * uses);
        return byMatrix < byVector;
    }

    private double CostOfVector(double time) =>
        ((rate * time) + (10 * Math.Sqrt(rate * time)) + TypicalTerms) * (generator.NonzeroCount + (2.0 * Size));

    private double CostOfMatrix(double time) =>
        IsLargeAndFull
            ? (TypicalProducts + Squarings(time)) * CostOfProduct
            : (Size * CostOfVector(0)) + (Squarings(time) * CostOfProduct);

    private double Ticks(double time, int squarings) =>
        squarings == 0
            ? rate * time
            : Math.ScaleB(rate, -Math.ILogB(rate)) * Math.ScaleB(time, Math.ILogB(rate) - squarings);

    private void RequireFeasible(double operations, double time)
    {
        // A rate that underflows beside Λ moves a probability by up to 1e-305 per tick.
        if (losesARate && rate * time > 1e5)
        {
            throw new MarkovException(
                $"The rates of this chain differ by a factor of more than 1e305, "
                    + $"which doubles cannot follow until time {Decimals.Text(time)}. "
                    + $"Merge the states that are left almost at once with those they lead to."
            );
        }

        if (operations > MostOperations)
        {
            throw TooLong(operations, time);
        }
    }

    private MarkovException TooLong(double operations, double time) =>
        new(
            $"Following {Wording.Count(Size, "state")} with rates up to {Decimals.Text(rate)} until time "
                + $"{Decimals.Text(time)} takes about {Decimals.Text(operations)} operations, past the limit of "
                + $"{Decimals.Text(MostOperations)}. Ask about an earlier time, or use Stationary() for the long run."
        );
}
