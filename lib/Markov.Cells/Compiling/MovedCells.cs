using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Recognises a cell that stands above the cell that declares one of its names.</summary>
/// <param name="sources">The code of each cell; null where there is none.</param>
/// <param name="onBegin">Is told of each cell before it is read.</param>
internal sealed class MovedCells(IReadOnlyList<string?> sources, Action<int> onBegin)
{
    private const string UnknownName = "CS0103";
    private const string UnknownType = "CS0246";

    // What these give a graded cell is of no use to it. So if the notebook declares one, it means its own.
    private static readonly string[] YieldingNames =
    [
        "Solution",
        "Progress",
        "ResetProgress",
        "Help",
        "Practice",
        "PracticeTopics",
        "Outcome",
        "HTML",
        "CSS",
        "Javascript",
        "DisplayAs",
        "DisplayTable",
        "Update",
    ];

    private Dictionary<string, int>? firstCellByName;

    public IEnumerable<int> CellsWithCode =>
        Enumerable.Range(0, sources.Count).Where(cell => sources[cell] is not null);

    public string SourceOf(int cell) => sources[cell]!;

    /// <summary>Whether a cell takes the kit's meaning of a name that the notebook declares further down.</summary>
    public bool BorrowsName(int cell, Compilation compilation)
    {
        var tree = compilation.SyntaxTrees.Single();
        var suspects = tree.GetRoot()
            .DescendantNodes()
            .OfType<SimpleNameSyntax>()
            .Where(name => YieldingNames.Contains(name.Identifier.ValueText))
            .Where(name => IsFirstDeclaredBelow(cell, name.Identifier.ValueText));
        return suspects.Any(name => IsTheKits(compilation.GetSemanticModel(tree).GetSymbolInfo(name)));
    }

    public bool MayNeedLaterCell(CellImage failed)
    {
        var error = failed.Errors[0];
        if (error.Id is UnknownName or UnknownType)
        {
            return true;
        }

        // A name of the notebook's own is not unknown if an import has it too, as Solution. It is only misused.
        var used = error.Location.SourceTree?.GetRoot().DescendantTokens().Where(StandsAlone) ?? [];
        return used.Any(name => IsFirstDeclaredBelow(failed.Cell, name.ValueText));
    }

    private bool IsFirstDeclaredBelow(int cell, string name) =>
        (firstCellByName ??= FindDeclarations()).GetValueOrDefault(name, -1) > cell;

    private static bool IsTheKits(SymbolInfo found) =>
        (found.Symbol ?? found.CandidateSymbols.FirstOrDefault())?.ContainingAssembly?.Name.Split('.')[0]
        == nameof(Markov);

    private static bool StandsAlone(SyntaxToken token) =>
        token.Parent is SimpleNameSyntax name
        && token.IsKind(SyntaxKind.IdentifierToken)
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    private Dictionary<string, int> FindDeclarations()
    {
        var found = new Dictionary<string, int>();
        foreach (var (cell, source) in sources.Index().Where(cell => cell.Item is not null))
        {
            onBegin(cell);
            foreach (
                var name in CellCompiler.Parse(source!).GetCompilationUnitRoot().Members.SelectMany(DeclaredNames.Of)
            )
            {
                found.TryAdd(name.ValueText, cell);
            }
        }

        return found;
    }
}
