namespace Markov.Exercises;

internal static class PageRankStepTask
{
    private static readonly int[][] Dangling =
    [
        [1, 2],
        [2, 3],
        [0],
        [2, 4],
        [],
    ];

    public static Question Write() =>
        AskFunction(
                "google-matrix/step",
                "One step, without the matrix",
                (int[][] links, double[] x, double d) => Step(links, x, d),
                SmallWebs
            )
            .GeneratedInputs(Draw)
            .WrongFunction(
                (int[][] links, double[] x, double d) =>
                    Array.ConvertAll(Followed(links, x, d), share => share + ((1 - d) / links.Length)),
                "What was on the dangling pages has leaked away. All of it teleports."
            )
            .Hints(
                "Page `i` gives `d * x[i] / links[i].Length` to each of its links.",
                "Whatever did not follow a link teleports: that is 1 minus the sum of what you have handed out."
            )
            .Solution(() =>
                [
                    "Whatever does not follow a link must teleport, "
                        + "whether from boredom or from a dangling page. So one subtraction finds it all, "
                        + "and the step takes time in proportion to the links and pages.",
                ]
            )
            .Code(
                """
                double[] Step(int[][] links, double[] x, double d)
                {
                    var next = new double[x.Length];
                    for (var i = 0; i < x.Length; i++)
                    {
                        foreach (var j in links[i])
                        {
                            next[j] += d * x[i] / links[i].Length;
                        }
                    }
                    var teleporting = 1 - next.Sum();
                    return next.Select(share => share + teleporting / x.Length).ToArray();
                }
                """
            );

    public static double[] Step(int[][] links, double[] shares, double damping)
    {
        var followed = Followed(links, shares, damping);
        var teleported = (1 - followed.Sum()) / links.Length;
        return Array.ConvertAll(followed, share => share + teleported);
    }

    private static double[] Followed(int[][] links, double[] shares, double damping)
    {
        var followed = new double[links.Length];
        foreach (var (from, targets) in links.Index())
        {
            Array.ForEach(targets, to => followed[to] += damping * shares[from] / targets.Length);
        }

        return followed;
    }

    // csharpier-ignore
    private static (int[][] Links, double[] Shares, double Damping)[] SmallWebs() =>
        [
            ([[1], [0]], [1, 0], 0.5),
            ([[1, 2], [0, 2], [0]], [0.5, 0.25, 0.25], 0.85),
            (Dangling, [0.1, 0.2, 0.3, 0.15, 0.25], 0.85),
            ([[], [], [0]], [0.5, 0.3, 0.2], 1),
        ];

    // No page links to itself, or twice to another.
    private static (int[][] Links, double[] X, double D) Draw(InputDraw draw)
    {
        int[] pages = [.. Enumerable.Range(0, draw.Size(2, 21))];
        int[] LinksOf(int page) => [.. draw.Shuffle(pages.Except([page])).Take(draw.Between(0, 5))];
        return (Array.ConvertAll(pages, LinksOf), draw.Distribution(pages.Length), draw.Pick(0.1, 0.5, 0.85, 0.99));
    }
}
