namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>The chain watched once in each <paramref name="time"/>, whose matrix is P(t), by uniformization.</summary>
    /// <exception cref="MarkovException">
    /// The time is negative, or its product with the largest exit rate is above 700.
    /// </exception>
    public static DiscreteChain<double> Uniformization(
        ContinuousChain<Fraction> chain, double time)
    {
        var q = chain.ToDouble().Matrix.ToArray();
        var m = chain.States.Count;

        // The clock's rate Λ is the largest exit rate. We divide by it, so it may not be 0.
        var rate = double.Epsilon;
        for (var i = 0; i < m; i++)
            rate = Math.Max(rate, -q[i, i]);
        if (!(time >= 0 && rate * time <= 700))   // e^(-Λt) would be too small for a double
            throw new MarkovException("Λt must be from 0 to 700. Try chain.TransitionAt.");

        var r = new double[m, m];       // one tick of the clock: R = I + Q/Λ
        var power = new double[m, m];   // k ticks: R^k, starting from R^0 = I
        for (var i = 0; i < m; i++)
        {
            for (var j = 0; j < m; j++)
                r[i, j] = q[i, j] / rate;
            r[i, i] += 1;
            power[i, i] = 1;
        }

        var sum = new double[m, m];
        var weight = Math.Exp(-rate * time);   // the chance of k ticks, e^(-Λt) (Λt)^k / k!
        for (var k = 0; weight > 0; k++)       // go on until the weights round to 0
        {
            var next = new double[m, m];
            for (var i = 0; i < m; i++)
                for (var j = 0; j < m; j++)
                {
                    sum[i, j] += weight * power[i, j];
                    for (var via = 0; via < m; via++)
                        next[i, j] += power[i, via] * r[via, j];
                }
            power = next;
            weight *= rate * time / (k + 1);
        }
        return Chain.Discrete(sum, chain.States);
    }
}
