namespace Markov.Data;

/// <summary>
/// What the user says about a log; see
/// <see cref="Sheet.Fit(string?, string?, string?, bool, double[], IEnumerable{object}?, string?, bool?, string?)"/>.
/// </summary>
internal sealed record LogOptions(
    string? Column = null,
    string? Group = null,
    string? Time = null,
    double[]? Cuts = null,
    IEnumerable<object>? States = null,
    bool? DayFirst = null,
    string? Missing = null
)
{
    /// <summary>Given as a column's name, says that the log has no such column.</summary>
    public const string None = "none";

    public bool IsWide { get; init; }

    public string? Step { get; init; }

    public object? Until { get; init; }
}
