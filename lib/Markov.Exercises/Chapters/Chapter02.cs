using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter02() : Chapter(2, "n-step-probabilities", "n-step probabilities")
{
    private const int TownArea = 130;
    private static readonly Fraction Lasts = Frac(95, 100);
    private static readonly Fraction Mended = Frac(8, 10);

    private static DiscreteChain<Fraction> Migration => Chain.Discrete("[.6 .4; .3 .7]", ["city", "suburb"]);

    private static StateVector<Fraction> Land1993 => LandUse.Distribution("30% 20% 50%");

    private static Fraction Factor => DryCountry["sun", "sun"] + DryCountry["rain", "rain"] - 1;

    private static StateVector<Fraction> NewRow =>
        Ship.Distribution(Lasts * Mended, (Lasts * (1 - Mended)) + ((1 - Lasts) * Mended), (1 - Lasts) * (1 - Mended));

    private static int LongestVoyage => Ship.Evolve(2, 40).Of(0).Count(risk => risk < Frac(1, 4)) - 1;

    protected override IEnumerable<Question> Write() =>
        [
            Ask("weather-powers/five-days", "Sun five days after rain", () => Weather.Power(5)["rain", "sun"])
                .Mistake(() => Weather.Power(5)["sun", "sun"], "That starts from sun. Take the row for rain.")
                .Mistake(
                    () => Weather.Power(2)["rain", "sun"] * Weather.Power(3)["sun", "sun"],
                    "That is only the route through sun on day 2. Add the route through rain."
                )
                .Mistake(
                    () => Weather.Power(2)["rain", "sun"] * Weather.Power(3)["rain", "sun"],
                    "That multiplies matching entries. A matrix product takes a row times a column."
                )
                .Hints(
                    "$P^5 = P^2 P^3$, and you need just one entry of it.",
                    "Multiply the row for rain of $P^2$ by the column for sun of $P^3$."
                )
                .Solution(() =>
                    [
                        "Cut the five days after day 2, when the weather is either sun or rain:",
                        $"${SumOf(Weather.States, via => $"{Weather.Power(2)["rain", via]} * {Weather.Power(3)[via, "sun"]}")}"
                            + $" = {WithDecimal(Weather.Power(5)["rain", "sun"])}$",
                    ]
                )
                .Code("var answer = Frac(5, 16) * Frac(11, 32) + Frac(11, 16) * Frac(21, 64);"),
            Ask("two-state-powers/factor", "How fast the gap shrinks", () => Factor)
                .NotAProbability()
                .Mistake(
                    () => 1 - Factor,
                    "That is the part of the gap that goes each day. The factor is the part that is left."
                )
                .Mistake(
                    () => DryCountry.Stationary()["sun"],
                    "That is a long-run share, from the eigenvector. The factor is an eigenvalue.",
                    pitfall: 18
                )
                .Hints(
                    "It is the number that is raised to the power $n$ in the two-state theorem.",
                    "Add the two diagonal entries, and subtract 1."
                )
                .Solution(() =>
                    [
                        $"$p_(00) + p_(11) - 1 = {DryCountry["sun", "sun"]} "
                            + $"+ {DryCountry["rain", "rain"]} - 1 = {WithDecimal(Factor)}$",
                        "This is larger than in the wet season. "
                            + "Weather that changes less often is remembered for longer.",
                    ]
                )
                .Code("var answer = 0.9 + 0.7 - 1;"),
            Ask("ship-model/new-row", "The newer ship with one turbine", () => NewRow)
                .Mistake(
                    () => Ship.HeadCount(NewRow[2], Lasts * (1 - Mended), NewRow[0]),
                    "The count also stays the same when the running turbine fails and the broken one comes back."
                )
                .Mistake(
                    () => Ship.Distribution(Lasts * Lasts, 2 * Lasts * (1 - Lasts), (1 - Lasts) * (1 - Lasts)),
                    "That is the row for two working turbines."
                )
                .Hints(
                    "The running turbine lasts or fails, and the broken one is mended or not. "
                        + "That makes four outcomes.",
                    "Two of the four leave exactly one turbine working."
                )
                .Solution(() =>
                    [
                        $"To 2, it lasts and the other is mended: ${Lasts} * {Mended}$. "
                            + $"To 0, it fails and the other is not mended: ${1 - Lasts} * {1 - Mended}$.",
                        $"To 1, nothing changes or the two swap: ${Lasts} * {1 - Mended} + {1 - Lasts} * {Mended}$.",
                        NewRow,
                    ]
                )
                .Code("var answer = (0.95 * 0.8, 0.95 * 0.2 + 0.05 * 0.8, 0.05 * 0.2);"),
            Ask("migration/two-years", "City and suburb after two years", () => Migrated(2))
                .Mistake(() => Migrated(1), "That is after one year. Take another step.")
                .Mistake(() => Migrated(3), "That is a year too many. The start is year 0.")
                .Mistake(
                    () => Migration.Power(2) * Migrated(0),
                    "That multiplies on the wrong side. With the row form, the vector goes on the left: $p(0)P^2$.",
                    pitfall: 20
                )
                .Mistake(() => Migration.DistributionAfter(2, "city"), "That starts with everyone in the city.")
                .Hints(
                    "Apply $p(n+1) = p(n)P$ twice.",
                    "The city's next share is 60% of its own, plus 30% of the suburbs'."
                )
                .Solution(() =>
                    [$"$p(1) = {Migrated(0)} P = {Migrated(1)}$", $"$p(2) = p(1) P = {Migrated(2)}$", Migrated(2)]
                )
                .Code("var answer = migration.DistributionAfter(2, from: migration.Distribution(0.5, 0.5));"),
            Ask("land-use/ten-years", "Changes of use over ten years", () => LandUse.Power(2))
                .Mistake(() => LandUse.Power(10), "That is fifty years. One step is five years.")
                .Mistake(
                    () => EntryByEntry(LandUse.Matrix, entry => entry * entry),
                    "That squares each entry on its own. A matrix product takes rows times columns."
                )
                .Hints("How many steps are ten years?", "Multiply $P$ by itself.")
                .Solution(() =>
                    [
                        "Ten years are two steps.",
                        LandUse.Power(2),
                        "Industrial land can turn residential in two steps, by way of commercial use.",
                    ]
                )
                .Code("var answer = land.Power(2);"),
            Ask("land-use/shares", "Land use in 2003", () => Land(2))
                .Mistake(() => Land(1), "That is 1998. Take another step.")
                .Mistake(() => Land(10), "That is ten steps, or fifty years. One step is five years.")
                .Mistake(
                    () => LandUse.Power(2) * Land1993,
                    "That multiplies on the wrong side. With the row form, the vector goes on the left: $p(0)P^2$.",
                    pitfall: 20
                )
                .Hints(
                    "Write the shares of 1993 as a row vector.",
                    "Multiply it by the ten-year matrix. In code, start from `land.Distribution(0.3, 0.2, 0.5)`."
                )
                .Solution(() =>
                    ["From 1993 to 2003 is two steps, so the shares are $p(0)P^2$.", LandUse.Evolve(Land1993, 2)]
                )
                .Code("var answer = land.DistributionAfter(2, from: land.Distribution(0.3, 0.2, 0.5));"),
            Ask("land-use/area", "Industrial land in 2008", () => TownArea * Land(3)["industrial"])
                .In("square kilometres")
                .Mistake(() => Land(3)["industrial"], "That is the share. The question asks for square kilometres.")
                .Mistake(() => TownArea * Land(2)["industrial"], "That is the area in 2003. Take another step.")
                .Hints(
                    "2008 is one step after 2003.",
                    "Areas follow the same rule as shares, so multiply by the size of the town at the end."
                )
                .Solution(() =>
                    [
                        $"Three steps give an industrial share of {WithDecimal(Land(3)["industrial"])}. "
                            + $"Of {TownArea} km², that is {WithDecimal(TownArea * Land(3)["industrial"])} km².",
                    ]
                )
                .Code(
                    """var answer = 130 * land.DistributionAfter(3, from: land.Distribution(0.3, 0.2, 0.5))["industrial"];"""
                ),
            Ask("land-use/limit", "Land use in the long run", () => LandUse.Stationary().Vector)
                .Mistake(() => Land(10), "After ten steps the shares are still moving. Go much further.")
                .Mistake(
                    () => LandUse.Eigenvalues().Select(value => value.Real).ToArray(),
                    "Those are the eigenvalues. The limit is the eigenvector that belongs to the largest of them.",
                    pitfall: 18
                )
                .Hints("Look at `land.Power(100)`.", "When all the rows agree, the start no longer matters.")
                .Solution(() =>
                    [
                        "The powers tend to a matrix whose rows are all the same, so every start leads to that row.",
                        LandUse.LimitMatrix(),
                    ]
                )
                .Code("""var answer = land.Power(100).Row("residential");"""),
            AfterTask.Write(),
            Ask("ship-model/longest-voyage", "The longest insurable voyage", () => LongestVoyage)
                .In("days")
                .Mistake(() => LongestVoyage + 1, "That is the first voyage that is too risky.")
                .Hints(
                    "The risk for $n$ days is an entry of $P^n$, and it grows with $n$.",
                    "Try a few values in `ship.Power(n)[2, 0]`, or let a loop try them for you."
                )
                .Solution(() =>
                    [
                        $"The risk is {WithDecimal(Ship.Power(LongestVoyage)[2, 0])} for {LongestVoyage} "
                            + $"days and {WithDecimal(Ship.Power(LongestVoyage + 1)[2, 0])} for {LongestVoyage + 1}.",
                        "It can only grow, since a stranded ship stays stranded.",
                    ]
                )
                .Code(
                    """
                    var answer = 0;
                    while (ship.Power(answer + 1)[2, 0] < 0.25)
                    {
                        answer++;
                    }
                    """
                ),
        ];

    private static StateVector<Fraction> Migrated(int years) =>
        Migration.DistributionAfter(years, Migration.Distribution("1/2 1/2"));

    private static StateVector<Fraction> Land(int steps) => LandUse.DistributionAfter(steps, Land1993);
}
