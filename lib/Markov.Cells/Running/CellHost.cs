using System.Reflection;
using System.Runtime.Loader;

namespace Markov.Cells;

/// <summary>Loads compiled cells and runs them. A run's variables live in an array with a slot for each cell.</summary>
internal sealed class CellHost() : AssemblyLoadContext("cells")
{
    // The method that the compiler gives every script. It makes the cell's object, and runs its statements.
    private const string EntryPoint = "<Factory>";

    public static string ClassName(int cell) => FormattableString.Invariant($"Submission#{cell}");

    /// <summary>Runs a cell, and gives the value of its last expression.</summary>
    public static Task<object?> RunAsync(Type cell, object?[] slots)
    {
        var entry = cell.GetMethod(EntryPoint, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!;
        return (Task<object?>)entry.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [slots], null)!;
    }

    /// <summary>The same, for a host whose thread may wait.</summary>
    public static object? Run(Type cell, object?[] slots) => RunAsync(cell, slots).GetAwaiter().GetResult();

    /// <summary>
    /// Leaves things as if the cell had thrown at its first line: its variables are empty, and its functions can be
    /// called.
    /// </summary>
    public static void Skip(Type cell, object?[] slots) => Activator.CreateInstance(cell, [slots]);

    public static object?[] Slots(int cells) => new object?[cells + 2];

    public Type Load(byte[] image, int cell) =>
        LoadFromStream(new MemoryStream(image)).GetType(ClassName(cell), throwOnError: true)!;
}
