using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>What becomes of the result of a division of whole numbers.</summary>
internal enum Use
{
    /// <summary>It is a position or a count, or is declared to be whole.</summary>
    Whole,

    /// <summary>It is kept in a variable or a list whose type was left to the compiler.</summary>
    Kept,

    /// <summary>It is shown or printed.</summary>
    Shown,

    /// <summary>It goes where a fraction could have gone.</summary>
    Fraction,
}

/// <summary>Reads from the code around a division whether its author wants a whole number.</summary>
internal static class QuotientUse
{
    // How many variables a result is followed through.
    private const int MostHops = 2;

    public static Use Of(Draft cell, IOperation division) => Of(cell, division, MostHops);

    /// <summary>Whether the course's exact fractions suit the place better than a double.</summary>
    public static bool WantsExact(DivisionSite site) =>
        DivisionSite.IsBig(site.Operation.Type)
        || Outward(site.Operation)
            .Any(outer =>
                Types.IsFraction(outer.Type)
                || Types.IsSymbolic(outer.Type)
                || TakesAnyNumber(outer)
                || TakesVector(outer)
            );

    private static IEnumerable<IOperation> Outward(IOperation inner)
    {
        for (var outer = inner.Parent; outer is not null; outer = outer.Parent)
        {
            yield return outer;
        }
    }

    private static Use Of(Draft cell, IOperation value, int hops)
    {
        var user = Outward(value).FirstOrDefault(outer => !IsWholeArithmetic(outer));
        return user switch
        {
            IConversionOperation when Types.KeepsFractions(user.Type) => Use.Fraction,
            IConversionOperation { Type.SpecialType: SpecialType.System_Object } => OfObject(user),
            IInterpolationOperation or IExpressionStatementOperation => Use.Shown,
            IArgumentOperation argument => OfArgument(argument),
            ISymbolInitializerOperation initializer => OfVariable(cell, initializer, hops),
            IArrayInitializerOperation or ICollectionExpressionOperation or ITupleOperation => OfEntry(user),
            IReturnOperation { Parent.Parent: IAnonymousFunctionOperation function } => OfRule(function),
            _ => Use.Whole,
        };
    }

    private static bool IsWholeArithmetic(IOperation outer) =>
        outer
            is IBinaryOperation
                or IUnaryOperation
                or IConditionalOperation
                or IConversionOperation { IsImplicit: true }
        && Types.IsWhole(outer.Type);

    // A cell's value is an object, and so is a state's name: from: n / 2.
    private static Use OfObject(IOperation boxed)
    {
        var method = Outward(boxed).OfType<IArgumentOperation>().FirstOrDefault()?.Parameter?.ContainingSymbol;
        if (!Types.IsOurs(method) || method!.ContainingType.Name == nameof(KernelNames))
        {
            return Outward(boxed).Any(outer => outer is IPropertyReferenceOperation) ? Use.Whole : Use.Shown;
        }

        return Outward(boxed).Any(TakesVector) ? Use.Fraction : Use.Whole;
    }

    private static bool TakesVector(IOperation outer) =>
        outer is IArgumentOperation { Parameter: { Name: "probabilities" or "rewards" } parameter }
        && Types.IsOurs(parameter);

    private static Use OfArgument(IArgumentOperation argument)
    {
        if (TakesAnyNumber(argument))
        {
            return Use.Fraction;
        }

        return argument.Parameter?.ContainingType.Name == nameof(Console) ? Use.Shown : Use.Whole;
    }

    // The course's calls take whole rates and probabilities in an overload beside the one for any kind of number.
    private static bool TakesAnyNumber(IOperation outer) =>
        outer is IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol method } parameter }
        && Types.IsOurs(method)
        && method
            .ContainingType.GetMembers(method.Name)
            .OfType<IMethodSymbol>()
            .SelectMany(overload => overload.Parameters)
            .Any(other => other.Name == parameter.Name && HoldsAnyNumber(other.Type));

    private static bool HoldsAnyNumber(ITypeSymbol type) =>
        type switch
        {
            ITypeParameterSymbol open => open.ConstraintTypes.Any(bound =>
                bound.Name == nameof(System.Numerics.INumberBase<>)
            ),
            IArrayTypeSymbol array => HoldsAnyNumber(array.ElementType),
            INamedTypeSymbol named => named.TypeArguments.Any(HoldsAnyNumber),
            _ => false,
        };

    // In an arrow, only the last part is a number. The others are states.
    private static Use OfEntry(IOperation list)
    {
        if (Outward(list).OfType<IArgumentOperation>().FirstOrDefault() is { } argument)
        {
            var hasFractions = list is ITupleOperation tuple && !Types.IsWhole(tuple.Elements[^1].Type);
            return TakesAnyNumber(argument) && !hasFractions ? Use.Fraction : Use.Whole;
        }

        var isTypeInferred = list is ITupleOperation || list.Syntax.Parent is ImplicitArrayCreationExpressionSyntax;
        return isTypeInferred ? Use.Kept : Use.Whole;
    }

    private static Use OfRule(IAnonymousFunctionOperation function)
    {
        var argument = Outward(function).OfType<IArgumentOperation>().FirstOrDefault();
        var isAveraged = argument?.Parameter?.ContainingSymbol.Name is nameof(Enumerable.Average);
        return argument is not null && (isAveraged || TakesAnyNumber(argument)) ? Use.Fraction : Use.Kept;
    }

    private static Use OfVariable(Draft cell, ISymbolInitializerOperation initializer, int hops)
    {
        if (
            initializer.Syntax.Parent
            is not VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } } declarator
        )
        {
            return Use.Whole;
        }

        Use[] uses = hops == 0 ? [] : [.. Readings(cell, declarator).Select(reading => Of(cell, reading, hops - 1))];
        if (uses.Contains(Use.Whole))
        {
            return Use.Whole;
        }

        return uses.Contains(Use.Fraction) ? Use.Fraction : Use.Kept;
    }

    private static IEnumerable<IOperation> Readings(Draft cell, VariableDeclaratorSyntax declarator)
    {
        var variable = cell.Model.GetDeclaredSymbol(declarator);
        return cell
            .Root.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == declarator.Identifier.ValueText)
            .Where(name => SymbolEqualityComparer.Default.Equals(cell.Model.GetSymbolInfo(name).Symbol, variable))
            .Select(name => cell.Model.GetOperation(name))
            .OfType<IOperation>();
    }
}
