namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>The period of a state: the greatest common divisor of the steps at which it can be back.</summary>
    /// <exception cref="MarkovException">There is no such state, or no return to it is possible.</exception>
    public static int Period(DiscreteChain<Fraction> chain, State state)
    {
        var p = chain.Matrix.ToArray();
        var m = chain.States.Count;
        var home = chain.States.ToList().IndexOf(state);
        if (home < 0)
            throw new MarkovException($"{state} is not one of the states {chain.States}.");

        // stars is the pattern of P^n: true for a star, false for a zero. P^0 = I.
        var stars = new bool[m, m];
        for (var i = 0; i < m; i++)
            stars[i, i] = true;

        var period = 0;   // the gcd so far; gcd(0, n) = n
        for (var n = 1; n <= 3 * m; n++)   // later returns cannot change the gcd
        {
            // Multiply by the pattern of P, with "and" for times and "or" for plus.
            var next = new bool[m, m];
            for (var i = 0; i < m; i++)
                for (var j = 0; j < m; j++)
                    for (var k = 0; k < m; k++)
                        next[i, j] = next[i, j] || (stars[i, k] && p[k, j] > 0);
            stars = next;

            if (stars[home, home])   // the chain can be back at step n
                period = Gcd(period, n);
        }

        if (period == 0)
            throw new MarkovException($"No path returns to {state}, so it has no period.");
        return period;

        // Euclid's rule: what divides a and b also divides the remainder a % b.
        int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b);
    }
}
