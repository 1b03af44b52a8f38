using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter00() : Chapter(0)
{
    protected override IEnumerable<Question> Write() =>
        [
            Ask("first-check/rain-then-sun", "Sun after rain", () => Weather["rain", "sun"])
                .Mistake(
                    () => Weather["rain", "rain"],
                    "That is the chance that the rain goes on. Which arrow leads from rain to sun?"
                )
                .Mistake(
                    () => Weather["sun", "rain"],
                    "That is the arrow from sun to rain. Follow the one that goes the other way."
                )
                .Hints(
                    "In the table, the row is today and the column is tomorrow.",
                    "Look in the row for rain, under the column for sun."
                )
                .Solution(() =>
                    [
                        $"Rain is followed by rain with probability {Weather["rain", "rain"]}, and otherwise by sun:",
                        $"$1 - {Weather["rain", "rain"]} = {WithDecimal(Weather["rain", "sun"])}$",
                    ]
                )
                .Code("var answer = Frac(1, 4);"),
            AskFunction(
                    "first-check/wet-days",
                    "Counting wet days",
                    (string[] days) => days.Count(day => day == "rain"),
                    () =>
                        [
                            ["rain", "sun", "rain"],
                            ["sun"],
                            ["sun", "rain", "rain", "rain", "sun"],
                            [],
                        ]
                )
                .WrongFunction(
                    (string[] days) => days.Count(day => day != "rain"),
                    "That counts the days without rain."
                )
                .WrongFunction(
                    (string[] days) => days.Skip(1).Count(day => day == "rain"),
                    "The first day is missed. An array starts at position 0."
                )
                .Hints(
                    "The section on functions counts the rainy days of `week` in one line.",
                    "Do the same with `days`, and put `return` in front and a semicolon after."
                )
                .Solution(() =>
                    [
                        "`Count` tries a condition on every entry, and `return` hands the result back. "
                            + "A `for` loop with an `if` does just as well.",
                    ]
                )
                .Code(
                    """
                    int WetDays(string[] days)
                    {
                        return days.Count(day => day == "rain");
                    }
                    """
                ),
        ];
}
