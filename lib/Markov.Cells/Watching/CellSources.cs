using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Where a name is declared. It tells one variable from another of the same name.</summary>
internal readonly record struct Place(SemanticModel? Cell, int Position);

/// <summary>
/// Leads from a name back to its declaration as it was typed. A cell sees those before it as they were compiled, with
/// the host's insertions.
/// </summary>
internal sealed class CellSources
{
    private readonly Dictionary<SyntaxTree, SemanticModel> typed = [];
    private readonly Dictionary<SyntaxTree, WatchedCell> compiled = [];

    public IEnumerable<SemanticModel> Cells => typed.Values;

    public void AddTyped(SemanticModel cell) => typed[cell.SyntaxTree] = cell;

    public void RemoveTyped(SemanticModel cell) => typed.Remove(cell.SyntaxTree);

    public void AddCompiled(SyntaxTree tree, WatchedCell cell) => compiled[tree] = cell;

    /// <summary>Null for a name that no cell declares.</summary>
    public Place? PlaceOf(ISymbol symbol)
    {
        if (symbol.OriginalDefinition.Locations is not [{ SourceTree: { } tree, SourceSpan.Start: var start }, ..])
        {
            return null;
        }

        if (typed.TryGetValue(tree, out var model))
        {
            return new(model, start);
        }

        return compiled.TryGetValue(tree, out var cell) ? new(cell.Typed, cell.TypedPosition(start)) : null;
    }

    /// <summary>Null unless the function has a body in some cell.</summary>
    public IOperation? BodyOf(IMethodSymbol? function)
    {
        if (function is null || PlaceOf(function) is not { Cell: { } cell } place)
        {
            return null;
        }

        var declaration = NodesAt(place)
            .FirstOrDefault(node =>
                node is MemberDeclarationSyntax or LocalFunctionStatementSyntax or AccessorDeclarationSyntax
            );
        var body = declaration?.ChildNodes().FirstOrDefault(node => node is BlockSyntax or ArrowExpressionClauseSyntax);
        return body is null ? null : cell.GetOperation(body);
    }

    /// <summary>What a variable is given where it is declared, if anything.</summary>
    public IOperation? FirstValueOf(ISymbol variable)
    {
        if (PlaceOf(variable) is not { Cell: { } cell } place)
        {
            return null;
        }

        return NodesAt(place).First() is VariableDeclaratorSyntax { Initializer: { } initializer }
            ? (cell.GetOperation(initializer) as ISymbolInitializerOperation)?.Value
            : null;
    }

    /// <summary>What the variable of a <c>foreach</c> goes through. Null for any other variable.</summary>
    public IOperation? CollectionOf(ISymbol variable) =>
        PlaceOf(variable) is { Cell: { } cell } place && NodesAt(place).First() is ForEachStatementSyntax loop
            ? cell.GetOperation(loop.Expression)
            : null;

    private static IEnumerable<SyntaxNode> NodesAt(Place place) =>
        place.Cell!.SyntaxTree.GetRoot().FindToken(place.Position).Parent!.AncestorsAndSelf();
}
