namespace Markov.Problems;

/// <summary>
/// A kind of problem. A topic's name and a seed fix a problem for ever, so a change to its draws needs a new name.
/// </summary>
/// <param name="Chapter">The chapter that teaches it.</param>
/// <param name="Name">What a notebook calls it.</param>
/// <param name="Title">A few words for its card.</param>
/// <param name="Recipe">Draws a problem.</param>
/// <param name="IsAdded">Whether it joined a released chapter, whose seeds must keep the topics that they pick.</param>
internal sealed record Topic(int Chapter, string Name, string Title, Func<Draw, Problem> Recipe, bool IsAdded = false)
{
    public static IReadOnlyList<Topic> All { get; } =
    [
        new(1, "path", "The probability of a path", PathProblem.Pose),
        new(1, "tree", "Adding over a tree", TreeProblem.Pose),
        new(2, "two-steps", "Two steps at once", TwoStepsProblem.Pose),
        new(2, "head-count", "A head count in column form", HeadCountProblem.Pose),
        new(2, "power-formula", "A formula for step n", PowerFormulaProblem.Pose, IsAdded: true),
        new(3, "stationary", "The stationary vector", StationaryProblem.Pose),
        new(3, "long-run-cost", "The cost in the long run", CostProblem.Pose),
        new(4, "classes", "Communicating classes", ClassesProblem.Pose),
        new(4, "transient", "Transient states", TransientProblem.Pose),
        new(4, "period", "The period", PeriodProblem.Pose),
        new(5, "first-passage", "The first arrival", FirstPassageProblem.Pose),
        new(5, "mean-passage", "The mean time to arrive", MeanPassageProblem.Pose),
        new(5, "return-time", "Returning and staying", ReturnProblem.Pose),
        new(6, "absorption-time", "The time to absorption", AbsorptionTimeProblem.Pose),
        new(6, "absorption-chance", "Which way it ends", AbsorptionChanceProblem.Pose),
        new(7, "estimate", "A matrix from a log", LogProblem.Pose),
        new(7, "standard-error", "How good an estimate is", StandardErrorProblem.Pose),
        new(8, "jump-chain", "The jump chain", JumpChainProblem.Pose),
        new(8, "holding-time", "Staying put", HoldingProblem.Pose),
        new(8, "time-shares", "Shares of time", TimeSharesProblem.Pose),
        new(9, "transition-at", "The state at time t", TransitionAtProblem.Pose),
        new(9, "joint", "Two sightings", JointProblem.Pose),
        new(9, "transition-formula", "A formula for time t", TransitionFormulaProblem.Pose, IsAdded: true),
        new(10, "settling-time", "The time to settle", SettlingProblem.Pose),
        new(10, "fleet", "A fleet and its spread", FleetProblem.Pose),
        new(11, "unavailability", "The share of time down", UnavailabilityProblem.Pose),
        new(11, "time-to-failure", "The mean time to failure", FailureTimeProblem.Pose),
        new(11, "share-formula", "A share of time in λ and μ", ShareFormulaProblem.Pose, IsAdded: true),
        new(12, "repair-shop", "Machines and repairers", RepairShopProblem.Pose),
        new(12, "queue", "A single-server queue", QueueProblem.Pose),
        new(13, "wiener", "Two readings of a Wiener process", WienerProblem.Pose),
        new(13, "filter", "Filtered noise", FilterProblem.Pose),
    ];

    public static Topic? Find(string? name) =>
        All.FirstOrDefault(topic => topic.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>The topic that a seed picks from a chapter. Null if there is no such chapter.</summary>
    public static Topic? PickedBy(int chapter, long seed) =>
        All.Where(topic => topic.Chapter == chapter && !topic.IsAdded).ToArray() is [_, ..] topics
            ? topics[(ulong)seed % (ulong)topics.Length]
            : null;

    public Problem Pose(long seed) => Recipe(new Draw(seed));
}
