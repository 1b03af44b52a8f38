namespace Markov;

public static partial class Plain
{
    // csharpier-ignore
    /// <summary>
    /// One run of a continuous chain, as a race of exponential clocks: the start and each jump up to
    /// <paramref name="until"/>. The library draws differently, so a seed gives another run here than there.
    /// </summary>
    /// <exception cref="MarkovException">
    /// There is no such state, the time is negative or not finite, or the run has more than a million jumps.
    /// </exception>
    public static (double Time, State State)[] SimulateContinuous(
        ContinuousChain<Fraction> chain, State from, double until, long seed)
    {
        if (until < 0 || !double.IsFinite(until))
            throw new MarkovException("The time must be a finite number, 0 or more.");

        var q = chain.ToDouble();
        var random = new SeededRandom(seed);
        var events = new List<(double Time, State State)>();
        var time = 0.0;
        var state = from;
        while (time <= until)
        {
            events.Add((time, state));
            if (events.Count > 1_000_000)
                throw new MarkovException("This is a million jumps. Ask for a shorter time.");

            // Each arrow out of the state sets an alarm clock, and the first to ring wins.
            // An absorbing state sets none, so its stay is infinite and the run is over.
            var stay = double.PositiveInfinity;
            var winner = state;
            foreach (var j in chain.States)
            {
                if (q[state, j] <= 0)   // no arrow, or the diagonal
                    continue;

                var u = 1 - random.NextDouble();           // uniform, and never 0
                var alarm = -Math.Log(u) / q[state, j];    // exponential, with rate q_ij
                if (alarm < stay)
                {
                    stay = alarm;
                    winner = j;
                }
            }

            time += stay;
            state = winner;
        }
        return events.ToArray();
    }
}
