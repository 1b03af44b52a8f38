using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises a list in square brackets that has no type to take, or the wrong one.</summary>
internal static class ListTypes
{
    private const string Declare =
        "A list in square brackets takes its type from the variable, so `var` will not do. Name the type, as in `double[]`.";
    private const string InBraces =
        "A list in braces takes its type from the variable, so `var` will not do. Name the type.";
    private const string Inline =
        "A list in square brackets needs a type, and nothing here gives it one. `new[] { … }` takes the type from its entries.";
    private const string Deeper =
        "The variable's type does not fit this list. A list of numbers is a `double[]`, and a list of rows is a `double[][]`.";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.Id is not ("CS9176" or "CS9174" or "CS0820" or "CS0622" or "CS1503" or "CS0411" or "CS0021"))
        {
            return [];
        }

        var lists = fault
            .Node.AncestorsAndSelf()
            .Where(IsList)
            .Reverse()
            .Concat(fault.OnLine<ExpressionSyntax>().Where(IsList));
        if (lists.FirstOrDefault() is not { } list)
        {
            return [];
        }

        if (list.Parent?.Parent?.Parent is VariableDeclarationSyntax { Type: var type })
        {
            var untyped = list is InitializerExpressionSyntax ? InBraces : Declare;
            var cause = type.IsVar ? untyped : Deeper;
            return
            [
                .. TypesOf(fault.Draft, list).Select(name => Mend.Replace(cause, type.Span, name)),
                new(cause, type.Span),
            ];
        }

        var isSure = fault.Id is "CS9176" or "CS9174";
        var made = new Mend(
            Inline,
            list.Span,
            [.. list.DescendantNodesAndSelf().OfType<CollectionExpressionSyntax>().SelectMany(AsArray)]
        );
        return made.Edits.Count > 0 ? [made with { IsGuess = !isSure }] : [];
    }

    private static bool IsList(SyntaxNode node) =>
        node
            is CollectionExpressionSyntax
                or InitializerExpressionSyntax { Parent: EqualsValueClauseSyntax or InitializerExpressionSyntax };

    private static TextChange[] AsArray(CollectionExpressionSyntax list) =>
        [new(list.OpenBracketToken.Span, "new[] { "), new(list.CloseBracketToken.Span, " }")];

    private static IEnumerable<SyntaxNode> ItemsOf(SyntaxNode list) =>
        list.ChildNodes().Select(item => item is ExpressionElementSyntax element ? element.Expression : item);

    private static IEnumerable<SyntaxNode> Entries(SyntaxNode node) =>
        IsList(node) ? ItemsOf(node).SelectMany(Entries) : [node];

    private static int Depth(SyntaxNode node) =>
        IsList(node) ? 1 + ItemsOf(node).Select(Depth).DefaultIfEmpty().Max() : 0;

    private static string[] TypesOf(Draft draft, SyntaxNode list)
    {
        SyntaxNode[] entries = [.. Entries(list)];
        var entry = EntryType(draft, entries);
        var depth = Depth(list);
        if (list is InitializerExpressionSyntax)
        {
            return [$"{entry}[{new string(',', depth - 1)}]"];
        }

        var row = entry + string.Concat(Enumerable.Repeat("[]", depth - 1));
        var grows = entries.Length == 0 || draft.Root.DescendantTokens().Any(token => token.Text is "Add" or "append");
        return grows ? [$"List<{row}>", $"{row}[]"] : [$"{row}[]"];
    }

    // The widest kind of number among the entries. A division of whole numbers was meant to give a fraction.
    private static string EntryType(Draft draft, SyntaxNode[] entries)
    {
        ITypeSymbol[] types = [.. entries.Select(draft.TypeOf).OfType<ITypeSymbol>()];
        var widest = types.FirstOrDefault(Types.IsSymbolic)
            ?? types.FirstOrDefault(Types.IsDouble)
            ?? types.FirstOrDefault(type => !Types.IsWhole(type));
        if (widest is not null)
        {
            return draft.NameOf(widest);
        }

        var divides = entries.SelectMany(entry => entry.DescendantTokens()).Any(token => token.Text is "/" or "^");
        return types.Length < entries.Length || types.Length == 0 || divides ? "double" : draft.NameOf(types[0]);
    }
}
