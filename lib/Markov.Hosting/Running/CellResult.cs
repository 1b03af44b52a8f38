namespace Markov.Hosting;

/// <summary>What came of running some code.</summary>
/// <param name="Outputs">What a Jupyter client would show, in order.</param>
/// <param name="Failure">
/// Why the code did not finish: the compiler's errors, an exception, the time limit. Null if it did.
/// </param>
internal sealed record CellResult(IReadOnlyList<CellOutput> Outputs, string? Failure)
{
    /// <summary>Everything that was printed or shown, in plain text.</summary>
    public string Text => string.Join('\n', Outputs.Select(output => output.Text).OfType<string>());
}
