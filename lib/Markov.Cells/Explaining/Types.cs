using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>Tells the kinds of type that the explanations speak of.</summary>
internal static class Types
{
    public static bool IsWhole(ITypeSymbol? type) => DivisionSite.IsWhole(type);

    public static bool IsDouble(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;

    public static bool IsText(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsFraction(ITypeSymbol? type) => IsOurs(type) && type!.Name == nameof(Fraction);

    public static bool IsSymbolic(ITypeSymbol? type) => IsOurs(type) && type!.Name == nameof(Symbolic);

    /// <summary>Whether it is a number that need not be whole.</summary>
    public static bool KeepsFractions(ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal
        || IsFraction(type)
        || IsSymbolic(type);

    public static bool IsNumber(ITypeSymbol? type) => IsWhole(type) || KeepsFractions(type);

    /// <summary>Whether the course's libraries declare it.</summary>
    public static bool IsOurs(ISymbol? symbol) => symbol?.ContainingAssembly?.Name.Split('.')[0] == nameof(Markov);

    /// <summary>Whether it is an array, or one of .NET's lists.</summary>
    public static bool IsList(ITypeSymbol? type) => type is IArrayTypeSymbol or { Name: nameof(List<>) };

    /// <summary>What a vector, a matrix or a chain holds.</summary>
    public static ITypeSymbol? EntryOf(ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeArguments: [var entry] } && IsOurs(type) ? entry : null;
}
