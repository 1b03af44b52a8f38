namespace Markov;

/// <summary>
/// exp(Qt) = Σ Pr(k ticks by time t) · Uᵏ, where U = I + Q/Λ and the ticks come from a Poisson clock of rate Λ (Jensen,
/// 1953). A long time is reached by squaring a short one. Nothing is subtracted, so no probability is negative and the
/// smallest keep their digits, whatever the eigenvalues.
/// </summary>
/// <param name="generator">Q.</param>
internal class Uniformization(SparseMatrix<double> generator)
{
    private const double Precision = 1e-18;

    public SparseMatrix<double> Generator => generator;

    /// <summary>Λ, the largest rate of leaving a state.</summary>
    public double Rate { get; } = Enumerable.Range(0, generator.Size).Max(i => Math.Abs(generator[i, i]));

    /// <summary>U = I + Q/Λ.</summary>
    protected SparseMatrix<double> OneTick => field ??= BuildTick();

    /// <summary>Σ weightₖ · xUᵏ, summed until every entry, however small, has stopped changing.</summary>
    public virtual double[] Mix(double[] start, PoissonWeights weights)
    {
        var sum = new double[start.Length];
        var power = (double[])start.Clone();
        var next = new double[start.Length];
        for (var ticks = 0L; ticks <= weights.Last; ticks++)
        {
            Work.Checkpoint();
            var isNegligible = AddTerm(sum, weights[ticks], power);
            if (isNegligible && ticks > weights.Mean)
            {
                break;
            }

            Tick(power, next);
            (power, next) = (next, power);
        }

        // Rounding makes the total drift a little with every tick.
        var total = sum.Sum();
        var scale = total > 0 ? start.Sum() / total : 0;
        return Array.ConvertAll(sum, value => value * scale);
    }

    /// <summary>Σ weightₖ · Uᵏ, row by row.</summary>
    public virtual double[][] MixRows(PoissonWeights weights) =>
        Array.ConvertAll(Dense.Identity<double>(generator.Size), row => Mix(row, weights));

    /// <summary>P(t), as P(t/2ˢ) squared s times.</summary>
    public virtual Panel<double> MatrixBySquaring(double time)
    {
        var squarings = Squarings(time);
        var matrix = MixRows(PoissonWeights.AtEnd(MeanTicks(time, squarings)));
        for (var done = 0; done < squarings; done++)
        {
            matrix = Square(matrix);
        }

        return Panel<double>.Of(matrix);
    }

    /// <summary>The average of xP(s) over 0 ≤ s ≤ t, by doubling a short period again and again.</summary>
    public double[] AverageByDoubling(double[] start, double time)
    {
        var squarings = Squarings(time);
        var ticks = MeanTicks(time, squarings);
        var average = Mix(start, PoissonWeights.OnAverage(ticks));
        var matrix = MixRows(PoissonWeights.AtEnd(ticks));
        for (var done = 0; done < squarings; done++)
        {
            // The second half of a doubled period is the first half, moved on by P.
            var secondHalf = MatrixProduct.Of([average], matrix)[0];
            average = [.. average.Zip(secondHalf, (early, late) => (early + late) / 2)];
            matrix = Square(matrix);
        }

        return average;
    }

    /// <summary>
    /// How often to halve the time for Λt to be at most 1. Λt itself may overflow, hence the logarithms.
    /// </summary>
    public int Squarings(double time) => (int)Math.Max(0, Math.Ceiling(Math.Log2(Rate) + Math.Log2(time)));

    /// <summary>Λt/2ˢ, with the powers of 2 shared out so that neither factor overflows.</summary>
    protected double MeanTicks(double time, int squarings)
    {
        if (squarings == 0)
        {
            return Rate * time;
        }

        var exponent = Math.ILogB(Rate);
        return Math.ScaleB(Rate, -exponent) * Math.ScaleB(time, exponent - squarings);
    }

    /// <summary>P(2t) from P(t).</summary>
    protected virtual double[][] Square(double[][] matrix) => MatrixProduct.Rescaled(MatrixProduct.Of(matrix, matrix));

    /// <summary>Adds weight · vector to the sum, and says whether that was negligible beside every entry.</summary>
    private static bool AddTerm(double[] sum, double weight, double[] vector)
    {
        var isNegligible = true;
        for (var i = 0; weight > 0 && i < sum.Length; i++)
        {
            var term = weight * vector[i];
            sum[i] += term;
            isNegligible &= term <= Precision * sum[i];
        }

        return isNegligible;
    }

    /// <summary>product = vector · U.</summary>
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

    private SparseMatrix<double> BuildTick()
    {
        var (starts, columns, rates) = generator;
        var builder = new SparseBuilder<double>(generator.NonzeroCount + generator.Size);
        for (var i = 0; i < generator.Size; i++)
        {
            // The row of an absorbing state is empty, and every other has its diagonal.
            if (starts[i] == starts[i + 1])
            {
                builder.Add(i, 1);
            }

            for (var place = starts[i]; place < starts[i + 1]; place++)
            {
                var j = columns[place];
                var weight = j == i ? Rate + rates[place] : rates[place];
                builder.Add(j, weight / Rate);
            }

            builder.EndRow();
        }

        return builder.ToMatrix();
    }
}
