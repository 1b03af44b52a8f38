using System.Text.Json.Nodes;

namespace Markov.Display.Tests;

/// <summary>Chains to draw: those of the reference sheet, and seeded random ones.</summary>
internal static class SampleChains
{
    private static readonly string[] Words =
    [
        "up",
        "idle",
        "under repair",
        "W",
        "waiting for spare parts",
        "(2, 0)",
        "residential",
        "故障",
        "s7",
        "écarté",
    ];

    private static readonly Dictionary<string, JsonNode> Sheet = JsonNode
        .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "reference.json")))
        .AsArray()
        .Where(entry => (entry["matrix"] ?? entry["generator"]) is not null)
        .ToDictionary(entry => (string)entry["id"]);

    public static IEnumerable<string> ReferenceIds => Sheet.Keys;

    public static DiscreteChain<Fraction> Weather { get; } = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);

    public static Figure ReferenceDiagram(string id)
    {
        var entry = Sheet[id];
        string[] states = [.. entry["states"].AsArray().Select(state => (string)state)];
        string[][] rows =
        [
            .. (entry["matrix"] ?? entry["generator"])
                .AsArray()
                .Select(row => row.AsArray().Select(cell => (string)cell).ToArray()),
        ];
        if (entry["matrix"] is not null)
        {
            return Chain.Discrete(Read<Fraction>(rows), states).Diagram();
        }

        return entry["parameters"] is null
            ? Chain.Continuous(Read<Fraction>(rows), states).Diagram()
            : Chain.Continuous(Read<Symbolic>(rows), states).Diagram();
    }

    /// <summary>
    /// A chain in which each state has up to <paramref name="mostMoves"/> arrows, to states at most
    /// <paramref name="reach"/> places away.
    /// </summary>
    public static DiscreteChain<Fraction> Random(int seed, int size, int mostMoves, int reach)
    {
        var random = new SeededRandom(seed);
        var weights = new int[size, size];
        for (var i = 0; i < size; i++)
        {
            for (var left = 1 + random.Next(mostMoves); left > 0; left--)
            {
                weights[i, (i + random.Next((2 * reach) + 1) - reach + (reach * size)) % size] += 1 + random.Next(9);
            }
        }

        var all = Enumerable.Range(0, size);
        return Chain.Discrete(
            [
                .. all.Select(i =>
                    all.Select(j => new Fraction(weights[i, j], all.Select(k => weights[i, k]).Sum())).ToArray()
                ),
            ],
            seed % 3 == 0 && size <= Words.Length ? Words[..size] : null
        );
    }

    public static DiscreteChain<Fraction> Complete(int size) =>
        Chain.Discrete(Enumerable.Range(0, size), (_, _) => new Fraction(1, size));

    private static T[][] Read<T>(string[][] rows)
        where T : IParsable<T> => Array.ConvertAll(rows, row => Array.ConvertAll(row, cell => T.Parse(cell, null)));
}
