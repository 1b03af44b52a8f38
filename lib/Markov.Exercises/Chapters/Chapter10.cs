namespace Markov.Exercises;

internal sealed class Chapter10() : Chapter(10, "convergence", "Convergence")
{
    private static readonly double[] Times = [0.5, 1, 2];

    private static ContinuousChain<Fraction> Shop => Chapter09.Shop;

    private static ContinuousChain<Fraction> Machine => Chapter09.Machine;

    private static ContinuousChain<Fraction> Trial =>
        Chain.Continuous(("trial", "rejected", 1), ("trial", "accepted", 4));

    private static ContinuousChain<Fraction> Server => Chain.Continuous("[-1/2 1/2; 2 -2]", ["up", "down"]);

    private static StateVector<Fraction> Batch => Trial.Distribution("1/2 1/2 0");

    private static Fleet Plant => Machine.Fleet(400, "broken");

    private static double PlantMean => Plant.Mean(0.25)["working"];

    private static double PlantSpread => Plant.StandardDeviation(0.25)["working"];

    private static double Pace => Math.Log((1 - 0.8) / (0.9 - 0.8));

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("trial/limit", "A limit that depends on the start", () => Trial.LimitDistribution(Batch))
                .Mistake(
                    () => Trial.LimitDistribution("trial"),
                    "That is stationary, but it is the limit for a batch that is all on trial. "
                        + "With two closed classes, the start matters.",
                    pitfall: 5
                )
                .Mistake(
                    () => Trial.Distribution("0 1/2 1/2"),
                    "That is stationary, but so is every split between the two verdicts. "
                        + "Follow this batch to see which one it reaches.",
                    pitfall: 5
                )
                .Hints("The rejected half stays where it is.", "The jump chain says how the other half is divided.")
                .Solution(() =>
                    [
                        "A part on trial is accepted with probability $4/(1 + 4)$, "
                            + "and only half of the batch has that chance.",
                        Trial.LimitDistribution(Batch),
                    ]
                )
                .Code("var answer = (0, 0.6, 0.4);"),
            Ask("server/settling-time", "The time for a server to settle", () => Server.TimeToTolerance("up", 0.01))
                .In("hours")
                .Mistake(
                    () => Server.TimeToTolerance("down", 0.01),
                    "That is the time for a server that starts down. Which state has the larger long-run share?",
                    pitfall: 17
                )
                .Mistake(() => Math.Log(1 / 0.01) / 2.5, "That takes $C$ to be 1. It is the distance at time 0.")
                .Mistake(() => Math.Log10(0.2 / 0.01) / 2.5, "Use the natural logarithm, `Math.Log`.")
                .Hints(
                    "Find $v$ first. Then $C$ is the distance between $v$ and the start.",
                    "Use $t = ln(C/ε)/(λ + μ)$."
                )
                .Solution(() =>
                    [
                        "In the long run the server is up with probability 0.8, so $C = 0.2$.",
                        $"$t = (ln(20))/2.5 = {Server.TimeToTolerance("up", 0.01)}$",
                    ]
                )
                .Code("var answer = Math.Log(0.2 / 0.01) / (0.5 + 2);"),
            Ask("spectral-gap/from-eigenvalues", "Reading off the gap", () => Frac(5, 2))
                .Mistake(() => 7, "That is the fastest mode, which is the first to vanish. The slowest sets the pace.")
                .Mistake(
                    () => 4.5,
                    "That eigenvalue is nearest to the origin, but only real parts count. Look at the complex pair too."
                )
                .Mistake(
                    () => 6.5,
                    "That is the modulus of the complex pair. "
                        + "In continuous time, only the real part makes a mode shrink."
                )
                .Hints(
                    "Leave out the eigenvalue 0, and compare the real parts of the others.",
                    "The gap is a positive number."
                )
                .Solution(() =>
                    [
                        "The real parts are $-7$, $-2.5$ and $-4.5$. The largest is $-2.5$, "
                            + "so the slowest mode shrinks like $e^(-2.5t)$, swinging as it does so.",
                    ]
                )
                .Code("var answer = 2.5;"),
            Ask("phase-portrait/end", "Where a point comes to rest", () =>
                    (Machine.Stationary().Vector * Frac(12, 1)).ToArray()
                )
                .Mistake(
                    () => Machine.Stationary().ToArray(),
                    "That is where a distribution ends. The flow conserves the sum of the coordinates."
                )
                .Mistake(
                    () => (Machine.Stationary().Vector * Frac(12, 1)).Reverse().ToArray(),
                    "The coordinates have traded places. "
                        + "Broken comes first here, and repairs are faster than failures.",
                    pitfall: 17
                )
                .Hints(
                    "Which quantity never changes?",
                    "The end is the multiple of $v$ that has the same sum as the start."
                )
                .Solution(() =>
                    [
                        $"The sum stays 12, so the point ends at "
                            + $"$12 v = {(Machine.Stationary().Vector * Frac(12, 1)).ToArray()}$.",
                    ]
                )
                .Code("var answer = (3, 9);"),
            Ask("fleet/small-plant", "A small plant after six hours", () => new[] { PlantMean, PlantSpread })
                .Parts("mean", "standard deviation")
                .Parameter("λ", 1)
                .Parameter("μ", 3)
                .Parameter("t", 0.25)
                .Mistake(
                    () => new[] { PlantMean, PlantSpread * PlantSpread },
                    "The second number is the variance. Take its square root."
                )
                .Mistake(() => new[] { 400 - PlantMean, PlantSpread }, "That is the mean number that are still broken.")
                .Mistake(
                    () => new[] { 400 * 0.75, Math.Sqrt(400 * 0.75 * 0.25) },
                    "That is the long run, which has not arrived yet."
                )
                .Hints(
                    "Find the chance $p$ that one machine works at that time, starting from broken.",
                    "The mean is $Mp$, and the standard deviation is $√(Mp(1 - p))$."
                )
                .Solution(() =>
                    [
                        $"$p = (3/4)(1 - e^(-1)) = {PlantMean / 400}$ $400 p = {PlantMean}$ "
                            + $"$√(400 p(1 - p)) = {PlantSpread}$",
                    ]
                )
                .Code(
                    """
                    var p = 0.75 * (1 - Math.Exp(-4 * 0.25));
                    var answer = (400 * p, Math.Sqrt(400 * p * (1 - p)));
                    """
                ),
        ];

    private static Question[] Exercises() =>
        [
            Ask("shop-convergence/limit", "Where the shop settles", () => Shop.LimitDistribution(2))
                .Mistake(
                    () => Shop.Distribution("1/3 1/3 1/3"),
                    "That solves $Qv = 0$, with the rows of $Q$. Each balance equation uses a column.",
                    pitfall: 12
                )
                .Mistake(
                    () => Shop.JumpChain().Stationary().Vector,
                    "Those are the shares of the jumps, not of the time."
                )
                .Hints(
                    "The chain is irreducible, so the start does not matter.",
                    "The balance equations for the two end states are the short ones."
                )
                .Solution(() =>
                    [
                        "The chain is finite and irreducible, so the limit is its one stationary vector.",
                        Shop.Stationary().Explain(),
                    ]
                )
                .Code("var answer = shop.LimitDistribution(from: 2);"),
            Ask("shop-convergence/gap", "The shop's spectral gap", () => Shop.SpectralGap().Exact)
                .In("per day")
                .Mistake(() => -Shop.Eigenvalues()[2].Exact, "That is the fastest mode. The slowest sets the pace.")
                .Mistake(
                    () => Shop.Eigenvalues()[1].Exact - Shop.Eigenvalues()[2].Exact,
                    "That is the gap between the two nonzero eigenvalues. Measure from zero."
                )
                .Hints("You found the eigenvalues in chapter 9, and `shop.Eigenvalues()` finds them again.")
                .Solution(() =>
                    [
                        Shop.Eigenvalues(),
                        $"The nonzero eigenvalue nearest to zero is {Shop.Eigenvalues()[1].Exact}, "
                            + $"so the gap is {Shop.SpectralGap().Exact} per day.",
                    ]
                )
                .Code("var answer = shop.SpectralGap().Exact;"),
            Ask("shop-convergence/distances", "Three distances from the long run", () => Distances(2))
                .NotAProbability()
                .Mistake(
                    () => Distances(2).Select(distance => 2 * distance).ToArray(),
                    "The distance is half of the sum of the differences."
                )
                .Mistake(
                    () => Distances(0),
                    "Those are the distances from state 0. The state counts the broken machines.",
                    pitfall: 8
                )
                .Mistake(
                    () => Times.Select(time => 0.8 * Math.Exp(-2 * time)).ToArray(),
                    "One exponential is exact only for two states. This chain has a second mode."
                )
                .Hints(
                    "`shop.DistributionAt(t, from: 2)` gives $p(t)$.",
                    "Add up the differences from $v$ without their signs, and halve the total."
                )
                .Solution(() =>
                    [
                        Shop.DistributionFormula(2),
                        "Only state 2 has more than its long-run share, so its surplus is the distance:",
                        "$d(t) = (2/3) e^(-2t) + (2/15) e^(-5t)$",
                        $"At the three times this is ${Distances(2)}$.",
                    ]
                )
                .Code(
                    "var answer = (shop.DistanceAt(0.5, from: 2), shop.DistanceAt(1, from: 2), "
                        + "shop.DistanceAt(2, from: 2));"
                ),
            Ask("shop-convergence/slopes", "Slopes on a logarithmic axis", Slopes)
                .In("per day")
                .Mistake(
                    () => new[] { Slopes()[0] / 2, Slopes()[1] },
                    "The first interval is only half a day long. Divide by its length."
                )
                .Mistake(
                    () => Slopes().Select(slope => slope / Math.Log(10)).ToArray(),
                    "Use the natural logarithm, `Math.Log`."
                )
                .Mistake(
                    () => Slopes().Select(slope => -slope).ToArray(),
                    "The distance falls, so both slopes are negative."
                )
                .Hints(
                    "A slope is the change in $ln d$, divided by the change in $t$.",
                    "Keep at least four digits of each distance."
                )
                .Solution(() =>
                    [
                        $"The slopes are ${Slopes()}$.",
                        "Both are a little steeper than the gap, because the fast mode $e^(-5t)$ is still "
                            + "dying away. By the second interval, little of it is left.",
                    ]
                )
                .Code(
                    """
                    double LogDistance(double t) => Math.Log(shop.DistanceAt(t, from: 2));
                    var answer = ((LogDistance(1) - LogDistance(0.5)) / 0.5, LogDistance(2) - LogDistance(1));
                    """
                ),
            SettlingTimeTask.Write(),
            Ask("fleet/find-rates", "The rates from two counts", () => new[] { 0.2 * Pace, 0.8 * Pace })
                .In("per hour")
                .Parts("λ", "μ")
                .NotAProbability()
                .Mistake(
                    () => new[] { 0.8 * Pace, 0.2 * Pace },
                    "The rates have traded places. Most machines work, so repairs must be the faster.",
                    pitfall: 17
                )
                .Mistake(
                    () => (0.1, 0.4),
                    "That takes the loss in the first hour for the failure rate. "
                        + "Some machines have failed and been mended by then.",
                    pitfall: 11
                )
                .Hints(
                    "By what factor has the distance from the long run shrunk in one hour? That gives $λ + μ$.",
                    "The long-run share says how that sum is divided."
                )
                .Solution(() =>
                    [
                        "The distance halves in an hour, from 0.2 to 0.1, so $λ + μ = ln(2)$. "
                            + "In the long run, $μ/(λ + μ) = 0.8$.",
                        $"$λ = 0.2 ln(2) = {0.2 * Pace}$ $μ = 0.8 ln(2) = {0.8 * Pace}$",
                    ]
                )
                .Code("var answer = (0.2 * Math.Log(2), 0.8 * Math.Log(2));"),
        ];

    private static double[] Distances(int from) => [.. Times.Select(time => Shop.DistanceAt(time, from))];

    private static double[] Slopes()
    {
        var distances = Distances(2);
        return
        [
            .. Enumerable
                .Range(1, 2)
                .Select(k => Math.Log(distances[k] / distances[k - 1]) / (Times[k] - Times[k - 1])),
        ];
    }
}
