namespace Markov.Exercises.Tests;

/// <summary>One question of each shape.</summary>
internal sealed class SampleChapter() : Chapter(99)
{
    public static DiscreteChain<Fraction> Weather => Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);

    public static DiscreteChain<Fraction> Factory => Chain.Discrete("[.4 .2 .4; .4 .4 .2; .2 .2 .6]", [2, 1, 0]);

    public static DiscreteChain<Fraction> Trap => Chain.Discrete("[1/3 1/3 1/3; 0 1 0; 1/2 1/2 0]");

    public static Symbolic L => Symbol("λ");

    public static Symbolic M => Symbol("μ");

    public static Verdict Check(string id, object answer) =>
        new CourseTutor([new SampleChapter()], new(), Timeout.InfiniteTimeSpan).Check(id, answer);

    protected override IEnumerable<Question> Write() =>
        [
            Ask("number", "Rain in four days", () => Weather.Power(4)["sun", "rain"])
                .Mistake(() => Weather.Power(3)["sun", "rain"], "That is one step too few.")
                .Hints("Draw the tree.", "Use $P^4$, which is `weather.Power(4)`.")
                .Solution(() =>
                    [
                        "Take the entry of $P^4$:",
                        $"$p_('sun','rain')(4) = {WithDecimal(Weather.Power(4)["sun", "rain"])}$",
                        Weather.Power(4),
                    ]
                )
                .Code("var answer = weather.Power(4)[\"sun\", \"rain\"];"),
            Ask("tiny", "Both down", () => 4.148e-6),
            Ask("sure", "Nearly sure", () => 1 - Frac(4, 1_000_000)),
            Ask("partial", "A partial mean", () => 2.545045)
                .Mistake(() => 2.54483, "That sum stops too early.", pitfall: 9),
            Ask("wet", "Wet days", () => Frac(1078, 9)).Mistake(() => 120, "That is the long-run figure."),
            Ask("count", "Paths", () => 1024),
            Ask("estimate", "A simulation", () => Frac(2, 3)).Within(0.02),
            Ask("forever", "Mean return", () => Extended<Fraction>.Infinity),
            Ask("vector", "Shares", () => Factory.Stationary()),
            Ask("named", "Two days on", () => Weather.DistributionAfter(2, "sun")),
            Ask("matrix", "Two steps", () => Weather.Power(2)),
            Ask("flag", "Regular?", () => false),
            Ask("state", "Likelier", () => "rain").Among(() => Weather.States),
            Ask("set", "Transient", () => AnyOrder("both up", "one up")),
            Ask("empty", "Absorbing", () => Weather.States.Subset([])),
            Ask("classes", "Classes", () => Trap.Classify().Classes),
            Ask("pattern", "Stars", () => Trap.Pattern()),
            Ask("path", "A path", () => new[] { "sun", "rain", "rain" }),
            Ask("paths", "Paths to rain", () => Weather.Tree("sun", 2).EndingIn("rain")),
            Ask("eigenvalues", "Eigenvalues", () => Weather.Eigenvalues()),
            Ask("parts", "Two things", () => (Frac(8, 11), true)),
            Ask("formula", "Time to failure", () => ((3 * L) + M) / (2 * L * L)),
            Ask("availability", "Availability", () => M / (L + (2 * M))),
            Ask("formulas", "Shares in symbols", () => new[] { M / (L + M), L / (L + M) }),
            AskFunction(
                    "function",
                    "A stay",
                    (double p, int n) => Math.Pow(p, n - 1) * (1 - p),
                    () => [(0.5, 1), (0.25, 3), (0.9, 10)]
                )
                .WrongFunction((double p, int n) => Math.Pow(p, n) * (1 - p), "That is a step too many."),
            AskFunction(
                "arrays",
                "Row sums",
                (double[][] p) => p.Select(row => row.Sum()).ToArray(),
                () =>
                    [
                        [
                            [1, 2],
                            [3, 4],
                        ],
                        [
                            [0.5],
                        ],
                    ]
            ),
        ];
}
