using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>
/// Signatures for a beginner, as in <c>Power(int steps) → StateMatrix&lt;Fraction&gt;</c>: the name first, and no
/// namespaces, constraints or parameters that the compiler fills in.
/// </summary>
internal static class Signatures
{
    private static readonly SymbolDisplayFormat Short = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeContainingType,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral
    );

    public static string Of(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } made =>
                $"new {Name(made.ContainingType)}({List(made)})",
            IMethodSymbol { ReturnsVoid: true } action => $"{CallName(action)}({List(action)})",
            IMethodSymbol method => $"{CallName(method)}({List(method)}) → {Name(method.ReturnType)}",
            IPropertySymbol { IsIndexer: true } indexer => $"[{List(indexer)}] → {Name(indexer.Type)}",
            IPropertySymbol property => $"{property.Name} → {Name(property.Type)}",
            _ when Symbols.VariableType(symbol) is { } type => $"{Name(type)} {symbol.Name}",
            IFieldSymbol field => $"{field.Name} → {Name(field.Type)}",
            INamespaceSymbol space => $"namespace {space.ToDisplayString()}",
            ITypeSymbol type => Name(type),
            _ => symbol.Name,
        };

    /// <summary>Whether the student has to write a type between angle brackets, as in <c>As&lt;int&gt;()</c>.</summary>
    public static bool NeedsTypeArguments(IMethodSymbol method)
    {
        var declared = (IMethodSymbol)Symbols.Declared(method);
        return declared.TypeParameters.Any(unknown => !declared.Parameters.Any(given => Mentions(given.Type, unknown)));
    }

    /// <summary>A name as it must be typed.</summary>
    public static string Escaped(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : $"@{name}";

    private static string Name(ITypeSymbol type) => type.ToDisplayString(Short);

    private static string CallName(IMethodSymbol method) =>
        NeedsTypeArguments(method)
            ? $"{method.Name}<{string.Join(", ", method.TypeArguments.Select(Name))}>"
            : method.Name;

    private static string List(ISymbol call) =>
        string.Join(", ", Symbols.Parameters(call).Select(parameter => parameter.ToDisplayString(Short)));

    private static bool Mentions(ITypeSymbol type, ITypeParameterSymbol unknown) =>
        type switch
        {
            IArrayTypeSymbol array => Mentions(array.ElementType, unknown),
            INamedTypeSymbol named => named.TypeArguments.Any(argument => Mentions(argument, unknown)),
            _ => SymbolEqualityComparer.Default.Equals(type, unknown),
        };
}
