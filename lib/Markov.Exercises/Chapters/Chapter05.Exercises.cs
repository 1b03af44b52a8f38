using static Markov.Exercises.Models;

namespace Markov.Exercises;

// The exercises that close the chapter.
internal sealed partial class Chapter05
{
    private static Question[] Exercises() =>
        [
            Ask("orders/three-months", "The next order in three months", () => NextOrder.ProbabilityAt(3))
                .Mistake(
                    () => Orders.Power(3)["none", "order"],
                    "That is the chance of an order in the third month, whether or not it is the next one."
                )
                .Mistake(
                    () => Orders.FirstPassage("order", "order").ProbabilityAt(3),
                    "That starts from a month with an order.",
                    pitfall: 8
                )
                .Mistake(() => NextOrder.ProbabilityAt(4), "That has a month too many without an order.")
                .Mistake(() => NextOrder.ProbabilityAt(2), "That has a month too few without an order.")
                .Hints("With two states, only one path avoids an order until the third month.")
                .Solution(() =>
                    [
                        "The path is none → none → none → order.",
                        $"$({Orders["none", "none"]})^2 * {Orders["none", "order"]} "
                            + $"= {WithDecimal(NextOrder.ProbabilityAt(3))}$",
                        NextOrder.Series(3),
                    ]
                )
                .Code("var answer = 0.4 * 0.4 * 0.6;"),
            Ask("orders/means", "Two mean waits for an order", () =>
                    (NextOrder.MeanTime.Value, Orders.MeanReturnTime()["order"].Value)
                )
                .In("months")
                .Parts("a", "b")
                .Mistake(
                    () => (NextOrder.MeanTime.Value, Orders.MeanStay()["order"].Value),
                    "The first is right. The second is the length of a run of months with orders, "
                        + "and not the time from one order to the next.",
                    pitfall: 7
                )
                .Hints(
                    "After a month without an order, the chance of one is the same every month until it comes.",
                    "The second is a mean recurrence time. Use the stationary vector, or take one step."
                )
                .Solution(() =>
                    [
                        $"The first wait is geometric, "
                            + $"with mean $1 ÷ {Orders["none", "order"]} = {WithDecimal(NextOrder.MeanTime.Value)}$.",
                        $"The stationary vector is ${Orders.Stationary().Vector}$, "
                            + $"so orders recur every ${WithDecimal(Orders.MeanReturnTime()["order"].Value)}$ months.",
                    ]
                )
                .Code("var answer = (1 / 0.6, 1 + 0.7 / 0.6);"),
            Ask("cars/shares", "Market shares of three makes", () => Cars.Stationary().Vector)
                .Hints(
                    "The rows are (0.4, 0.3, 0.3), (0.2, 0.5, 0.3) and (0.25, 0.25, 0.5).",
                    "The balance equation for Plymouth, with the sum of the shares, gives its share at once."
                )
                .Solution(() =>
                    [
                        Cars.Matrix,
                        "No entry is zero, so the chain is regular, and the shares tend to the stationary vector.",
                        Cars.Stationary().Explain(),
                    ]
                )
                .Code(
                    """
                    var cars = Chain.Discrete("[.4 .3 .3; .2 .5 .3; .25 .25 .5]", states: ["Ford", "Chevrolet", "Plymouth"]);
                    var answer = cars.Stationary();
                    """
                ),
            Ask("cars/stay", "Staying with Ford", () => Cars.MeanStay()["Ford"])
                .In("years")
                .Mistake(
                    () => Cars.MeanReturnTime()["Ford"],
                    "That is the mean recurrence time, from one Ford year to the next. "
                        + "A stay depends only on the chance of leaving.",
                    pitfall: 7
                )
                .Mistake(
                    () => 1 / Cars["Ford", "Ford"],
                    "Divide by the chance of leaving, and not by the chance of staying."
                )
                .Mistake(() => Cars.MeanStay()["Ford"].Value - 1, "That leaves out the first year of the stay.")
                .Hints("Each year, what is the chance that the stay ends?")
                .Solution(() =>
                    [
                        $"$1/(1 - {Cars["Ford", "Ford"]}) = {WithDecimal(Cars.MeanStay()["Ford"].Value)}$",
                        "Compare the stays with the returns, for all three makes.",
                        Cars.MeanStay(),
                        Cars.MeanReturnTime(),
                    ]
                )
                .Code("var answer = 1 / (1 - 0.4);"),
            Ask("cars/ford-to-plymouth", "From Ford to Plymouth", () => Cars.FirstPassage("Ford", "Plymouth").MeanTime)
                .In("years")
                .Mistake(
                    () => Cars.MeanReturnTime()["Plymouth"],
                    "That is the mean recurrence time, which starts from Plymouth.",
                    pitfall: 7
                )
                .Mistake(
                    () => Cars.FirstPassage("Plymouth", "Ford").MeanTime,
                    "That is the passage from Plymouth to Ford.",
                    pitfall: 8
                )
                .Hints(
                    "Write first-step equations from Ford and from Chevrolet.",
                    "Compare the chances of changing to Plymouth from those two makes."
                )
                .Solution(() =>
                    [
                        Cars.FirstPassage("Ford", "Plymouth").Explain(),
                        "There is a short cut here. Both other makes lead to Plymouth with the same "
                            + "probability, so the wait is geometric.",
                    ]
                )
                .Code(
                    """var answer = Chain.Discrete("[.4 .3 .3; .2 .5 .3; 0 0 1]").FirstPassage(from: 0, to: 2).MeanTime;"""
                ),
            FirstPassagesTask.Write(),
            Ask("fishery-table/sums", "Forty terms for the fishery", () =>
                    ForClosures(passage => passage.Series(40).PartialMeanTime)
                )
                .In("months")
                .Parts("s4", "s5")
                .Digits(5)
                .Mistake(
                    () => ForClosures(passage => passage.PartialMeanTime),
                    "Those are the sums of the whole series. Stop after 40 terms."
                )
                .Mistake(
                    () => ForClosures(passage => passage.ConditionalMeanTime.Value),
                    "Those are the means given arrival. "
                        + "The question asks for the sums alone, not divided by the hitting probabilities.",
                    pitfall: 9
                )
                .Mistake(
                    () => ForClosures(passage => passage.ProbabilityBy(40)),
                    "Those add up the probabilities. Multiply each by its step first."
                )
                .Mistake(
                    () => ForClosures(passage => passage.Series(40).PartialMeanTime - passage.ProbabilityBy(40)),
                    "Each weight is one too small: `f[0]` belongs to step 1."
                )
                .Hints("Use your function, or `overfishing.Series(40)` and `weeds.Series(40)`.")
                .Solution(() =>
                    [
                        Fishery.ToDouble().FirstPassage("s1", "s4").Series(40),
                        Fishery.ToDouble().FirstPassage("s1", "s5").Series(40),
                        "The two sums add up to 4.2429, so stopping at 40 loses about 0.0003. "
                            + "Neither is a mean passage time, since neither closure is sure.",
                    ]
                )
                .Code("var answer = (overfishing.Series(40).PartialMeanTime, weeds.Series(40).PartialMeanTime);"),
            Ask("factory-passage/new-stoppages", "From one stoppage to the next", () => 1 / StoppagesPerDay)
                .In("days")
                .Mistake(
                    () => Factory.MeanReturnTime()[2],
                    "That is the mean recurrence time. "
                        + "It also counts the second and later days of one stoppage as returns.",
                    pitfall: 7
                )
                .Mistake(() => Factory.MeanStay()[2], "That is how long one stoppage lasts.", pitfall: 7)
                .Mistake(
                    () => (1 / StoppagesPerDay) - Factory.MeanStay()[2].Value,
                    "That is the gap from the end of one stoppage to the beginning of the next. "
                        + "Add the stoppage itself."
                )
                .Hints(
                    "Every stoppage has exactly one last day. What share of all days are such last days?",
                    "Multiply the share of days in state 2 by the chance of leaving it."
                )
                .Solution(() =>
                    [
                        $"A share ${Factory.Stationary()[2]} * {1 - Factory[2, 2]} = {StoppagesPerDay}$ of "
                            + $"all days are the last day of a stoppage, and as many stoppages begin as end.",
                        $"So one begins every ${WithDecimal(1 / StoppagesPerDay)}$ days.",
                    ]
                )
                .Code("var answer = 1 / (factory.Stationary()[2] * (1 - factory[2, 2]));"),
            ModelQuestions.TwoHeads(),
        ];
}
