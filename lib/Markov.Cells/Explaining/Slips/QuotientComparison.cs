using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Recognises a cell that prints <c>1 / 2</c> beside <c>1.0 / 2</c>, to see the difference.</summary>
internal static class QuotientComparison
{
    /// <summary>Whether the cell prints the division, and also prints the same one with its fraction kept.</summary>
    public static bool Includes(Draft cell, DivisionSite site) =>
        IsPrinted(cell, site.Operation.Syntax)
        && cell.Root.DescendantNodes().Any(other => IsRightForm(cell, other, site) && IsPrinted(cell, other));

    private static bool IsRightForm(Draft cell, SyntaxNode other, DivisionSite site) =>
        Sides(other) is var (left, right)
        && Types.KeepsFractions(cell.TypeOf((ExpressionSyntax)other))
        && IsSame(cell, left, site.Left)
        && IsSame(cell, right, site.Right);

    private static (ExpressionSyntax Left, ExpressionSyntax Right)? Sides(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax division when division.IsKind(SyntaxKind.DivideExpression) => (
                division.Left,
                division.Right
            ),
            InvocationExpressionSyntax
            {
                Expression: IdentifierNameSyntax { Identifier.Text: "Frac" },
                ArgumentList.Arguments: [var top, var bottom]
            } => (top.Expression, bottom.Expression),
            _ => null,
        };

    private static bool IsSame(Draft cell, ExpressionSyntax one, ExpressionSyntax other) =>
        Number(cell, one) is { } number
            ? number.Equals(Number(cell, other))
            : Bare(one).IsEquivalentTo(Bare(other), topLevel: false);

    private static double? Number(Draft cell, ExpressionSyntax side) =>
        cell.Model.GetConstantValue(side).Value is IConvertible value and IFormattable and not char
            ? value.ToDouble(CultureInfo.InvariantCulture)
            : null;

    private static ExpressionSyntax Bare(ExpressionSyntax side) =>
        side switch
        {
            CastExpressionSyntax cast => Bare(cast.Expression),
            ParenthesizedExpressionSyntax bracketed => Bare(bracketed.Expression),
            _ => side,
        };

    // The value itself is printed, and nothing is worked out from it first.
    private static bool IsPrinted(Draft cell, SyntaxNode value) =>
        value.Parent switch
        {
            ExpressionStatementSyntax last => last.SemicolonToken.Span.IsEmpty,
            ParenthesizedExpressionSyntax bracketed => IsPrinted(cell, bracketed),
            InterpolationSyntax { Parent: { } text } => IsPrinted(cell, text),
            BinaryExpressionSyntax joined when cell.TypeOf(joined)?.SpecialType is SpecialType.System_String =>
                IsPrinted(cell, joined),
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsPrinted(cell, tuple),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => Prints(cell, call),
            _ => false,
        };

    private static bool Prints(Draft cell, InvocationExpressionSyntax call) =>
        cell.Model.GetSymbolInfo(call).Symbol?.ContainingType?.Name is nameof(Console) or nameof(KernelNames);
}
