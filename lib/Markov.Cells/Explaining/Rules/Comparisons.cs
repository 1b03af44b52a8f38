using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Recognises <c>=</c> in place of <c>==</c>, and <c>0 &lt; p &lt; 1</c>.</summary>
internal static class Comparisons
{
    private const string Equal =
        "One `=` stores a value in a variable. To ask whether two things are equal, write `==`.";
    private const string Chained = "C# compares two things at a time. Join two comparisons with `&&`.";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        var stores = fault
            .OnLine<AssignmentExpressionSyntax>()
            .Where(store => store.IsKind(SyntaxKind.SimpleAssignmentExpression));
        foreach (
            var store in stores.Where(store =>
                fault.Id is "CS0029" or "CS0131" or "CS0266" or "CS1662" or "CS0200" && IsAsked(store)
            )
        )
        {
            yield return Mend.Replace(Equal, store.OperatorToken.Span, "==") with
            {
                IsGuess = store.Parent is LambdaExpressionSyntax,
            };
        }

        if (
            fault.Id == "CS0019"
            && fault.Node is BinaryExpressionSyntax { Left: BinaryExpressionSyntax inner } outer
            && IsOrder(outer)
            && IsOrder(inner)
        )
        {
            // A call in the middle would be made twice.
            var isPlain = !inner.Right.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>().Any();
            yield return isPlain
                ? new(Chained, outer.Span, Mend.Insert(inner.Span.End, $" && {inner.Right}"))
                : new(Chained, outer.Span);
        }
    }

    private static bool IsOrder(BinaryExpressionSyntax binary) =>
        binary.OperatorToken.Text is "<" or "<=" or ">" or ">=";

    private static bool IsAsked(SyntaxNode store) =>
        store.Parent switch
        {
            IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or LambdaExpressionSyntax => true,
            ForStatementSyntax loop => loop.Condition == store,
            ConditionalExpressionSyntax choice => choice.Condition == store,
            ParenthesizedExpressionSyntax outer => outer.Parent is BinaryExpressionSyntax || IsAsked(outer),
            AssignmentExpressionSyntax outer => IsAsked(outer),
            _ => false,
        };
}
