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
        if (Tuning.Applies<T>(chain.States.Count) && steps > 0)
        {
            return new(
                chain.States,
                chain.States,
                (Panel<T>)(object)DensePowers.Power(chain.EntriesAsDoubles(), steps),
                title
            );
        }

        var power = Dense.Identity<T>(chain.States.Count);
        var square = chain.Entries.ToRows();

        // By repeated squaring: P¹³ = P · P⁴ · P⁸.
        for (var left = steps; left > 0; left /= 2)
        {
            power = left % 2 == 1 ? Product(power, square) : power;
            square = left > 1 ? Product(square, square) : square;
        }

        return new(chain.States, chain.States, power, title);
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
        var size = chain.States.Count;
        var (most, speed) = Tuning.Applies<T>(size)
            ? (Limits.DenseStates, Tuning.KernelSpeedUp)
            : (Limits.ExactDenseStates, 1);
        if (
            size <= most
            && (double)steps * chain.Entries.NonzeroCount > 2 * Math.Log2(steps + 2.0) * size * size * size / speed
        )
        {
            return start * chain.Power(steps);
        }

        using var progress = new Progress("Taking steps");
        return Iterates(chain, start)
            .Where(
                (_, step) =>
                {
                    progress.Report(step, steps);
                    return step == steps;
                }
            )
            .First();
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
        where T : INumberBase<T>
    {
        var budget = new WorkBudget<T>();
        for (
            var vector = start;
            ;
            vector = new(chain.States, budget.Multiply(vector.Values, chain.Entries), start.Label)
        )
        {
            yield return vector;
        }
    }

    /// <summary>The product of two stochastic matrices.</summary>
    internal static T[][] Product<T>(T[][] left, T[][] right)
        where T : INumberBase<T>
    {
        var product = Dense.Multiply(left, right);

        // Each squaring doubles the rounding error in a row's sum, unless the sum is put back to 1.
        return Arithmetic<T>.IsExact ? product : Array.ConvertAll(product, row =>
            {
                var sum = Arithmetic<T>.Sum(row);
                return Array.ConvertAll(row, value => value / sum);
            });
    }
}
