namespace Markov.Exercises;

internal static class WetDaysTask
{
    public static Question Write() =>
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
            .GeneratedInputs(draw => TaskInputs.Many(draw.Size(1, 61), () => draw.Pick("sun", "rain")), count: 20)
            .WrongFunction((string[] days) => days.Count(day => day != "rain"), "That counts the days without rain.")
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
            );
}
