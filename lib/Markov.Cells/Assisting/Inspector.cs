using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Works out what a student asks about when they ask for help at the cursor.</summary>
internal static class Inspector
{
    public static IReadOnlyList<HelpEntry> At(SemanticModel model, int cursor)
    {
        var root = model.SyntaxTree.GetRoot();
        var (before, after) = (TokenBefore(root, cursor), root.FindToken(cursor));
        var name = new[] { before, after }.FirstOrDefault(token => IsNameAt(token, cursor));
        var named = name.Parent is { } node ? Meanings(model, node) : [];

        // A variable says little of the call that it is passed to, so both are shown.
        if (named is [var meaning, ..] && Symbols.VariableType(meaning) is null)
        {
            return [.. named.Select(SymbolHelp.Of)];
        }

        return [.. named.Concat(CallAt(model, before, cursor)).Select(SymbolHelp.Of)];
    }

    // The spaces at the start of a line belong to the token after them.
    private static SyntaxToken TokenBefore(SyntaxNode root, int cursor)
    {
        var token = root.FindToken(Math.Max(0, cursor - 1));
        return token.SpanStart < cursor && !token.IsKind(SyntaxKind.EndOfFileToken) ? token : token.GetPreviousToken();
    }

    private static bool IsNameAt(SyntaxToken token, int cursor) =>
        (token.IsKind(SyntaxKind.IdentifierToken) || token.Parent is PredefinedTypeSyntax)
        && token.Parent?.Parent is not NameColonSyntax
        && token.Span.IntersectsWith(cursor);

    private static IReadOnlyList<ISymbol> Meanings(SemanticModel model, SyntaxNode node)
    {
        if (node is not ExpressionSyntax)
        {
            return model.GetDeclaredSymbol(node) is { } declared ? [declared] : [];
        }

        var whole = node is SimpleNameSyntax name && Receivers.Before(name) is not null ? node.Parent! : node;
        var meaning = model.GetSymbolInfo(whole).Symbol;
        if (Symbols.VariableType(meaning) is null && ArgumentsAfter(whole) is { } arguments)
        {
            return new CallSite(model, arguments).Forms();
        }

        var forms = model.GetMemberGroup(whole).Where(form => !Symbols.IsHidden(form)).ToList();
        if (forms.Count > 0)
        {
            return [.. forms.OrderByDescending(CallSite.NeedsOnlyText)];
        }

        return meaning is null or IErrorTypeSymbol ? ByLookup(model, node) : [meaning];
    }

    // In unfinished code the name may have been parsed as something that it is not.
    private static ISymbol[] ByLookup(SemanticModel model, SyntaxNode node) =>
        node is SimpleNameSyntax name
            ? [.. new NameLookup(model, name).Candidates().Where(symbol => symbol.Name == name.Identifier.ValueText)]
            : [];

    private static ArgumentListSyntax? ArgumentsAfter(SyntaxNode name) =>
        name.Parent switch
        {
            InvocationExpressionSyntax call => call.ArgumentList,
            ObjectCreationExpressionSyntax creation => creation.ArgumentList,
            _ => null,
        };

    // The innermost call that the cursor is in, or else the one that ends at it.
    private static IReadOnlyList<ISymbol> CallAt(SemanticModel model, SyntaxToken before, int cursor)
    {
        var lists = before.Parent?.AncestorsAndSelf().OfType<BaseArgumentListSyntax>() ?? [];
        var inside = lists.Where(list => IsInside(list, cursor));
        var ended = lists.Where(list => list.Span.End == cursor);
        var forms = inside.Concat(ended).Select(list => new CallSite(model, list).Forms());
        return forms.FirstOrDefault(found => found.Count > 0) ?? [];
    }

    private static bool IsInside(BaseArgumentListSyntax list, int cursor) =>
        list.SpanStart < cursor && (cursor < list.Span.End || list.ChildTokens().Last().IsMissing);
}
