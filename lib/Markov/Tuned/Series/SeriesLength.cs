using System.Runtime.CompilerServices;

namespace Markov;

/// <summary>
/// Where Σ weightₖ · Uᵏ may be cut, so that what is left out is small beside every entry of the sum, however small that
/// is.
/// Two bounds on the later powers follow from the known ones, and the one that stops sooner is taken.
/// </summary>
internal static class SeriesLength
{
    private const double Precision = 2e-17;

    // A product of four entries above this does not underflow, so a zero in U⁴ is a true zero.
    private const double SmallestSafeEntry = 1e-70;

    /// <summary>The highest power that is needed.</summary>
    /// <param name="powers">U¹ to U⁴, each at the place of its exponent.</param>
    /// <param name="weights">Poisson weights of mean at most 1.</param>
    public static int Degree(Panel<double>[] powers, PoissonWeights weights)
    {
        var known = powers.Length - 1;
        var (share, growth, lead) = Compare(powers, weights);

        // Once a term is at most half the one before, all the rest are at most twice the first of them.
        bool HasFaded(int next) =>
            growth * weights.Mean <= (next + 1) / 2.0
            && weights[next] * Math.Pow(growth, next - known) * lead <= Precision;
        var degree = known;
        while (degree < weights.Last && weights[degree + 1] > Precision * share && !HasFaded(degree + 1))
        {
            degree++;
        }

        return degree;
    }

    // Share: no later power has an entry above the largest in that column of U⁴, and this is the least ratio of the sum
    // to that bound.
    // Growth: if U⁴ ≤ growth · U³ in every entry, multiplying by U shows the same of every later power and the one
    // before it.
    // Lead: the greatest ratio of an entry of U⁴ to that of the sum.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Share, double Growth, double Lead) Compare(Panel<double>[] powers, PoissonWeights weights)
    {
        var (size, known) = (powers[1].Rows, powers.Length - 1);
        var (largest, smallest, row) = (new double[size], new double[size], new double[size]);
        Array.Fill(smallest, 1);
        var zerosAreTrue =
            Spans.SmallestPositive(powers[1].Data) > SmallestSafeEntry && weights[known - 1] > SmallestSafeEntry;
        var (growth, lead) = (1.0, 1.0);
        for (var i = 0; i < size; i++)
        {
            Array.Clear(row);
            row[i] = weights[0];
            for (var k = 1; k < known; k++)
            {
                Spans.AddMultiple(row, weights[k], powers[k].Row(i));
            }

            var last = powers[known].Row(i);
            var before = powers[known - 1].Row(i);
            for (var j = 0; j < size; j++)
            {
                // If the fourth step reaches nothing new from any state, no later one does.
                if (last[j] > 0 || row[j] > 0 || !zerosAreTrue)
                {
                    largest[j] = double.MaxNative(largest[j], last[j]);
                    smallest[j] = double.MinNative(smallest[j], row[j]);
                    growth = last[j] > growth * before[j] ? last[j] / before[j] : growth;
                    lead = last[j] > lead * row[j] ? last[j] / row[j] : lead;
                }
            }
        }

        return (smallest.Zip(largest, (least, most) => least >= most ? 1 : least / most).Min(), growth, lead);
    }
}
