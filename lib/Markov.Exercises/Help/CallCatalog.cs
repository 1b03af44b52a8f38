using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using Markov.Data;
using Markov.Display;

namespace Markov.Exercises;

/// <summary>The types and members that help can be asked about. Reflection finds them, so no compiler is needed.</summary>
internal static class CallCatalog
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Type[] OneOfEachLibrary =
    [
        typeof(Chain),
        typeof(Figures),
        typeof(Csv),
        typeof(Course),
        typeof(Homework),
        typeof(Author),
    ];

    private static readonly string[] Plumbing =
    [
        .. "Equals GetHashCode ToString GetEnumerator Deconstruct CompareTo".Split(' '),
    ];

    /// <summary>Those of the kit, and <see cref="Math"/>.</summary>
    public static IReadOnlyList<Type> Types { get; } =
    [.. OneOfEachLibrary.SelectMany(type => type.Assembly.GetExportedTypes()).Where(IsShown), typeof(Math)];

    /// <summary>The members of all those types. Calls on a chain come first, as they are the likeliest to be meant.</summary>
    public static IReadOnlyList<MemberInfo> Members { get; } =
    [.. Types.SelectMany(OwnMembers).OrderByDescending(IsExtension)];

    public static bool IsKits(Type type) => OneOfEachLibrary.Any(known => known.Assembly == type.Assembly);

    public static bool IsExtension(MemberInfo member) => Extended(member) is not null;

    /// <summary>The type that an extension method is called on. Null for any other member.</summary>
    public static Type? Extended(MemberInfo member) =>
        member is MethodInfo method && method.IsDefined(typeof(ExtensionAttribute))
            ? method.GetParameters()[0].ParameterType
            : null;

    /// <summary>What can follow a value of this type and a dot.</summary>
    public static IEnumerable<MemberInfo> OnValuesOf(Type type)
    {
        var own = Lineage(type)
            .Where(IsKits)
            .Select(Definition)
            .SelectMany(OwnMembers)
            .Where(member => !IsStatic(member));
        Type[] guises = [.. Lineage(type), .. type.GetInterfaces()];
        var added = Members.Where(member => Extended(member) is { } wanted && guises.Any(guise => Fits(guise, wanted)));
        return own.Concat(added);
    }

    /// <summary>What can follow the type's name and a dot.</summary>
    public static IEnumerable<MemberInfo> OnNameOf(Type type) => OwnMembers(Definition(type)).Where(IsStatic);

    public static bool IsStatic(MemberInfo member) =>
        member
            is MethodInfo { IsStatic: true }
                or PropertyInfo { GetMethod.IsStatic: true }
                or FieldInfo { IsStatic: true };

    public static Type Definition(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    public static IEnumerable<Type> Lineage(Type? type) => type is null ? [] : Lineage(type.BaseType).Prepend(type);

    private static bool IsShown(MemberInfo member) =>
        member.GetCustomAttribute<EditorBrowsableAttribute>()?.State != EditorBrowsableState.Never
        && !member.IsDefined(typeof(ObsoleteAttribute));

    private static IEnumerable<MemberInfo> OwnMembers(Type type) =>
        type.GetMembers(Declared)
            .Where(member =>
                member is PropertyInfo or MethodInfo { IsSpecialName: false } or FieldInfo { IsSpecialName: false }
            )
            .Where(member => IsShown(member) && char.IsLetter(member.Name[0]) && !Plumbing.Contains(member.Name))
            .OrderBy(HasARareNumber)
            .ThenBy(member => member.MetadataToken);

    // Math.Max has a form for every type of number, and those for double and int are the ones that the course uses.
    private static bool HasARareNumber(MemberInfo member) =>
        member is MethodInfo method
        && method.DeclaringType == typeof(Math)
        && method.ReturnType != typeof(double)
        && method.ReturnType != typeof(int);

    // A type parameter stands for any type that has what its constraints name.
    private static bool Fits(Type actual, Type wanted)
    {
        if (wanted.IsGenericParameter)
        {
            var guises = Lineage(actual).Concat(actual.GetInterfaces()).Select(Definition);
            return actual.IsGenericParameter
                || wanted.GetGenericParameterConstraints().Select(Definition).All(guises.Contains);
        }

        return Definition(actual) == Definition(wanted)
            && actual.GetGenericArguments().Zip(wanted.GetGenericArguments(), Fits).All(fits => fits);
    }
}
