namespace Markov.Tests;

/// <summary>p(t) by the plainest uniformization, which shares no loop with the tuned code.</summary>
internal static class PlainSeries
{
    public static double[] Of(ContinuousChain<double> chain, double[] start, double time)
    {
        var rate = -chain.Entries.Entries().Min(entry => entry.Value);
        var tick = new SparseMatrix<double>(start.Length, i =>
            [(i, 1 - (chain.Exit(i) / rate)), .. chain.Moves(i).Select(move => (move.Column, move.Value / rate))]
        );
        var (weights, sum, power) = (PoissonWeights.AtEnd(rate * time), new double[start.Length], start);
        for (var ticks = 0; ticks <= weights.Last; ticks++, power = tick.LeftMultiply(power))
        {
            for (var i = 0; i < sum.Length; i++)
            {
                sum[i] += weights[ticks] * power[i];
            }
        }

        return sum;
    }
}
