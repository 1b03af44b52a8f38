using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Finds what a member or an indexer is applied to.</summary>
internal static class Receivers
{
    /// <summary>The <c>a</c> of <c>a.b</c>, <c>a?.b</c>, <c>a[b]</c> or <c>a?[b]</c>. Null for anything else.</summary>
    public static ExpressionSyntax? Of(SyntaxNode? access) =>
        access switch
        {
            MemberAccessExpressionSyntax member => member.Expression,
            ElementAccessExpressionSyntax element => element.Expression,
            QualifiedNameSyntax qualified => qualified.Left,
            MemberBindingExpressionSyntax or ElementBindingExpressionSyntax => TestedForNull(access),
            _ => null,
        };

    /// <summary>What stands before the dot that stands before a name, or null if no dot does.</summary>
    public static ExpressionSyntax? Before(SimpleNameSyntax name) =>
        Of(name.Parent) is { } receiver && receiver.SpanStart < name.SpanStart ? receiver : null;

    private static ExpressionSyntax? TestedForNull(SyntaxNode binding) =>
        binding
            .Ancestors()
            .OfType<ConditionalAccessExpressionSyntax>()
            .FirstOrDefault(test => test.WhenNotNull.SpanStart == binding.SpanStart)
            ?.Expression;
}
