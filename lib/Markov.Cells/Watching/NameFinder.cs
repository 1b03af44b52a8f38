using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Finds the names of the tuples in an answer, in the shape in which the answer will be taken down.</summary>
internal sealed class NameFinder(CellSources sources)
{
    private readonly HashSet<Place?> following = [];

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

    private static bool HoldsNothing(IOperation value) =>
        value is IConversionOperation { OperatorMethod: null } conversion
            ? HoldsNothing(conversion.Operand)
            : value is IThrowOperation or { ConstantValue: { HasValue: true, Value: null } };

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
            ILocalReferenceOperation variable => OfVariable(variable.Local, variable, depth),
            IFieldReferenceOperation variable => OfVariable(variable.Field, variable, depth),
            IConditionalOperation { WhenFalse: { } other } choice => Of(value.Type, depth)
                ?? OfAny([choice.WhenTrue, other], depth),
            ISwitchExpressionOperation choice => Of(value.Type, depth)
                ?? OfAny(choice.Arms.Select(arm => arm.Value), depth),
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

    // The names on which all the values that it may be agree.
    private TupleNames? OfAny(IEnumerable<IOperation> values, int depth)
    {
        var names = values.Where(value => !HoldsNothing(value)).Select(value => Of(value, depth));
        return names.DistinctBy(NoteJson.Write).ToList() is [var agreed] ? agreed : null;
    }

    private TupleNames? OfAssigned(ISymbol variable, IOperation reading, int depth)
    {
        // A variable may be assigned from itself.
        var place = sources.PlaceOf(variable);
        if (!following.Add(place))
        {
            return null;
        }

        var names = OfAny(new Assignments(sources, variable).Reaching(reading.Syntax) ?? [], depth - 1);
        following.Remove(place);
        return names;
    }

    private TupleNames? OfVariable(ISymbol variable, IOperation reading, int depth)
    {
        var type = reading.Type;
        var declared = Of(type, depth);
        var mayHideNames = IsVague(type) || type is IArrayTypeSymbol { ElementType.IsTupleType: true };
        if (declared is not null || !mayHideNames)
        {
            return declared;
        }

        if (IsEverChanged(variable))
        {
            // Names that go by position within a list would not survive Array.Reverse(items).
            var names = type is IArrayTypeSymbol ? null : OfAssigned(variable, reading, depth);
            return names is { Own: not null } ? names : null;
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
