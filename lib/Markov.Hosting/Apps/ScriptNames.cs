using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting;

/// <summary>
/// A notebook may declare a name again in each cell, and a program may not. So a cell whose names no other cell uses
/// gets braces of its own, and any name that still clashes gets a number.
/// </summary>
internal sealed class ScriptNames
{
    private readonly Dictionary<SyntaxToken, ISymbol> meanings = [];
    private readonly Dictionary<Location, string> newNames = [];
    private readonly HashSet<SyntaxTree> enclosed = [];
    private readonly HashSet<string> written;

    public ScriptNames(IReadOnlyList<SemanticModel> cells)
    {
        var tokens = cells
            .SelectMany(cell =>
                cell.SyntaxTree.GetRoot()
                    .DescendantTokens()
                    .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                    .Select(token => (cell, token))
            )
            .ToArray();
        written = [.. tokens.Select(item => item.token.ValueText)];
        var declared = tokens.Select(item => Declared(item.cell, item.token)).OfType<ISymbol>().ToArray();
        var shared = declared.Where(IsShared).ToArray();
        var sharedByName = shared.ToLookup(symbol => symbol.Name);

        // What the program itself needs, and what a cell took from a library before a later cell declared the same
        // name.
        HashSet<string> taken = ["args", "Program", nameof(ResultsPage), AppSource.ExtensionsClass];
        foreach (var (cell, token) in tokens.Where(item => sharedByName.Contains(item.token.ValueText)))
        {
            if ((Declared(cell, token) ?? Referenced(cell, token)) is { Locations: [{ IsInSource: true }, ..] } symbol)
            {
                meanings[token] = symbol;
            }
            else if (StandsAlone(token))
            {
                taken.Add(token.ValueText);
            }
        }

        var usedElsewhere = meanings
            .Where(use => use.Key.SyntaxTree != CellOf(use.Value))
            .Select(use => CellOf(use.Value))
            .ToHashSet();
        enclosed.UnionWith(
            shared
                .Where(symbol => symbol is not ITypeSymbol && sharedByName[symbol.Name].Count() > 1)
                .Select(CellOf)
                .Except(usedElsewhere)
        );
        foreach (var symbol in shared.Where(symbol => !IsInBraces(symbol) && !taken.Add(symbol.Name)))
        {
            Rename(symbol);
        }

        // An inner block may not reuse a name of the block around it.
        foreach (
            var cell in declared
                .Where(symbol => IsShared(symbol) ? IsInBraces(symbol) : IsBlockVariable(symbol))
                .GroupBy(CellOf)
        )
        {
            var own = new HashSet<string>();
            foreach (var symbol in cell.OrderByDescending(IsShared))
            {
                var isFree = IsShared(symbol) ? own.Add(symbol.Name) : !own.Contains(symbol.Name);
                if (!isFree || taken.Contains(symbol.Name))
                {
                    Rename(symbol);
                }
            }
        }

        bool IsInBraces(ISymbol symbol) =>
            symbol is not (ITypeSymbol or IMethodSymbol { IsExtensionMethod: true })
            && enclosed.Contains(CellOf(symbol));
    }

    public bool NeedsBraces(SyntaxTree cell) => enclosed.Contains(cell);

    /// <summary>What the program writes in place of an identifier, or null if it stays.</summary>
    public string? NewName(SyntaxToken identifier) =>
        meanings.TryGetValue(identifier, out var symbol) ? newNames.GetValueOrDefault(symbol.Locations[0]) : null;

    private static SyntaxTree CellOf(ISymbol symbol) => symbol.Locations[0].SourceTree!;

    private static bool IsShared(ISymbol symbol) =>
        symbol is IFieldSymbol or IMethodSymbol or INamedTypeSymbol
        && symbol.ContainingSymbol is INamedTypeSymbol { IsScriptClass: true };

    // Within a function or a lambda, a variable may hide an outer one.
    private static bool IsBlockVariable(ISymbol symbol) =>
        symbol is ILocalSymbol or IRangeVariableSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction }
        && !symbol
            .DeclaringSyntaxReferences[0]
            .GetSyntax()
            .Ancestors()
            .Any(node =>
                node
                    is AnonymousFunctionExpressionSyntax
                        or LocalFunctionStatementSyntax
                        or MethodDeclarationSyntax
                        or BaseTypeDeclarationSyntax
            );

    private static bool StandsAlone(SyntaxToken token) =>
        token.Parent is SimpleNameSyntax name
        && name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } member => member.Left != name,
            var parent => parent
                is not (NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax or QualifiedNameSyntax),
        };

    private static ISymbol? Declared(SemanticModel cell, SyntaxToken token) =>
        token.Parent is SimpleNameSyntax
            ? null
            : cell.GetDeclaredSymbol(token.Parent!) switch
            {
                IMethodSymbol { MethodKind: MethodKind.Constructor } => null,
                var symbol => symbol?.Name == token.ValueText ? symbol : null,
            };

    private static ISymbol? Referenced(SemanticModel cell, SyntaxToken token)
    {
        if (token.Parent is ConstructorDeclarationSyntax constructor)
        {
            return cell.GetDeclaredSymbol(constructor)?.ContainingType;
        }

        // The overload may be unknown, if it takes a type from a package that is not loaded here.
        var found = cell.GetSymbolInfo(token.Parent!);
        var symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();

        // A member that took its name from a variable, as in new { n }, keeps that name.
        return symbol is IPropertySymbol or IFieldSymbol { ContainingType.IsTupleType: true } ? null : symbol;
    }

    private void Rename(ISymbol symbol) =>
        newNames[symbol.Locations[0]] = Enumerable
            .Range(2, written.Count + 1)
            .Select(number => $"{symbol.Name}{(char.IsDigit(symbol.Name[^1]) ? "_" : "")}{number}")
            .First(written.Add);
}
