namespace Markov.Exercises;

internal sealed partial class Chapter08() : Chapter(8, "continuous-time", "Continuous time")
{
    private const string PrinterCode =
        """var printer = Chain.Continuous("[-4 4 0; 9 -10 1; 2 0 -2]", states: ["idle", "printing", "jammed"]);""";

    public static ContinuousChain<Fraction> Device => Chain.Continuous("[-1/2 1/2; 2 -2]", ["working", "repair"]);

    public static ContinuousChain<Fraction> Balanced =>
        Chain.FromBalanceEquations("5v0 = 2v1 + 6v2; 3v1 = 4v0; 6v2 = v0 + v1");

    public static ContinuousChain<Fraction> Ageing => Chain.Continuous("[-3/2 3/2; 0 0]", ["working", "failed"]);

    public static ContinuousChain<Fraction> Printer =>
        Chain.Continuous("[-4 4 0; 9 -10 1; 2 0 -2]", ["idle", "printing", "jammed"]);

    private static ContinuousChain<Symbolic> NewPrinter =>
        Chain.Continuous("[-4 4 0; 9 -9-γ γ; 2 0 -2]", [Symbol("γ")], Printer.States);

    private static ContinuousChain<Symbolic> Waiting =>
        Chain.Continuous(
            ("working", "waiting", Symbol("α")),
            ("waiting", "repair", Symbol("γ")),
            ("repair", "working", Symbol("β"))
        );

    private static Symbolic FirstJump => Symbolic.Parse("λ1/(λ1 + λ2)");

