using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter09() : Chapter(9, "kolmogorov-equations", "Kolmogorov equations")
{
    /// <summary>Two machines and one technician, by the number broken.</summary>
    internal static ContinuousChain<Fraction> Shop => Chain.Continuous("[-2 2 0; 2 -3 1; 0 2 -2]");

    /// <summary>Fails at the rate 1 and is repaired at the rate 3.</summary>
    internal static ContinuousChain<Fraction> Machine => Chain.Continuous("[-3 3; 1 -1]", ["broken", "working"]);

    public static ContinuousChain<Fraction> Three => Chain.Continuous("[-1 1 0; 2 -3 1; 0 1 -1]");

    private static ContinuousChain<Fraction> Quick => Chain.Continuous("[-14 14; 6 -6]");

    private static ContinuousChain<Fraction> Lamp => Chain.Continuous("[-2 5; 2 -5]", ["off", "on"], byColumns: true);

    private static StateVector<Fraction> EitherEnd => Three.Distribution("1/2 0 1/2");

    private static StateVector<Fraction> Moment => Three.Distribution("0.2 0.5 0.3");

    private static double FirstSighting => Three.DistributionAt(1, EitherEnd)[0];

    private static double NextSighting => Three.TransitionAt(0.5)[0, 1];

    private static double HoursWorked => 24 * Machine.TimeSpent("broken", 1)["working"];

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("three-state-exp/two-sightings", "Two sightings from an uncertain start", () =>
                    Three.JointProbability(EitherEnd, (0, 1), (1, 1.5))
                )
                .Mistake(
                    () => NextSighting,
                    "That is the chance of the second sighting, given the first. Begin with the chance of the first.",
                    pitfall: 20
                )
                .Mistake(
                    () => Three.JointProbability(0, (0, 1), (1, 1.5)),
                    "That takes the start to be state 0. Weight both possible starts.",
                    pitfall: 20
                )
                .Mistake(
                    () => FirstSighting * Three.DistributionAt(1.5, EitherEnd)[1],
                    "The sightings are not independent. The second factor is a transition probability over the gap.",
                    pitfall: 20
                )
                .Hints(
                    "First find the chance of being in 0 at time 1: average two entries in column 0 of $P(1)$.",
                    "Then multiply by the chance of going from 0 to 1 in the time between the sightings."
                )
                .Solution(() =>
                    [
                        $"$p_0(1) = ({Three.TransitionAt(1)[0, 0]} + {Three.TransitionAt(1)[2, 0]})/2 "
                            + $"= {FirstSighting}$",
                        $"$p_0(1) p_(01)(0.5) = {FirstSighting} * {NextSighting} = {FirstSighting * NextSighting}$",
                    ]
                )
                .Code("var answer = three.JointProbability(from: three.Distribution(0.5, 0, 0.5), (0, 1), (1, 1.5));"),
            Ask("forward-equations/slopes", "How fast the probabilities change", () =>
                    (Moment * Three.Matrix).ToArray()
                )
                .NotAProbability()
                .Mistake(
                    () => (Moment * Three.Matrix.Transpose()).ToArray(),
                    "That is $Qp$, with the rows of $Q$. What flows into a state is in its column.",
                    pitfall: 12
                )
                .Mistake(
                    () => (Moment * Three.RateTable()).ToArray(),
                    "That is $p(I + Q)$. The derivative is $pQ$.",
                    pitfall: 11
                )
                .Hints(
                    "Put the three probabilities into the forward equations.",
                    "The total probability never changes, so your three numbers must sum to zero."
                )
                .Solution(() =>
                    [
                        "Inflow less outflow, state by state:",
                        "$-0.2 + 2 * 0.5 = 0.8$ $0.2 - 3 * 0.5 + 0.3 = -1$ $0.5 - 0.3 = 0.2$",
                        "State 1 holds twice its long-run share, and is draining into both neighbours.",
                    ]
                )
                .Code("var answer = three.Distribution(0.2, 0.5, 0.3) * three.Matrix;"),
            Ask("two-state/generator", "From the formula back to the rates", () => Quick.Matrix)
                .Mistake(
                    () => Chain.Continuous("[-6 6; 14 -14]").Matrix,
                    "The rates have traded places. The long-run share of state 0 has the rate into 0 on top.",
                    pitfall: 17
                )
                .Mistake(
                    () => Quick.Matrix * Frac(-1, 1),
                    "The signs are reversed. The chance of being where you started falls at first.",
                    pitfall: 21
                )
                .Hints(
                    "The top left entry of $Q$ is the derivative of $p_(00)(t)$ at $t = 0$.",
                    "The exponent gives the sum of the two rates."
                )
                .Solution(() =>
                    [
                        "The slope at $t = 0$ is $-0.7 * 20 = -λ$. The exponent says that $λ + μ = 20$. "
                            + "As a check, $μ/(λ + μ) = 0.3$.",
                        Quick.Matrix,
                    ]
                )
                .Code("""var answer = "[-14 14; 6 -6]";"""),
            Ask("scale-and-square/by-hand", "Scaling and squaring a number", () => ThreeTerms(Frac(-1, 2)).Pow(4))
                .Mistake(
                    () => ThreeTerms(-2),
                    "That is the raw series, whose terms cancel badly. Scale the exponent down first.",
                    pitfall: 22
                )
                .Mistake(() => ThreeTerms(Frac(-1, 2)).Pow(2), "That is one squaring. Square once more.")
                .Mistake(() => ThreeTerms(-1).Pow(2), "That halves the exponent once, and squares once. Do each twice.")
                .Mistake(() => Math.Exp(-2), "That is the true value. The question asks for the estimate.")
                .Hints(
                    "Two squarings raise to the fourth power, so begin with a quarter of the exponent.",
                    "Three terms are $1 + x + x^2/2$."
                )
                .Solution(() =>
                    [
                        $"$1 - 1/2 + 1/8 = {ThreeTerms(Frac(-1, 2))}$",
                        $"Squaring twice gives ${WithDecimal(ThreeTerms(Frac(-1, 2)).Pow(4))}$. "
                            + $"The true value is {Math.Exp(-2)}, "
                            + $"while three terms of the raw series give {ThreeTerms(-2)}.",
                    ]
                )
                .Code("var answer = (1 - Frac(1, 2) + Frac(1, 8)).Pow(4);"),
            Ask("lamp/on", "A lamp in column form", () => Lamp.TransitionAt(0.2)["off", "on"])
                .Parameter("t", 0.2)
                .Mistake(
                    () => Lamp.TransitionAt(0.2)["on", "off"],
                    "The rates have traded places. "
                        + "In column form, the first column holds the rates out of the first state.",
                    pitfall: 17
                )
                .Mistake(
                    () => Lamp.HoldingTime("off").Cdf(0.2),
                    "That is the chance that it has been switched on at least once. It may be off again.",
                    pitfall: 19
                )
                .Mistake(() => 0.2 * 2, "That uses $I + Qt$, which needs a much shorter time.", pitfall: 11)
                .Hints(
                    "Draw the two arrows first. The columns of this matrix sum to zero.",
                    "The chance starts at zero, and climbs to its long-run value at a pace set by the sum of the rates."
                )
                .Solution(() =>
                    [
                        "The lamp goes on at the rate 2, and off at the rate 5.",
                        Lamp.DistributionFormula("off"),
                        $"At $t = 0.2$ it is on with probability {Lamp.TransitionAt(0.2)["off", "on"]}.",
                    ]
                )
                .Code("var answer = 2.0 / 7 * (1 - Math.Exp(-7 * 0.2));"),
        ];

    private static Question[] Exercises() =>
        [
            Ask("shop-transient/eigenvalues", "The shop's eigenvalues", () => Shop.Eigenvalues())
                .Mistake(
                    () => AnyOrder(Shop.Eigenvalues().Select(value => value.Exact + 1).ToArray()),
                    "Those are the eigenvalues of $I + Q$.",
                    pitfall: 11
                )
                .Mistake(
                    () => AnyOrder(Shop.Stationary().ToArray()),
                    "That is the stationary vector, which is an eigenvector.",
                    pitfall: 18
                )
                .Hints(
                    "The rows of $Q$ sum to zero, so the characteristic polynomial has no constant term.",
                    "Take out the factor $z$, and solve the quadratic. "
                        + "The eigenvalues must add up to the sum of the diagonal."
                )
                .Solution(() =>
                    ["The characteristic polynomial is", "$z^3 + 7 z^2 + 10 z = z(z + 2)(z + 5)$", Shop.Eigenvalues()]
                )
                .Code("var answer = (0, -2, -5);"),
            Ask("shop-transient/half-day", "The shop after half a day", () => Shop.TransitionAt(0.5))
                .Mistake(
                    () => Shop.SeriesSum(0.5, 2),
                    "That is $I + Qt$, only two terms of the series. Half a day is not a short time here.",
                    pitfall: 11
                )
                .Mistake(
                    () => EntryByEntry(Shop.Matrix.ToDouble(), rate => Math.Exp(rate / 2)),
                    "That exponentiates each entry on its own, which works only on the diagonal of a diagonal matrix."
                )
                .Hints(
                    "Add terms until the first four decimals stop changing.",
                    "In $B exp(Dt) B^(-1)$, the middle matrix is diagonal, with $e^(zt)$ for each eigenvalue $z$."
                )
                .Solution(() =>
                    [
                        Shop.Diagonalize(),
                        Shop.TransitionFormula(),
                        "Putting in $t = 0.5$ gives the same as the series:",
                        Shop.ToDouble().SeriesSum(0.5, 20),
                    ]
                )
                .Code("var answer = shop.ToDouble().SeriesSum(0.5, terms: 20);"),
            Ask("shop-transient/one-day", "The shop after a day", () => Shop.TransitionAt(1))
                .Mistake(
                    () => Shop.RateTable(),
                    "That is the rate table $I + Q$, which is not a matrix of probabilities.",
                    pitfall: 11
                )
                .Mistake(
                    () => EntryByEntry(Shop.TransitionAt(0.5), p => p * p),
                    "That squares each entry. Square the matrix: row times column."
                )
                .Mistake(
                    () => Shop.SeriesSum(1, 10),
                    "Ten terms are too few for a whole day: the terms are still large, and have not cancelled yet.",
                    pitfall: 22
                )
                .Hints(
                    "The series needs more terms than it did for half a day.",
                    "By Chapman-Kolmogorov, a day is two half days."
                )
                .Solution(() =>
                    [
                        "$P(1) = P(0.5) P(0.5)$",
                        Shop.TransitionAt(1),
                        "The series agrees:",
                        Shop.ToDouble().SeriesSum(1, 30),
                    ]
                )
                .Code("var answer = shop.TransitionAt(0.5) * shop.TransitionAt(0.5);"),
            Ask("shop-transient/two-sightings", "One broken, then both", () =>
                    Shop.JointProbability(0, (1, 0.5), (2, 1))
                )
                .Mistake(
                    () => Shop.TransitionAt(0.5)[1, 2],
                    "That is the second sighting, given the first. Begin with the chance of the first.",
                    pitfall: 20
                )
                .Mistake(
                    () => Shop.TransitionAt(0.5)[0, 1] * Shop.TransitionAt(1)[0, 2],
                    "The sightings are not independent. The second step starts where the first one ended.",
                    pitfall: 20
                )
                .Mistake(
                    () => Shop.JointProbability(0, (1, 0.5), (2, 1.5)),
                    "Use the gap between the two sightings, not the time of the second."
                )
                .Hints("Both gaps are half a day long, so one matrix has both factors.")
                .Solution(() =>
                    [
                        $"$p_(01)(0.5) p_(12)(0.5) = {Shop.TransitionAt(0.5)[0, 1]} * "
                            + $"{Shop.TransitionAt(0.5)[1, 2]} = {Shop.JointProbability(0, (1, 0.5), (2, 1))}$",
                    ]
                )
                .Code("var answer = shop.JointProbability(from: 0, (1, 0.5), (2, 1));"),
            EulerTask.Write(),
            Ask("machine/hours-worked", "Hours of work in the first day", () => HoursWorked)
                .In("hours")
                .Parameter("λ", 1)
                .Parameter("μ", 3)
                .Mistake(() => HoursWorked / 24, "That is in days. The question asks for hours.")
                .Mistake(
                    () => 24 * Machine.Stationary()["working"],
                    "That is a day in the long run. This day begins with a repair."
                )
                .Mistake(
                    () => 24 * Machine.TransitionAt(1)["broken", "working"],
                    "That uses the chance of working at the end of the day. The chance is lower earlier on."
                )
                .Hints(
                    "Integrate the chance of working from $t = 0$ to $t = 1$.",
                    "The chapter has the formula. Its time unit is the day."
                )
                .Solution(() =>
                    [
                        "The integral of $(3/4)(1 - e^(-4t))$ over the first day is",
                        $"$3/4 - (3/16)(1 - e^(-4)) = {HoursWorked / 24}$",
                        $"That many days are {HoursWorked} hours.",
                    ]
                )
                .Code("""var answer = 24 * machine.TimeSpent(from: "broken", until: 1)["working"];"""),
        ];

    private static Fraction ThreeTerms(Fraction x) => 1 + x + (x * x / 2);
}
