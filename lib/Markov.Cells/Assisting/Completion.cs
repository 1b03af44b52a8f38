namespace Markov.Cells;

/// <summary>One thing that could be typed.</summary>
/// <param name="Label">What the list shows.</param>
/// <param name="Text">What is inserted.</param>
/// <param name="Kind">One of the words for which editors have an icon, such as "function" or "property".</param>
/// <param name="Signature">What it takes and gives, if that applies.</param>
internal sealed record Completion(string Label, string Text, string Kind, string Signature = "");

/// <summary>What could replace a stretch of a cell, the most useful first. Places count UTF-16 units.</summary>
internal sealed record Completions(int Start, int End, IReadOnlyList<Completion> Items)
{
    public static Completions None(int cursor) => new(cursor, cursor, []);
}
