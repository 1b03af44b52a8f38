using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Markov.Hosting;

/// <summary>Puts a call of <see cref="Counter"/> wherever code can come round again: loops, jumps and functions.</summary>
internal sealed class StepCounting : CSharpSyntaxRewriter
{
    public const string Counter = "markovStep";

    private static readonly StatementSyntax Step = ParseStatement($"{Counter}();");

    public override SyntaxNode? Visit(SyntaxNode? node) =>
        base.Visit(node) switch
        {
            ForStatementSyntax loop => loop.WithStatement(Counted(loop.Statement)),
            CommonForEachStatementSyntax loop => loop.WithStatement(Counted(loop.Statement)),
            WhileStatementSyntax loop => loop.WithStatement(Counted(loop.Statement)),
            DoStatementSyntax loop => loop.WithStatement(Counted(loop.Statement)),
            GotoStatementSyntax jump => Counted(jump),
            LocalFunctionStatementSyntax function => Counted(function),

            // Only a lambda that is assigned after its declaration can call itself.
            LambdaExpressionSyntax lambda when node!.Parent is AssignmentExpressionSyntax => lambda.WithBody(
                Counted((StatementSyntax?)lambda.Block ?? Returning(lambda.ExpressionBody!))
            ),
            var other => other,
        };

    private static BlockSyntax Counted(StatementSyntax body) => Block(Step, body);

    private static ReturnStatementSyntax Returning(ExpressionSyntax value) =>
        ReturnStatement(value.WithLeadingTrivia(Space));

    private static LocalFunctionStatementSyntax Counted(LocalFunctionStatementSyntax function)
    {
        var isVoid = function.ReturnType is PredefinedTypeSyntax { Keyword.Text: "void" };
        StatementSyntax body = function switch
        {
            { Body: { } block } => block,
            _ when isVoid => ExpressionStatement(function.ExpressionBody!.Expression),
            _ => Returning(function.ExpressionBody!.Expression),
        };

        // A static function could not reach the counter.
        return function
            .WithModifiers(TokenList(function.Modifiers.Where(word => !word.IsKind(SyntaxKind.StaticKeyword))))
            .WithExpressionBody(null)
            .WithSemicolonToken(default)
            .WithBody(Counted(body));
    }
}
