namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>
    /// The maximum-likelihood chain for a log of states: count the pairs, and divide each row by its total. The states
    /// are in the order in which the log first shows them.
    /// </summary>
    /// <exception cref="MarkovException">The log has a gap, or no transition from one of its states.</exception>
    public static DiscreteChain<Fraction> Fit(string[] log)
    {
        if (log.Length < 2)
            throw new MarkovException("A log needs two observations to show a transition.");
        if (log.Any(seen => seen is null or "" or "NA" or "N/A" or "NaN"))
            throw new MarkovException("This method takes no log with gaps in it.");
        var states = log.Distinct().ToList();   // in the order in which they first appear
        var m = states.Count;

        // Slide a window two observations wide along the log: n_ij counts i followed by j.
        var counts = new int[m, m];
        for (var t = 0; t + 1 < log.Length; t++)
        {
            var i = states.IndexOf(log[t]);
            var j = states.IndexOf(log[t + 1]);
            counts[i, j]++;
        }

        // The estimate of p_ij is n_ij / n_i, where n_i is the total of row i.
        var p = new Fraction[m, m];
        for (var i = 0; i < m; i++)
        {
            var total = 0;
            for (var j = 0; j < m; j++)
                total += counts[i, j];
            if (total == 0)
                throw new MarkovException($"The log never shows what follows {states[i]}.");

            for (var j = 0; j < m; j++)
                p[i, j] = new Fraction(counts[i, j], total);
        }
        return Chain.Discrete(p, states);
    }
}
