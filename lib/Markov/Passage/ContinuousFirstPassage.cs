using System.Numerics;

namespace Markov;

/// <summary>A first passage in continuous time.</summary>
/// <typeparam name="T">The number type.</typeparam>
public sealed class ContinuousFirstPassage<T> : FirstPassage<T>
    where T : INumberBase<T>
{
    internal ContinuousFirstPassage(ContinuousChain<T> chain, object from, int[] targets)
        : base(chain, from, targets) { }

    /// <summary>The probability of having arrived by a time.</summary>
    /// <exception cref="MarkovException"><paramref name="time"/> is negative, or the chain is symbolic.</exception>
    public double ProbabilityBy(double time)
    {
        var (_, probabilities) = StoppedAt(time);
        return Math.Min(1, Targets.Sum(target => probabilities[target]));
    }

    /// <summary>f(t): the probability density of arriving for the first time at this moment.</summary>
    /// <exception cref="MarkovException"><paramref name="time"/> is negative, or the chain is symbolic.</exception>
    public double DensityAt(double time)
    {
        var (stopped, probabilities) = StoppedAt(time);
        var flows = stopped.Entries.LeftMultiply(probabilities);
        return Targets.Sum(target => flows[target]);
    }

    // The chain stops at the targets. A start that is itself a target gets a twin, which does not stop and is never
    // entered.
    private (ContinuousChain<double> Chain, double[] Probabilities) StoppedAt(double time)
    {
        var (rates, size, isTarget) = (Chain.EntriesAsDoubles(), Start.Length, Targets.ToHashSet());
        int[] twins = [.. Starts.Where(isTarget.Contains)];
        IEnumerable<(int Column, double Value)> Row(int i)
        {
            if (i < size)
            {
                return isTarget.Contains(i) ? [] : rates.Row(i);
            }

            var original = twins[i - size];
            return rates.Row(original).Where(move => move.Column != original);
        }

        var withTwins = size + twins.Length;
        var stopped = new ContinuousChain<double>(StateSet.Numbered(withTwins), new(withTwins, Row));
        T[] start =
        [
            .. Start.Select((chance, i) => isTarget.Contains(i) ? T.Zero : chance),
            .. twins.Select(i => Start[i]),
        ];
        return (stopped, stopped.DistributionAt(time, Array.ConvertAll(start, Arithmetic<T>.ToDouble)).Values);
    }
}
