namespace Markov.Exercises;

internal static class HastingsTask
{
    public static Question Write() =>
        AskFunction(
                "hastings/matrix",
                "The Metropolis-Hastings matrix",
                (double[] w, double[][] q) => Hastings(w, q),
                WeightsAndProposals
            )
            .GeneratedInputs(Draw, where: input =>
                Hastings(input.W, input.Q).All(row => row.All(TaskInputs.SurvivesSubtraction))
            )
            .WrongFunction(
                (double[] w, double[][] q) => Accepting(q, (i, j) => w[j] / w[i]),
                "That is the plain Metropolis rule, which is right only when `q` is symmetric."
            )
            .WrongFunction(
                (double[] w, double[][] q) => Accepting(q, (i, j) => w[i] * q[j][i] / (w[j] * q[i][j])),
                "The ratio of the weights is upside down. The proposed state goes on top."
            )
            .Hints(
                "For `j != i` and `q[i][j] > 0`, the entry is `q[i][j]` times the chance of accepting.",
                "Start `p[i][i]` at 1, and subtract each of the row's other entries from it."
            )
            .Solution(() =>
                [
                    "A move needs a proposal and an acceptance, so their probabilities multiply. "
                        + "Whatever is left of the row is the chance of staying.",
                ]
            )
            .Code(
                """
                double[][] Hastings(double[] w, double[][] q)
                {
                    var n = w.Length;
                    var p = new double[n][];
                    for (var i = 0; i < n; i++)
                    {
                        p[i] = new double[n];
                        for (var j = 0; j < n; j++)
                        {
                            if (j != i && q[i][j] > 0)
                            {
                                p[i][j] = q[i][j] * Math.Min(1, w[j] * q[j][i] / (w[i] * q[i][j]));
                            }
                        }
                        p[i][i] = 1 - p[i].Sum();
                    }
                    return p;
                }
                """
            );

    /// <summary>
    /// The chain that proposes by <paramref name="q"/> and accepts with the given ratio, or always if that exceeds 1.
    /// </summary>
    private static double[][] Accepting(double[][] q, Func<int, int, double> ratio) =>
        [.. q.Select((proposals, i) => Row(proposals, i, ratio))];

    private static double[] Row(double[] proposals, int i, Func<int, int, double> ratio)
    {
        double[] row =
        [
            .. proposals.Select((chance, j) => j == i || chance == 0 ? 0 : chance * Math.Min(1, ratio(i, j))),
        ];
        row[i] = TaskInputs.WithoutNoise(1 - row.Sum());
        return row;
    }

    // csharpier-ignore
    private static (double[] Weights, double[][] Proposals)[] WeightsAndProposals() =>
        [
            ([1, 4], [[0, 1], [1, 0]]),
            ([1, 1, 1], [[0, 1, 0], [0.5, 0, 0.5], [0, 1, 0]]),
            ([2, 5, 3], [[0.25, 0.5, 0.25], [0.125, 0.125, 0.75], [0.5, 0.5, 0]]),
            ([3, 1, 2], [[0, 0.5, 0.5], [0.5, 0, 0.5], [0, 0.75, 0.25]]),
        ];

    private static double[][] Hastings(double[] w, double[][] q) =>
        Accepting(q, (i, j) => w[j] * q[j][i] / (w[i] * q[i][j]));

    private static (double[] W, double[][] Q) Draw(InputDraw draw)
    {
        var states = draw.Size(2, 7);
        return (TaskInputs.Many(states, draw.Rate), draw.TransitionMatrix(states));
    }
}
