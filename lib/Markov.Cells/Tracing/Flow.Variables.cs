using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

// Reading and changing variables, and the items that they hold.
internal sealed partial class Flow
{
    // The object whose method is being followed.
    private static readonly Place This = new(null, 0);

    private static string IndexPath(int index) => string.Create(CultureInfo.InvariantCulture, $"{index}/");

    private static string TuplePath(int index) => $"Item{IndexPath(index + 1)}";

    private static bool StandsAlone(ISymbol member) => member.IsStatic || member.ContainingType.IsScriptClass;

    private static bool CanDivideLater(ITypeSymbol? type) =>
        type?.TypeKind is TypeKind.Delegate or TypeKind.Interface or TypeKind.Dynamic
        || type?.SpecialType is SpecialType.System_Object or SpecialType.System_Delegate;

    private static Selection? ItemOf(IOperation operation) =>
        operation switch
        {
            IArrayElementReferenceOperation item => Indexed(item.ArrayReference, [.. item.Indices]),
            IImplicitIndexerReferenceOperation item => new(item.Instance, null, [item.Argument]),
            IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } holder } item => Indexed(
                holder,
                [.. item.Arguments.Select(index => index.Value)]
            ),
            IFieldReferenceOperation { Field: var field, Instance: { } holder } when !StandsAlone(field) => new(
                holder,
                $"{(field.CorrespondingTupleField ?? field).Name}/",
                []
            ),
            IPropertyReferenceOperation { Property: var property, Instance: { } holder } when !StandsAlone(property) =>
                new(holder, $"{property.Name}/", []),
            _ => null,
        };

    private static Selection Indexed(IOperation holder, IOperation[] indices)
    {
        var isKnown = indices.All(index => index.ConstantValue.HasValue);
        var keys = indices.Select(index =>
            string.Create(CultureInfo.InvariantCulture, $"{index.ConstantValue.Value}/")
        );
        return new(holder, isKnown ? string.Concat(keys) : null, indices);
    }

    private Place? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => sources.PlaceOf(local.Local),
            IParameterReferenceOperation parameter => sources.PlaceOf(parameter.Parameter),
            IMemberReferenceOperation { Member: IFieldSymbol or IPropertySymbol } member
                when StandsAlone(member.Member) => sources.PlaceOf(member.Member),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This,
            IVariableDeclaratorOperation declared => sources.PlaceOf(declared.Symbol),
            _ => null,
        };

    /// <summary>Null unless the operation reads a variable or an item.</summary>
    private Traces? Access(IOperation operation)
    {
        if (
            operation is IPropertyReferenceOperation property
            && sources.BodyOf(property.Property.GetMethod) is not null
        )
        {
            return Invoke(property.Property.GetMethod!, property.Instance, property.Arguments);
        }

        if (operation is not IVariableDeclaratorOperation && VariableOf(operation) is { } variable)
        {
            return Use(state[variable]);
        }

        return ItemOf(operation) is { } item ? AsPositions(item.Indices) + ReadItem(operation, item) : null;
    }

    private Traces ReadItem(IOperation operation, Selection item)
    {
        var whole = Evaluate(item.Holder);
        var member = (operation as IMemberReferenceOperation)?.Member;
        if (member?.ContainingAssembly?.Name.Split('.')[0] == nameof(Markov))
        {
            // A result of the library's is computed from all that it was given.
            return whole.Mixed();
        }

        if (member?.Name is nameof(Array.Length) or nameof(List<>.Count) && sources.PlaceOf(member) is null)
        {
            return Traces.None;
        }

        var declared =
            member is not null && sources.PlaceOf(member) is { } field ? state[field].Doubted() : Traces.None;
        return whole.Item(item.Path) + declared;
    }

    /// <summary>Null unless the operation changes a variable or an item.</summary>
    private Traces? Change(IOperation operation) =>
        operation switch
        {
            IVariableDeclaratorOperation declared => Store(
                VariableOf(declared),
                declared.Symbol.Type,
                Evaluate(declared.Initializer?.Value)
            ),
            IFieldInitializerOperation { InitializedFields: [var field] } first => Store(
                sources.PlaceOf(field),
                field.Type,
                Evaluate(first.Value)
            ),
            IPropertyInitializerOperation { InitializedProperties: [var property] } first => Store(
                sources.PlaceOf(property),
                property.Type,
                Evaluate(first.Value)
            ),
            ISimpleAssignmentOperation or IDeconstructionAssignmentOperation => Assign(
                ((IAssignmentOperation)operation).Target,
                Evaluate(((IAssignmentOperation)operation).Value)
            ),
            IAssignmentOperation update => Assign(update.Target, Combine(update) + Divide(update)),
            IIncrementOrDecrementOperation count => Assign(count.Target, Evaluate(count.Target)),
            _ => null,
        };

    private Traces Store(Place? variable, ITypeSymbol? type, Traces value)
    {
        if (variable is { } place)
        {
            state = state.With(place, Kept(type, value));
        }

        return value;
    }

    private Traces Kept(ITypeSymbol? type, Traces value) =>
        frame.Conditions + (CanDivideLater(type) ? value : value.Where(trace => trace.Step != Trace.Later));

    private Traces Assign(IOperation target, Traces value)
    {
        switch (target)
        {
            case IDeclarationExpressionOperation declaration:
                return Assign(declaration.Expression, value);
            case ITupleOperation tuple:
                foreach (var (index, element) in tuple.Elements.Index())
                {
                    Assign(element, value.Item(TuplePath(index)));
                }

                return value;
            default:
                Put(target, "", Kept(target.Type, value), replaces: true);
                return value;
        }
    }

    /// <summary>Puts a value into a variable, or into the variable that holds an item.</summary>
    /// <param name="target">A variable or an item.</param>
    /// <param name="path">The way from there to what changes.</param>
    /// <param name="value">What goes in.</param>
    /// <param name="replaces">Whether what was there is surely gone.</param>
    private void Put(IOperation target, string path, Traces value, bool replaces)
    {
        if (VariableOf(target) is { } variable)
        {
            bool IsThere(Trace trace) => trace.Part.StartsWith(path, StringComparison.Ordinal);
            var rest = replaces ? state[variable].Where(trace => !IsThere(trace)) : state[variable];
            var mayBeGone = replaces && path.Length > 0;
            state = state.With(
                variable,
                rest.Doubted(trace => mayBeGone && trace.Part.Length == 0) + value.Under(path)
            );
        }
        else if (target is IConversionOperation conversion)
        {
            Put(conversion.Operand, path, value, replaces);
        }
        else if (ItemOf(target) is { } item)
        {
            PutInto(item, path, value, replaces);
        }
    }

    private void PutInto(Selection item, string path, Traces value, bool replaces)
    {
        AsPositions(item.Indices);
        if (SharedWith(item.Holder) is { } origin)
        {
            PutShared(origin, value, replaces);
        }

        if (item.Path is { } known)
        {
            Put(item.Holder, known + path, value, replaces);
            return;
        }

        PutAnywhere(item.Holder, value, replaces);
    }

    // Any of the items may be the one that is replaced.
    private void PutAnywhere(IOperation holder, Traces value, bool replaces)
    {
        var others = Evaluate(holder);
        Put(holder, "", (replaces ? others.Doubted() : others) + value.Mixed(), replaces: true);
    }

    // In doubt, since the variable may have been given another array in the meantime.
    private void PutShared(IOperation origin, Traces value, bool replaces)
    {
        if (VariableOf(origin) is not null || ItemOf(origin) is not null)
        {
            PutAnywhere(origin, value.Doubted(), replaces);
        }
    }

    // After var row = p[0], or in foreach (var row in p), a change to an item of row is a change to p.
    private IOperation? SharedWith(IOperation holder)
    {
        ISymbol? variable = holder switch
        {
            ILocalReferenceOperation local => local.Local,
            IFieldReferenceOperation field => field.Field,
            _ => null,
        };
        if (variable is null || holder.Type is not { IsReferenceType: true })
        {
            return null;
        }

        var origin = sources.FirstValueOf(variable) ?? sources.CollectionOf(variable);
        return origin is ISimpleAssignmentOperation assignment ? assignment.Target : origin;
    }

    /// <summary>An item of an array or a collection, or a member of a tuple or an object.</summary>
    /// <param name="Holder">What it is part of.</param>
    /// <param name="Path">Which part; null if only the run will show.</param>
    /// <param name="Indices">What stands between its square brackets.</param>
    private sealed record Selection(IOperation Holder, string? Path, IOperation[] Indices);
}
