namespace Markov.Exercises;

internal sealed class PageRankLab() : Lab("pagerank")
{
    private const int FarmPages = 100;

    private static readonly Fraction Damping = Frac(85, 100);
    private static readonly int[][] Dangling =
    [
        [1, 2],
        [2, 3],
        [0],
        [2, 4],
        [],
    ];

    private static DiscreteChain<Fraction> ThreePages => Chain.Discrete("[0 1/2 1/2; 1/2 0 1/2; 1 0 0]");

    private static Fraction Entry => (Damping / 4) + ((1 - Damping) / 10);

    private static double StepsNeeded => Math.Log(1e-6) / Math.Log(Damping.ToDouble());

    private static Fraction HubShare =>
        Chain
            .Discrete(("page", "page", Damping), ("page", "hub", 1 - Damping), ("hub", "page", Fraction.One))
            .Stationary()["hub"];

    private static DiscreteChain<Fraction> Personalised =>
        Chain.Discrete(Enumerable.Range(0, 5), (int from, int to) =>
            Dangling[from].Length == 0
                ? Frac(to == 3 ? 1 : 0, 1)
                : (Dangling[from].Contains(to) ? Damping / Dangling[from].Length : 0) + (to == 3 ? 1 - Damping : 0)
        );

    private static Fraction ShopScore => (1 + (Damping * FarmPages)) / (1 + Damping);

