using System.Numerics;

namespace Markov;

/// <summary>
/// A first passage in discrete time, with f(n): the probability that the first arrival falls on step n.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed partial class DiscreteFirstPassage<T> : FirstPassage<T>
    where T : INumberBase<T>
{
    private const int MostSteps = 1_000_000;

    internal DiscreteFirstPassage(DiscreteChain<T> chain, object from, int[] targets)
        : base(chain, from, targets) { }

    /// <summary>f(n): the probability of arriving for the first time on exactly this step.</summary>
    /// <exception cref="MarkovException"><paramref name="step"/> is negative or above a million.</exception>
    public T ProbabilityAt(int step) => Arrivals(step).LastOrDefault(T.Zero);

    /// <summary>f(1) + … + f(n): the probability of having arrived within so many steps.</summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is negative or above a million.</exception>
    public T ProbabilityBy(int steps) => Series(steps).Total;

    /// <summary>f(1), …, f(n), with their running sum and their partial mean.</summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is negative or above a million.</exception>
    public PassageSeries<T> Series(int steps) => new([.. Arrivals(steps)], Title);

    // Probability that arrives is taken out, so that it cannot arrive again. Unlike the textbook's recursion, this
    // subtracts nothing.
    private IEnumerable<T> Arrivals(int steps)
    {
        Limits.RequireSteps(steps, MostSteps);
        var (travelling, budget) = (Start, new WorkBudget<T>());
        for (var step = 1; step <= steps; step++)
        {
            travelling = budget.Multiply(travelling, Chain.Entries);
            yield return Arithmetic<T>.Sum(Targets.Select(target => travelling[target]));
            Array.ForEach(Targets, target => travelling[target] = T.Zero);
        }
    }
}
