namespace Markov;

/// <summary>How a matrix is to be read, and how the user asks for that, so that messages can name the right option.</summary>
internal sealed record MatrixOptions(bool ByColumns = false, bool Normalize = false)
{
    /// <summary>How to ask for reading by columns, or null where that cannot be asked for.</summary>
    public string? ByColumnsOption { get; init; }

    /// <summary>How to ask for normalising, or null where that cannot be asked for.</summary>
    public string? NormalizeOption { get; init; }

    public static MatrixOptions FromArguments(bool byColumns, bool normalize) =>
        new(byColumns, normalize) { ByColumnsOption = "`byColumns: true`", NormalizeOption = "`normalize: true`" };
}
