using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class StepsNeededTask
{
    private const double Tolerance = 1e-6;

    public static Question Write() =>
        AskFunction(
                "power-iteration/function",
                "Your own power iteration",
                (double[] start, double[][] p, double tolerance) => Steps(start, p, tolerance),
                HandPicked
            )
            .GeneratedInputs(Draw, where: StopsClearly, count: 60)
            .WrongFunction(
                (double[] start, double[][] p, double tolerance) => Steps(start, p, tolerance) - 1,
                "That is one too few. The last multiplication counts too."
            )
            .WrongFunction(
                (double[] start, double[][] p, double tolerance) => Steps(start, p, tolerance) + 1,
                "That is one too many. The starting vector is not a multiplication."
            )
            .Hints(
                "One pass of the loop is the step that you wrote in chapter 2.",
                "After each pass, find the largest `Math.Abs(next[j] - x[j])`, before you replace `x` by `next`."
            )
            .Solution(() => ["Multiply, count, measure the change, and only then move on to the new vector."])
            .Code(
                """
                int StepsNeeded(double[] start, double[][] p, double tolerance)
                {
                    var x = start;
                    var steps = 0;
                    while (true)
                    {
                        var next = new double[x.Length];
                        var change = 0.0;
                        for (var j = 0; j < x.Length; j++)
                        {
                            for (var i = 0; i < x.Length; i++)
                            {
                                next[j] += x[i] * p[i][j];
                            }
                            change = Math.Max(change, Math.Abs(next[j] - x[j]));
                        }
                        steps++;
                        if (change <= tolerance)
                        {
                            return steps;
                        }
                        x = next;
                    }
                }
                """
            );

    private static (double[], double[][], double)[] HandPicked() =>
        [
            ([1, 0], RowsOf(Weather), 0.1),
            ([1, 0], RowsOf(Chapter03.Families), Tolerance),
            ([0, 0, 1], RowsOf(Factory), 1e-4),
            ([0, 1, 0], RowsOf(LandUse), 0.03),
            // Hundreds of steps, for a loop that gives up early.
            (
                [1, 0],
                [
                    [0.995, 0.005],
                    [0.005, 0.995],
                ],
                1e-4
            ),
            // The change equals the tolerance, in halves and quarters, which no method rounds.
            ([1, 0], RowsOf(Weather), 0.125),
        ];

    private static int Steps(double[] start, double[][] p, double tolerance) =>
        Chain.Discrete(p).PowerIteration(start, tolerance).Steps;

    private static (double[] Start, double[][] P, double Tolerance) Draw(InputDraw draw)
    {
        var states = draw.Size(2, 7);
        return (
            draw.Distribution(states),
            draw.TransitionMatrix(states),
            draw.Pick(0.25, 0.15, 0.05, 0.01, 1e-4, 1e-8)
        );
    }

    // The iteration ends, and no change is so near the tolerance that the order of the sums could decide.
    private static bool StopsClearly((double[] Start, double[][] P, double Tolerance) input)
    {
        var run = Chain.Discrete(input.P).PowerIteration(input.Start, input.Tolerance, maxSteps: 300);
        return run.MetTolerance && run.Changes.All(change => TaskInputs.AreApart(change, input.Tolerance));
    }
}
