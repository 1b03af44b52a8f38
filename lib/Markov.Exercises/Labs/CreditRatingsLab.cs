namespace Markov.Exercises;

internal sealed class CreditRatingsLab() : Lab("credit-ratings")
{
    // A copy of data/credit-ratings-2000.csv, so that a check needs no file. The notebook's tests compare the two.
    private const string Counts = """
              AAA   AA     A   BBB   BB    B   C   D
        AAA   208   22     2     0    0    0   0   0
        AA      5  777    67     4    0    0   0   0
        A       0   55  1428   135    6    1   6   4
        BBB     1    6    65  1514   66    9   3   6
        BB      0    4     1    40  886   75   9   3
        B       0    5     3     6   48  793  47  53
        C       0    0     0     0    1   13  77  19
        D       0    0     0     0    0    0   0   0
        """;

    private const double Lost = 0.6;

    private static readonly string[] InvestmentGrades = ["AAA", "AA", "A", "BBB"];
    private static readonly string[] LowerGrades = ["BB", "B", "C", "D"];
    private static readonly (string Rating, int Loans)[] Holdings = [("A", 300), ("BBB", 500), ("BB", 200)];

    internal static DiscreteChain<Fraction> Exact => field ??= Estimate.FromCounts(Counts).ToChain(absorbing: "D");

    private static DiscreteChain<double> Ratings => field ??= Exact.ToDouble();

    public static DiscreteChain<Fraction> ThreeRatings =>
        Chain.Discrete("[.9 .1 0; 0 .8 .2; 0 0 1]", ["good", "poor", "default"]);

    private static Fraction LosesGrade => LowerGrades.Sum(grade => Exact["BBB", grade]);

    private static double ExpectedDefaults =>
        Enumerable.Sum(Holdings.Select(held => held.Loans * Default(held.Rating, 5)));

    private static int MedianLife => Enumerable.Range(1, 100).First(years => Default("B", years) >= 0.5);

    private static double ForcedSale => BelowGrade(Ratings.MakeAbsorbing(LowerGrades));

    private static double NegativeRate => ThreeRatings.FindGenerator().Logarithm!["good", "default"];

    private static double WithoutWarning =>
        Enumerable.Sum(
            from year in Enumerable.Range(0, 10)
            from grade in InvestmentGrades
            select Ratings.Power(year)["BBB", grade] * Ratings[grade, "D"]
        );

