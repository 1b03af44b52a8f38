using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>One reading of what a student meant.</summary>
/// <param name="Cause">What is wrong, if this reading is right.</param>
/// <param name="Place">What to put a marker under.</param>
/// <param name="Edits">What would mend it. None where the meaning would have to be guessed.</param>
internal sealed record Mend(string Cause, TextSpan Place, params IReadOnlyList<TextChange> Edits)
{
    /// <summary>Whether the cause may be told only if the edits turn out to compile.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Whether it comes from a language in which 1/2 is a half.</summary>
    public bool IsForeign { get; init; }

    /// <summary>Another line that bears on it.</summary>
    public QuotedLine? Related { get; init; }

    public static Mend Replace(string cause, TextSpan place, string text) =>
        new(cause, place, new TextChange(place, text));

    /// <summary>A replacement that is right if it compiles.</summary>
    public static Mend Guess(string cause, TextSpan place, string text) =>
        Replace(cause, place, text) with
        {
            IsGuess = true,
        };

    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    public static TextChange[] Wrap(SyntaxNode node, string before, string after) =>
        [Insert(node.SpanStart, before), Insert(node.Span.End, after)];
}
