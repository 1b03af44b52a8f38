using System.Text;
using Microsoft.CodeAnalysis;

namespace Markov.Hosting.Tests;

/// <summary>Writes the public part of a library as C# declarations, so that a release can be kept as text.</summary>
internal sealed class ApiWriter
{
    public const string ReferencesLine = "// References:";

    private static readonly SymbolDisplayFormat FullName = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
    );

    private static readonly SymbolDisplayFormat Declaration = FullName
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeAccessibility
                | SymbolDisplayMemberOptions.IncludeModifiers
                | SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeRef
                | SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeExplicitInterface
                | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .WithParameterOptions(
            SymbolDisplayParameterOptions.IncludeExtensionThis
                | SymbolDisplayParameterOptions.IncludeModifiers
                | SymbolDisplayParameterOptions.IncludeType
                | SymbolDisplayParameterOptions.IncludeName
        )
        .WithKindOptions(SymbolDisplayKindOptions.IncludeMemberKeyword);

    private static readonly SymbolDisplayFormat Explicit = Declaration
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeAccessibility)
        .RemoveGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints);

    private readonly StringBuilder text = new();

    public static string Write(IAssemblySymbol library)
    {
        var writer = new ApiWriter();
        var ours = library.Modules.Single().ReferencedAssemblies.Select(other => other.Name).Where(ApiRecord.IsOurs);
        writer.Line(string.Join(' ', ours.Order(StringComparer.Ordinal).Prepend(ReferencesLine)));
        foreach (var type in library.GetForwardedTypes())
        {
            var named = type.IsGenericType ? type.ConstructUnboundGenericType() : type;
            writer.Line($"[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof({Name(named)}))]");
        }

        writer.WriteNamespace(library.GlobalNamespace);
        return writer.text.ToString();
    }

    private static string Name(ISymbol symbol) => symbol.ToDisplayString(FullName);

    private static bool IsVisible(ISymbol symbol) =>
        symbol?.DeclaredAccessibility
            is Accessibility.Public
                or Accessibility.Protected
                or Accessibility.ProtectedOrInternal;

    private static string Keywords(INamedTypeSymbol type) =>
        type switch
        {
            { TypeKind: TypeKind.Enum } => "enum",
            { TypeKind: TypeKind.Interface } => "interface",
            { TypeKind: TypeKind.Struct, IsReadOnly: true } => "readonly struct",
            { TypeKind: TypeKind.Struct } => "struct",
            { TypeKind: not TypeKind.Class } => throw new NotSupportedException($"{type} is a {type.TypeKind}."),
            { IsStatic: true } => "static class",
            { IsAbstract: true } => $"abstract {ClassOrRecord(type)}",
            { IsSealed: true } => $"sealed {ClassOrRecord(type)}",
            _ => ClassOrRecord(type),
        };

    private static string ClassOrRecord(INamedTypeSymbol type) => type.IsRecord ? "record" : "class";

    private static string Heading(INamedTypeSymbol type)
    {
        var parameters = type.IsGenericType ? $"<{string.Join(", ", type.TypeParameters)}>" : "";
        var bases = type.Interfaces.Where(IsVisible).ToList();
        if (type is { TypeKind: TypeKind.Class, BaseType.SpecialType: not SpecialType.System_Object })
        {
            bases.Insert(0, type.BaseType);
        }

        var inherited = bases.Count == 0 ? "" : $" : {string.Join(", ", bases.Select(Name))}";
        var constraints = type.ToDisplayString(Declaration)[Name(type).Length..];
        return $"public {Keywords(type)} {type.Name}{parameters}{inherited}{constraints}";
    }

    // A type that lists a public interface has to implement all of it, also where it does so explicitly.
    private static bool IsNeeded(ISymbol member)
    {
        IEnumerable<ISymbol> implemented = member switch
        {
            IMethodSymbol method => method.ExplicitInterfaceImplementations,
            IPropertySymbol property => property.ExplicitInterfaceImplementations,
            _ => [],
        };
        return IsVisible(member) || implemented.Any(other => IsVisible(other.ContainingType));
    }

    // The compiler writes these itself, and refuses to be given them.
    private static bool IsImplied(IMethodSymbol method) =>
        method.AssociatedSymbol is not null
        || method.IsImplicitlyDeclared
        || (
            method.ContainingType.IsRecord && method.Name is "<Clone>$" or "Equals" or "op_Equality" or "op_Inequality"
        );

    private static string Body(ISymbol member) => member.IsAbstract ? ";" : " => throw null;";

    private static string Accessors(IPropertySymbol property)
    {
        var accessors = new[] { property.GetMethod, property.SetMethod }.Where(IsNeeded);
        return string.Join(' ', accessors.Select(accessor => $"{AccessorKeyword(accessor)}{Body(accessor)}"));
    }

    private static string AccessorKeyword(IMethodSymbol accessor)
    {
        var isNarrower = accessor.DeclaredAccessibility != accessor.AssociatedSymbol.DeclaredAccessibility;
        var keyword = accessor switch
        {
            { MethodKind: MethodKind.PropertyGet } => "get",
            { IsInitOnly: true } => "init",
            _ => "set",
        };
        return isNarrower ? $"protected {keyword}" : keyword;
    }

    private void WriteNamespace(INamespaceSymbol space)
    {
        foreach (var type in space.GetTypeMembers().Where(IsVisible).OrderBy(Name, StringComparer.Ordinal))
        {
            Line($"\nnamespace {Name(space)} {{");
            WriteType(type);
            Line("}");
        }

        foreach (var inner in space.GetNamespaceMembers().OrderBy(Name, StringComparer.Ordinal))
        {
            WriteNamespace(inner);
        }
    }

    private void WriteType(INamedTypeSymbol type)
    {
        Line($"{Heading(type)} {{");
        if (type is { TypeKind: TypeKind.Class, IsStatic: false } && !type.InstanceConstructors.Any(IsVisible))
        {
            // Otherwise the compiler would add a public one.
            Line($"    internal {type.Name}() => throw null;");
        }

        foreach (var member in type.GetMembers().Where(IsNeeded))
        {
            WriteMember(member);
        }

        Line("}");
    }

    private void WriteMember(ISymbol member)
    {
        var declared = member.ToDisplayString(IsVisible(member) ? Declaration : Explicit);
        switch (member)
        {
            case INamedTypeSymbol nested:
                WriteType(nested);
                break;
            case IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } choice:
                Line(choice.HasConstantValue ? $"    {declared}," : "");
                break;
            case IPropertySymbol property:
                Line($"    {declared} {{ {Accessors(property)} }}");
                break;
            case IMethodSymbol method when IsImplied(method):
                break;
            case IMethodSymbol method:
                Line($"    {declared}{Body(method)}");
                break;
            default:
                Line($"    {declared};");
                break;
        }
    }

    private void Line(string line) => text.Append(line).Append('\n');
}