    protected override IEnumerable<Question> Write() =>
        [
            Ask("ratings/loses-grade", "Losing investment grade in a year", () => LosesGrade)
                .Mistake(() => LosesGrade - Exact["BBB", "D"], "That leaves out the companies that defaulted.")
                .Mistake(() => Exact["BBB", "BB"], "That is a fall of one grade only. Some companies fell further.")
                .Mistake(() => 1 - Exact["BBB", "BBB"], "That counts every change of rating, upgrades included.")
                .Hints(
                    "Use row BBB of the counts.",
                    "Add the counts to the right of the diagonal, and divide by the row's total."
                )
                .Solution(() =>
                    [
                        "Row BBB has 1,670 companies. Those in columns BB, B, C and D lost the grade:",
                        $"$(66 + 9 + 3 + 6)/1670 = {WithDecimal(LosesGrade)}$",
                    ]
                )
                .Code("var answer = Frac(66 + 9 + 3 + 6, 1670);"),
            Ask("ratings/two-years", "Default of AA within two years", () => Exact.Power(2)["AA", "D"])
                .Mistake(() => Exact["AA", "A"] * Exact["A", "D"], "That is the path through A. There is another.")
                .Mistake(() => 0, "No AA company defaulted in one year, but in two it can be downgraded first.")
                .Hints(
                    "Which ratings can AA reach in a year, and which of those can default in the next?",
                    "There are two paths. Multiply along each, then add."
                )
                .Solution(() =>
                    [
                        "The paths go through A and through BBB:",
                        $"$67/853 * 4/1635 + 4/853 * 6/1670 ≈ {Default("AA", 2)}$",
                    ]
                )
                .Code("var answer = Frac(67, 853) * Frac(4, 1635) + Frac(4, 853) * Frac(6, 1670);"),
            Ask("ratings/third-year", "Default during the third year", () => Default("B", 3) - Default("B", 2))
                .Mistake(() => Default("B", 3), "That is default at any time in the first three years.")
                .Mistake(
                    () => (Default("B", 3) - Default("B", 2)) / (1 - Default("B", 2)),
                    "That is the hazard, which supposes that the company has survived two years. "
                        + "Today we do not know that it will."
                )
                .Mistake(
                    () => Math.Pow(1 - Default("B", 1), 2) * Default("B", 1),
                    "That supposes that the company keeps its rating until it defaults."
                )
                .Hints(
                    "The company has defaulted by the end of the third year, but not by the end of the second.",
                    "Subtract one cumulative probability from another."
                )
                .Solution(() =>
                    [$"$F_B(3) - F_B(2) = {Default("B", 3)} - {Default("B", 2)} ≈ {Default("B", 3) - Default("B", 2)}$"]
                )
                .Code("""var answer = Default("B", 3) - Default("B", 2);"""),
            Ask("two-ratings/quarter", "Default within three months", () => 1 - Math.Pow(0.8, 0.25))
                .Mistake(
                    () => 0.05,
                    "That divides the year's probability by four. "
                        + "It is the chances of surviving each quarter that multiply."
                )
                .Mistake(
                    () => -Math.Log(0.8) / 4,
                    "That is $λt$. The probability of default by time $t$ is $1 - e^(-λt)$."
                )
                .Mistake(() => 1 - Math.Exp(-0.05), "That takes the one-year probability as the rate. Find $λ$ first.")
                .Hints(
                    "Find the rate $λ$ per year. Three months is a quarter of a year.",
                    "In C#, `Math.Log` is the natural logarithm and `Math.Exp` the exponential."
                )
                .Solution(() =>
                    [
                        $"The rate is $λ = -ln(0.8) ≈ {-Math.Log(0.8)}$ per year, so",
                        $"$1 - e^(-λ/4) ≈ {1 - Math.Pow(0.8, 0.25)}$",
                    ]
                )
                .Code("var answer = 1 - Math.Exp(Math.Log(0.8) / 4);"),
            Ask("ratings/expected-loss", "The expected loss of a fund", () => Lost * ExpectedDefaults)
                .In("millions")
                .Mistake(
                    () => ExpectedDefaults,
                    "That is the expected number of defaults. Part of each loan is recovered."
                )
                .Mistake(() => (1 - Lost) * ExpectedDefaults, "That is the amount recovered. The loss is the rest.")
                .Mistake(
                    () => Lost * Enumerable.Sum(Holdings.Select(held => held.Loans * 5 * Default(held.Rating, 1))),
                    "That is five times the first year's loss, which leaves out migration."
                )
                .Hints(
                    "Expected values add, whether or not the companies are independent.",
                    "Multiply each number of loans by its five-year default probability, and by the share that is lost."
                )
                .Solution(() =>
                    [
                        $"${SumOf(Holdings, held => $"{held.Loans} * {Default(held.Rating, 5)}")} "
                            + $"≈ {ExpectedDefaults}$",
                        $"That many defaults are expected. "
                            + $"Each loses {Lost} million, which makes {Lost * ExpectedDefaults} million.",
                    ]
                )
                .Code(
                    """var answer = 0.6 * (300 * Default("A", 5) + 500 * Default("BBB", 5) + 200 * Default("BB", 5));"""
                ),
            Ask("ratings/median-life", "The median time to default", () => MedianLife)
                .In("years")
                .Mistake(() => MedianLife - 1, "At that horizon the probability is still just under a half.")
                .Hints(
                    "The table of horizons shows between which two it lies.",
                    "Try `Default(\"B\", n)` for each `n` in turn, or let a `while` loop do it."
                )
                .Solution(() =>
                    [
                        $"$F_B({MedianLife - 1}) ≈ {Default("B", MedianLife - 1)}$ and $F_B({MedianLife}) "
                            + $"≈ {Default("B", MedianLife)}$, so the median is {MedianLife} years.",
                        $"The mean, {Ratings.Absorption().MeanTime["B"]} years, is pulled up by the few "
                            + $"companies that climb to a good rating and last a very long time.",
                    ]
                )
                .Code(
                    """
                    var answer = 1;
                    while (Default("B", answer) < 0.5)
                    {
                        answer++;
                    }
                    """
                ),
            Ask("ratings/forced-sale", "A forced sale within ten years", () => ForcedSale)
                .Mistake(
                    () => BelowGrade(Ratings),
                    "That is the chance of being below BBB at year ten. "
                        + "It misses the companies that fell and then recovered."
                )
                .Mistake(
                    () => 1 - Math.Pow(1 - LosesGrade.ToDouble(), 10),
                    "That supposes that the company stays at BBB until it falls. "
                        + "It may be upgraded, and be safer for a while."
                )
                .Hints(
                    "To ask whether a chain has ever been somewhere, stop it when it gets there.",
                    "`ratings.MakeAbsorbing(\"BB\", \"B\", \"C\")` is the stopped chain."
                )
                .Solution(() =>
                    [
                        "Make every rating below BBB absorbing, so that a recovery cannot hide a fall.",
                        $"After ten steps from BBB, those states and D together have probability {ForcedSale}.",
                    ]
                )
                .Code(
                    """
                    var stopped = ratings.MakeAbsorbing("BB", "B", "C").DistributionAfter(10, from: "BBB");
                    var answer = stopped["BB"] + stopped["B"] + stopped["C"] + stopped["D"];
                    """
                ),
            Ask("three-ratings/logarithm", "A rate in the logarithm", () => NegativeRate)
                .In("per year")
                .Mistake(() => -0.01, "That is the series as far as its second term. The later terms matter too.")
                .Mistake(
                    () => 0,
                    "That is the entry of $P$, or of the repaired generator. "
                        + "The logarithm has to cancel the path through poor."
                )
                .Hints(
                    "Build the chain with `Chain.Discrete`, and call `FindGenerator()`.",
                    "Its `Logarithm` is a matrix, which you can index by two states."
                )
                .Solution(() =>
                    [
                        ThreeRatings.FindGenerator().Logarithm!,
                        "The rates from good to poor and from poor to default would carry some good "
                            + "companies to default within the year. "
                            + "Only a negative rate can bring that probability back to 0.",
                    ]
                )
                .Code(
                    """
                    var simple = Chain.Discrete("[0.9 0.1 0; 0 0.8 0.2; 0 0 1]", states: ["good", "poor", "default"]);
                    var answer = simple.FindGenerator().Logarithm["good", "default"];
                    """
                ),
            PayoutTask.Write(),
            Ask("ratings/no-warning", "Defaults with no warning", () => WithoutWarning / Default("BBB", 10))
                .Mistake(
                    () => WithoutWarning,
                    "That is a share of all BBB companies. Condition on default within ten years."
                )
                .Mistake(
                    () =>
                        Enumerable.Sum(
                            Enumerable
                                .Range(0, 10)
                                .Select(year => Ratings.Power(year)["BBB", "BBB"] * Ratings["BBB", "D"])
                        ) / Default("BBB", 10),
                    "That counts the defaults straight from BBB. "
                        + "A company may also be upgraded, and default from there."
                )
                .Hints(
                    "Split the event by the year of the default, and by the rating held a year earlier.",
                    "Add $p_(ik)(n) p_(kD)$ over the years $n$ from 0 to 9 and the investment grades $k$. Then divide."
                )
                .Solution(() =>
                    [
                        "Only A and BBB lead straight to D. Adding over the ten years gives the chance of a "
                            + "default with no warning, which we divide by the chance of any default:",
                        $"${WithoutWarning} ÷ {Default("BBB", 10)} ≈ {WithoutWarning / Default("BBB", 10)}$",
                    ]
                )
                .Code(
                    """
                    var sudden = 0.0;
                    for (var n = 0; n < 10; n++)
                    {
                        var x = ratings.DistributionAfter(n, from: "BBB");
                        sudden += x["A"] * ratings["A", "D"] + x["BBB"] * ratings["BBB", "D"];
                    }
                    var answer = sudden / Default("BBB", 10);
                    """
                ),
        ];

    private static double Default(string rating, int years) => Ratings.Power(years)[rating, "D"];

    private static double BelowGrade(DiscreteChain<double> chain) =>
        Enumerable.Sum(LowerGrades.Select(grade => chain.Power(10)["BBB", grade]));
}
