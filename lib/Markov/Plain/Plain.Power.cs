namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>The chain watched once every <paramref name="steps"/> steps, whose matrix is that power of P.</summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is not from 0 to 1,000.</exception>
    public static DiscreteChain<Fraction> Power(DiscreteChain<Fraction> chain, int steps)
    {
        // Exact fractions grow longer with every step, so there has to be a limit.
        if (steps < 0 || steps > 1000)
            throw new MarkovException("The number of steps must be from 0 to 1000.");

        var m = chain.States.Count;
        var power = new Fraction[m, m];
        for (var i = 0; i < m; i++)
            power[i, i] = 1;   // P^0 = I

        // square is P, P^2, P^4, P^8, ... in turn. Halving steps again and again shows
        // which of them we need: 10 = 2 + 8, so P^10 = P^2 P^8.
        var square = chain.Matrix.ToArray();
        while (steps > 0)
        {
            if (steps % 2 == 1)
                power = Times(power, square);
            square = Times(square, square);
            steps = steps / 2;   // whole numbers: 5 / 2 is 2
        }
        return Chain.Discrete(power, chain.States);

        // Chapman-Kolmogorov: to go from i to j, pass through exactly one state k.
        Fraction[,] Times(Fraction[,] first, Fraction[,] second)
        {
            var product = new Fraction[m, m];
            for (var i = 0; i < m; i++)
                for (var j = 0; j < m; j++)
                    for (var k = 0; k < m; k++)
                        product[i, j] += first[i, k] * second[k, j];
            return product;
        }
    }
}
