namespace Markov;

/// <summary>The numbers in which fronts are held, and how one is eliminated.</summary>
internal interface IFrontArithmetic<TWeight>
{
    /// <summary>
    /// A move of the chain as an entry of a front. <paramref name="rowScale"/> is a power of 2 that brings its row's
    /// sum near 1.
    /// </summary>
    static abstract TWeight Enter(double weight, double rowScale);

    /// <summary>The same for a whole row.</summary>
    static abstract void Enter(ReadOnlySpan<double> weights, double rowScale, Span<TWeight> entries);

    /// <summary>An entry of an eliminated front.</summary>
    static abstract Scaled<double> Read(TWeight weight);

    static abstract TWeight Add(TWeight left, TWeight right);

    /// <summary>
    /// Eliminates a front, given as the rows of its pivots and those of its border. The last column is the leak.
    /// Afterwards a pivot's column holds its exit on the diagonal and the moves into it below; its row, to the right,
    /// the shares of the moves out of it.
    /// </summary>
    /// <returns>False if these numbers cannot hold the result.</returns>
    static abstract bool Eliminate(Panel<TWeight> pivots, Panel<TWeight> border);
}
