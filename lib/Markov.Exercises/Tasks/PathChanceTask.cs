using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class PathChanceTask
{
    public static Question Write() =>
        AskFunction(
                "weather-path/function",
                "The probability of a path",
                (double[][] p, int[] path) => Chain.Discrete(p).PathProbability(path),
                () =>
                    [
                        (RowsOf(Weather), [0, 1, 1]),
                        (RowsOf(Weather), [1]),
                        (RowsOf(Chapter01.Mechanic), [0, 0, 1, 2, 0]),
                        (RowsOf(Chapter01.Mechanic), [0, 2]),
                    ]
            )
            .GeneratedInputs(Draw, where: FitsADecimal)
            .WrongFunction(
                (double[][] p, int[] path) => Chain.Discrete(p).PathProbability(Enumerable.Reverse(path)),
                "The indices are the wrong way round: `p[i][j]` goes from `i` to `j`."
            )
            .WrongFunction(
                (double[][] p, int[] path) =>
                    Chain.Discrete(p).PathProbability(path.Take(Math.Max(1, path.Length - 1))),
                "The last step is left out. Check where the loop stops."
            )
            .Hints(
                "Start a product at `1.0`, and multiply it by one entry of `p` for each step.",
                "Step number `k` goes from `path[k - 1]` to `path[k]`."
            )
            .Solution(() =>
                [
                    "A path has one step fewer than it has states, so the loop starts at 1. "
                        + "For a single state it does not run at all, and the product stays 1.",
                ]
            )
            .Code(
                """
                double PathChance(double[][] p, int[] path)
                {
                    var product = 1.0;
                    for (var k = 1; k < path.Length; k++)
                    {
                        product = product * p[path[k - 1]][path[k]];
                    }
                    return product;
                }
                """
            );

    // A product that is kept in a decimal has only 28 places.
    private static bool FitsADecimal((double[][] P, int[] Path) input) =>
        Chain.Discrete(input.P).PathProbability(input.Path) is 0 or > 1e-18;

    // Most paths are possible, since a chance of 0 tells little.
    private static (double[][] P, int[] Path) Draw(InputDraw draw)
    {
        var p = draw.TransitionMatrix(draw.Size(1, 7));
        var length = draw.Size(1, 31);
        var isAnyPath = draw.Between(1, 5) == 1;
        return (p, isAnyPath ? TaskInputs.Many(length, () => draw.Between(0, p.Length - 1)) : draw.Path(p, length));
    }
}
