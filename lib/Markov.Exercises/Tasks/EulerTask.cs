namespace Markov.Exercises;

internal static class EulerTask
{
    public static Question Write() =>
        AskFunction(
                "euler/function",
                "Your own solver for the forward equation",
                (double[] start, double[][] q, double t, int steps) => Euler(start, q, t / steps, steps),
                () =>
                    [
                        ([1, 0], Rows(Chain.Continuous("[-3 3; 1 -1]")), 0.1, 1),
                        ([1, 0], Rows(Chain.Continuous("[-3 3; 1 -1]")), 0.5, 4),
                        ([1, 0, 0], Rows(Chain.Continuous("[-2 2 0; 2 -3 1; 0 2 -2]")), 1, 10),
                        ([0, 0.5, 0.5], Rows(Chapter09.Three), 2, 100),
                    ]
            )
            .GeneratedInputs(Draw, where: IsStable)
            .WrongFunction(
                (double[] start, double[][] q, double t, int steps) => Euler(start, q, 1, steps),
                "That multiplies by $I + Q$. Each step lasts only `t / steps`.",
                pitfall: 11
            )
            .WrongFunction(
                (double[] start, double[][] q, double t, int steps) => Euler(start, q, t, steps),
                "Each of those steps covers the whole time. One step lasts `t / steps`."
            )
            .Hints(
                "This is chapter 2's `After`, with $I + Qh$ in place of $P$.",
                "Fill a new array in each step, so that every `next[j]` is computed from the old `p`."
            )
            .Solution(() =>
                [
                    "Each step multiplies by $I + Qh$. "
                        + "That matrix is stochastic only if $h$ is at most one over the largest exit rate.",
                    "For the shop with $t = 10$, this means 30 steps. "
                        + "With fewer than 25, the mode of the eigenvalue $-5$ grows, and the result blows up.",
                ]
            )
            .Code(
                """
                double[] Euler(double[] start, double[][] q, double t, int steps)
                {
                    var h = t / steps;
                    var p = start;
                    for (var step = 0; step < steps; step++)
                    {
                        var next = new double[p.Length];
                        for (var j = 0; j < p.Length; j++)
                        {
                            next[j] = p[j];
                            for (var i = 0; i < p.Length; i++)
                            {
                                next[j] += h * p[i] * q[i][j];
                            }
                        }
                        p = next;
                    }
                    return p;
                }
                """
            );

    private static double[][] Rows(ContinuousChain<Fraction> chain) => chain.Matrix.ToDouble().ToRows();

    private static double[] Euler(double[] start, double[][] q, double h, int steps) =>
        Enumerable
            .Range(0, steps)
            .Aggregate(start, (p, _) => [.. p.Select((level, j) => level + (h * Slope(p, q, j)))]);

    private static double Slope(double[] p, double[][] q, int j) => p.Select((level, i) => level * q[i][j]).Sum();

    private static (double[] Start, double[][] Q, double T, int Steps) Draw(InputDraw draw)
    {
        var states = draw.Size(2, 7);
        return (draw.Distribution(states), draw.Generator(states), draw.Pick(0.01, 0.1, 0.5, 1, 2.5), draw.Size(1, 41));
    }

    // With short steps nothing cancels, so every order of the sums gives the same digits.
    private static bool IsStable((double[] Start, double[][] Q, double T, int Steps) input) =>
        input.Q.Max(row => -row.Min()) * input.T / input.Steps <= 0.9;
}
