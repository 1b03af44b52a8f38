using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises a call without its brackets, and round and square brackets in each other's place.</summary>
internal static class Brackets
{
    private const string Entry =
        "An entry is picked with square brackets. An array counts its positions from 0, and a chain goes by its states' names.";
    private const string Rows = "A list of rows takes a pair of brackets for each position: `rows[i][j]`.";
    private const string Table = "A chain or a matrix takes both states in one pair of brackets: `chain[from, to]`.";

    public static IEnumerable<Mend> Read(Fault fault) => [.. Uncalled(fault), .. Called(fault), .. Indexed(fault)];

    /// <summary>The mend for a method that is named and not called. Null for anything else.</summary>
    public static Mend? Call(Draft draft, ExpressionSyntax name)
    {
        var isCalled =
            name.Parent is InvocationExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;
        var meant = draft.Model.GetSymbolInfo(name);
        ISymbol?[] found =
        [
            .. draft.Model.GetMemberGroup(name),
            .. meant.CandidateSymbols,
            meant.Symbol,
            .. Extensions(draft, name),
        ];
        if (
            isCalled
            || draft.TypeOf(name) is not null
            || found.OfType<IMethodSymbol>().ToArray() is not [_, ..] methods
        )
        {
            return null;
        }

        var cause = $"{Explanation.Code(methods[0].Name)} is a method. To call it, put round brackets after its name.";
        if (methods.Any(method => method.Parameters.All(parameter => parameter.IsOptional)))
        {
            return new(cause, name.GetLastToken().Span, Mend.Insert(name.Span.End, "()"));
        }

        return name.Parent is ElementAccessExpressionSyntax { ArgumentList: var list }
            ? new(
                cause,
                list.Span,
                new TextChange(list.OpenBracketToken.Span, "("),
                new TextChange(list.CloseBracketToken.Span, ")")
            )
            : new Mend($"{cause}\n{CallForms.Of(methods)}", name.GetLastToken().Span);
    }

    /// <summary>What a name after a dot can stand for, extension methods included.</summary>
    public static ImmutableArray<ISymbol> Extensions(Draft draft, ExpressionSyntax name) =>
        name is MemberAccessExpressionSyntax access && draft.TypeOf(access.Expression) is { } owner
            ? draft.Model.LookupSymbols(
                name.SpanStart,
                owner,
                access.Name.Identifier.ValueText,
                includeReducedExtensionMethods: true
            )
            : [];

    private static IEnumerable<Mend> Uncalled(Fault fault)
    {
        if (
            fault.Id
            is not (
                "CS0428"
                or "CS0119"
                or "CS8917"
                or "CS0019"
                or "CS0021"
                or "CS1503"
                or "CS0815"
                or "CS0446"
                or "CS0023"
                or "CS0411"
                or "CS0029"
            )
        )
        {
            return [];
        }

        var around =
            fault.Node.Parent is MemberAccessExpressionSyntax access && access.Name == fault.Node ? access : fault.Node;
        var names = around
            .DescendantNodesAndSelf()
            .Where(node => node is SimpleNameSyntax or MemberAccessExpressionSyntax)
            .Cast<ExpressionSyntax>();

        // As an argument, a method may be meant to go uncalled.
        var calls = names.Select(name => (IsArgument: name.Parent is ArgumentSyntax, Mend: Call(fault.Draft, name)));
        return calls
            .Where(call => call.Mend is not null && (!call.IsArgument || call.Mend.Edits.Count > 0))
            .Select(call => call.Mend! with { IsGuess = call.IsArgument });
    }

    // In f()(x), the error is on f(), which is what is being called.
    private static InvocationExpressionSyntax? CallOf(SyntaxNode callee) =>
        callee.Parent?.FirstAncestorOrSelf<InvocationExpressionSyntax>();

    private static IEnumerable<Mend> Called(Fault fault)
    {
        if (fault.Id is not ("CS1955" or "CS0149") || CallOf(fault.Node) is not { ArgumentList: var list } call)
        {
            yield break;
        }

        var name = Explanation.Code(call.Expression.GetLastToken().Text);
        var found = fault.Model.GetSymbolInfo(call.Expression);
        if ((found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) is ITypeSymbol)
        {
            yield return new(
                $"{name} is a type. To make one, write `new` before it.",
                call.Expression.Span,
                Mend.Insert(call.SpanStart, "new ")
            );
        }
        else if (list.Arguments.Count == 0)
        {
            yield return Mend.Replace($"{name} is a value, not a method, so it takes no brackets.", list.Span, "");
        }
        else
        {
            // A number may have been counted from 1, as MATLAB and R count.
            var isByName = list.Arguments.All(argument => Types.IsText(fault.Draft.TypeOf(argument.Expression)));
            TextChange[] square = [new(list.OpenParenToken.Span, "["), new(list.CloseParenToken.Span, "]")];
            yield return new(Entry, list.Span, isByName ? square : []);
        }
    }

    private static IEnumerable<Mend> Indexed(Fault fault)
    {
        if (
            fault.Id is not ("CS0022" or "CS7036" or "CS1501")
            || fault.Node.FirstAncestorOrSelf<ElementAccessExpressionSyntax>() is not { } lookup
        )
        {
            yield break;
        }

        var list = lookup.ArgumentList;
        if (
            fault.Draft.TypeOf(lookup.Expression) is IArrayTypeSymbol { ElementType: IArrayTypeSymbol }
            && list.Arguments is [var row, var column]
        )
        {
            yield return new(
                Rows,
                list.Span,
                new TextChange(TextSpan.FromBounds(row.Span.End, column.SpanStart), "][")
            );
        }
        else if (lookup.Parent is ElementAccessExpressionSyntax { ArgumentList: var next })
        {
            var between = TextSpan.FromBounds(list.CloseBracketToken.SpanStart, next.OpenBracketToken.Span.End);
            yield return Mend.Replace(Table, between, ", ");
        }
        else if (
            fault.Node == lookup
            && Types.IsOurs(fault.Draft.TypeOf(lookup.Expression))
            && list.Arguments.Count == 1
        )
        {
            yield return new($"{Table} A whole row is `chain.Matrix.Row(from)`.", list.Span);
        }
    }
}
