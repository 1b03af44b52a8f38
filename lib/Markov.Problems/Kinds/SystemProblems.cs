namespace Markov.Problems;

/// <summary>A problem about two identical units, with rates per year.</summary>
internal abstract record PairProblem(string Opening, int Failure, int Repair) : Problem
{
    private static readonly string[] Openings =
    [
        "A pumping station has two identical pumps.",
        "A cable ferry has two identical winches.",
        "A cold store has two identical compressors.",
        "A lighthouse has two identical generators.",
    ];

    public sealed override Phrase[] Statement =>
        [
            $"{Opening} While one runs it fails at the rate $λ = {Failure}$ per year, "
                + $"and a crew repairs it at the rate $μ = {Repair}$ per year.",
            Question,
        ];

    protected abstract Phrase Question { get; }

    protected static (string Opening, int Failure, int Repair) Units(Draw draw) =>
        (draw.Pick(Openings), draw.Between(1, 4), draw.Pick(6, 8, 10, 12, 18, 24));
}

internal sealed record UnavailabilityProblem(string Opening, int Failure, int Repair, bool NeedsBoth, int Crews)
    : PairProblem(Opening, Failure, Repair)
{
    protected override Phrase Question =>
        $"{Need} {Repairs} What share of the time is the service down, in the long run?";

    private string Need =>
        NeedsBoth
            ? "The service needs both, though a good unit keeps running while the other is mended."
            : "Both run when they can, and either is enough for the service.";

    private string Repairs =>
        Crews == 1 ? "There is one crew, which mends one unit at a time." : "Each unit has its own crew.";

    public static Problem Pose(Draw draw)
    {
        var (opening, failure, repair) = Units(draw);
        return new UnavailabilityProblem(opening, failure, repair, draw.Coin(), draw.Between(1, 2));
    }
}

internal sealed record FailureTimeProblem(string Opening, int Failure, int Repair, bool HasStandby)
    : PairProblem(Opening, Failure, Repair)
{
    protected override Phrase Question =>
        $"Either is enough for the service. {Running} Both are good now. "
        + $"What is the mean time, in years, until the service first fails?";

    private string Running =>
        HasStandby
            ? "Only one runs at a time; the other waits, cannot fail while it waits, and takes over at once."
            : "Both run when they can.";

    public static Problem Pose(Draw draw)
    {
        var (opening, failure, repair) = Units(draw);
        return new FailureTimeProblem(opening, failure, repair, draw.Coin());
    }
}

internal sealed record RepairShopProblem(
    string Place,
    string Things,
    int Machines,
    int Repairers,
    int Failure,
    int Repair
) : Problem
{
    public override Phrase[] Statement =>
        [
            $"{Place} has {Machines} {Things} and "
                + $"{(Repairers == 1 ? "one mechanic" : "two mechanics, who never share a job")}. "
                + $"Each working machine breaks down at the rate $λ = {Failure}$ per month, "
                + $"and a mechanic finishes a repair at the rate $μ = {Repair}$ per month.",
            $"How many {Things} are out of order on average, in the long run?",
        ];

    public static Problem Pose(Draw draw)
    {
        var (place, things) = draw.Pick(
            ("A launderette", "washing machines"),
            ("A weaving shed", "looms"),
            ("A quarry", "diggers")
        );
        var (failure, repair) = draw.Pick(
            (1, 2),
            (1, 3),
            (1, 4),
            (1, 5),
            (1, 6),
            (2, 3),
            (2, 4),
            (2, 5),
            (2, 6),
            (3, 4),
            (3, 6)
        );
        return new RepairShopProblem(place, things, draw.Between(3, 4), draw.Between(1, 2), failure, repair);
    }
}

internal sealed record QueueProblem(string Opening, int Arrival, int Service, bool AsksForTime, bool CountsService)
    : Problem
{
    private static readonly string[] Openings =
    [
        "Customers come to a pharmacy with a single counter",
        "Lorries come to a border post with a single inspector",
        "Boats come to a canal lock that takes one at a time",
    ];

    // In the order of the openings.
    private static readonly string[] Arrivals = ["customers", "lorries", "boats"];

    /// <summary>What the queue is made of.</summary>
    public string Customers => Arrivals[Array.IndexOf(Openings, Opening)];

    public override Phrase[] Statement =>
        [
            $"{Opening}, in a Poisson stream of {Arrival} per hour. "
                + $"Serving one takes an exponential time with a mean of {60 / Service} minutes.",
            (AsksForTime, CountsService) switch
            {
                (true, true) => "In the long run, how many minutes pass on average from arriving to leaving?",
                (true, false) =>
                    "In the long run, how many minutes pass on average from arriving until service begins?",
                (false, true) => "In the long run, how many are there on average, counting the one being served?",
                (false, false) =>
                    "In the long run, how many are waiting on average, not counting the one being served?",
            },
        ];

    public static Problem Pose(Draw draw)
    {
        var service = draw.Pick(4, 5, 6, 10, 12, 15, 20);
        return new QueueProblem(
            draw.Pick(Openings),
            draw.Between(service / 2, service - 1),
            service,
            draw.Coin(),
            draw.Coin()
        );
    }
}
