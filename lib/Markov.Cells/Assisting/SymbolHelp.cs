using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Puts a name's signature together with its doc comment.</summary>
internal static class SymbolHelp
{
    private const string Slashes = "///";

    public static HelpEntry Of(ISymbol symbol)
    {
        var comment = CommentOf(symbol);
        if (comment.Summary.Length == 0 && Symbols.VariableType(symbol) is INamedTypeSymbol type)
        {
            comment = CommentOf(type);
        }

        return new(Signatures.Of(symbol), comment, [.. Symbols.Parameters(symbol).Select(parameter => parameter.Name)]);
    }

    private static DocComment CommentOf(ISymbol symbol)
    {
        var declared = Symbols.Declared(symbol);
        if (declared.DeclaringSyntaxReferences is [var source, ..] && declared is not INamespaceSymbol)
        {
            return Written(source.GetSyntax());
        }

        var places = Inherited(declared)
            .Prepend(declared)
            .Select(PlaceOf)
            .Append(StandInFor(declared))
            .OfType<DocPlace>();
        return DocLibrary.Shared.Find([.. places]);
    }

    // Cells are parsed without their doc comments, which are then ordinary ones.
    private static DocComment Written(SyntaxNode declaration)
    {
        var commented = declaration is VariableDeclaratorSyntax ? declaration.Parent!.Parent! : declaration;
        var lines = commented.GetLeadingTrivia().ToFullString().Split('\n').Select(line => line.Trim());
        var comment = lines.Where(line => line.StartsWith(Slashes, StringComparison.Ordinal));
        return DocComment.Parse(string.Join('\n', comment.Select(line => line[Slashes.Length..])));
    }

    private static DocPlace? PlaceOf(ISymbol symbol) =>
        symbol.ContainingAssembly is { } assembly && symbol.OriginalDefinition.GetDocumentationCommentId() is { } id
            ? new(assembly.Name, id)
            : null;

    // The kernel's own helpers come without comments, but those that stand in for them elsewhere have some.
    private static DocPlace? StandInFor(ISymbol symbol)
    {
        if (!Symbols.IsKernelsHelper(symbol) || symbol.GetDocumentationCommentId() is not { } id)
        {
            return null;
        }

        var (owner, standIn) = (symbol.ContainingType.ToDisplayString(), typeof(KernelNames));
        return new(standIn.Assembly.GetName().Name!, id.Replace(owner, standIn.FullName, StringComparison.Ordinal));
    }

    private static IEnumerable<ISymbol> Inherited(ISymbol member)
    {
        if (member.ContainingType is not { } owner)
        {
            return [];
        }

        var bases = member.IsOverride ? Symbols.Lineage(owner.BaseType) : [];
        var namesakes = bases.Concat(owner.AllInterfaces).SelectMany(type => type.GetMembers(member.Name));
        return namesakes.Where(other => Symbols.Parameters(other).Count == Symbols.Parameters(member).Count);
    }
}
