using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class FirstPassagesTask
{
    public static Question Write() =>
        AskFunction(
                "first-passage/function",
                "The first-passage recursion",
                (double[][] p, int from, int to, int n) => Chain.Discrete(p).FirstPassage(from, to).Series(n).ToArray(),
                () =>
                    [
                        (RowsOf(Weather), 0, 1, 3),
                        (RowsOf(Weather), 0, 0, 4),
                        (RowsOf(Factory), 1, 2, 5),
                        (RowsOf(Chapter05.Fishery), 0, 3, 40),
                        (RowsOf(Chapter05.Fishery), 0, 4, 40),
                    ]
            )
            .GeneratedInputs(Draw, where: IsAboveRounding)
            .WrongFunction(
                (double[][] p, int from, int to, int n) =>
                    Enumerable.Range(1, n).Select(k => Chain.Discrete(p).Power(k)[from, to]).ToArray(),
                "Those are the chances of being there, for the first time or not. Take away the earlier arrivals."
            )
            .WrongFunction(
                (double[][] p, int from, int to, int n) => Chain.Discrete(p).FirstPassage(to, from).Series(n).ToArray(),
                "The start and the target have changed places.",
                pitfall: 8
            )
            .Hints(
                "Arrays count from 0, so keep $f(k)$ in `f[k - 1]`.",
                "For each step, begin with the entry of the power. Then subtract one product for each earlier step."
            )
            .Solution(() =>
                [
                    "Each value needs only the earlier ones, so fill the array from the left. "
                        + "The second factor of each product goes from the target to the target.",
                ]
            )
            .Code(
                """
                double[] FirstPassages(double[][] p, int from, int to, int n)
                {
                    var chain = Chain.Discrete(p);
                    var f = new double[n];
                    for (var step = 1; step <= n; step++)
                    {
                        f[step - 1] = chain.Power(step)[from, to];
                        for (var k = 1; k < step; k++)
                        {
                            f[step - 1] -= f[k - 1] * chain.Power(step - k)[to, to];
                        }
                    }
                    return f;
                }
                """
            );

    private static (double[][] P, int From, int To, int N) Draw(InputDraw draw)
    {
        var states = draw.Size(1, 7);
        return (
            draw.TransitionMatrix(states),
            draw.Between(0, states - 1),
            draw.Between(0, states - 1),
            draw.Size(1, 13)
        );
    }

    private static bool IsAboveRounding((double[][] P, int From, int To, int N) input) =>
        Chain.Discrete(input.P).FirstPassage(input.From, input.To).Series(input.N).All(TaskInputs.SurvivesSubtraction);
}
