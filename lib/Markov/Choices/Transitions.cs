namespace Markov;

/// <summary>
/// Chooses how to find P(t) and xP(t): by <see cref="Uniformization"/> or by <see cref="LargeUniformization"/>.
/// Either one follows vectors tick by tick or squares a matrix, whichever <see cref="TransitionCosts"/> finds cheaper.
/// </summary>
internal sealed class Transitions
{
    private readonly Uniformization method;
    private readonly TransitionCosts costs;

    /// <param name="generator">Q.</param>
    /// <param name="limitFrom">
    /// The limit of a distribution, if it can be found. With it, a long time costs no more than reaching the steady
    /// state.
    /// </param>
    public Transitions(SparseMatrix<double> generator, Func<double[], double[]?> limitFrom)
    {
        method = Tuning.Applies<double>(generator.Size)
            ? new LargeUniformization(generator, limitFrom)
            : new Uniformization(generator);
        costs = new(method);
    }

    /// <summary>Λ, the largest rate of leaving a state.</summary>
    public double Rate => method.Rate;

    private int Size => method.Generator.Size;

    /// <inheritdoc cref="Uniformization.Squarings"/>
    public int Squarings(double time) => method.Squarings(time);

    /// <summary>P(t).</summary>
    public Panel<double> Matrix(double time)
    {
        Limits.RequireDense<double>(Size, "P(t)");
        var byRows = Size * costs.OfVector(time);
        var bySquaring = costs.OfSquaring(time);
        if (byRows < bySquaring)
        {
            costs.RequireFeasible(byRows, time);
            return Panel<double>.Of(method.MixRows(PoissonWeights.AtEnd(Rate * time)));
        }

        costs.RequireFeasible(bySquaring, time);
        return method.MatrixBySquaring(time);
    }

    /// <summary>
    /// x ↦ xP(t) for vectors without negative entries, prepared for being called <paramref name="uses"/> times.
    /// </summary>
    public Func<double[], double[]> Advance(double time, int uses = 1)
    {
        if (method is LargeUniformization large && costs.OnlySettlingCanHelp(time, uses))
        {
            var ticks = costs.TicksForSettling(time);
            return vector =>
                large.Settle(vector, ticks) ?? throw costs.TooLong(uses * costs.OfVector(time), time * uses);
        }

        if (PrefersMatrix(time, uses))
        {
            var matrix = Matrix(time).ToRows();
            return vector => Products.Multiply([vector], matrix)[0];
        }

        var weights = PoissonWeights.AtEnd(Rate * time);
        return vector => method.Mix(vector, weights);
    }

    /// <summary>The average of xP(s) over 0 ≤ s ≤ t.</summary>
    public double[] Average(double[] start, double time) =>
        PrefersMatrix(time, uses: 1)
            ? method.AverageByDoubling(start, time)
            : method.Mix(start, PoissonWeights.OnAverage(Rate * time));

    private bool PrefersMatrix(double time, int uses)
    {
        var byMatrix =
            Size > Limits.DenseStates ? double.PositiveInfinity : costs.OfSquaring(time) + ((double)uses * Size * Size);
        var byVector = uses * costs.OfVector(time);
        costs.RequireFeasible(Math.Min(byMatrix, byVector), time * uses);
        return byMatrix < byVector;
    }
}
