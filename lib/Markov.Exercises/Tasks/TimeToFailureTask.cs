namespace Markov.Exercises;

internal static class TimeToFailureTask
{
    public static Question Write() =>
        AskFunction(
                "parallel-units/function",
                "Any number of units in parallel",
                (int units, double failureRate, double repairRate) =>
                    TimeToFailure(units, failureRate, repairRate, repairers: units),
                () => [(1, 0.1, 2), (2, 0.1, 2), (3, 0.1, 2), (5, 1, 0.5)]
            )
            .GeneratedInputs(draw => (draw.Size(1, 13), draw.Rate(), draw.Rate()), where: IsWellConditioned)
            .WrongFunction(
                (int units, double failureRate, double repairRate) =>
                    TimeToFailure(units, failureRate, repairRate, repairers: 1),
                "That repairs one unit at a time. "
                    + "Each has its own repairer, so $j$ failed units are mended at rate $jμ$.",
                pitfall: 14
            )
            .WrongFunction(
                (int units, double failureRate, double repairRate) =>
                    RepairableSystem.Parallel(units, failureRate, repairRate).MeanTimeToFailure(units - 1).Value,
                "That is only the last climb. Add them all up."
            )
            .Hints(
                "Loop over `j` from 0 to `units - 1`, and keep two numbers: the latest climb and the total.",
                "For `j = 0` there are no repairs, so the climb before it may be given any value."
            )
            .Solution(() =>
                [
                    "From $j$ the chain waits, and with probability $d/(b + d)$ slips down and has two "
                        + "climbs to make:",
                    "$τ_j = 1/(b + d) + d/(b + d) * (τ_(j-1) + τ_j)$",
                    $"Solving for $τ_j$ gives the rule in the question. A third transformer would raise "
                        + $"the MTTF to {TimeToFailure(3, 0.1, 2, repairers: 3)} years.",
                ]
            )
            .Code(
                """
                double TimeToFailure(int units, double failureRate, double repairRate)
                {
                    var climb = 0.0;
                    var total = 0.0;
                    for (var j = 0; j < units; j++)
                    {
                        climb = (1 + j * repairRate * climb) / ((units - j) * failureRate);
                        total += climb;
                    }
                    return total;
                }
                """
            );

    private static double TimeToFailure(int units, double failureRate, double repairRate, int repairers) =>
        RepairableSystem.Parallel(units, failureRate, repairRate, repairers).MeanTimeToFailure(0).Value;

    // Solving the first-step equations by elimination loses a digit for each digit of this product.
    private static bool IsWellConditioned((int Units, double Failure, double Repair) input) =>
        TimeToFailure(input.Units, input.Failure, input.Repair, repairers: input.Units) * input.Units * input.Repair
        < 1e8;
}