    private static Symbolic SecondJump => Symbolic.Parse("λ4/(λ4 + μ1)");

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("taxi/generator", "The taxi's generator", () => Taxi(6, 3))
                .In("per hour")
                .Mistake(
                    () => Taxi(Frac(1, 10), Frac(1, 20)),
                    "Those are the rates per minute. The question asks for rates per hour."
                )
                .Mistake(
                    () => Taxi(Frac(1, 6), Frac(1, 3)),
                    "Those are the mean times in hours. A rate is one over a mean time."
                )
                .Mistake(() => Taxi(10, 20), "Those are the mean times in minutes. A long wait means a low rate.")
                .Mistake(
                    () => Taxi(3, 6),
                    "The two rates have traded places. The first row is about leaving the state \"free\".",
                    pitfall: 17
                )
                .Hints(
                    "How many waits of that length fit into an hour? That is the rate from free to hired.",
                    "The diagonal makes each row sum to zero."
                )
                .Solution(() =>
                    ["A wait ends at the rate $60/10$ per hour, and a ride at the rate $60/20$.", Taxi(6, 3)]
                )
                .Code("""var answer = "[-6 6; 3 -3]";"""),
            Ask("device/two-more-days", "Two more days without a break", () => Survival(2))
                .Mistake(
                    () => Device.TransitionAt(2)["working", "working"],
                    "That is the chance of working two days from now, with any number of repairs in between.",
                    pitfall: 19
                )
                .Mistake(
                    () => Survival(5),
                    "That is the chance that a fresh spell lasts five days. The first three are already safely over."
                )
                .Mistake(
                    () => Device.HoldingTime("repair").Survival(2),
                    "The exponent needs the failure rate, which is one over the mean working time."
                )
                .Hints(
                    "The holding time has no memory, so the three days do not matter.",
                    "Use $S(t) = e^(-q t)$ with the exit rate of the working state."
                )
                .Solution(() =>
                    [
                        "The rest of the spell is like a fresh one:",
                        $"$Pr(Y > 5 | Y > 3) = Pr(Y > 2) = e^(-1) = {Survival(2)}$",
                    ]
                )
                .Code("var answer = Math.Exp(-0.5 * 2);"),
            Ask("four-state/two-jumps", "Two jumps in a row", () => FirstJump * SecondJump)
                .Mistake(
                    () => Symbol("λ1") * Symbol("λ4"),
                    "Those are rates, not probabilities. Divide each by the exit rate of its state."
                )
                .Mistake(() => FirstJump, "That is the first jump only.")
                .Mistake(
                    () => SecondJump,
                    "That is the second jump only. The chain has to get to state 1 first.",
                    pitfall: 20
                )
                .Hints(
                    "The states visited form a discrete chain, so multiply along the path.",
                    "Each factor is the rate of one arrow, over the sum of the rates that leave the same state."
                )
                .Solution(() => ["Multiply two entries of the jump chain:", $"${FirstJump} * {SecondJump}$"])
                .Code("var answer = λ1 / (λ1 + λ2) * λ4 / (λ4 + μ1);"),
            Ask("waiting-device/working", "Waiting for the mechanic", () => Waiting.Stationary()["working"])
                .Mistake(
                    () => Waiting.JumpChain().Stationary()["working"],
                    "That is the share of the visits. The visits differ in length."
                )
                .Mistake(
                    () => Symbol("α") / Waiting.ExitRates().Total,
                    "That makes the shares proportional to the rates. "
                        + "A state that is left quickly gets less of the time."
                )
                .Mistake(() => Symbolic.Parse("β/(α + β)"), "That is the device that never has to wait.")
                .Hints(
                    "The three states form a cycle, like the plates.",
                    "Divide the mean working time by the mean length of a whole cycle."
                )
                .Solution(() =>
                    [
                        "A cycle lasts $1/α + 1/γ + 1/β$ on average, and the device works for $1/α$ of that.",
                        Waiting.Stationary(),
                    ]
                )
                .Code(
                    """
                    var gamma = Symbol("gamma");
                    var answer = (1 / alpha) / (1 / alpha + 1 / gamma + 1 / beta);
                    """
                ),
            Ask("balance-equations/rate-table", "A rate table from balance equations", () => Balanced.RateTable())
                .Mistake(
                    () => Balanced.RateTable().Transpose().ToArray(),
                    "You have copied the equations as rows. Each equation is a column; check that the rows sum to 1.",
                    pitfall: 12
                )
                .Mistake(() => Balanced.Matrix, "That is $Q$. The rate table is $I + Q$.")
                .Hints(
                    "Rewrite equation $j$ so that $v_j$ stands alone on the left, "
                        + "by adding the same multiple of $v_j$ to both sides.",
                    "The coefficients on the right then form column $j$."
                )
                .Solution(() =>
                    [
                        "$v_0 = -4 v_0 + 2 v_1 + 6 v_2$ $v_1 = 4 v_0 - 2 v_1$ $v_2 = v_0 + v_1 - 5 v_2$",
                        "Each line is a column.",
                        Balanced.RateTable(),
                    ]
                )
                .Code("""var answer = "[-4 4 1; 2 -2 1; 6 0 -5]";"""),
            Ask("wear-out/generator", "A generator that changes with age", () => Ageing.Matrix)
                .Mistake(
                    () => Ageing.Matrix * Frac(-1, 1),
                    "The signs are reversed. Differentiate with respect to the later time, $t$.",
                    pitfall: 21
                )
                .Mistake(
                    () => Ageing.Matrix * Frac(2, 1),
                    "That is the generator of a new part. Put in the age that is asked for."
                )
                .Hints(
                    "The given probability is the top left entry of $P(s, t)$. "
                        + "Differentiate it with respect to $t$, and then set both times to the age.",
                    "A failed part stays failed. What does that make its row of $Q$?"
                )
                .Solution(() =>
                    [
                        "The derivative with respect to $t$ is $-3 (1 + s)^3/(1 + t)^4$, "
                            + "which at $s = t$ is $-3/(1 + t)$. This part gets safer as it ages.",
                        "Put $t = 1$, and make the row sum to zero. "
                            + "The failed state is absorbing, so its row is all zeros.",
                        Ageing.Matrix,
                    ]
                )
                .Code("""var answer = "[-3/2 3/2; 0 0]";"""),
        ];

    private static StateMatrix<Fraction> Taxi(Fraction hiring, Fraction arriving) =>
        Chain.Continuous(("free", "hired", hiring), ("hired", "free", arriving)).Matrix;

    private static double Survival(double days) => Device.HoldingTime("working").Survival(days);
}
