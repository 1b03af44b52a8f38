using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Puts a guard first in a function of any kind. A body after <c>=></c> becomes a block for that.</summary>
internal sealed class FunctionGuards(SemanticModel cell, GuardText text)
{
    /// <summary>A block, an arrow with its expression, or a lambda's expression. Null for all but a function with a body.</summary>
    public static SyntaxNode? BodyOf(SyntaxNode node) =>
        node switch
        {
            DestructorDeclarationSyntax => null,
            BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            LocalFunctionStatementSyntax local => (SyntaxNode?)local.Body ?? local.ExpressionBody,
            AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
            PropertyDeclarationSyntax property => property.ExpressionBody,
            IndexerDeclarationSyntax indexer => indexer.ExpressionBody,
            AnonymousFunctionExpressionSyntax lambda => lambda.Body,
            _ => null,
        };

    public Guard? For(SyntaxNode function)
    {
        if (BodyOf(function) is not { } body || SymbolOf(function) is not { } method)
        {
            return null;
        }

        var inside = (body as ArrowExpressionClauseSyntax)?.Expression ?? body;
        if (IsPlaceholder(inside))
        {
            return null;
        }

        var code = cell.GetOperation(inside);
        var (head, isArithmetic) = (HeadOf(function), PlainFormulas.IsOnlyArithmetic(code));

        // As a block, a formula would store its value before returning it, which costs more than the guard.
        if (isArithmetic && inside is ExpressionSyntax formula && GivesItsNumber(method, code!))
        {
            return Guard.Before(function, formula, text.Poll(head));
        }

        var isResumable = method.IsAsync || method.IsIterator;
        var entry = isArithmetic ? text.Pass(head, inside) : text.Entry(head, inside, isResumable);
        var first = IsDisposal(method) ? text.CleanUp(inside) + entry : entry;
        return body switch
        {
            BlockSyntax block => Guard.AtStart(function, block, first),
            ArrowExpressionClauseSyntax arrow => AsBlock(function, arrow, first + Lead(method, inside)),
            _ => Guard.Around(function, body.Span, $"{{ {first}{Lead(method, inside)}", "; }"),
        };
    }

    // Desk.IsPlaceholder knows an untouched answer by its first instructions, which a guard would displace.
    private static bool IsPlaceholder(SyntaxNode body)
    {
        var first = body.DescendantNodesAndSelf()
            .FirstOrDefault(node => node is not (BlockSyntax or EmptyStatementSyntax));
        var thrown = (first as ThrowStatementSyntax)?.Expression ?? (first as ThrowExpressionSyntax)?.Expression;
        return thrown is IdentifierNameSyntax or MemberAccessExpressionSyntax
            && thrown.GetLastToken().ValueText == "ToDo";
    }

    // Nothing is ever taken out of a cell, so the arrow becomes a comment.
    private static Guard AsBlock(SyntaxNode function, ArrowExpressionClauseSyntax arrow, string first)
    {
        var (opening, closing) = function is BasePropertyDeclarationSyntax ? ("{ get {", " } }") : ("{", " }");
        var afterArrow = TextSpan.FromBounds(arrow.ArrowToken.Span.End, function.Span.End);
        return Guard
            .At(function, arrow.SpanStart, " /*")
            .And(Guard.Around(function, afterArrow, $"*/ {opening} {first}", closing));
    }

    // What makes a statement of the expression that is a function's body.
    private static string Lead(IMethodSymbol method, SyntaxNode body)
    {
        var givesNothing = method.ReturnsVoid || method is { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } };
        return givesNothing || body is ThrowExpressionSyntax ? "" : "return ";
    }

    private static bool GivesItsNumber(IMethodSymbol method, IOperation formula) =>
        method.RefKind == RefKind.None
        && PlainFormulas.IsNumberOrBool(method.ReturnType)
        && method.ReturnType.SpecialType == formula.Type?.SpecialType;

    private static bool IsDisposal(IMethodSymbol method) =>
        method.Name.Split('.')[^1] is nameof(IDisposable.Dispose) or nameof(IAsyncDisposable.DisposeAsync);

    // Attributes may stand on lines of their own.
    private static SyntaxToken HeadOf(SyntaxNode function) =>
        function.ChildNodesAndTokens().First(part => !part.IsKind(SyntaxKind.AttributeList)) switch
        {
            { IsToken: true } part => part.AsToken(),
            var part => part.AsNode()!.GetFirstToken(),
        };

    private IMethodSymbol? SymbolOf(SyntaxNode function)
    {
        var symbol =
            function is ExpressionSyntax ? cell.GetSymbolInfo(function).Symbol : cell.GetDeclaredSymbol(function);
        return symbol is IPropertySymbol property ? property.GetMethod : symbol as IMethodSymbol;
    }
}
