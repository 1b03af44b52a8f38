namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>
    /// The mean number of steps to the first visit to <paramref name="to"/>, by first-step analysis. The start is not a
    /// visit, so from a state to itself this is the mean return time. It is infinite unless arrival is sure.
    /// </summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public static Extended<Fraction> MeanPassageTime(
        DiscreteChain<Fraction> chain, State from, State to)
    {
        var size = chain.States.Count;
        var start = chain.States.ToList().IndexOf(from);
        var target = chain.States.ToList().IndexOf(to);
        if (start < 0 || target < 0)
            throw new MarkovException($"Choose from and to among the states {chain.States}.");

        // Equation i is m_i = time_i + Σ p_ik m_k, summed over every k but the target.
        var p = chain.Matrix.ToArray();
        var time = Enumerable.Repeat(Fraction.One, size).ToArray();
        for (var k = 0; k < size; k++)
        {
            if (k == target || p[k, k] == 1)   // p_kk = 1: from k the target is never reached
                continue;

            // Equation k has m_k on both sides. Collect it on the left, and divide.
            var leave = 1 - p[k, k];
            p[k, k] = 0;
            time[k] /= leave;
            for (var j = 0; j < size; j++)
                p[k, j] /= leave;

            // Substitute that for m_k wherever it appears: a move to k now goes on past k.
            for (var i = 0; i < size; i++)
            {
                var viaK = p[i, k];
                p[i, k] = 0;
                time[i] += viaK * time[k];
                for (var j = 0; j < size; j++)
                    p[i, j] += viaK * p[k, j];
            }
        }

        // Every move now ends at the target or in a trap, so this is the chance of arriving.
        if (p[start, target] < 1)
            return Extended<Fraction>.Infinity;
        return time[start];
    }
}
