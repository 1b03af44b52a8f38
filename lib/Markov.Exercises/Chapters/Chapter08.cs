namespace Markov.Exercises;

internal sealed class Chapter08() : Chapter(8)
{
    private const string PrinterCode =
        """var printer = Chain.Continuous("[-4 4 0; 9 -10 1; 2 0 -2]", states: ["idle", "printing", "jammed"]);""";

    private static ContinuousChain<Fraction> Device => Chain.Continuous("[-1/2 1/2; 2 -2]", ["working", "repair"]);

    private static ContinuousChain<Fraction> Balanced =>
        Chain.FromBalanceEquations("5v0 = 2v1 + 6v2; 3v1 = 4v0; 6v2 = v0 + v1");

    private static ContinuousChain<Fraction> Ageing => Chain.Continuous("[-3/2 3/2; 0 0]", ["working", "failed"]);

    private static ContinuousChain<Fraction> Printer =>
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

    private static Question[] Exercises() =>
        [
            Ask("printer/generator", "The printer's generator", () => Printer.Matrix)
                .Mistake(
                    () => Printer.RateTable(),
                    "That is the rate table. The rows of a generator sum to 0.",
                    pitfall: 11
                )
                .Mistake(
                    () => Chain.Continuous("[-4 4 0; 9 -10 1; 0 2 -2]", Printer.States).Matrix,
                    "Clearing a jam loses the job. In which state does that leave the printer?"
                )
                .Hints(
                    "There are four arrows. Copy each into the row of the state that it leaves.",
                    "Then fill in the diagonal so that each row sums to zero."
                )
                .Solution(() => ["Two arrows leave the printing state, so its exit rate is $9 + 1$.", Printer.Matrix])
                .Code("""var answer = "[-4 4 0; 9 -10 1; 2 0 -2]";"""),
            Ask("printer/mean-stays", "The printer's mean stays", () => Printer.MeanStay())
                .NotAProbability()
                .Mistake(() => Printer.ExitRates(), "Those are the exit rates. A high rate means a short stay.")
                .Mistake(
                    () => new[] { Frac(1, 4), Frac(1, 9), Frac(1, 2) },
                    "A jam ends a spell of printing too. Add the rates of all the arrows that leave."
                )
                .Hints("The mean stay in $i$ is one over the exit rate $q_i$.")
                .Solution(() =>
                    [
                        "The exit rates are on the diagonal of $Q$. Their reciprocals are 15, 6 and 30 minutes.",
                        Printer.MeanStay(),
                    ]
                )
                .Code("var answer = (Frac(1, 4), Frac(1, 10), Frac(1, 2));"),
            Ask("printer/jump-chain", "The printer's jump chain", () => Printer.JumpChain())
                .Mistake(
                    () => Printer.Uniformize(),
                    "That is the uniformised chain. "
                        + "A jump always changes the state, so divide each row by its own exit rate."
                )
                .Hints(
                    "Divide each rate by the exit rate of its row.",
                    "No state here is absorbing, so the diagonal is zero."
                )
                .Solution(() => ["Only the printing state has a choice: one job in ten jams.", Printer.JumpChain()])
                .Code("""var answer = "[0 1 0; 9/10 0 1/10; 1 0 0]";"""),
            Ask("printer/rate-table", "The printer's rate table", () => Printer.RateTable())
                .Mistake(() => Printer.Matrix, "That is $Q$ itself. Add the identity matrix.")
                .Mistake(
                    () => Printer.TransitionAt(1),
                    "That is the transition matrix for one hour, which is not the same as $I + Q$.",
                    pitfall: 11
                )
                .Hints("Only the diagonal differs from $Q$.", "Negative entries are allowed here.")
                .Solution(() =>
                    [
                        "Add 1 to each diagonal entry of $Q$. The rows sum to 1, but these are not probabilities.",
                        Printer.RateTable(),
                    ]
                )
                .Code("""var answer = "[-3 4 0; 9 -9 1; 2 0 -1]";"""),
            Ask("printer/uniformized", "The printer, uniformised", () => Printer.Uniformize())
                .Mistake(
                    () => Printer.RateTable(),
                    "That is $I + Q$, which has negative entries. Divide $Q$ by $Λ$ first.",
                    pitfall: 11
                )
                .Mistake(
                    () => Printer.JumpChain(),
                    "That is the jump chain. "
                        + "Here every row is divided by the same rate, and the diagonal takes up the rest."
                )
                .Hints("$Λ$ is the largest exit rate, not the largest single rate.", "Work out $I + Q/Λ$.")
                .Solution(() =>
                    [
                        "The largest exit rate is $Λ = 10$, so the clock ticks every six minutes on average.",
                        Printer.Uniformize(),
                    ]
                )
                .Code("""var answer = "[0.6 0.4 0; 0.9 0 0.1; 0.2 0 0.8]";"""),
            Ask("printer/stationary", "The printer's shares of time", () => Printer.Stationary().Vector)
                .Mistake(
                    () => Printer.JumpChain().Stationary().Vector,
                    "Those are the shares of the jumps. Weight each by the mean stay."
                )
                .Mistake(
                    () => Printer.Distribution("1/3 1/3 1/3"),
                    "That solves $Qv = 0$, with the rows of $Q$. Each balance equation uses a column.",
                    pitfall: 12
                )
                .Hints(
                    "Flow out equals flow in. The equations for printing and for jammed have only one inflow each.",
                    "Express every share by the share of jammed time, and make them sum to 1."
                )
                .Solution(() =>
                    [
                        Printer.Stationary().Explain(),
                        "Only one job in ten jams, yet the printer is jammed for half as long as it prints.",
                    ]
                )
                .Code($"{PrinterCode}\nvar answer = printer.Stationary();"),
            AskFunction(
                    "jump-chain/function",
                    "Your own jump chain",
                    (double[][] q, int i) => JumpRow(q, i),
                    () => [(Rows(Printer), 1), (Rows(Balanced), 0), (Rows(Device), 1), (Rows(Ageing), 1)]
                )
                .WrongFunction(
                    (double[][] q, int i) => q[i][i] == 0 ? q[i] : JumpRow(q, i),
                    "A diagonal entry of $Q$ may be 0. That state is absorbing, and its jump chain stays put.",
                    pitfall: 21
                )
                .WrongFunction(
                    (double[][] q, int i) =>
                        q[i][i] == 0 ? JumpRow(q, i) : q[i].Select(rate => rate / -q[i][i]).ToArray(),
                    "The diagonal entry is not a rate. Leave it out."
                )
                .Hints(
                    "The exit rate is `-q[i][i]`, and `new double[q.Length]` is a row of zeros.",
                    "Deal with an exit rate of zero first, before you divide by it."
                )
                .Solution(() =>
                    ["Divide each rate by the exit rate, and skip the diagonal. An absorbing state goes to itself."]
                )
                .Code(
                    """
                    double[] JumpRow(double[][] q, int i)
                    {
                        var row = new double[q.Length];
                        var exit = -q[i][i];
                        if (exit == 0)
                        {
                            row[i] = 1;
                            return row;
                        }
                        for (var j = 0; j < q.Length; j++)
                        {
                            row[j] = j == i ? 0 : q[i][j] / exit;
                        }
                        return row;
                    }
                    """
                ),
            Ask("printer/throughput", "Jobs finished per hour", () => 9 * NewPrinter.Stationary()["printing"])
                .Mistake(
                    () => NewPrinter.Stationary()["printing"],
                    "That is the share of time spent printing. At what rate do jobs finish during that time?"
                )
                .Mistake(
                    () => 4 * NewPrinter.Stationary()["idle"],
                    "That is the number of jobs started. Some of them jam."
                )
                .Hints(
                    "An arrow from $i$ to $j$ is used $v_i q_(ij)$ times per hour in the long run.",
                    "Solve the balance equations with $γ$ in them, by hand or with a symbolic chain."
                )
                .Solution(() =>
                    [
                        NewPrinter.Stationary(),
                        "Jobs finish at the rate 9, but only while the printer prints:",
                        $"$9 v_'printing' = {9 * NewPrinter.Stationary()["printing"]}$",
                    ]
                )
                .Code(
                    """
                    var gamma = Symbol("gamma");
                    var newPrinter = Chain.Continuous(
                        ("idle", "printing", 4), ("printing", "idle", 9),
                        ("printing", "jammed", gamma), ("jammed", "idle", 2));
                    var answer = 9 * newPrinter.Stationary()["printing"];
                    """
                ),
        ];

    private static StateMatrix<Fraction> Taxi(Fraction hiring, Fraction arriving) =>
        Chain.Continuous(("free", "hired", hiring), ("hired", "free", arriving)).Matrix;

    private static double Survival(double days) => Device.HoldingTime("working").Survival(days);

    private static double[][] Rows(ContinuousChain<Fraction> chain) => chain.Matrix.ToDouble().ToRows();

    private static double[] JumpRow(double[][] q, int i) => Chain.Continuous(q).JumpChain().Matrix.ToRows()[i];
}
