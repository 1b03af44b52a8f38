using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Recognises a cell that fails because it stands above the cell that declares one of its names.</summary>
/// <param name="sources">The code of each cell; null where there is none.</param>
/// <param name="onBegin">Is told of each cell before it is read.</param>
internal sealed class MovedCells(IReadOnlyList<string?> sources, Action<int> onBegin)
{
    private const string UnknownName = "CS0103";
    private const string UnknownType = "CS0246";

    private Dictionary<string, int>? firstCellByName;

    public bool MayNeedLaterCell(CellImage failed)
    {
        var error = failed.Errors[0];
        if (error.Id is UnknownName or UnknownType)
        {
            return true;
        }

        // A name of the notebook's own is not unknown if an import has it too, as Solution. It is only misused.
        firstCellByName ??= FindDeclarations();
        var used = error.Location.SourceTree?.GetRoot().DescendantTokens().Where(StandsAlone) ?? [];
        return used.Any(name => firstCellByName.GetValueOrDefault(name.ValueText, -1) > failed.Cell);
    }

    private static bool StandsAlone(SyntaxToken token) =>
        token.Parent is SimpleNameSyntax name
        && token.IsKind(SyntaxKind.IdentifierToken)
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    private static IEnumerable<SyntaxToken> NamesOf(MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier),
            MethodDeclarationSyntax method => [method.Identifier],
            PropertyDeclarationSyntax property => [property.Identifier],
            BaseTypeDeclarationSyntax type => [type.Identifier],
            DelegateDeclarationSyntax type => [type.Identifier],
            _ => [],
        };

    private Dictionary<string, int> FindDeclarations()
    {
        var found = new Dictionary<string, int>();
        foreach (var (cell, source) in sources.Index().Where(cell => cell.Item is not null))
        {
            onBegin(cell);
            foreach (var name in CellCompiler.Parse(source!).GetCompilationUnitRoot().Members.SelectMany(NamesOf))
            {
                found.TryAdd(name.ValueText, cell);
            }
        }

        return found;
    }
}
