using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Finds the names of the tuples in an answer, in the shape in which the answer will be taken down.</summary>
internal sealed class NameFinder(CellSources sources)
{
    /// <summary>Null if no tuple in it has a name.</summary>
    public TupleNames? Of(IOperation answer) => Of(answer, ResponseReader.DeepestNesting);

    private static TupleNames? ForEach(TupleNames? each) => each is null ? null : new(Each: each);

    private static string?[] OwnNames(INamedTypeSymbol tuple) =>
        [
            .. tuple.TupleElements.Select(member =>
                member.Name == member.CorrespondingTupleField?.Name ? null : member.Name
            ),
        ];

    private static TupleNames? Of(ITypeSymbol? type, int depth) =>
        type switch
        {
            _ when depth == 0 => null,
            IArrayTypeSymbol { Rank: 2 } grid => ForEach(ForEach(Of(grid.ElementType, depth - 1))),
            IArrayTypeSymbol array => ForEach(Of(array.ElementType, depth - 1)),
            INamedTypeSymbol named => OfNamed(named, depth - 1),
            _ => null,
        };

    private static TupleNames? OfNamed(INamedTypeSymbol type, int depth)
    {
        TupleNames?[] Parts(IEnumerable<ITypeSymbol> types) => [.. types.Select(part => Of(part, depth))];

        return type switch
        {
            { IsTupleType: true } => TupleNames.Of(
                OwnNames(type),
                Parts(type.TupleElements.Select(member => member.Type))
            ),
            { IsAnonymousType: true } => TupleNames.Of(
                [],
                Parts(type.GetMembers().OfType<IPropertySymbol>().Select(member => member.Type))
            ),
            { DelegateInvokeMethod: { } function } => ForEach(Of(function.ReturnType, depth)),
            { Name: nameof(Nullable), TypeArguments: [var value] } => Of(value, depth),
            { Name: nameof(KeyValuePair), TypeArguments: [_, _] pair } => TupleNames.Of([], Parts(pair)),
            _ => ForEach(Of(ItemType(type), depth)),
        };
    }

    // A dictionary is taken down as its values, each under its key.
    private static ITypeSymbol? ItemType(INamedTypeSymbol type)
    {
        INamedTypeSymbol[] roles = [type, .. type.AllInterfaces];
        var role = roles.FirstOrDefault(role => role.MetadataName is "IDictionary`2" or "IReadOnlyDictionary`2")
            ?? roles.FirstOrDefault(role => role.MetadataName == "IEnumerable`1");
        return role?.TypeArguments[^1];
    }

    // Such a type has lost the names of the tuple that was put into it.
    private static bool IsVague(ITypeSymbol? type) =>
        type
            is { SpecialType: SpecialType.System_Object or SpecialType.System_Delegate }
                or { TypeKind: TypeKind.Dynamic }
                or IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Object };

    private static bool Changes(SyntaxNode node, string name)
    {
        var target = node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,

            // As in Array.Reverse(items).
            ArgumentSyntax { Expression: IdentifierNameSyntax given, Parent.Parent: InvocationExpressionSyntax call }
                when !CourseCalls.HandsIn(call.Expression.GetLastToken().ValueText) => given,
            _ => null,
        };
        return target?.DescendantTokens().Any(token => token.ValueText == name) == true;
    }

    // What is written in place says more than its type does: an array drops the names on which its items disagree.
    private TupleNames? Of(IOperation value, int depth) =>
        value switch
        {
            _ when depth == 0 => null,
            IConversionOperation conversion when IsVague(conversion.Type) || conversion.IsImplicit => OfConverted(
                conversion,
                depth
            ),
            IDelegateCreationOperation { Target: IMethodReferenceOperation named } => ForEach(
                Of(named.Method.ReturnType, depth)
            ),
            ITupleOperation { Type: INamedTypeSymbol type } tuple => TupleNames.Of(
                OwnNames(type),
                Parts(tuple.Elements, depth)
            ),
            IArrayCreationOperation { Initializer: { } items } => Of(items, depth) ?? Of(value.Type, depth),
            IArrayInitializerOperation items => TupleNames.Of([], Parts(items.ElementValues, depth)),
            ICollectionExpressionOperation list => OfList(list, depth),
            ILocalReferenceOperation variable => OfVariable(variable.Local, variable.Type, depth),
            IFieldReferenceOperation variable => OfVariable(variable.Field, variable.Type, depth),
            _ => Of(value.Type, depth),
        };

    private TupleNames? OfConverted(IConversionOperation conversion, int depth) =>
        conversion.OperatorMethod is null
            ? Of(conversion.Operand, depth) ?? Of(conversion.Type, depth)
            : Of(conversion.Type, depth);

    private TupleNames?[] Parts(IEnumerable<IOperation> items, int depth) =>
        [.. items.Select(item => Of(item, depth - 1))];

    private TupleNames? OfList(ICollectionExpressionOperation list, int depth) =>
        list.Elements switch
        {
            [ISpreadOperation all] => Of(all.Operand, depth),
            var items when items.Any(item => item is ISpreadOperation) => Of(list.Type, depth),
            var items => TupleNames.Of([], Parts(items, depth)),
        };

    private TupleNames? OfVariable(ISymbol variable, ITypeSymbol? type, int depth)
    {
        var declared = Of(type, depth);
        var mayHideNames = IsVague(type) || type is IArrayTypeSymbol { ElementType.IsTupleType: true };
        if (declared is not null || !mayHideNames || IsEverChanged(variable))
        {
            return declared;
        }

        return sources.FirstValueOf(variable) is { } first ? Of(first, depth - 1) : null;
    }

    private bool IsEverChanged(ISymbol variable)
    {
        var home = sources.PlaceOf(variable)?.Cell;
        return sources
            .Cells.SkipWhile(cell => cell != home)
            .SelectMany(cell => cell.SyntaxTree.GetRoot().DescendantNodes())
            .Any(node => Changes(node, variable.Name));
    }
}
