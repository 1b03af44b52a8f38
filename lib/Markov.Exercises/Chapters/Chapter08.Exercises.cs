namespace Markov.Exercises;

// The exercises that close the chapter.
internal sealed partial class Chapter08
{
    private static Question[] Exercises() =>
        [
            Ask("printer/generator", "The printer's generator", () => Printer.Matrix)
                .In("per hour")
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
                .In("hours")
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
            JumpRowTask.Write(),
            Ask("printer/throughput", "Jobs finished per hour", () => 9 * NewPrinter.Stationary()["printing"])
                .In("per hour")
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
            ModelQuestions.RepairStages(),
        ];
}
