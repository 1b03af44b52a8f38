using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal static class CanReachTask
{
    public static Question Write() =>
        AskFunction(
                "accessible/function",
                "Which states can be reached",
                (double[][] p, int from, int to) => Chain.Discrete(p).Classify().IsAccessible(from, to),
                () =>
                    [
                        .. Pairs(Ship),
                        .. Pairs(Chapter04.Maze),
                        .. Pairs(Chain.Discrete("[1 0 0 0 0; 1 0 0 0 0; 0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0]")),
                    ]
            )
            .GeneratedInputs(Draw, count: 30)
            .GeneratedInputs(DrawRoute, count: 20)
            .WrongFunction(
                (double[][] p, int from, int to) => Chain.Discrete(p).Classify().Communicate(from, to),
                "That tests for communication. Accessibility needs no way back.",
                pitfall: 3
            )
            .WrongFunction(
                (double[][] p, int from, int to) => Chain.Discrete(p).Classify().IsAccessible(to, from),
                "The arrows are followed backwards: `p[i][j]` goes from `i` to `j`."
            )
            .WrongFunction(
                (double[][] p, int from, int to) => from == to || p[from][to] > 0,
                "That follows only one arrow. A route may have several."
            )
            .WrongFunction(
                (double[][] p, int from, int to) => Chain.Discrete(p).FirstPassage(from, to).Probability > 0,
                "Every state is accessible from itself, in no steps."
            )
            .Hints(
                "In one round, go through all pairs `i`, `j`, and mark `j` if `i` is marked and `p[i][j] > 0`.",
                "One round may not be enough. A shortest route has fewer steps than there are states, "
                    + "so `p.Length` rounds are."
            )
            .Solution(() =>
                [
                    "After $k$ rounds, every state within $k$ steps is marked. A shortest route repeats "
                        + "no state, so as many rounds as there are states will find them all.",
                ]
            )
            .Code(
                """
                bool CanReach(double[][] p, int from, int to)
                {
                    var marked = new bool[p.Length];
                    marked[from] = true;
                    for (var round = 0; round < p.Length; round++)
                    {
                        for (var i = 0; i < p.Length; i++)
                        {
                            for (var j = 0; j < p.Length; j++)
                            {
                                marked[j] = marked[j] || (marked[i] && p[i][j] > 0);
                            }
                        }
                    }
                    return marked[to];
                }
                """
            );

    // From each state to the first and to the last, which covers long routes, dead ends and routes of no steps.
    private static IEnumerable<(double[][], int, int)> Pairs(DiscreteChain<Fraction> chain) =>
        Enumerable
            .Range(0, chain.States.Count)
            .SelectMany(from => new[] { chain.States.Count - 1, 0 }.Select(to => (RowsOf(chain), from, to)));

    private static (double[][] P, int From, int To) Draw(InputDraw draw)
    {
        var states = draw.Size(1, 7);
        return (draw.TransitionMatrix(states), draw.Between(0, states - 1), draw.Between(0, states - 1));
    }

    // One route through all the states, in a random order, which is asked for from end to end or against its arrows.
    private static (double[][] P, int From, int To) DrawRoute(InputDraw draw)
    {
        var order = draw.Shuffle(Enumerable.Range(0, draw.Size(2, 21)));
        var p = TaskInputs.Many(order.Length, () => new double[order.Length]);
        foreach (var (from, to) in order.Zip(order.Skip(1)))
        {
            (p[from][from], p[from][to]) = draw.Pick((0, 1), (0, 1), (0.5, 0.5), (0.999999, 1e-6));
        }

        p[order[^1]][order[^1]] = 1;
        return draw.Pick((p, order[0], order[^1]), (p, order[0], order[^1]), (p, order[^1], order[^2]));
    }
}
