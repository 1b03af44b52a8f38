using System.Reflection;

namespace Markov.Cells;

/// <summary>
/// Reads the states out of one of the library's values. Only fields are read, since a property may start a solver.
/// </summary>
internal static class HeldStates
{
    private const int MostRead = 20_000;
    private const int Deepest = 3;
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(object? value, bool isColumn)
    {
        var labels = Part(value, isColumn ? nameof(StateTable<>.Columns) : nameof(StateTable<>.Rows));
        var states = (labels ?? Part(value, nameof(Chain<>.States))) as StateSet;
        states ??= Within(value, Deepest).MaxBy(found => found.Count);
        return Names(states);
    }

    /// <summary>The transient states of a result that has already classified its chain.</summary>
    public static IEnumerable<string> Transient(object? result)
    {
        var classes = Fields(result).Select(field => field.GetValue(result)).OfType<Classification>();
        return Names(classes.FirstOrDefault()?.TransientStates);
    }

    /// <summary>The value of a property that only stores it. Null for one that computes.</summary>
    public static object? Part(object? owner, string property) =>
        Fields(owner).FirstOrDefault(field => field.Name == $"<{property}>k__BackingField")?.GetValue(owner);

    private static IEnumerable<string> Names(StateSet? states) =>
        states?.Take(MostRead).Select(state => state.Name) ?? [];

    // A result such as Hitting keeps its chain, whose states are the largest set that it holds.
    private static IEnumerable<StateSet> Within(object? value, int depth) =>
        value switch
        {
            StateSet states => [states],
            _ when depth == 0 => [],
            _ => Fields(value).SelectMany(field => Within(field.GetValue(value), depth - 1)),
        };

    private static IEnumerable<FieldInfo> Fields(object? value)
    {
        var type = value?.GetType();
        while (type is not null && Symbols.IsCourses(type.Assembly.GetName().Name))
        {
            foreach (var field in type.GetFields(OwnFields))
            {
                yield return field;
            }

            type = type.BaseType;
        }
    }
}
