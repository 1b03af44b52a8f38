namespace Markov.Exercises;

internal sealed class Chapter07() : Chapter(7, "estimation", "Estimation")
{
    private const string ServerLog = "U U U D D U U D U U U";
    private const string PumpLog = "G G G W G G W W D G G G G W D D G G W G G G G W W D G G G W G G G G W W G G W D G";

    // The counts of data/daily-precipitation.csv from winter to autumn. The solution's code gets its answer from the
    // file itself.
    private static readonly string[] NewYorkSeasons =
    [
        "[144 70; 71 71]",
        "[186 62; 63 53]",
        "[183 69; 70 42]",
        "[205 59; 60 36]",
    ];

    private static Estimate Server => Estimate.FromSequence(ServerLog, ["U", "D"]);

    private static Estimate Pump => Estimate.FromSequence(PumpLog, ["G", "W", "D"]);

    private static ChiSquareTest SeasonTest =>
        Estimate.TestHomogeneity(NewYorkSeasons.Select(counts => Estimate.FromCounts(counts)));

    private static Fraction Repair => Pump.ToChain()["D", "G"];

    private static Fraction DownDaysNeeded => Repair * (1 - Repair) / Frac(2, 100).Pow(2);

    private static Fraction DownShare => Pump.ToChain().Stationary()["D"];

