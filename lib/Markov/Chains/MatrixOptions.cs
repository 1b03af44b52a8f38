namespace Markov;

/// <summary>
/// How a matrix is to be read, and how the user asks for that, so that messages can name the right option.
/// </summary>
internal sealed record MatrixOptions(bool ByColumns = false, bool Normalize = false)
{
    /// <summary>How to ask for reading by columns, or null where that cannot be asked for.</summary>
    public string? ByColumnsOption { get; init; }

    /// <summary>How to ask for normalising, or null where that cannot be asked for.</summary>
    public string? NormalizeOption { get; init; }

    /// <summary>How to ask for the entries to be read as rates.</summary>
    public string ContinuousOption { get; init; } = "Chain.Continuous";

    /// <summary>Whether the entries were worked out by C#, which may have divided whole numbers.</summary>
    public bool IsFromCode { get; init; }

    /// <summary>What the reader of the table decided, to be kept with the chain.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static MatrixOptions FromArguments(bool byColumns, bool normalize) =>
        new(byColumns, normalize) { ByColumnsOption = "`byColumns: true`", NormalizeOption = "`normalize: true`" };
}
