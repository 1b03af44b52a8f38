using System.Globalization;
using System.Reflection;

namespace Markov.Hosting;

/// <summary>Reaches the engine's types, which no library references. A member may be private.</summary>
internal static class Reflect
{
    private const string Core = "Microsoft.DotNet.Interactive";

    private const BindingFlags Any =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DoNotWrapExceptions;

    /// <summary>A type of the engine, by the rest of its name: "Events.InputProduced".</summary>
    public static Type EngineType(string name) =>
        Type.GetType($"{Core}.{name}, {Core}") ?? Type.GetType($"{Core}.{name}, {Core}.Formatting", true)!;

    /// <summary>A property or a field. For a static one, the owner is its type.</summary>
    public static object? Get(object? owner, string name) =>
        owner is null ? null : Use(owner, name, BindingFlags.GetProperty | BindingFlags.GetField, []);

    public static void Set(object owner, string name, object? value) =>
        Use(owner, name, BindingFlags.SetProperty | BindingFlags.SetField, [value]);

    /// <summary>The overload that fits the arguments, of which none may be left out.</summary>
    public static object? Call(object owner, string name, params object?[] arguments) =>
        Use(owner, name, BindingFlags.InvokeMethod, arguments);

    /// <summary>One of our delegates, as one of the engine's type. Its parameters may be objects.</summary>
    public static Delegate As(Type delegateType, Delegate ours) =>
        Delegate.CreateDelegate(delegateType, ours.Target, ours.Method);

    /// <summary>Null if the attempt fails. For help that a cell can do without.</summary>
    public static T? Try<T>(Func<T?> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    // A private member is found only on the class that declares it.
    private static object? Use(object owner, string name, BindingFlags action, object?[] arguments)
    {
        var type = owner as Type ?? owner.GetType();
        while (type.GetMember(name, Any).Length == 0 && type.BaseType is { } parent)
        {
            type = parent;
        }

        var target = owner is Type ? null : owner;
        return type.InvokeMember(name, Any | action, null, target, arguments, CultureInfo.InvariantCulture);
    }
}
