namespace Markov;

/// <summary>
/// Solves p′ = pQ(t) by a commutator-free Magnus method of order 4 (Blanes and Moan, 2006). A step is two ordinary
/// chains run one after the other, so probabilities stay probabilities. Its length is set by comparing it with two half
/// steps.
/// </summary>
/// <param name="ratesAt">The rate of each arrow at a time.</param>
/// <param name="solverFor">The solver of the chain that has the given rates.</param>
/// <param name="period">The whole time to be covered, which sets the longest step.</param>
internal sealed class ForwardIntegrator(
    Func<double, double[]> ratesAt,
    Func<double[], Transitions> solverFor,
    double period
)
{
    private const double Tolerance = 1e-11;
    private const int MostSteps = 200_000;

    // Not a round number, so that the steps cannot fall into line with a daily or weekly cycle and miss it.
    private const double FewestSteps = 100 * Math.PI;

    private int steps;

    public double[][] Advance(double[][] rows, double start, double end)
    {
        var (longest, total) = (period / FewestSteps, Math.Max(rows[0].Sum(), double.Epsilon));
        for (var (now, length) = (start, longest); now < end; )
        {
            var next = Math.Min(end, Math.Max(now + length, Math.BitIncrement(now)));
            var middle = now + ((next - now) / 2);
            var (coarse, fine) = (Step(rows, now, next), Step(Step(rows, now, middle), middle, next));

            // Where little happens in a step, as with rare failures, the error must also be small beside that little.
            var (error, allowed) = (
                Distance(coarse, fine) / total,
                Math.Clamp(1e-5 * Distance(rows, fine) / total, Tolerance / 100, Tolerance)
            );
            length = Math.Min(longest, (next - now) * Math.Clamp(0.8 * Math.Pow(allowed / error, 0.2), 0.2, 4));
            if (error <= allowed || next <= Math.BitIncrement(Math.BitIncrement(Math.BitIncrement(now))))
            {
                (rows, now) = (fine, next);
            }

            if (now < end && ++steps > MostSteps)
            {
                throw new MarkovException(
                    $"Following these rates took more than the limit of {Wording.Count(MostSteps, "step")}, "
                        + $"and reached only time {Decimals.Text(now)}. "
                        + $"Ask about shorter periods and multiply their matrices."
                );
            }
        }

        return rows;
    }

    private static double Distance(double[][] left, double[][] right) =>
        left.Zip(right).Max(rows => rows.First.Zip(rows.Second, (a, b) => Math.Abs(a - b)).Sum());

    // Both ends are sampled, so that a jump in a rate shows wherever in the step it lies.
    private double[][] Step(double[][] rows, double start, double end)
    {
        var (first, middle, last) = (ratesAt(start), ratesAt(start + ((end - start) / 2)), ratesAt(end));
        return Half(Half(rows, first, last), last, first);

        double[][] Half(double[][] vectors, double[] near, double[] far)
        {
            double[] rates = [.. middle.Select((rate, k) => Math.Max(0, ((3 * near[k]) + (4 * rate) - far[k]) / 6))];
            return [.. vectors.Select(solverFor(rates).Advance((end - start) / 2, vectors.Length))];
        }
    }
}
