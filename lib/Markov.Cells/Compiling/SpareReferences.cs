using System.Reflection;
using System.Reflection.Metadata;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>
/// References that few cells need, with the names in them, by which a missing one is told from a typo.
/// </summary>
internal sealed class SpareReferences(IReadOnlyList<PortableExecutableReference> references)
{
    private const string WrongReceiver = "CS1929";
    private const TypeAttributes StaticClass = TypeAttributes.Abstract | TypeAttributes.Sealed;

    // The errors in which the compiler itself says that it lacks an assembly.
    private static readonly string[] LacksAssembly = ["CS0012", "CS1068", "CS1069", "CS1070", "CS7069"];

    // The errors in which it knows no such name, or only one that is hidden, or has other type
    // parameters, or is for another receiver.
    private static readonly string[] UnknownName =
    [
        "CS0103",
        "CS0122",
        "CS0234",
        "CS0246",
        "CS0305",
        "CS0308",
        "CS0411",
        "CS1061",
        "CS1501",
        WrongReceiver,
    ];

    private readonly HashSet<string> names = [.. references.SelectMany(NamesIn)];

    public IReadOnlyList<PortableExecutableReference> References => references;

    /// <summary>Whether an error may come of the lack of one of these references.</summary>
    public bool MayMend(Diagnostic error)
    {
        if (LacksAssembly.Contains(error.Id))
        {
            return true;
        }

        if (!UnknownName.Contains(error.Id) || error.Location.SourceTree is not { } tree)
        {
            return false;
        }

        var atFault = tree.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);
        if (error.Id == WrongReceiver && atFault.Parent is MemberAccessExpressionSyntax call)
        {
            atFault = call.Name;
        }

        return atFault.DescendantTokens().Any(token => names.Contains(token.ValueText));
    }

    private static IEnumerable<string> NamesIn(PortableExecutableReference reference)
    {
        var metadata = ((AssemblyMetadata)reference.GetMetadata()).GetModules()[0].GetMetadataReader();
        return metadata
            .TypeDefinitions.Select(metadata.GetTypeDefinition)
            .Where(type => (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public)
            .SelectMany(type => NamesOf(type, metadata));
    }

    private static IEnumerable<string> NamesOf(TypeDefinition type, MetadataReader metadata)
    {
        var namespaces = metadata.GetString(type.Namespace).Split('.');
        var nameWithoutArity = metadata.GetString(type.Name).Split('`')[0];

        // An extension method is used without the name of its class.
        var isStatic = (type.Attributes & StaticClass) == StaticClass;
        var methods = isStatic ? type.GetMethods().Select(metadata.GetMethodDefinition) : [];
        return [.. namespaces, nameWithoutArity, .. methods.Select(method => metadata.GetString(method.Name))];
    }
}
