using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Problems;

/// <summary>Finds the values that a record or an anonymous object was made from.</summary>
internal static class RecordMembers
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>In the order in which they are declared. None for a type of another kind.</summary>
    public static PropertyInfo[] Of(Type type)
    {
        var properties = type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
            .OrderBy(property => property.MetadataToken);
        if (IsAnonymous(type))
        {
            return [.. properties];
        }

        return IsRecord(type) ? [.. properties.Where(IsStored)] : [];
    }

    private static bool IsAnonymous(Type type) =>
        type.IsDefined(typeof(CompilerGeneratedAttribute))
        && type.Name.Contains("AnonymousType", StringComparison.Ordinal);

    public static bool IsRecord(Type type) => type.GetMethods(Hidden).Any(method => method.Name == "PrintMembers");

    // A property that is computed from the others is no part of the answer.
    private static bool IsStored(PropertyInfo property) =>
        property.GetMethod?.IsDefined(typeof(CompilerGeneratedAttribute)) == true;
}