    protected override IEnumerable<Question> Write() =>
        [
            Ask("three-pages/stationary", "The surfer on three pages", () => ThreePages.Stationary())
                .Mistake(
                    () => ThreePages.Distribution("2/5 1/5 2/5"),
                    "That counts the links pointing to each page. "
                        + "A link is worth the importance of its page, divided by that page's number of links."
                )
                .Hints(
                    "Page 1 is reached only from page 0. Write $v_1$, and then $v_2$, in terms of $v_0$.",
                    "Scale the three so that they sum to 1."
                )
                .Solution(() =>
                    [
                        "$v_1 = v_0/2$, and $v_2 = v_0/2 + v_1/2$. So $v$ is proportional to (4, 2, 3).",
                        ThreePages.Stationary(),
                    ]
                )
                .Code("var answer = Clicks([[1, 2], [0, 2], [0]]).Stationary();"),
            Ask("google-matrix/entry", "An entry of the Google matrix", () => Entry)
                .Parameter("d", Damping)
                .Mistake(
                    () => Damping / 4,
                    "That is the chance of getting there by the link. A teleport can land there too."
                )
                .Mistake(
                    () => (Damping / 4) + 1 - Damping,
                    "A teleport chooses among all the pages, so only a part of it lands on this one."
                )
                .Hints("She can get there by following the link, or by teleporting. Add the two.")
                .Solution(() => [$"$g_(ij) = 0.85/4 + 0.15/10 = {WithDecimal(Entry)}$"])
                .Code("var answer = 0.85 / 4 + 0.15 / 10;"),
            Ask("google-matrix/steps", "Steps that guarantee six decimals", () => (int)Math.Ceiling(StepsNeeded))
                .In("steps")
                .Mistake(() => (int)StepsNeeded, "After that many, the bound is still just too large. Round up.")
                .Hints("Solve $d^t ≤ 10^(-6)$ by taking logarithms.")
                .Solution(() =>
                    [
                        $"$t ≥ ln(10^(-6)) ÷ ln(0.85) ≈ {StepsNeeded}$",
                        $"So {(int)Math.Ceiling(StepsNeeded)} steps are enough for any web.",
                    ]
                )
                .Code("var answer = (int)Math.Ceiling(Math.Log(1e-6) / Math.Log(0.85));"),
            Ask("hub/share", "The share of time at the hub", () => HubShare)
                .Parameter("d", Damping)
                .Mistake(
                    () => 1 - Damping,
                    "That is the chance of going to the hub from a page. "
                        + "But some steps start at the hub, and those never end there."
                )
                .Hints(
                    "Treat all the pages as one state. That leaves a chain with two states.",
                    "The hub's balance equation is $h = (1 - d)(1 - h)$."
                )
                .Solution(() =>
                    [
                        "Every page leads to the hub with probability $1 - d$, "
                            + "and the hub never leads to itself. So its share $h$ satisfies $h = (1 - d)(1 - h)$:",
                        $"$h = (1 - d)/(2 - d) = {WithDecimal(HubShare)}$",
                    ]
                )
                .Code("var answer = 0.15 / 1.15;"),
            Ask("hub/arrows", "The size of the hub chain", () => 9000 + 2000 + 2000)
                .Mistake(() => 9000 + 2000, "The hub has arrows both in and out.")
                .Mistake(
                    () => 9000 + 2000 + 2000 - 150,
                    "A dangling page has an arrow to the hub as well. It is its only one."
                )
                .Hints("There are three kinds of arrow: page to page, page to hub, and hub to page.")
                .Solution(() =>
                    [
                        $"There is one entry for each link, one from each page to the hub, and one back: "
                            + $"$9000 + 2000 + 2000 = {9000 + 2000 + 2000}$. The Google matrix has four million.",
                    ]
                )
                .Code("var answer = 9_000 + 2_000 + 2_000;"),
            Ask("thousand-pages/top-rank", "The top rank with less damping", () => TopRank(0.5))
                .Mistake(() => TopRank(0.85), "That is with the usual damping factor. The question has another.")
                .Mistake(() => 1000 * TopRank(0.5), "That is the score. Give the rank itself, which is a probability.")
                .Hints(
                    "Build the chain with `Surfer`, and take enough steps from any start.",
                    "Pass the distribution through `WithoutHub`, and then take its `Max()`."
                )
                .Solution(() =>
                    [
                        $"The top page has the rank {TopRank(0.5)}, "
                            + $"against {TopRank(0.85)} with $d = 0.85$. "
                            + $"More teleporting evens the ranks out, and at $d = 0$ they would all be equal.",
                    ]
                )
                .Code(
                    "var answer = WithoutHub(Surfer(GrowWeb(1_000, seed: 2), 0.5).DistributionAfter(50, "
                        + "from: 0)).Max();"
                ),
            Ask("tiny-web/personalised", "Ranks as seen from home", () => Personalised.Stationary().ToDouble())
                .Mistake(
                    () => Ranks(Dangling, 0.85),
                    "Those are the ordinary ranks. Every teleport should now land on the home page."
                )
                .Hints(
                    "Copy `Google`, and change where a teleport lands.",
                    "The dangling page always teleports, so its row has a single 1."
                )
                .Solution(() =>
                    [
                        "All of the teleporting probability goes into the column of the home page.",
                        Personalised.ToDouble().Matrix,
                        Personalised.Stationary().ToDouble(),
                    ]
                )
                .Code(
                    """
                    var answer = Chain.Discrete(Enumerable.Range(0, 5), (int i, int j) =>
                        dangling[i].Length == 0 ? (j == 3 ? 1.0 : 0)
                        : (dangling[i].Contains(j) ? 0.85 / dangling[i].Length : 0) + (j == 3 ? 0.15 : 0)).Stationary();
                    """
                ),
            PageRankStepTask.Write(),
            Ask("orphan-page/score", "A page to which nothing links", () => 1 - Damping)
                .Parameter("d", Damping)
                .NotAProbability()
                .Mistake(() => 0, "No link leads there, but a teleport can.")
                .Hints("Write the page's balance equation. Every entry in its column of $G$ is the same.")
                .Solution(() =>
                    [
                        $"Every entry in its column is $(1 - d)/n$, and the ranks sum to 1. "
                            + $"So its rank is $(1 - d)/n$, and its score is $1 - d = {WithDecimal(1 - Damping)}$. "
                            + $"No page scores less.",
                    ]
                )
                .Code("var answer = 1 - 0.85;"),
            Ask("link-farm/score", "The shop behind a link farm", () => ShopScore)
                .Parameter("d", Damping)
                .Mistake(
                    () => (1 - Damping) * (1 + (Damping * FarmPages)),
                    "That gives each farm page only what it gets from teleports. "
                        + "The shop passes its own score back to them."
                )
                .Hints(
                    "In scores, each page gets $1 - d$ from teleports, plus $d$ times what its incoming links carry.",
                    "Write one equation for the shop's score $s$, and one for the score $f$ of a farm page."
                )
                .Solution(() =>
                    [
                        "With $s$ for the shop's score and $f$ for a farm page's,",
                        "$s = 1 - d + 100 d f$ $f = 1 - d + (d s)/100$",
                        $"Substituting gives $s = (1 + 100 d)/(1 + d) = {WithDecimal(ShopScore)}$. "
                            + $"The farm gathers teleporting surfers and keeps them, "
                            + $"which is why a search engine cannot rely on PageRank alone.",
                    ]
                )
                .Code("var answer = (1 + 100 * 0.85) / (1 + 0.85);"),
        ];

    private static double TopRank(double damping) => Ranks(GrowWeb(1000, seed: 2), damping).Max();

    private static double[] Ranks(int[][] links, double damping) =>
        Enumerable
            .Range(0, 200)
            .Aggregate(Array.ConvertAll(links, _ => 1.0 / links.Length), (ranks, _) =>
                PageRankStepTask.Step(links, ranks, damping)
            );

    /// <summary>The notebook's rule, draw for draw.</summary>
    private static int[][] GrowWeb(int pages, int seed)
    {
        var random = new SeededRandom(seed);
        List<int> seen = [0];
        var links = new int[pages][];
        for (var page = 0; page < pages; page++)
        {
            var tries = Enumerable
                .Range(0, random.Next(10))
                .Select(_ => random.Next(10) < 3 ? random.Next(pages) : seen[random.Next(seen.Count)]);
            links[page] = [.. tries.Distinct().Except([page])];
            seen.AddRange(links[page]);
        }

        return links;
    }
}
