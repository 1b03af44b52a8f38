using System.Numerics;

namespace Markov;

/// <summary>Where a discrete chain is after n steps: Pⁿ and p(n) = p(0)Pⁿ.</summary>
public static class StepMethods
{
    /// <summary>Pⁿ, whose entry (i, j) is the probability of being in j exactly n steps after being in i.</summary>
    /// <exception cref="MarkovException">
    /// <paramref name="steps"/> is negative, or the result is past a size limit.
    /// </exception>
    public static StateMatrix<T> Power<T>(this DiscreteChain<T> chain, int steps)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps);
        Limits.RequireDense<T>(chain.States.Count, "A power of P");
        Prose title = $"{new Formula.Power(new Formula.Identifier("P"), Formula.Of(steps))}";
        return new(chain.States, chain.States, Powers.Of(chain.Entries, steps), title);
    }

    /// <summary>p(n): the probability of each state after <paramref name="steps"/> steps.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    /// <param name="from">A state, a distribution, or a head count, which gives expected counts.</param>
    public static StateVector<T> DistributionAfter<T>(this DiscreteChain<T> chain, int steps, object from)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps);
        var start = UserVector.ReadStart<T>(chain.States, from, allowHeadCount: true);
        return start.Like(chain.States, Powers.After(chain.Entries, start.Values, steps));
    }

    /// <summary>p(0), p(1), …, p(n): the distribution at every step.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="from">A state, a distribution, or a head count, which gives expected counts.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    public static Evolution<T> Evolve<T>(this DiscreteChain<T> chain, object from, int steps)
        where T : INumberBase<T>
    {
        Limits.RequireSteps(steps, Math.Min(1_000_000, Limits.StoredNumbers / chain.States.Count));
        var start = UserVector.ReadStart<T>(chain.States, from, allowHeadCount: true);
        return new(
            [.. Enumerable.Range(0, steps + 1).Select(step => (double)step)],
            [.. Iterates(chain, start).Take(steps + 1)],
            isDiscrete: true
        );
    }

    /// <summary>x, xP, xP², … without end.</summary>
    internal static IEnumerable<StateVector<T>> Iterates<T>(DiscreteChain<T> chain, StateVector<T> start)
        where T : INumberBase<T> =>
        Stepping.Iterates(chain.Entries, start.Values).Select(values => start.Like(chain.States, values));
}
