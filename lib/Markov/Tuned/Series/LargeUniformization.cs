namespace Markov;

/// <summary>
/// <see cref="Uniformization"/> for many states. The sums and squares are the same, but they are made on all cores, and
/// stop early at the steady state.
/// </summary>
/// <param name="generator">Q.</param>
/// <param name="limitFrom">The limit of a distribution, or null if it cannot be found.</param>
internal sealed class LargeUniformization(SparseMatrix<double> generator, Func<double[], double[]?> limitFrom)
    : Uniformization(generator)
{
    /// <summary>Whether so many moves are possible that U is best held as a full matrix.</summary>
    public bool IsFull => Generator.NonzeroCount > (double)Generator.Size * Generator.Size / 100;

    private SparseTicks Ticks => field ??= new(OneTick);

    public override double[] Mix(double[] start, PoissonWeights weights) => Ticks.Mix(start, weights, limitFrom);

    public override double[][] MixRows(PoissonWeights weights) =>
        IsFull && weights.Mean <= 1
            ? DenseExponential.Mix(Generator, Rate, weights).Sum.ToRows()
            : base.MixRows(weights);

    public override Panel<double> MatrixBySquaring(double time)
    {
        var squarings = Squarings(time);
        var weights = PoissonWeights.AtEnd(MeanTicks(time, squarings));
        var (first, spare) = IsFull
            ? DenseExponential.Mix(Generator, Rate, weights)
            : (Panel<double>.Of(MixRows(weights)), Panel<double>.Allocate(Generator.Size, Generator.Size));
        return DensePowers.Square(first, squarings, spare);
    }

    /// <summary>The steady state, if the vector reaches it within so many ticks.</summary>
    public double[]? Settle(double[] start, long mostTicks) => Ticks.Settle(start, mostTicks, limitFrom);

    protected override double[][] Square(double[][] matrix) => MatrixProduct.Rescaled(TiledProduct.Of(matrix, matrix));
}
