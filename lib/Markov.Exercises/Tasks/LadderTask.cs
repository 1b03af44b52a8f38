namespace Markov.Exercises;

internal static class LadderTask
{
    public static Question Write() =>
        AskFunction(
                "ladder/function",
                "Your own ladder rule",
                (double[] up, double[] down) => Ladder(up, down),
                () => [([2, 1], [2, 2]), ([1], [3]), ([5, 4, 3, 2, 1], [4, 8, 8, 8, 8]), ([0.5, 7, 2], [1, 3, 0.25])]
            )
            .GeneratedInputs(Draw, where: input => Ladder(input.Up, input.Down).All(TaskInputs.SurvivesSubtraction))
            .WrongFunction(
                (double[] up, double[] down) => Weights(up, down),
                "Those are the weights. Divide each by their total."
            )
            .WrongFunction(
                (double[] up, double[] down) => Ladder(down, up),
                "The ratio is upside down. Multiply by the rate up, and divide by the rate back."
            )
            .Hints(
                "There is one more state than there are cuts: `new double[up.Length + 1]`.",
                "Set the first weight to 1. One loop fills in the others, and a second divides by the total."
            )
            .Solution(() => ["Each cut gives the next weight:", "$w_(j+1) = w_j * b_j/d_(j+1)$"])
            .Code(
                """
                double[] Ladder(double[] up, double[] down)
                {
                    var weights = new double[up.Length + 1];
                    weights[0] = 1;
                    for (var j = 0; j < up.Length; j++)
                    {
                        weights[j + 1] = weights[j] * up[j] / down[j];
                    }
                    var total = weights.Sum();
                    return weights.Select(weight => weight / total).ToArray();
                }
                """
            );

    private static double[] Ladder(double[] up, double[] down) =>
        [.. Chain.BirthDeath(up.Length, j => up[j], j => down[j - 1]).Stationary()];

    private static double[] Weights(double[] up, double[] down)
    {
        var shares = Ladder(up, down);
        return Array.ConvertAll(shares, share => share / shares[0]);
    }

    private static (double[] Up, double[] Down) Draw(InputDraw draw)
    {
        var cuts = draw.Size(1, 24);
        return (TaskInputs.Many(cuts, draw.Rate), TaskInputs.Many(cuts, draw.Rate));
    }
}
