using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter03() : Chapter(3, "long-run", "The long run")
{
    private const int Wage = 100;
    private const int Rent = 1000;
    private const double Tolerance = 1e-6;

    public static DiscreteChain<Fraction> Families => Chain.Discrete("[.92 .08; .03 .97]", ["stable", "depressed"]);

    private static DiscreteChain<Fraction> NewYork => Chain.FromCounts("[726 265; 265 204]", ["dry", "wet"]);

    private static Fraction LossWithSpare => Factory.LongRunReward((2, 4000));

    private static Fraction StableSteps => Families.MeanStay()["stable"].Value;

    private static PowerIteration FamilyIteration => Families.PowerIteration("stable", Tolerance);

    private static PowerIteration FromEvenOdds => Weather.PowerIteration(Weather.Distribution("1/2 1/2"), Tolerance);

    private static Fraction WetSpells => 365 * NewYork.Stationary()["dry"] * NewYork["dry", "wet"];

    protected override IEnumerable<Question> Write() =>
        [
            Ask("dry-country/stationary", "The drier country in the long run", () => DryCountry.Stationary().Vector)
                .Mistake(
                    () => DryCountry.Distribution("1/2 1/2"),
                    "That solves $Pv = v$, with the rows of $P$. Each balance equation uses a column.",
                    pitfall: 12
                )
                .Mistake(
                    () => DryCountry.Eigenvalues().Select(value => value.Real).ToArray(),
                    "Those are the eigenvalues. The stationary vector is an eigenvector.",
                    pitfall: 18
                )
                .Hints(
                    "In the long run, changes from sun to rain are as frequent as changes from rain to sun.",
                    "So $0.1 v_'sun' = 0.3 v_'rain'$. Now use the fact that the two sum to 1."
                )
                .Solution(() => [DryCountry.Stationary().Explain()])
                .Code("var answer = (Frac(3, 4), Frac(1, 4));"),
            EquationQuestions.MechanicBalance(),
            Ask("factory/spare-machine", "An average day with a spare", () => LossWithSpare + Rent + Wage)
                .In("$ per day")
                .Mistake(() => LossWithSpare + Rent, "The technician still has to be paid.")
                .Mistake(() => LossWithSpare + Wage, "The rent is missing. It is due every day.")
                .Mistake(() => LossWithSpare, "That is the loss from breakdowns alone. Add what is paid every day.")
                .Mistake(
                    () => Factory.LongRunReward((0, 4000)) + Rent + Wage,
                    "That charges the loss to the days with nothing broken. The states are listed as 2, 1, 0."
                )
                .Hints(
                    "The chain is the same, so $v$ is the same.",
                    "Weight each state's new cost by its share of the days, then add the two fixed costs."
                )
                .Solution(() =>
                    [
                        $"${Factory.Stationary()[2]} * 4000 + {Rent} + {Wage} = {LossWithSpare + Rent + Wage}$",
                        $"Without the spare a day costs {Factory.LongRunReward(10_000, 1500, 0) + Wage}, "
                            + $"so it is worth renting.",
                    ]
                )
                .Code("var answer = factory.LongRunReward((2, 4_000), (1, 0), (0, 0)) + 1_000 + 100;"),
            Ask("families/depressed", "Depressed households in the long run", () => Families.Stationary()["depressed"])
                .Mistake(
                    () => Families.Stationary()["stable"],
                    "That is the share of stable households. Which state is asked for?"
                )
                .Mistake(
                    () => Families["stable", "depressed"],
                    "That is the chance of becoming depressed within one decade. The question is about the long run."
                )
                .Hints(
                    "Write down the whole matrix first. Each row sums to 1.",
                    "Balance the flow from stable to depressed against the flow back."
                )
                .Solution(() =>
                    [
                        Families.Stationary().Explain(),
                        "Few households fall in any one decade, but fewer still recover, so most end up depressed.",
                    ]
                )
                .Code(
                    """
                    var families = Chain.Discrete("[0.92 0.08; 0.03 0.97]", states: ["stable", "depressed"]);
                    var answer = families.Stationary()["depressed"];
                    """
                ),
            Ask("families/stable-years", "The length of a stable spell", () => 10 * StableSteps)
                .In("years")
                .Mistake(() => StableSteps, "That is the number of steps. How long is one step?")
                .Mistake(
                    () => 10 * Families.MeanReturnTime()["stable"].Value,
                    "That uses $1/v_i$, the mean time from one stable decade to the next. "
                        + "The length of a stay depends on $p_(ii)$.",
                    pitfall: 7
                )
                .Mistake(() => 10 * Families.MeanStay()["depressed"].Value, "That is the length of a depressed spell.")
                .Hints("A stay in $i$ lasts $1/(1 - p_(ii))$ steps on average.", "One step is a decade.")
                .Solution(() =>
                    [$"$1/(1 - 0.92) = {WithDecimal(StableSteps)}$", $"That many decades are {10 * StableSteps} years."]
                )
                .Code("var answer = 10 / (1 - 0.92);"),
            Ask("families/iteration-error", "The error when the iteration stops", () => FamilyIteration.Error)
                .NotAProbability()
                .Mistake(
                    () => FamilyIteration.Changes[^1],
                    "That is the last change. The error is the distance that is still to go.",
                    pitfall: 23
                )
                .Mistake(() => Tolerance, "The tolerance limits the last change, not the error.", pitfall: 23)
                .Hints(
                    "Build the chain, and call `PowerIteration` on it as in the chapter.",
                    "Read the last row of its table, or ask it for its `Error`."
                )
                .Solution(() =>
                    [
                        FamilyIteration,
                        $"The second eigenvalue is $r = 0.92 + 0.97 - 1 = 0.89$, "
                            + $"so the error is $r/(1 - r)$ times the last change: "
                            + $"{FamilyIteration.Error / FamilyIteration.Changes[^1]} times as large.",
                    ]
                )
                .Code(
                    """
                    var families = Chain.Discrete("[0.92 0.08; 0.03 0.97]", states: ["stable", "depressed"]);
                    var answer = families.PowerIteration(from: "stable", tolerance: 1e-6).Error;
                    """
                ),
            Ask("weather-start/steps", "Iterating from even odds", () => FromEvenOdds.Steps)
                .Mistake(
                    () => FromEvenOdds.Steps + 1,
                    "That is one too many. Count the multiplications, and not the starting vector."
                )
                .Mistake(
                    () => FromEvenOdds.Steps - 1,
                    "That is one too few. The multiplication that shows a small enough change counts too."
                )
                .Hints(
                    "Start from `weather.Distribution(0.5, 0.5)`.",
                    "Or find this starting vector in the chapter's table for a sunny start."
                )
                .Solution(() =>
                    [
                        "Even odds are where a sunny start is after one step. "
                            + "So this run is the chapter's run from sun, with its first step already taken.",
                        FromEvenOdds,
                    ]
                )
                .Code(
                    "var answer = weather.PowerIteration(from: weather.Distribution(0.5, 0.5), tolerance: 1e-6).Steps;"
                ),
            StepsNeededTask.Write(),
            Ask("new-york/wet-spells", "Wet spells in a New York year", () => WetSpells)
                .In("spells per year")
                .Mistake(
                    () => 365 * NewYork.Stationary()["wet"],
                    "That is the number of wet days. A spell may hold several.",
                    pitfall: 7
                )
                .Mistake(
                    () => 365 * NewYork["dry", "wet"],
                    "A wet spell can begin only after a dry day, and not every day is dry.",
                    pitfall: 20
                )
                .Mistake(() => WetSpells / 365, "That is the number per day.")
                .Hints(
                    "A wet spell begins exactly when a dry day is followed by a wet one.",
                    "What share of all days are dry, and what share of those are followed by rain?"
                )
                .Solution(() =>
                    [
                        "A spell begins at each move from dry to wet:",
                        $"$365 v_'dry' p_('dry','wet') = 365 * {NewYork.Stationary()["dry"]} * "
                            + $"{NewYork["dry", "wet"]} = {WithDecimal(WetSpells)}$",
                        "As a check, divide the expected number of wet days by the mean length of a wet "
                            + "spell. That gives the same figure.",
                    ]
                )
                .Code(
                    """
                    var newYork = Chain.FromCounts("[726 265; 265 204]", states: ["dry", "wet"]);
                    var answer = 365 * newYork.Stationary()["dry"] * newYork["dry", "wet"];
                    """
                ),
        ];
}
