using System.ComponentModel;
using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>What completion and help ask about a name's meaning.</summary>
internal static class Symbols
{
    public static bool IsStudents(ISymbol symbol) =>
        symbol is not INamespaceSymbol && symbol.Locations.Any(place => place.IsInSource);

    public static bool IsCourses(ISymbol symbol) => IsCourses(symbol.ContainingAssembly?.Name);

    /// <summary>Whether it is one of the kernel's calls that every host has, such as <c>display</c>.</summary>
    public static bool IsKernelsHelper(ISymbol symbol) =>
        symbol is IMethodSymbol { IsStatic: true }
        && symbol.ContainingAssembly.Name.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal)
        && typeof(KernelNames).GetMember(symbol.Name).Length > 0;

    public static bool IsCourses(string? assembly) => assembly?.Split('.')[0] == nameof(Markov);

    /// <summary>Whether a student should not be led to it. What the kit inserts in a cell begins with two underscores.</summary>
    public static bool IsHidden(ISymbol symbol) =>
        symbol.Name.StartsWith("__", StringComparison.Ordinal) || symbol.GetAttributes().Any(Hides);

    /// <summary>The parameters that a student gives, without those that the compiler fills in.</summary>
    public static IReadOnlyList<IParameterSymbol> Parameters(ISymbol call)
    {
        var all = call switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol indexer => indexer.Parameters,
            _ => [],
        };
        return [.. all.Where(parameter => !parameter.GetAttributes().Any(IsCallerInformation))];
    }

    /// <summary>As it was declared: before types were put in, and before an extension lost its first parameter.</summary>
    public static ISymbol Declared(ISymbol symbol) =>
        ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    /// <summary>The type of a variable, or null for anything else.</summary>
    public static ITypeSymbol? VariableType(ISymbol? symbol) =>
        symbol switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol { ContainingType.IsScriptClass: true } field => field.Type,
            _ => null,
        };

    /// <summary>A type, then those that it derives from. For an interface, those that it extends.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(ITypeSymbol? type) =>
        type switch
        {
            null => [],
            { TypeKind: TypeKind.Interface } => [type, .. type.AllInterfaces],
            _ => [type, .. Lineage(type.BaseType)],
        };

    private static bool Hides(AttributeData attribute) =>
        attribute.AttributeClass?.Name switch
        {
            nameof(ObsoleteAttribute) => true,
            nameof(EditorBrowsableAttribute) => attribute.ConstructorArguments
                is [{ Value: (int)EditorBrowsableState.Never }],
            _ => false,
        };

    private static bool IsCallerInformation(AttributeData attribute) =>
        attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true;
}
