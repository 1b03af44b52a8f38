using System.Numerics;

namespace Markov;

/// <summary>
/// What can be read straight off a generator: how long the chain stays, where it goes next, and its discrete relatives.
/// </summary>
public static class RateMethods
{
    /// <summary>qᵢ: the total rate of leaving each state.</summary>
    public static StateVector<T> ExitRates<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> =>
        new(chain.States, [.. Enumerable.Range(0, chain.States.Count).Select(chain.Exit)], "exit rate");

    /// <summary>The exponential length of one stay in a state, with its hazard, survival function and mean.</summary>
    /// <exception cref="MarkovException">There is no such state.</exception>
    public static HoldingTime<T> HoldingTime<T>(this ContinuousChain<T> chain, object state)
        where T : INumberBase<T>
    {
        var i = chain.States.IndexOf(state);
        return new(chain.Exit(i), $"Holding time in {chain.States[i]}");
    }

    /// <summary>
    /// The chain of the states visited, without the clock: from i it goes to j with probability qᵢⱼ/qᵢ. An absorbing
    /// state goes to itself.
    /// </summary>
    public static DiscreteChain<T> JumpChain<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        var exits = chain.ExitRates().Values;
        return new(
            chain.States,
            new(exits.Length, i =>
                T.IsZero(exits[i]) ? [(i, T.One)] : chain.Moves(i).Select(move => (move.Column, move.Value / exits[i]))
            )
        );
    }

    /// <summary>
    /// The rate table I + Q, with which vQ = 0 reads v = v(I + Q). Its rows sum to 1, but its diagonal may be negative,
    /// and it is not P(1). For a true transition matrix with the same v, use
    /// <see cref="Uniformize{T}(ContinuousChain{T})"/>.
    /// </summary>
    public static StateMatrix<T> RateTable<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T> =>
        new(
            chain.States,
            chain.States,
            (i, j) => i == j ? T.One + chain.Entries[i, j] : chain.Entries[i, j],
            "Rate table I + Q"
        );

    /// <summary>
    /// The discrete chain I + Q/Λ, where Λ is the largest exit rate. It has the same stationary vectors.
    /// </summary>
    /// <exception cref="MarkovException">The rates are symbolic, so that the largest is unknown.</exception>
    public static DiscreteChain<T> Uniformize<T>(this ContinuousChain<T> chain)
        where T : INumberBase<T>
    {
        var largest = chain.ExitRates().Aggregate(Larger);
        return chain.Uniformize(T.IsZero(largest) ? T.One : largest);

        static T Larger(T best, T exit)
        {
            if (Decimals.Approximate(exit - best) is null)
            {
                throw new MarkovException(
                    "The largest exit rate depends on the symbols. "
                        + "Name a rate that is at least as large as all of them: Uniformize(rate: …)."
                );
            }

            return Arithmetic<T>.IsNegative(best - exit) ? exit : best;
        }
    }

    /// <summary>The discrete chain I + Q/Λ: this chain, looked at whenever a Poisson clock of rate Λ ticks.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="rate">Λ, at least as large as every exit rate: a number of any kind.</param>
    /// <exception cref="MarkovException"><paramref name="rate"/> is too small.</exception>
    public static DiscreteChain<T> Uniformize<T>(this ContinuousChain<T> chain, object rate)
        where T : INumberBase<T>
    {
        var clock = Require.Positive(Arithmetic<T>.From(rate), "rate of the clock");
        return new(
            chain.States,
            new(chain.States.Count, i =>
                [.. chain.Moves(i).Select(move => (move.Column, move.Value / clock)), (i, Stay(i))]
            )
        );

        T Stay(int i)
        {
            var exit = chain.Exit(i);
            if (!Arithmetic<T>.IsNegative(clock - exit))
            {
                return (clock - exit) / clock;
            }

            return Arithmetic<T>.AreEqual(clock, exit, exit)
                ? T.Zero
                : throw new MarkovException(
                    $"The rate {Decimals.InMessage(clock)} is below {Decimals.InMessage(exit)}, "
                        + $"the rate of leaving {Wording.Quote(chain.States[i].Name)}, "
                        + $"which would make a probability negative. Leave the rate out to use the largest exit rate."
                );
        }
    }
}
