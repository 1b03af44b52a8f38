using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter06() : Chapter(6, "absorbing-chains", "Absorbing chains")
{
    private static Absorption<Fraction> Loans =>
        Chain
            .Discrete("[1 0 0 0; .4 .2 0 .4; 0 0 1 0; .1 .1 .1 .7]", ["repaid", "current", "lost", "late"])
            .Absorption();

    private static Absorption<Fraction> NewShip =>
        Chain.Discrete("[.9025 .095 .0025; .76 .23 .01; 0 0 1]", [2, 1, 0]).Absorption();

    private static Absorption<Fraction> Leak => Chain.Discrete("[0 1 0; .36 0 .64; 0 0 1]").Absorption();

    private static Absorption<Fraction> Land => LandUse.MakeAbsorbing("industrial").Absorption();

    private static Absorption<Fraction> Society =>
        Chain
            .Discrete("[.4 .4 .1 .1; 0 1 0 0; .3 .1 .5 .1; .1 0 .6 .3]", ["poor", "destitute", "middle", "rich"])
            .Absorption();

    private static Absorption<Fraction> Tennis =>
        Chain
            .Discrete(
                "[0 .6 0 0 .4; .4 0 .6 0 0; 0 .4 0 .6 0; 0 0 0 1 0; 0 0 0 0 1]",
                ["behind", "deuce", "ahead", "won", "lost"]
            )
            .Absorption();

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("loans/transient-block", "The transient block of the loans", () => Loans.TransientBlock)
                .Mistake(
                    () => Loans.AbsorbingBlock.ToRows(),
                    "That is the block $C$, with the moves that end the story."
                )
                .Hints(
                    "Cross out the rows and the columns of the absorbing states.",
                    "The rows that are left need not sum to 1."
                )
                .Solution(() =>
                    [
                        "Repaid and lost are absorbing. Keep the rows and columns of the other two states.",
                        Loans.TransientBlock,
                    ]
                )
                .Code("""var answer = "[0.2 0.4; 0.1 0.7]";"""),
            AskFundamental("loans/fundamental", "The fundamental matrix of the loans", () => Loans)
                .Mistake(
                    () => Frac(1, 5) * Loans.Fundamental,
                    "Divide by the determinant as well. "
                        + "Check an inverse: multiplying it by $I - T$ must give the identity.",
                    pitfall: 1
                )
                .Hints(
                    "Subtract $T$ from the identity, and invert.",
                    "The determinant of $I - T$ is $0.8 * 0.3 - 0.4 * 0.1$."
                )
                .Code("var answer = loans.Absorption().Fundamental;"),
            Ask("loans/months", "How long a late loan lasts", () => Loans.MeanTime["late"])
                .In("months")
                .Mistake(
                    () => Loans.Fundamental.Column("late").Total,
                    "That sums a column of $N$. The start picks a row."
                )
                .Mistake(
                    () => Loans.Fundamental["late", "late"],
                    "That counts only the months in which the loan is late. It may also be current again for a while."
                )
                .Mistake(
                    () => Loans.MeanTime["current"],
                    "That is the mean for a current loan, or a count that leaves out the start."
                )
                .Mistake(
                    () => 1 / (1 - Loans.TransientBlock["late", "late"]),
                    "That is one unbroken stay. The loan may become current, and then late again.",
                    pitfall: 7
                )
                .Hints(
                    "Use the matrix $N$ from the last check.",
                    "Add the expected months in each transient state, from a late start."
                )
                .Solution(() =>
                    [
                        Loans.Fundamental,
                        $"The row for late sums to "
                            + $"${SumOf(Loans.Fundamental.Row("late"), visits => $"{visits}")} "
                            + $"= {WithDecimal(Loans.MeanTime["late"])}$.",
                    ]
                )
                .Code("""var answer = loans.Absorption().MeanTime["late"];"""),
            Ask("loans/lost", "The chance that a late loan is lost", () => Loans.Probability("late", "lost"))
                .Mistake(
                    () => Loans.AbsorbingBlock["late", "lost"],
                    "That is the chance of losing it next month. It may be lost later too."
                )
                .Mistake(
                    () => Loans.AbsorbingBlock["late", "lost"] / Loans.AbsorbingBlock.Row("late").Total,
                    "That compares only the two direct ways out. A late loan may also become current again."
                )
                .Mistake(() => Loans.Probability("current", "lost"), "That is the chance for a loan that is current.")
                .Hints("Multiply the row of $N$ for late by the column of $C$ for lost.")
                .Solution(() =>
                    [
                        "A loan can be lost only from late. "
                            + "Multiply the expected number of late months by the chance of a loss in each:",
                        $"${Loans.Fundamental["late", "late"]} * {Loans.AbsorbingBlock["late", "lost"]} "
                            + $"= {WithDecimal(Loans.Probability("late", "lost"))}$",
                        Loans.Probabilities,
                    ]
                )
                .Code("""var answer = loans.Absorption().Probabilities["late", "lost"];"""),
            EquationQuestions.LoanRepaid(),
            Ask("new-ship/mean-time", "A doubtful inverse", () => NewShip.MeanTime[2])
                .In("days")
                .Mistake(
                    () => NewShip.MeanTime[2] + 5,
                    "That trusts the report. Multiply its row by $C$: is the result a probability?",
                    pitfall: 1
                )
                .Mistake(() => NewShip.Fundamental[2, 1], "That is the mended entry. Now sum the row.")
                .Hints(
                    "There is one absorbing state, so the row of $N$ times the column $C$ must be 1.",
                    "Solve $267.83 * 0.0025 + x * 0.01 = 1$ for the second entry."
                )
                .Solution(() =>
                    [
                        "The report's row gives $267.83 * 0.0025 + 38.04 * 0.01 = 1.05$, so it is wrong. "
                            + "To get 1, the second entry must be 33.04.",
                        $"The row then sums to {NewShip.MeanTime[2].ToDouble()} days.",
                    ]
                )
                .Code("var answer = 267.83 + (1 - 267.83 * 0.0025) / 0.01;"),
            Ask("leak/radius", "The spectral radius", () => Leak.DominantEigenvalue.Modulus)
                .NotAProbability()
                .Mistake(
                    () => Leak.TransientBlock.RowSums().Max(),
                    "That is the largest row sum. The radius comes from the eigenvalues, and is smaller here.",
                    pitfall: 10
                )
                .Mistake(() => Leak.TransientBlock[1, 0], "That is the factor for two steps.")
                .Hints("Work out $T^2$.", "The eigenvalues solve $x^2 - 0.36 = 0$.")
                .Solution(() =>
                    [
                        $"The eigenvalues solve $x^2 = 0.36$, "
                            + $"so both have the absolute value {Leak.DominantEigenvalue.Modulus}. "
                            + $"Indeed $T^2 = 0.36 I$: the powers shrink, though the first row of $T$ sums to 1.",
                    ]
                )
                .Code("var answer = Math.Sqrt(0.36);"),
        ];

    private static Question[] Exercises() =>
        [
            AskFundamental("land-absorbing/fundamental", "The fundamental matrix of the town", () => Land)
                .Hints(
                    "Industrial becomes absorbing, and $T$ is the top left corner.",
                    "The determinant of $I - T$ is $0.2 * 0.3 - 0.1 * 0.1$."
                )
                .Code("""var answer = land.MakeAbsorbing("industrial").Absorption().Fundamental;"""),
            Ask("land-absorbing/years", "Years until a plot is industrial", () => 5 * Land.MeanTime["residential"])
                .In("years")
                .Mistake(() => Land.MeanTime["residential"], "That is the number of steps. Each step is five years.")
                .Mistake(
                    () => 5 * Land.MeanTime["commercial"],
                    "That is the time for a commercial plot, or only the years spent as residential. "
                        + "Sum the whole first row."
                )
                .Mistake(
                    () => 5 / LandUse["residential", "industrial"],
                    "That leaves out the route by way of commercial use, which is quicker."
                )
                .Hints("Sum a row of $N$, and mind the unit.")
                .Solution(() =>
                    [
                        Land.MeanTime,
                        $"From residential it takes "
                            + $"$5 * {Land.MeanTime["residential"]} = {5 * Land.MeanTime["residential"]}$ years.",
                    ]
                )
                .Code("""var answer = 5 * land.MakeAbsorbing("industrial").Absorption().MeanTime["residential"];"""),
            AskFundamental("social/fundamental", "The fundamental matrix of the families", () => Society)
                .Hints(
                    "Move the row and the column for destitute to the end. "
                        + "`society.CanonicalBlocks()` shows the result.",
                    "`Absorption()` reorders the states by itself."
                )
                .Code("var answer = society.Absorption().Fundamental;"),
            Ask("social/decades", "From rich to destitute", () => Society.MeanTime["rich"])
                .In("decades")
                .Mistake(
                    () => 10 * Society.MeanTime["rich"],
                    "That is in years. The question asks for decades, which are steps."
                )
                .Mistake(
                    () => Society.MeanTime["poor"],
                    "That is the mean for a poor family. Rich is the last row of $N$."
                )
                .Mistake(
                    () => Society.Fundamental.Column("rich").Total,
                    "That sums a column of $N$. The start picks a row."
                )
                .Hints("Sum the row of $N$ for rich.")
                .Solution(() =>
                    [
                        Society.MeanTime,
                        $"From rich it takes ${WithDecimal(Society.MeanTime["rich"])}$ decades, about 67 years.",
                        "The gloom all comes from the 1 in the row for destitute. "
                            + "Any chance of recovery, however small, would make the chain regular.",
                    ]
                )
                .Code("""var answer = society.Absorption().MeanTime["rich"];"""),
            MeanStepsTask.Write(),
            Ask("tennis/deuce", "Winning from deuce", () => Tennis.Probability("deuce", "won"))
                .Mistake(
                    () => Frac(3, 5).Pow(2),
                    "That is winning the next two points. The game may also come back to deuce."
                )
                .Mistake(
                    () => Frac(3, 5),
                    "That is the chance of winning one point. Needing a lead of two favours the stronger player."
                )
                .Mistake(
                    () => Tennis.Probability("ahead", "won"),
                    "That is the chance when the server is already a point ahead."
                )
                .Hints(
                    "Let the state be the server's lead, from −2 to 2. Both ends are absorbing.",
                    "Or take two points as one step: the game is won, lost, or at deuce again."
                )
                .Solution(() =>
                    [
                        "With the server a point behind, level or a point ahead as the transient states, $NC$ is:",
                        Tennis.Probabilities,
                        $"More quickly, take two points as one step. Then $T = 0.48$ is a single number, "
                            + $"and $NC = 0.36/(1 - 0.48) = {WithDecimal(Tennis.Probability("deuce", "won"))}$.",
                    ]
                )
                .Code("var answer = 0.36 / (1 - 0.48);"),
        ];

    private static Question AskFundamental(string id, string title, Func<Absorption<Fraction>> model) =>
        Ask(id, title, () => model().Fundamental)
            .Mistake(() => model().TransientBlock, "That is $T$. The fundamental matrix is the inverse of $I - T$.")
            .Mistake(() => IdentityOf(model()) - model().TransientBlock, "That is $I - T$. Now invert it.")
            .Mistake(
                () => model().Fundamental - IdentityOf(model()),
                "The diagonal is one too small. The start counts as a visit."
            )
            .Solution(() => [model().Explain()]);

    // N − NT = N(I − T) = I, with the transient states as its labels.
    private static StateMatrix<Fraction> IdentityOf(Absorption<Fraction> model) =>
        model.Fundamental - (model.Fundamental * model.TransientBlock);
}
