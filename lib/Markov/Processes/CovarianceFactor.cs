namespace Markov;

/// <summary>
/// Writes a covariance matrix as a sum of products ffᵀ, by Cholesky's method with pivoting. Unlike the plain method it
/// accepts a singular matrix, which a smooth kernel or a process pinned to a value always gives.
/// </summary>
internal static class CovarianceFactor
{
    // Both are shares of a sample's own variance.
    private const double Explained = 1e-13;
    private const double Slack = 1e-8;

    /// <summary>Vectors f such that Σ zf, with independent standard normal z, has this covariance.</summary>
    public static List<double[]> Of(double[][] covariance, double[] times)
    {
        var size = times.Length;

        // A variance that should be 0 may be a speck of either sign, as at the end of a Brownian bridge.
        var floor = Math.Max(1e-6 * Enumerable.Range(0, size).Max(i => covariance[i][i]), 1e-300);
        double[] scales = [.. Enumerable.Range(0, size).Select(i => Math.Sqrt(Math.Max(covariance[i][i], floor)))];
        var rest = Dense.Create(size, size, (i, j) => covariance[i][j] / scales[i] / scales[j]);
        RequireNone(
            (i, j) => rest[i][j] - rest[j][i],
            "C(s, t) differs from C(t, s)",
            "A covariance is symmetric: a kernel of the lag needs Math.Abs(s - t)."
        );

        List<double[]> factors = [];
        while (Enumerable.Range(0, size).MaxBy(i => rest[i][i]) is var pivot && rest[pivot][pivot] > Explained)
        {
            Work.Checkpoint();
            var root = Math.Sqrt(rest[pivot][pivot]);
            var factor = Array.ConvertAll(rest[pivot], value => value / root);
            foreach (var (row, weight) in rest.Zip(factor))
            {
                for (var j = 0; j < row.Length; j++)
                {
                    row[j] -= weight * factor[j];
                }
            }

            factors.Add([.. factor.Zip(scales, (value, scale) => value * scale)]);
        }

        RequireNone(
            (i, j) => rest[i][j],
            "the kernel gives some combination of the samples a negative variance",
            "A covariance must be positive semidefinite: check the formula."
        );
        return factors;

        void RequireNone(Func<int, int, double> fault, string cause, string advice)
        {
            for (var i = 0; i < size; i++)
            {
                for (var j = i; j < size; j++)
                {
                    if (!(Math.Abs(fault(i, j)) <= Slack))
                    {
                        var place =
                            i == j
                                ? $"time {Decimals.InMessage(times[i])}"
                                : $"times {Decimals.InMessage(times[i])} and {Decimals.InMessage(times[j])}";
                        throw new MarkovException($"At {place}, {cause}. {advice}");
                    }
                }
            }
        }
    }
}
