namespace Markov.Exercises;

// What a problem's statement says of its answer: the unit, the names of the parts, and the symbols that have values.
internal sealed partial class Solver
{
    private static Question WithGivens(Question question, Problem problem)
    {
        var stated = WithPartNames(WithParameters(question, problem), problem);
        return UnitOf(problem) is { } unit ? stated.In(unit) : stated;
    }

    private static string? UnitOf(Problem problem) =>
        problem switch
        {
            HeadCountProblem posed => posed.Story.Subject,
            CostProblem posed => $"euros per {posed.Story.Unit}",
            PeriodProblem => "steps",
            MeanPassageProblem posed => $"{posed.Story.Unit}s",
            ReturnProblem posed => $"{posed.Story.Unit}s",
            AbsorptionTimeProblem posed => $"{posed.Story.Unit}s",
            SettlingProblem posed => $"{posed.Story.Unit}s",
            FailureTimeProblem => "years",
            RepairShopProblem posed => posed.Things,
            QueueProblem { AsksForTime: true } => "minutes",
            QueueProblem posed => posed.Customers,
            _ => null,
        };

    private static Question WithPartNames(Question question, Problem problem) =>
        problem switch
        {
            ReturnProblem => question.Parts("first", "second"),
            StandardErrorProblem => question.Parts("estimate", "error"),
            FleetProblem => question.Parts("mean", "deviation"),
            _ => question,
        };

    private static Question WithParameters(Question question, Problem problem) =>
        problem switch
        {
            PairProblem posed => WithRates(question, posed.Failure, posed.Repair),
            RepairShopProblem posed => WithRates(question, posed.Failure, posed.Repair),
            QueueProblem posed => WithRates(question, posed.Arrival, posed.Service).Domain("ρ = λ/μ"),
            WienerProblem posed => question.Parameter("a", posed.Rate),
            FilterProblem { Taps: [var first, var second, var third] } posed => question
                .Domain($"σ = sqrt({posed.Variance})")
                .Parameter("h0", first)
                .Parameter("h1", second)
                .Parameter("h2", third),
            _ => question,
        };

    private static Question WithRates(Question question, int λ, int μ) => question.Parameter("λ", λ).Parameter("μ", μ);
}
