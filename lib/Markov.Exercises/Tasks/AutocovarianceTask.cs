namespace Markov.Exercises;

internal static class AutocovarianceTask
{
    public static Question Write() =>
        AskFunction(
                "filter/function",
                "Your own filter theorem",
                (double[] taps, double variance, int lag) => Autocovariance(taps, variance, lag),
                () =>
                    [
                        ([0.5, 0.25, 0.25], 4, 0),
                        ([0.5, 0.25, 0.25], 4, 1),
                        ([1, -1], 1, 1),
                        ([1, 2, -3, 5], 0.5, 2),
                        ([1, 2], 3, 5),
                    ]
            )
            .GeneratedInputs(Draw, where: input => input.Taps.Any(tap => tap != 0))
            .WrongFunction(
                (double[] taps, double variance, int lag) => Autocovariance(taps, 1, lag),
                "The variance of the input is missing."
            )
            .WrongFunction(
                (double[] taps, double variance, int lag) => Autocovariance(taps, variance * variance, lag),
                "`variance` is already $σ^2$. Do not square it again."
            )
            .Hints(
                "Add up `taps[i] * taps[i + lag]` in a loop.",
                "Go on only while `i + lag < taps.Length`. That also takes care of long lags."
            )
            .Solution(() =>
                [
                    "The sum runs over the places where the taps and their shifted copy overlap. "
                        + "If there are none, it is 0.",
                ]
            )
            .Code(
                """
                double Autocovariance(double[] taps, double variance, int lag)
                {
                    var sum = 0.0;
                    for (var i = 0; i + lag < taps.Length; i++)
                    {
                        sum += taps[i] * taps[i + lag];
                    }
                    return variance * sum;
                }
                """
            );

    private static double Autocovariance(double[] taps, double variance, int lag) =>
        RandomProcess.WhiteSequence(variance).Filter(taps).Autocovariance(lag);

    // The taps are quarters, so products that cancel do so exactly.
    private static (double[] Taps, double Variance, int Lag) Draw(InputDraw draw)
    {
        var taps = TaskInputs.Many(draw.Size(1, 17), () => draw.Between(-8, 12) / 4.0);
        return (taps, draw.Rate(), draw.Between(0, taps.Length + 1));
    }
}
