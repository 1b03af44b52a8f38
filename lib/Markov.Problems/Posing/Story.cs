namespace Markov.Problems;

/// <summary>A setting for a chain. Its states are words that can follow "is": the river is high.</summary>
/// <param name="Opening">A sentence that introduces the subject and its states.</param>
/// <param name="Subject">What is in a state, such as "the river".</param>
/// <param name="Unit">The length of a step, or the unit of time.</param>
/// <param name="States">The states. Where some absorb, they come last.</param>
internal sealed record Story(string Opening, string Subject, string Unit, params string[] States)
{
    // Seeds pick from these lists by position. Words may be mended, but a new story needs a new list.
    public static IReadOnlyList<Story> TwoStates { get; } =
    [
        new("The morning ferry to an island is either punctual or late.", "the ferry", "day", "punctual", "late"),
        new(
            "The coffee machine in a station café is either working or faulty.",
            "the machine",
            "day",
            "working",
            "faulty"
        ),
        new("A member of a gym is either active or lapsed.", "the member", "month", "active", "lapsed"),
        new("The radio link to a weather buoy is either clear or noisy.", "the link", "minute", "clear", "noisy"),
        new("A mountain pass is either open or closed by snow.", "the pass", "week", "open", "closed"),
    ];

    public static IReadOnlyList<Story> ThreeStates { get; } =
    [
        new("A lock keeper records the river as low, normal or high.", "the river", "week", "low", "normal", "high"),
        new(
            "A hire bicycle is parked for the night uptown, midtown or downtown.",
            "the bicycle",
            "day",
            "uptown",
            "midtown",
            "downtown"
        ),
        new("The price of coffee beans is rising, flat or falling.", "the price", "month", "rising", "flat", "falling"),
        new(
            "A ticket office's web server is idle, busy or swamped.",
            "the server",
            "minute",
            "idle",
            "busy",
            "swamped"
        ),
        new("A vineyard's harvest is good, fair or poor.", "the harvest", "year", "good", "fair", "poor"),
        new("The air in a valley town is clean, hazy or smoggy.", "the air", "day", "clean", "hazy", "smoggy"),
    ];

    public static IReadOnlyList<Story> Populations { get; } =
    [
        new(
            "A car-hire firm keeps its cars at the airport, the station and the harbour.",
            "cars",
            "week",
            "airport",
            "station",
            "harbour"
        ),
        new("The staff of a hospital come to work by bus, by bike or by car.", "people", "year", "bus", "bike", "car"),
        new(
            "The deer of a national park graze in the forest, on the moor or in the valley.",
            "deer",
            "month",
            "forest",
            "moor",
            "valley"
        ),
    ];

    public static IReadOnlyList<Story> OneEnding { get; } =
    [
        new(
            "A bridge bearing is sound or worn, until it is condemned.",
            "the bearing",
            "year",
            "sound",
            "worn",
            "condemned"
        ),
        new(
            "A patient is critical or stable, until discharged.",
            "the patient",
            "day",
            "critical",
            "stable",
            "discharged"
        ),
        new(
            "A bug report is open or assigned, until it is closed.",
            "the report",
            "week",
            "open",
            "assigned",
            "closed"
        ),
    ];

    public static IReadOnlyList<Story> TwoEndings { get; } =
    [
        new(
            "An invoice is current or overdue, until it is either paid or cancelled.",
            "the invoice",
            "month",
            "current",
            "overdue",
            "paid",
            "cancelled"
        ),
        new(
            "A manuscript is submitted or revised, until it is either accepted or rejected.",
            "the manuscript",
            "month",
            "submitted",
            "revised",
            "accepted",
            "rejected"
        ),
        new(
            "A house on the market is listed or reserved, until it is either sold or withdrawn.",
            "the house",
            "week",
            "listed",
            "reserved",
            "sold",
            "withdrawn"
        ),
    ];

    public static IReadOnlyList<Story> TwoRates { get; } =
    [
        new("A charging point in a car park is either free or taken.", "the charging point", "hour", "free", "taken"),
        new("An ion channel in a nerve cell is either open or shut.", "the channel", "millisecond", "open", "shut"),
        new("A wind turbine is either turning or stopped.", "the turbine", "day", "turning", "stopped"),
        new("A sensor in a greenhouse is either awake or asleep.", "the sensor", "minute", "awake", "asleep"),
    ];

    public static IReadOnlyList<Story> ThreeRates { get; } =
    [
        new("A taxi is waiting, cruising or hired.", "the taxi", "hour", "waiting", "cruising", "hired"),
        new("A tagged seal is resting, swimming or diving.", "the seal", "hour", "resting", "swimming", "diving"),
        new(
            "A warehouse robot is fetching, packing or charging.",
            "the robot",
            "hour",
            "fetching",
            "packing",
            "charging"
        ),
        new("A protein molecule is folded, loose or bound.", "the molecule", "second", "folded", "loose", "bound"),
    ];

    /// <summary>"3 days", "0.5 hours".</summary>
    public string Span(Fraction length) => $"{Decimals.InMessage(length)} {Unit}{(length == Fraction.One ? "" : "s")}";
}
