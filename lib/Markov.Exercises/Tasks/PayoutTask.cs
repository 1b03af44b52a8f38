namespace Markov.Exercises;

internal static class PayoutTask
{
    public static Question Write() =>
        AskFunction(
                "bond/payout",
                "The expected payout of a bond",
                (double[][] p, int rating, int years, double coupon) =>
                    Payout(year => Survival(p, rating, year), years, coupon),
                () =>
                    [
                        (Models.RowsOf(CreditRatingsLab.ThreeRatings), 1, 1, 10.0),
                        (Models.RowsOf(CreditRatingsLab.ThreeRatings), 0, 3, 5.0),
                        (Models.RowsOf(CreditRatingsLab.ThreeRatings), 2, 2, 5.0),
                        (Models.RowsOf(CreditRatingsLab.Exact), 3, 10, 4.0),
                    ]
            )
            .GeneratedInputs(Draw, where: input => Survival(input.P, input.Rating, input.Years) > 1e-6)
            .WrongFunction(
                (double[][] p, int rating, int years, double coupon) =>
                    Payout(year => Survival(p, rating, year - 1), years, coupon),
                "That pays in the year of the default too. Take the year's step first, and then pay."
            )
            .WrongFunction(
                (double[][] p, int rating, int years, double coupon) =>
                    Payout(year => Math.Pow(1 - p[rating][^1], year), years, coupon),
                "That keeps the company at today's rating. Carry the whole distribution forward."
            )
            .Hints(
                "Each payment counts with the probability that the company is not in default at that time.",
                "Start with `x[rating] = 1`. Each year, replace `x` by $xP$ and add `coupon * (1 - x[last])`."
            )
            .Solution(() =>
                [
                    "Expected values add. The payment at the end of year $n$ is made with probability "
                        + "$1 - F(n)$, and $F(n)$ is the last entry of the distribution after $n$ steps.",
                ]
            )
            .Code(
                """
                double Payout(double[][] p, int rating, int years, double coupon)
                {
                    var last = p.Length - 1;
                    var x = new double[p.Length];
                    x[rating] = 1;
                    var total = 0.0;
                    for (var n = 1; n <= years; n++)
                    {
                        var next = new double[p.Length];
                        for (var i = 0; i <= last; i++)
                        {
                            for (var j = 0; j <= last; j++)
                            {
                                next[j] += x[i] * p[i][j];
                            }
                        }
                        x = next;
                        total += coupon * (1 - x[last]);
                    }
                    return total + 100 * (1 - x[last]);
                }
                """
            );

    private static double Survival(double[][] p, int rating, int years) =>
        1 - Chain.Discrete(p).Power(years)[rating, p.Length - 1];

    private static double Payout(Func<int, double> survival, int years, double coupon) =>
        (coupon * Enumerable.Sum(Enumerable.Range(1, years).Select(survival))) + (100 * survival(years));

    private static (double[][] P, int Rating, int Years, double Coupon) Draw(InputDraw draw)
    {
        var last = draw.Size(1, 6);
        var p = draw.TransitionMatrix(last + 1);
        p[last] = [.. new double[last], 1];
        return (p, draw.Between(0, last - 1), draw.Size(1, last == 1 ? 15 : 7), draw.Pick(0, 0.5, 4, 12.5));
    }
}
