using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>One cell of a notebook.</summary>
/// <param name="Language">The name of the sub-kernel that runs it, or "markdown" or "raw".</param>
/// <param name="Source">
/// The text as Jupyter shows it: code that is not C# starts with a line such as <c>#!fsharp</c>.
/// </param>
internal sealed partial record Cell(string Language, string Source)
{
    // A comment and not a tag, so that it survives a .dib and tells the reader why the cell shows nothing yet.
    private const string UnsavedMarker = "// Output not saved";

    /// <summary>Null until the cell is first saved.</summary>
    public string? Id { get; init; }

    public JsonObject Metadata { get; init; } = [];

    /// <summary>Pictures pasted into a Markdown cell.</summary>
    public JsonObject? Attachments { get; init; }

    public int? ExecutionCount { get; init; }

    public IReadOnlyList<CellOutput> Outputs { get; init; } = [];

    public bool IsCode => Language is not (Languages.Markdown or Languages.Raw);

    /// <summary>Whether there is anything to run.</summary>
    public bool HasCode => IsCode && !string.IsNullOrWhiteSpace(Source);

    /// <summary>Whether the cell is marked as one whose output differs from run to run, such as a timing.</summary>
    public bool HasUnsavedOutput =>
        IsCode && Source.Split('\n').Any(line => line.StartsWith(UnsavedMarker, StringComparison.Ordinal));

    /// <summary>Whether the cell only shows the reader's own progress.</summary>
    public bool IsProgressCall => IsCode && ProgressCall().IsMatch(Source);

    /// <summary>
    /// A code cell that runs the same in every host: plain Jupyter knows a cell's language only from its first line.
    /// </summary>
    public static Cell Code(string language, string source, Languages known) =>
        known.SelectedBy(source) is { } selected
            ? new Cell(selected, source)
            : new Cell(language, language == Languages.CSharp ? source : $"#!{language}\n{source}");

    [GeneratedRegex(@"\AProgress\(([0-9]*|""[^""]*"")\)\s*\z")]
    private static partial Regex ProgressCall();
}
