namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>
    /// From a transient state, the probability of ending in the absorbing state <paramref name="to"/>, and the mean
    /// number of steps to an ending of any kind. Both come from the fundamental matrix N = (I − T)⁻¹.
    /// </summary>
    /// <exception cref="MarkovException">
    /// The chain is not absorbing, <paramref name="from"/> is not transient, or <paramref name="to"/> is not absorbing.
    /// </exception>
    public static (Fraction Probability, Fraction MeanTime) Absorption(
        DiscreteChain<Fraction> chain, State from, State to)
    {
        if (chain[from, from] == 1 || chain[to, to] < 1)
            throw new MarkovException($"{from} must be transient, and {to} absorbing.");
        var transient = chain.States.Where(state => chain[state, state] < 1).ToList();
        var m = transient.Count;

        // Write the table [I - T | C | 1], keeping only the column of C for our ending.
        var a = new Fraction[m, m + 2];
        for (var i = 0; i < m; i++)
        {
            for (var j = 0; j < m; j++)
                a[i, j] = -chain[transient[i], transient[j]];
            a[i, i] += 1;
            a[i, m] = chain[transient[i], to];
            a[i, m + 1] = 1;
        }

        // Row operations that turn I - T into I multiply the whole table by its inverse, N.
        for (var k = 0; k < m; k++)
        {
            var pivot = a[k, k];
            if (pivot == 0)
                throw new MarkovException($"From {transient[k]} the chain never ends.");
            for (var j = 0; j < m + 2; j++)
                a[k, j] /= pivot;

            for (var i = 0; i < m; i++)
            {
                var multiple = i == k ? 0 : a[i, k];   // clear column k in the other rows
                for (var j = 0; j < m + 2; j++)
                    a[i, j] -= multiple * a[k, j];
            }
        }

        // The table is now [I | NC | N1]. Read the row of the start.
        var start = transient.IndexOf(from);
        return (a[start, m], a[start, m + 1]);
    }
}
