using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>The insertions that guard one construct. They are made or left out together.</summary>
/// <param name="Span">The construct, in the cell as it was typed.</param>
/// <param name="Insertions">They serve no division, so <see cref="CellHistory.LeanSource"/> has none of them.</param>
internal sealed record Guard(TextSpan Span, IReadOnlyList<Insertion> Insertions)
{
    /// <summary>Puts a statement first in a block.</summary>
    public static Guard AtStart(SyntaxNode owner, BlockSyntax block, string statement) =>
        At(owner, block.OpenBraceToken.Span.End, $" {statement}");

    public static Guard At(SyntaxNode owner, int position, string text) =>
        new(owner.Span, [new(position, text, CellEdits.Statement) { Sites = [] }]);

    /// <summary>Puts text around a part of a construct, outside whatever else is put around that part.</summary>
    public static Guard Around(SyntaxNode owner, TextSpan part, string opening, string closing) =>
        new(
            owner.Span,
            [
                new(part.Start, opening, -owner.Span.Length) { Sites = [] },
                new(part.End, closing, CellEdits.Closing + owner.Span.Length) { Sites = [] },
            ]
        );

    /// <summary>Has a test, which is false unless it throws, made before an expression. The type stays the same.</summary>
    public static Guard Before(SyntaxNode owner, ExpressionSyntax value, string test) =>
        Around(owner, value.Span, $"(!({test}) ? ", " : throw null!)");

    public Guard And(Guard other) => this with { Insertions = [.. Insertions, .. other.Insertions] };
}
