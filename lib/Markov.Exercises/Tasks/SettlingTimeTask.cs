namespace Markov.Exercises;

internal static class SettlingTimeTask
{
    public static Question Write() =>
        AskFunction(
                "settling-time/function",
                "Your own settling time",
                (double failure, double repair, double broken, double tolerance) =>
                    Math.Max(0, Crossing(failure, repair, broken, tolerance)),
                () => [(1, 3, 1, 0.001), (1, 3, 0, 0.001), (0.2, 0.3, 0.9, 0.05), (1, 3, 0.3, 0.1)]
            )
            .GeneratedInputs(Draw, where: IsClearOfTheTolerance)
            .WrongFunction(
                (double failure, double repair, double broken, double tolerance) =>
                    Crossing(failure, repair, broken, tolerance),
                "A time cannot be negative. What if the machine starts within the tolerance?"
            )
            .WrongFunction(
                (double failure, double repair, double broken, double tolerance) =>
                    Math.Max(0, Crossing(failure, repair, 1 - broken, tolerance)),
                "The rates have traded places. The long-run chance of being broken has the failure rate on top.",
                pitfall: 17
            )
            .Hints(
                "$C$ is the difference between `broken` and its long-run value, without its sign: use `Math.Abs`.",
                "If $C$ is already within the tolerance, there is nothing to wait for."
            )
            .Solution(() =>
                ["Find the starting distance $C$. The time is $ln(C/ε)/(λ + μ)$ if $C > ε$, and otherwise 0."]
            )
            .Code(
                """
                double SettlingTime(double failure, double repair, double broken, double tolerance)
                {
                    var distance = Math.Abs(broken - failure / (failure + repair));
                    if (distance <= tolerance)
                    {
                        return 0;
                    }
                    return Math.Log(distance / tolerance) / (failure + repair);
                }
                """
            );

    private static double Crossing(double failure, double repair, double broken, double tolerance) =>
        Math.Log(Math.Abs(broken - (failure / (failure + repair))) / tolerance) / (failure + repair);

    private static (double Failure, double Repair, double Broken, double Tolerance) Draw(InputDraw draw) =>
        (
            draw.Between(1, 20) / 4.0,
            draw.Between(1, 20) / 4.0,
            draw.Probability(),
            draw.Pick(0.3, 0.1, 0.01, 1e-4, 1e-6)
        );

    // A start at the very edge of the tolerance gives a time that is all rounding, and one in the long run no logarithm.
    private static bool IsClearOfTheTolerance((double Failure, double Repair, double Broken, double Tolerance) input) =>
        Math.Abs(Crossing(input.Failure, input.Repair, input.Broken, input.Tolerance)) is > 0.02 and < 100;
}
