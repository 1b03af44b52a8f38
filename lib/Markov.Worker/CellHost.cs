using System.Reflection;
using System.Runtime.Loader;

namespace Markov.Worker;

/// <summary>Loads compiled cells and runs them. A run's variables live in an array with a slot for each cell.</summary>
internal sealed class CellHost() : AssemblyLoadContext("cells")
{
    public const string ClassPrefix = "Submission#";

    /// <summary>Runs a cell, and gives the value of its last expression.</summary>
    public static object? Run(Type cell, object?[] slots) =>
        (
            (Task<object?>)
                cell.GetMethod("<Factory>", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
                    .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [slots], null)!
        )
            .GetAwaiter()
            .GetResult();

    /// <summary>
    /// Leaves things as if the cell had thrown at its first line: its variables are empty, and its functions can be
    /// called.
    /// </summary>
    public static void Skip(Type cell, object?[] slots) => Activator.CreateInstance(cell, [slots]);

    public static object?[] Slots(int cells) => new object?[cells + 2];

    public Type Load(byte[] image, int cell) =>
        LoadFromStream(new MemoryStream(image))
            .GetType(FormattableString.Invariant($"{ClassPrefix}{cell}"), throwOnError: true)!;
}
