using System.Globalization;
using System.Text.Json.Nodes;

namespace Markov.Problems;

/// <summary>
/// The hidden inputs of a function as JSON, with their types, for the way to the process that runs a student's code.
/// </summary>
internal static class InputJson
{
    private static readonly Type[] Simple =
    [
        typeof(int),
        typeof(long),
        typeof(double),
        typeof(bool),
        typeof(string),
        typeof(Fraction),
    ];

    /// <exception cref="MarkovException">The value is of a type that cannot be sent.</exception>
    public static JsonNode Write(object? value) =>
        value switch
        {
            State state => Write(state.Value),
            Array { Rank: 1 } array => new JsonArray(NameOf(array.GetType()), List(array.Cast<object>())),
            Array { Rank: 2 } grid => new JsonArray(
                NameOf(grid.GetType()),
                List(grid.Cast<object>()),
                grid.GetLength(0),
                grid.GetLength(1)
            ),
            Chain<Fraction> chain => new JsonArray(
                chain.IsDiscrete ? "discrete" : "continuous",
                Write(chain.Matrix.ToRows()),
                List(chain.States)
            ),
            Chain<double> chain => new JsonArray(
                chain.IsDiscrete ? "discrete" : "continuous",
                Write(chain.Matrix.ToRows()),
                List(chain.States)
            ),
            _ => new JsonArray(
                NameOf(value?.GetType() ?? typeof(void)),
                Convert.ToString(value, CultureInfo.InvariantCulture)
            ),
        };

    public static object Read(JsonNode node)
    {
        var kind = (string)node[0]!;
        if (kind is "discrete" or "continuous")
        {
            return ReadChain(Read(node[1]!), ReadList(node[2]!), kind == "discrete");
        }

        var type = TypeOf(kind);
        if (type.IsArray)
        {
            return ReadArray(node, type);
        }

        var text = (string)node[1]!;
        return type == typeof(Fraction)
            ? Fraction.Parse(text)
            : Convert.ChangeType(text, type, CultureInfo.InvariantCulture);
    }

    public static JsonArray List(IEnumerable<object> values) => [.. values.Select(Write)];

    public static object[] ReadList(JsonNode list) => [.. list.AsArray().Select(item => Read(item!))];

    private static object ReadChain(object rows, object[] states, bool isDiscrete)
    {
        if (rows is Fraction[][] exact)
        {
            return isDiscrete ? Chain.Discrete(exact, states) : Chain.Continuous(exact, states);
        }

        return isDiscrete ? Chain.Discrete((double[][])rows, states) : Chain.Continuous((double[][])rows, states);
    }

    private static Array ReadArray(JsonNode node, Type type)
    {
        var items = ReadList(node[1]!);
        var isGrid = type.GetArrayRank() == 2;
        var array = Array.CreateInstance(
            type.GetElementType()!,
            isGrid ? [(int)node[2]!, (int)node[3]!] : new[] { items.Length }
        );
        foreach (var (i, item) in items.Index())
        {
            array.SetValue(item, isGrid ? [i / array.GetLength(1), i % array.GetLength(1)] : new[] { i });
        }

        return array;
    }

    private static string NameOf(Type type)
    {
        if (type.IsArray)
        {
            return NameOf(type.GetElementType()!) + (type.GetArrayRank() == 1 ? "[]" : "[,]");
        }

        return Simple.Contains(type)
            ? type.Name
            : throw new MarkovException(
                $"A hidden input cannot be of the type {type.Name}. "
                    + "Use int, long, double, Fraction, bool, string, arrays of those, or chains."
            );
    }

    private static Type TypeOf(string name) =>
        name switch
        {
            [.. var element, '[', ']'] => TypeOf(element).MakeArrayType(),
            [.. var element, '[', ',', ']'] => TypeOf(element).MakeArrayType(2),
            _ => Simple.Single(type => type.Name == name),
        };
}
