using Microsoft.CodeAnalysis;

namespace Markov.Hosting;

/// <summary>One small change to a solution's code.</summary>
/// <param name="Original">The part that is changed.</param>
/// <param name="Replacement">What takes its place; null for a statement that is left out.</param>
internal sealed record Mutation(SyntaxNode Original, SyntaxNode? Replacement)
{
    /// <summary>Such as: `a + b` changed to `a - b` in `return a + b;`.</summary>
    public override string ToString()
    {
        var line = Original.SyntaxTree.GetText().Lines.GetLineFromPosition(Original.SpanStart).ToString().Trim();
        if (Replacement is null)
        {
            return $"`{OneLine(Original)}` left out";
        }

        var change = $"`{OneLine(Original)}` changed to `{OneLine(Replacement)}`";
        return $"{change} in `{line}`{Occurrence()}";
    }

    private static string OneLine(SyntaxNode node) =>
        string.Join(
            ' ',
            node.NormalizeWhitespace().ToString().Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        );

    // A name may stand in its line several times.
    private string Occurrence()
    {
        var line = Original.SyntaxTree.GetText().Lines.GetLineFromPosition(Original.SpanStart).Span;
        var alike = Original
            .SyntaxTree.GetRoot()
            .DescendantNodes(line)
            .Where(node => line.Contains(node.SpanStart) && node.IsEquivalentTo(Original, topLevel: false))
            .ToList();
        return alike.Count > 1 ? $" (use {alike.IndexOf(Original) + 1} of {alike.Count})" : "";
    }
}
