using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter00() : Chapter(0, "start-here", "Start here")
{
    // The notebook asks for wrong answers to this one, and for its solution.
    protected override IReadOnlyList<string> Demonstrations => ["first-check/rain-then-sun"];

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
            WetDaysTask.Write(),
        ];
}
