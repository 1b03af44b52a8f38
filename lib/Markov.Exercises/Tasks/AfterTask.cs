using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class AfterTask
{
    public static Question Write() =>
        AskFunction(
                "n-step/function",
                "The distribution after n steps",
                (double[] start, double[][] p, int n) => Chain.Discrete(p).DistributionAfter(n, start).ToArray(),
                () =>
                    [
                        ([1, 0], RowsOf(Weather), 2),
                        ([0.2, 0.8], RowsOf(Weather), 0),
                        ([0.3, 0.2, 0.5], RowsOf(LandUse), 3),
                        ([1, 0, 0], RowsOf(Ship), 10),
                    ]
            )
            .GeneratedInputs(Draw, where: input => HasFewPaths(input.P.Length, input.N))
            .WrongFunction(
                (double[] start, double[][] p, int n) => Chain.Discrete(p).DistributionAfter(n + 1, start).ToArray(),
                "That takes a step too many."
            )
            .WrongFunction(
                (double[] start, double[][] p, int n) =>
                    (Chain.Discrete(p).Power(n) * Chain.Discrete(p).Distribution(start)).ToArray(),
                "The indices are the wrong way round. The new entry `j` adds up `x[i] * p[i][j]` over all `i`.",
                pitfall: 20
            )
            .Hints(
                "You need three loops: over the steps, over `i` and over `j`.",
                "Fill a new array at each step. "
                    + "If you overwrite the old one, later sums use values that have already moved."
            )
            .Solution(() => ["Each pass computes $p_j(n+1) = ∑_i p_i(n) p_(ij)$ into a fresh array."])
            .Code(
                """
                double[] After(double[] start, double[][] p, int n)
                {
                    var x = start;
                    for (var step = 0; step < n; step++)
                    {
                        var next = new double[x.Length];
                        for (var i = 0; i < x.Length; i++)
                        {
                            for (var j = 0; j < x.Length; j++)
                            {
                                next[j] += x[i] * p[i][j];
                            }
                        }
                        x = next;
                    }
                    return x;
                }
                """
            );

    private static (double[] Start, double[][] P, int N) Draw(InputDraw draw)
    {
        var states = draw.Size(1, 9);
        return (draw.Distribution(states), draw.TransitionMatrix(states), draw.Size(0, states <= 2 ? 15 : 7));
    }

    // A recursion that sums over all paths is slow, and right.
    private static bool HasFewPaths(int states, int steps) => Math.Pow(states, steps + 1) <= 200_000;
}