    protected override IEnumerable<Question> Write() =>
        [
            AskMatrix("server-log/matrix", "A matrix from the server's log", ServerLog, () => Server)
                .Hints(
                    "Eleven observations make ten pairs. Tally UU, UD, DU and DD.",
                    "Divide each count by the number of pairs that begin with the same letter."
                )
                .Code("""var answer = Chain.FromSequence("U U U D D U U D U U U", states: ["U", "D"]);"""),
            Ask("machine-log/standard-error", "The error of one estimate", () => StandardError(Frac(5, 25), 25))
                .NotAProbability()
                .Mistake(
                    () => StandardError(Frac(5, 25), 400),
                    "That divides by the length of the log. "
                        + "Only the days on which the machine was broken say anything about this row.",
                    pitfall: 24
                )
                .Mistake(
                    () => StandardError(Frac(5, 25), 5),
                    "That divides by the count in one cell. The number of trials is the total of the row.",
                    pitfall: 24
                )
                .Mistake(
                    () => Math.Pow(StandardError(Frac(5, 25), 25), 2),
                    "That is the variance. Take its square root."
                )
                .Mistake(() => Frac(5, 25), "That is the estimate itself.")
                .Hints(
                    "How many trials of “what follows a broken day?” does the log hold?",
                    "Put the estimate and the row's total into the formula."
                )
                .Solution(() =>
                    [
                        $"The estimate is {Frac(5, 25)}, from 25 trials. "
                            + $"The other 375 transitions belong to another row.",
                        $"$√((0.2 * 0.8)/25) = {StandardError(Frac(5, 25), 25)}$",
                    ]
                )
                .Code("var answer = Math.Sqrt(0.2 * 0.8 / 25);"),
            Ask("new-york/seasons", "Seasons in New York", () => SeasonTest.PValue)
                .Mistake(
                    () => SeasonTest.Statistic,
                    "That is χ² itself. The p-value is the chance of one at least as large."
                )
                .Hints(
                    """`BySeason("New York")` gives the four estimates.""",
                    "Pass them to `Estimate.TestHomogeneity`, and take the result's `PValue`."
                )
                .Solution(() =>
                    [
                        SeasonTest,
                        "This is only just below 0.05. "
                            + "Chance alone gives differences this large in about one record in twenty, "
                            + "so it is weak evidence of seasons, where Seattle's was overwhelming.",
                        "Nothing special happens at 0.05, so report the p-value and not just the verdict. "
                            + "And it is not the probability that the assumption is true.",
                    ]
                )
                .Code("""var answer = Estimate.TestHomogeneity(BySeason("New York")).PValue;"""),
            AskMatrix("pump-log/matrix", "The pump's matrix", PumpLog, () => Pump)
                .Hints(
                    "Your nine counts should add up to 40.",
                    "The last day begins no pair, so the row for G totals one less than the number of good days."
                )
                .Code("""var answer = Chain.FromSequence(pumpLog, states: ["G", "W", "D"]);"""),
            Ask("pump-log/errors", "The errors of the pump's estimates", () =>
                    Pump.States.Select(from => Pump.StandardErrors[from, "G"]!.Value).ToArray()
                )
                .Parts("G", "W", "D")
                .NotAProbability()
                .Mistake(
                    () => PumpErrors(_ => Pump.Transitions),
                    "Those divide by all the transitions. Each row has its own total.",
                    pitfall: 24
                )
                .Mistake(
                    () => PumpErrors(from => Pump.Counts[from, "G"]),
                    "Those divide by the count in the cell. The number of trials is the total of the row.",
                    pitfall: 24
                )
                .Hints("Take the first column of your matrix, and the total of each row of counts.")
                .Solution(() =>
                    [
                        $"The rows rest on ${Pump.Totals}$ transitions. The answer is the first column here.",
                        Pump.StandardErrors,
                    ]
                )
                .Code(
                    "var answer = (Math.Sqrt(2.0 / 3 * 1 / 3 / 24), Math.Sqrt(4.0 / 11 * 7 / 11 / 11), "
                        + "Math.Sqrt(0.8 * 0.2 / 5));"
                ),
            Ask("pump-log/weakest-row", "The least trustworthy row", () =>
                    Pump.States.MinBy(state => Pump.Totals[state])
                )
                .Among(() => Pump.States)
                .Mistake(() => "G", "That row rests on more transitions than any other.")
                .Mistake(() => "W", "That row is the most evenly spread, but another rests on fewer transitions.")
                .Hints("Compare the totals of the rows.")
                .Solution(() =>
                    [
                        $"The row for D rests on only {Pump.Totals["D"]} transitions. That is typical: "
                            + $"the rare states, which often matter most, are the ones that we know least about.",
                        Pump.Intervals(),
                    ]
                )
                .Code("""var answer = "D";"""),
            Ask("pump-log/zeros", "What a zero count shows", () => Pump.Intervals()["G", "D"]!.Value.High == 0)
                .Mistake(
                    () => true,
                    "The move was not seen, which is not the same as impossible. "
                        + "How likely is a count of zero if its chance is one in twenty?"
                )
                .Hints("Look at the confidence interval for G → D.")
                .Solution(() =>
                    [
                        $"If the chance were 0.05, then {Pump.Totals["G"]} trials would show no such move "
                            + $"with probability {Math.Pow(0.95, Pump.Totals["G"])}. "
                            + $"The 95% interval reaches up to {Pump.Intervals()["G", "D"]!.Value.High}.",
                        "The zero for D → W says even less. "
                            + "Only knowledge of the pump itself could show that a move is impossible.",
                    ]
                )
                .Code("""var answer = "no";"""),
            Ask("pump-log/shares", "The pump's long run", () => Pump.ToChain().Stationary().Vector)
                .Mistake(
                    () => Trajectory.Of(PumpLog.Split(' '), Pump.States).Shares(),
                    "Those are the shares of the 41 days. "
                        + "They are close, but the chain is made from the transitions, which are one fewer.",
                    pitfall: 24
                )
                .Hints("Solve $v = vP$ for your estimated matrix.", "Compare the result with the totals of the rows.")
                .Solution(() =>
                    [
                        Pump.ToChain().Stationary(),
                        $"These are the row totals divided by {Pump.Transitions}. "
                            + $"The log ends in the state in which it began, so each state is entered as often as "
                            + $"it is left, and the totals satisfy the balance equations exactly.",
                    ]
                )
                .Code("""var answer = Chain.FromSequence(pumpLog, states: ["G", "W", "D"]).Stationary();"""),
            FittedTask.Write(),
            Ask("pump-log/days-needed", "How long to watch the pump", () => DownDaysNeeded / DownShare)
                .In("days")
                .Within(5)
                .Mistake(
                    () => DownDaysNeeded,
                    "That is the number of transitions needed in the row for D. Most days add nothing to that row.",
                    pitfall: 24
                )
                .Hints("First find how many transitions out of D you need.", "What share of all days supply one?")
                .Solution(() =>
                    [
                        $"The row needs $n = (0.8 * 0.2)/0.02^2 = {DownDaysNeeded}$ transitions.",
                        $"The pump is down on {DownShare} of the days, "
                            + $"so that takes about {DownDaysNeeded / DownShare} days, or nearly nine years. "
                            + $"Will it still be the same pump by then?",
                    ]
                )
                .Code("var answer = 0.8 * 0.2 / (0.02 * 0.02) / 0.125;"),
        ];

    private static Question AskMatrix(string id, string title, string log, Func<Estimate> fit) =>
        Ask(id, title, () => fit().ToChain().Matrix)
            .Mistake(() => fit().Counts, "Those are the counts. Now divide each row by its total.")
            .Mistake(
                () => Divided(fit(), _ => fit().Transitions),
                "That divides by all the transitions. Divide each row by its own total.",
                pitfall: 24
            )
            .Mistake(
                () => Divided(fit(), from => log.Split(' ').Count(state => from == state)),
                "That divides by the number of observations of each state. The last one begins no transition.",
                pitfall: 24
            )
            .Solution(() =>
                [
                    "Count the consecutive pairs, and divide each row by its own total.",
                    fit().Counts,
                    fit().Probabilities,
                ]
            );

    private static Fraction[][] Divided(Estimate fit, Func<State, Fraction> total) =>
        [.. fit.States.Select(from => fit.Counts.Row(from).Select(count => count / total(from)).ToArray())];

    private static double[] PumpErrors(Func<State, Fraction> trials) =>
        [.. Pump.States.Select(from => StandardError(Pump.ToChain()[from, "G"], trials(from)))];

    private static double StandardError(Fraction estimate, Fraction trials) =>
        Math.Sqrt(estimate * (1 - estimate) / trials);
}
