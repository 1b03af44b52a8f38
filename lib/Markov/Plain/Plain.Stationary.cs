namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>The vector v with v = vP, from the balance equations by row operations.</summary>
    /// <exception cref="MarkovException">The chain has several closed classes, so v is not unique.</exception>
    public static StateVector<Fraction> Stationary(DiscreteChain<Fraction> chain)
    {
        var p = chain.Matrix.ToArray();
        var m = chain.States.Count;

        // Row j is the balance equation v_0 p_0j + v_1 p_1j + ... - v_j = 0.
        // Row m says that the v_i sum to 1. Column m holds the right-hand sides.
        var a = new Fraction[m + 1, m + 1];
        for (var j = 0; j < m; j++)
            for (var i = 0; i < m; i++)
                a[j, i] = i == j ? p[i, j] - 1 : p[i, j];
        for (var i = 0; i <= m; i++)
            a[m, i] = 1;

        for (var k = 0; k < m; k++)
        {
            // Find an unused equation that contains v_k, and swap it into row k.
            var found = k;
            while (found <= m && a[found, k] == 0)
                found++;
            if (found > m)
                throw new MarkovException("v is not unique: several classes are closed.");
            for (var i = 0; i <= m; i++)
                (a[k, i], a[found, i]) = (a[found, i], a[k, i]);

            // Subtract a multiple of it from every other row, to remove v_k there.
            for (var row = 0; row <= m; row++)
            {
                var multiple = row == k ? 0 : a[row, k] / a[k, k];
                for (var i = 0; i <= m; i++)
                    a[row, i] -= multiple * a[k, i];
            }
        }

        // Row k now says a[k, k] v_k = a[k, m]. The redundant equation has become 0 = 0.
        var v = new Fraction[m];
        for (var k = 0; k < m; k++)
            v[k] = a[k, m] / a[k, k];
        return chain.Distribution(v);
    }
}
