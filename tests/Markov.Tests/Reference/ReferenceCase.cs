using System.Numerics;
using System.Text.Json.Nodes;

namespace Markov.Tests;

/// <summary>One result on the sheet of right answers, with the inputs of its entry in any number type.</summary>
internal sealed class ReferenceCase(JsonNode entry, JsonNode result)
{
    /// <summary>Every result, under a name such as <c>weather/2/power</c>.</summary>
    public static IReadOnlyDictionary<string, ReferenceCase> All { get; } =
        JsonNode
            .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "reference.json")))
            .AsArray()
            .SelectMany(entry =>
                entry["results"]
                    .AsArray()
                    .Select((result, i) => ($"{entry["id"]}/{i}/{result["what"]}", new ReferenceCase(entry, result)))
            )
            .ToDictionary();

    public JsonNode Entry => entry;

    public JsonNode Args => result["args"];

    public string Id => (string)entry["id"];

    public string What => (string)result["what"];

    public bool HasMatrix => entry["matrix"] is not null;

    public bool HasGenerator => entry["generator"] is not null;

    public string[] States => Strings(entry["states"]);

    /// <summary>The entry's parameters with their values, ready for <c>With</c>.</summary>
    public (Symbolic Symbol, Fraction Value)[] Parameters =>
        [
            .. (entry["parameters"]?.AsObject() ?? []).Select(pair =>
                (Symbolic.Parse(pair.Key), Fraction.Parse((string)pair.Value))
            ),
        ];

    /// <summary>For the comparison only: a handler never reads the answer.</summary>
    public (JsonNode Value, JsonNode Exact) Expected => (result["value"], result["exact"]);

    public static string[] Strings(JsonNode list) => [.. list.AsArray().Select(item => item.ToString())];

    public bool Has(string argument) => Args[argument] is not null;

    public int Int(string argument) => (int)Args[argument];

    public double Double(string argument) => Number<double>(Args[argument]);

    public string Text(string argument) => Args[argument].ToString();

    public string[] Texts(string argument) => Strings(Args[argument]);

    public T Parameter<T>(string name)
        where T : INumberBase<T> => Number<T>(JsonValue.Create(name));

    /// <summary>
    /// A number or expression from the sheet. Symbols stay symbols in <see cref="Symbolic"/>, and otherwise get the
    /// entry's values.
    /// </summary>
    public T Number<T>(JsonNode node)
        where T : INumberBase<T>
    {
        var formula = Fraction.TryParse(node.ToString(), out var plain) ? plain : Symbolic.Parse(node.ToString());
        return formula is T symbolic ? symbolic : T.CreateChecked(Evaluate(formula));
    }

    public T[] Vector<T>(string argument)
        where T : INumberBase<T> => [.. Args[argument].AsArray().Select(Number<T>)];

    public T[][] Rows<T>(JsonNode rows)
        where T : INumberBase<T> => [.. rows.AsArray().Select(row => row.AsArray().Select(Number<T>).ToArray())];

    public DiscreteChain<T> Discrete<T>()
        where T : INumberBase<T> => Markov.Chain.Discrete(Rows<T>(entry["matrix"]), States);

    public ContinuousChain<T> Continuous<T>()
        where T : INumberBase<T> => Markov.Chain.Continuous(Rows<T>(entry["generator"]), States);

    public Chain<T> Chain<T>()
        where T : INumberBase<T> => HasMatrix ? Discrete<T>() : Continuous<T>();

    /// <summary>The value of a formula at the entry's parameters.</summary>
    public Fraction Evaluate(Symbolic formula) =>
        formula.Symbols.Count == 0
            ? formula.ToExact()
            : formula.With([.. Parameters.Where(parameter => formula.Symbols.Contains(parameter.Symbol))]);

    /// <summary>The formula with the t and n of this result's arguments put in.</summary>
    public Symbolic AtArguments(Symbolic formula) =>
        formula
            .Symbols.Where(symbol => symbol.ToString() is "t" or "n" && Has(symbol.ToString()))
            .Aggregate(formula, (value, symbol) => value.With((symbol, Number<Symbolic>(Args[symbol.ToString()]))));
}
