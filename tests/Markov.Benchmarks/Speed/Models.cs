namespace Markov.Benchmarks;

/// <summary>The inputs of the speed table, all made from fixed seeds through the public API.</summary>
internal static class Models
{
    /// <summary>
    /// Two stations in a row, each holding 0 to c − 1 customers, where c² is about <paramref name="states"/>.
    /// </summary>
    public static ContinuousChain<double> Tandem(int states)
    {
        var full = (int)Math.Round(Math.Sqrt(states)) - 1;
        return Chain.ExploreContinuous((First: 0, Second: 0), queue =>
            [
                ((queue.First + 1, queue.Second), queue.First < full ? 1.0 : 0),
                ((queue.First - 1, queue.Second + 1), queue.First > 0 && queue.Second < full ? 1.25 : 0),
                ((queue.First, queue.Second - 1), queue.Second > 0 ? 1.2 : 0),
            ]
        );
    }

    /// <summary>
    /// Uniform random weights. Those between the two halves of the states are multiplied by
    /// <paramref name="coupling"/>.
    /// </summary>
    public static DiscreteChain<double> Dense(int states, double coupling = 1) =>
        Chain.Discrete(Array.ConvertAll(Weights(states, coupling), Normalized));

    public static ContinuousChain<double> DenseRates(int states, double coupling = 1) =>
        Chain.Continuous(Weights(states, coupling), fillDiagonal: true);

    /// <summary>So many transient states, and one more that absorbs.</summary>
    public static DiscreteChain<double> Absorbing(int states) => Dense(states + 1).MakeAbsorbing(states);

    /// <summary>Whole weights from 10 to 99, each divided by the sum of its row.</summary>
    public static DiscreteChain<Fraction> TwoDigits(int states) =>
        Chain.Discrete(Array.ConvertAll(Weights(states, 1), row =>
            {
                var weights = Array.ConvertAll(row, weight => 10 + (int)(90 * weight));
                return Array.ConvertAll(weights, weight => new Fraction(weight, weights.Sum()));
            }));

    private static double[] Normalized(double[] row)
    {
        var sum = row.Sum();
        return Array.ConvertAll(row, weight => weight / sum);
    }

    private static double[][] Weights(int states, double coupling)
    {
        var random = new SeededRandom(2024);
        return Markov.Dense.Create(states, states, (i, j) =>
            random.NextDouble() * ((2 * i < states) == (2 * j < states) ? 1 : coupling)
        );
    }
}
