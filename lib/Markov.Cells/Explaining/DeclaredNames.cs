using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Finds the names that a cell gives to the cells after it.</summary>
internal static class DeclaredNames
{
    public static IEnumerable<SyntaxToken> Of(MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier),
            MethodDeclarationSyntax method => [method.Identifier],
            PropertyDeclarationSyntax property => [property.Identifier],
            BaseTypeDeclarationSyntax type => [type.Identifier],
            DelegateDeclarationSyntax type => [type.Identifier],
            _ => [],
        };

    /// <summary>Notes the names that a cell with errors was meant to declare, also those that lack their <c>var</c>.</summary>
    public static void Remember(Draft failed, TypedCell typed, Dictionary<string, QuotedLine> lines)
    {
        foreach (var (name, place) in In(failed))
        {
            lines[name] = typed.Quote(place) with { Owner = typed.Owner ?? QuotedLine.EarlierCell, Mark = null };
        }
    }

    private static IEnumerable<(string Name, TextSpan Place)> In(Draft cell) =>
        cell
            .Tree.GetCompilationUnitRoot()
            .Members.Where(member => !IsBrokenName(member))
            .SelectMany(member => Of(member).Concat(Assigned(member)))
            .Where(name => !name.IsMissing)
            .Select(name => (name.ValueText, name.Span));

    // Neither "var mean time = 4" nor a sentence was meant to declare its second word.
    private static bool IsBrokenName(MemberDeclarationSyntax member) =>
        member
            is FieldDeclarationSyntax
            {
                SemicolonToken.IsMissing: true,
                Declaration.Variables: [{ Initializer: null }]
            };

    private static IEnumerable<SyntaxToken> Assigned(MemberDeclarationSyntax member)
    {
        var statement = (member as GlobalStatementSyntax)?.Statement as ExpressionStatementSyntax;
        var assignment = statement?.Expression as AssignmentExpressionSyntax;
        return assignment?.Left switch
        {
            IdentifierNameSyntax name when assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) =>
            [
                name.Identifier,
            ],
            DeclarationExpressionSyntax several => several
                .DescendantNodes()
                .OfType<SingleVariableDesignationSyntax>()
                .Select(one => one.Identifier),
            _ => [],
        };
    }
}
