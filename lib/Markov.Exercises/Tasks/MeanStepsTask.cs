using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class MeanStepsTask
{
    private static Absorption<Fraction> Loans =>
        Chain
            .Discrete("[1 0 0 0; .4 .2 0 .4; 0 0 1 0; .1 .1 .1 .7]", ["repaid", "current", "lost", "late"])
            .Absorption();

    private static Absorption<Fraction> Society =>
        Chain
            .Discrete("[.4 .4 .1 .1; 0 1 0 0; .3 .1 .5 .1; .1 0 .6 .3]", ["poor", "destitute", "middle", "rich"])
            .Absorption();

    public static Question Write() =>
        AskFunction(
                "absorption/function",
                "Mean times without an inverse",
                (double[][] t) => Completed(t).MeanTime.ToArray(),
                Listed
            )
            .GeneratedInputs(Draw, where: Settles, count: 25)
            .WrongFunction(
                (double[][] t) => Completed(t).Fundamental.Transpose().RowSums().ToArray(),
                "That gives the column sums of $N$. Multiply `t[i][j]` by `m[j]`."
            )
            .WrongFunction(
                (double[][] t) => Completed(t).MeanTime.Select(mean => mean - 1).ToArray(),
                "Each mean is one step short. The start counts as a visit."
            )
            .Hints(
                "In each round, make a new array `next`.",
                "Start `next[i]` at 1, and add `t[i][j] * m[j]` for every `j`."
            )
            .Solution(() =>
                [
                    "This is first-step analysis, repeated until it settles. "
                        + "The error shrinks by the spectral radius of $T$ in each round, "
                        + "so a chain that leaks very slowly would need more rounds.",
                ]
            )
            .Code(
                """
                double[] MeanSteps(double[][] t)
                {
                    var m = new double[t.Length];
                    for (var round = 0; round < 10_000; round++)
                    {
                        var next = new double[t.Length];
                        for (var i = 0; i < t.Length; i++)
                        {
                            next[i] = 1;
                            for (var j = 0; j < t.Length; j++)
                            {
                                next[i] += t[i][j] * m[j];
                            }
                        }
                        m = next;
                    }
                    return m;
                }
                """
            );

    private static double[][][] Listed() =>
        [
            [
                [0.5],
            ],
            BlockOf(Loans),
            BlockOf(Ship.Absorption()),
            BlockOf(Society),
            // It leaks so slowly that a thousand rounds are too few.
            [
                [0.998],
            ],
        ];

    private static double[][] BlockOf(Absorption<Fraction> model) => model.TransientBlock.ToDouble().ToRows();

    /// <summary>The chain with this transient block, and one absorbing state that takes the rest of each row.</summary>
    private static Absorption<double> Completed(double[][] block)
    {
        double[][] rows =
        [
            .. block.Select(row => (double[])[.. row, TaskInputs.WithoutNoise(1 - row.Sum())]),
            [.. new double[block.Length], 1],
        ];
        return Chain.Discrete(rows).Absorption();
    }

    // A transition matrix without its last state.
    private static double[][] Draw(InputDraw draw) =>
        [.. draw.TransitionMatrix(draw.Size(2, 8)).SkipLast(1).Select(row => row[..^1])];

    // Every state leads out, and so soon that ten thousand rounds give the mean times in full.
    private static bool Settles(double[][] t)
    {
        var staying = Array.ConvertAll(t, _ => 1.0);
        for (var step = 0; step < 100; step++)
        {
            staying = Array.ConvertAll(t, row => row.Zip(staying, (move, stay) => move * stay).Sum());
        }

        return staying.Max() < 0.5;
    }
}
