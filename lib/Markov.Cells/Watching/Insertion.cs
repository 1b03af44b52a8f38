using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Text to put into a cell. It has no line end, so every line keeps its number.</summary>
/// <param name="Position">Where, in the cell as it was typed.</param>
/// <param name="Text">What.</param>
/// <param name="Rank">Orders the insertions at one position, so that their brackets nest.</param>
internal sealed record Insertion(int Position, string Text, int Rank)
{
    /// <summary>The divisions for whose sake alone it is there. Null if it is needed in any case.</summary>
    public IReadOnlyCollection<int>? Sites { get; init; }
}

/// <summary>Gathers the calls of <see cref="CellWatch"/> that one cell needs.</summary>
internal sealed class CellEdits
{
    // In full, so that no name of the notebook's own can hide it.
    private const string Watch = $"global::Markov.Cells.{nameof(CellWatch)}";

    // At one position: what closes comes first, inner before outer. Then a statement, then what opens, outer first.
    public const int Closing = int.MinValue;
    public const int Statement = int.MinValue / 2;

    private readonly List<Insertion> insertions = [];

    public IReadOnlyList<Insertion> All => insertions;

    public static IReadOnlyList<Insertion> Ordered(IEnumerable<Insertion> insertions) =>
        [.. insertions.OrderBy(insertion => insertion.Position).ThenBy(insertion => insertion.Rank)];

    public static SourceText Apply(SourceText text, IEnumerable<Insertion> inOrder) =>
        text.WithChanges(inOrder.Select(insertion => new TextChange(new(insertion.Position, 0), insertion.Text)));

    public void Show(SyntaxNode call) => Wrap(call, nameof(CellWatch.Show), "", null);

    public void HandIn(SyntaxNode id, int call, string? names) =>
        Wrap(id, nameof(CellWatch.HandIn), $", {Arguments(call, names)}", null);

    public void Divisor(SyntaxNode divisor, string type, int site) =>
        Wrap(divisor, $"{nameof(CellWatch.Divisor)}<{type}>", $", {Arguments(site, null)}", [site]);

    public void Step(SyntaxNode statement, int step, string? suspects, IReadOnlyCollection<int>? sites)
    {
        var text = $"{Watch}.{nameof(CellWatch.Step)}({Arguments(step, suspects)}); ";
        insertions.Add(new(statement.SpanStart, text, Statement) { Sites = sites });
    }

    private static string Arguments(int number, string? json)
    {
        var first = number.ToString(CultureInfo.InvariantCulture);
        return json is null ? first : $"{first}, {SymbolDisplay.FormatLiteral(json, quote: true)}";
    }

    private void Wrap(SyntaxNode node, string method, string moreArguments, int[]? sites)
    {
        var (opening, closing) = ($"{Watch}.{method}(", $"{moreArguments})");

        // In $"{…}", the colons of global:: would begin a format.
        var holder = node.Ancestors().FirstOrDefault(outer => outer is InterpolationSyntax or StatementSyntax);
        if (holder is InterpolationSyntax && method != nameof(CellWatch.Show))
        {
            (opening, closing) = ($"({opening}", $"{closing})");
        }

        insertions.Add(new(node.SpanStart, opening, -node.Span.Length) { Sites = sites });
        insertions.Add(new(node.Span.End, closing, Closing + node.Span.Length) { Sites = sites });
    }
}
