using System.Numerics;

namespace Markov;

/// <summary>A convergent series 1 + r₀ + r₀r₁ + r₀r₁r₂ + …, whose ratios follow a formula from some point on.</summary>
internal sealed class ProductSeries(Func<int, Symbolic> ratio, StateFormula tail, int regularFrom)
{
    private const int MostTerms = 1 << 23;
    private const double Agreement = 1e-11;

    /// <summary>Each of the first terms as a share of the whole sum.</summary>
    public T[] Shares<T>(int count)
        where T : INumberBase<T>
    {
        if (!Arithmetic<T>.IsExact)
        {
            var logSum = LogSum();
            return [.. LogTerms().Take(count).Select(log => T.CreateChecked(Math.Exp(log - logSum)))];
        }

        if (tail.DependsOnState)
        {
            throw new MarkovException(
                $"This needs the sum of a series with ratio {Decimals.InMessage(tail.Value)}, "
                    + $"and only a geometric series can be summed exactly. {Limits.UseDoubles}"
            );
        }

        List<Symbolic> terms = [1];
        while (terms.Count < Math.Max(count, regularFrom + 1))
        {
            Work.Checkpoint();
            terms.Add(terms[^1] * ratio(terms.Count - 1));
        }

        var sum = Arithmetic<Symbolic>.Sum(terms[..regularFrom]) + (terms[regularFrom] / (1 - tail.Value));
        return [.. terms.Take(count).Select(term => Arithmetic<T>.From(term / sum))];
    }

    private static double LogAdd(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    // Logarithms, because the terms may climb past the largest double before they fall.
    private IEnumerable<double> LogTerms()
    {
        var log = 0.0;
        for (var n = 0; ; n++)
        {
            yield return log;
            log += Math.Log(n < regularFrom ? ratio(n).ToDouble() : tail.Approximate(n));
        }
    }

    private double LogSum()
    {
        // With t(n) the rest of the sum over term n, t(n) = 1 + r(n)·t(n + 1). In the limit t is constant, or, when
        // 1 − r(n) falls off as α/n, a line of slope 1/(α − 1). That gives the rest of even a slow series.
        var gap = new StateFormula(1 - tail.Value);
        var slope = gap.Growth is { Degree: -1 } slow ? 1 / (slow.Leading - 1).ToDouble() : 0;
        var (head, previous, nextCheck) = (double.NegativeInfinity, double.NaN, gap.SettledFrom(regularFrom) + 16);
        foreach (var (n, log) in LogTerms().Take(MostTerms).Index())
        {
            if (n == nextCheck)
            {
                Work.Checkpoint();
                var estimate = LogAdd(head, log + Math.Log((1 + (tail.Approximate(n) * slope)) / gap.Approximate(n)));
                if (Math.Abs(estimate - previous) < Agreement)
                {
                    return estimate;
                }

                (previous, nextCheck) = (estimate, 2 * n);
            }

            head = LogAdd(head, log);
        }

        throw new MarkovException(
            $"A series with ratio {Decimals.InMessage(tail.Value)} had not settled within the limit of "
                + $"{Wording.Count(MostTerms, "term")}. "
                + $"The chain is very close to null recurrent: study Truncate(...) instead."
        );
    }
}
