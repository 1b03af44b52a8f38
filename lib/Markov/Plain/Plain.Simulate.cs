namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>One run of a discrete chain: the same run that the library's own method gives for this seed.</summary>
    /// <exception cref="MarkovException">
    /// There is no such state, or <paramref name="steps"/> is not from 0 to a million.
    /// </exception>
    public static Trajectory Simulate(
        DiscreteChain<Fraction> chain, State from, int steps, long seed)
    {
        if (steps < 0 || steps > 1_000_000)
            throw new MarkovException("The number of steps must be from 0 to a million.");

        var random = new SeededRandom(seed);
        random.NextDouble();   // skip the number that the library spends on a random start

        var path = new State[steps + 1];
        path[0] = from;
        for (var n = 0; n < steps; n++)
        {
            // The Markov property: only the present state i decides what comes next.
            var i = path[n];

            // Cut the interval from 0 to 1 into pieces of length p_ij, one for each j.
            // A uniform number u falls in the piece of j with probability p_ij.
            var u = random.NextDouble();
            Fraction endOfPiece = 0;
            foreach (var j in chain.States)
            {
                endOfPiece += chain[i, j];
                if (u < endOfPiece)
                {
                    path[n + 1] = j;
                    break;
                }
            }
        }
        return Trajectory.Of(path, chain.States);
    }
}
