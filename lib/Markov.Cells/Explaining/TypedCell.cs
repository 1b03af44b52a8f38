using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>The C# of a cell as it was typed, from which lines are quoted.</summary>
/// <param name="Tree">The code that the compiler was given.</param>
internal sealed record TypedCell(SyntaxTree Tree)
{
    /// <summary>How many lines of the cell stand above this code. The kernel cuts a cell at each of its directives.</summary>
    public int LinesAbove { get; init; }

    /// <summary>The file that the code was imported from, in words. Null for a cell's own code.</summary>
    public string? Owner { get; init; }

    /// <summary>The line on which a place begins, with a marker under the place.</summary>
    public QuotedLine Quote(TextSpan place)
    {
        var line = Tree.GetText().Lines.GetLineFromPosition(place.Start);
        return Line(line.LineNumber, line.ToString()) with { Mark = (place.Start - line.Start, place.Length) };
    }

    /// <summary>A line that was running, with the rest of its statement. Null if its number cannot be trusted.</summary>
    /// <param name="number">From 1, as the debug information has it.</param>
    public QuotedLine? QuoteRunning(int number)
    {
        var text = Tree.GetText();
        var isRenumbered = Tree.GetLineMappings().Any();
        if (number < 1 || number > text.Lines.Count || isRenumbered)
        {
            return null;
        }

        var statement = StatementOn(text.Lines[number - 1]);
        var (first, last) = (
            text.Lines.GetLineFromPosition(statement.Start),
            text.Lines.GetLineFromPosition(statement.End)
        );
        var lines = text.ToString(TextSpan.FromBounds(first.Start, last.End));
        return Line(first.LineNumber, lines.ReplaceLineEndings("\n"));
    }

    // What runs as one step: a statement with no other in it, a function's one formula, or a condition.
    private static bool IsOneStep(SyntaxNode node) =>
        node
            is ExpressionStatementSyntax
                or LocalDeclarationStatementSyntax
                or FieldDeclarationSyntax
                or ReturnStatementSyntax
                or ArrowExpressionClauseSyntax
                or ExpressionSyntax { Parent: StatementSyntax }
        && !node.DescendantNodes().OfType<BlockSyntax>().Any();

    // Debug information gives one line of a step, though the fault may lie on any of its lines.
    private TextSpan StatementOn(TextLine line)
    {
        TextSpan[] spans =
        [
            line.Span,
            .. Tree.GetRoot().DescendantNodes(line.Span).Where(IsOneStep).Select(node => node.Span),
        ];
        var onLine = spans.Where(span => span.IntersectsWith(line.Span)).ToArray();
        return TextSpan.FromBounds(onLine.Min(span => span.Start), onLine.Max(span => span.End));
    }

    private QuotedLine Line(int index, string text) => new(LinesAbove + index + 1, text) { Owner = Owner };
}
