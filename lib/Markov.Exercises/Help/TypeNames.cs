using System.Reflection;
using System.Runtime.CompilerServices;

namespace Markov.Exercises;

/// <summary>Writes a type as it is typed in C#.</summary>
internal sealed class TypeNames
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool",
        [typeof(char)] = "char",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(float)] = "float",
        [typeof(double)] = "double",
        [typeof(decimal)] = "decimal",
        [typeof(string)] = "string",
        [typeof(object)] = "object",
    };

    // The compiler lists the names of all the tuples in a type, outer ones first.
    private readonly Queue<string?> tupleNames;

    private TypeNames(IEnumerable<string?> names) => tupleNames = new(names);

    /// <param name="type">Any type.</param>
    /// <param name="user">The parameter or property that has the type, and knows the names in its tuples.</param>
    public static string Of(Type type, ICustomAttributeProvider? user = null)
    {
        var noted = user?.GetCustomAttributes(typeof(TupleElementNamesAttribute), inherit: false) ?? [];
        return new TypeNames(noted.Cast<TupleElementNamesAttribute>().SelectMany(note => note.TransformNames)).Write(
            type
        );
    }

    /// <summary>Its name with nothing between angle brackets.</summary>
    public static string Bare(Type type) => type.Name.Split('`')[0];

    private string Write(Type type) =>
        type switch
        {
            _ when Keywords.TryGetValue(type, out var keyword) => keyword,
            _ when Nullable.GetUnderlyingType(type) is { } inner => $"{Write(inner)}?",
            { IsByRef: true } => Write(type.GetElementType()!),
            { IsArray: true } => $"{Write(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]",
            { IsGenericType: true } when Bare(type) == nameof(ValueTuple) => WriteTuple(type.GetGenericArguments()),
            { IsGenericType: true } => $"{Bare(type)}<{string.Join(", ", type.GetGenericArguments().Select(Write))}>",
            _ => type.Name,
        };

    private string WriteTuple(Type[] items)
    {
        var names = Array.ConvertAll(items, _ => tupleNames.TryDequeue(out var name) ? name : null);
        return $"({string.Join(", ", items.Zip(names, (item, name) => $"{Write(item)} {name}".TrimEnd()))})";
    }
}
