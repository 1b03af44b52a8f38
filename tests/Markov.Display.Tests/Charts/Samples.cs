using System.Text.Json.Nodes;
using static Markov.Display.Figures;

namespace Markov.Display.Tests;

/// <summary>One of each kind of chart, on ordinary and on awkward input.</summary>
internal static class Samples
{
    public static readonly DiscreteChain<Fraction> Weather = Chain.Discrete(
        "[1/2 1/2; 1/4 3/4]",
        states: ["sun", "rain"]
    );

    public static readonly ContinuousChain<Fraction> Machine = Chain.Continuous(("down", "up", 3), ("up", "down", 1));

    public static readonly ContinuousChain<Fraction> Three = Chain.Continuous("[-1 1 0; 2 -3 1; 0 1 -1]");

    public static readonly DiscreteChain<Fraction> Hostile = Ring(Output.HostileNames);

    private static readonly DiscreteChain<Fraction> Wordy = Ring([
        "awaiting a mechanic who has gone to lunch and may not be back",
        "Wiederinbetriebnahmeprüfung",
        "WWWWWWWW MMMMMMMM",
        "等待修理的机器",
        "ok",
    ]);

    private static readonly DiscreteChain<double> Long = Ring([.. Enumerable.Range(0, 120).Select(i => $"{i}")])
        .ToDouble();

    public static Dictionary<string, Func<Figure>> All { get; } =
        new()
        {
            ["evolution"] = () => Weather.Evolve("sun", 10).Chart().WithLevels(Weather.Distribution("1/3 2/3")),
            ["many states"] = () => Long.Evolve(0, 300).Chart(),
            ["iteration"] = () => Weather.PowerIteration("sun").Chart(),
            ["stationary"] = () => Weather.Stationary().Chart(),
            ["not unique"] = () => Chain.Discrete("[1 0 0 0; .5 0 .5 0; 0 0 .2 .8; 0 0 1 0]").Stationary().Chart(),
            ["stack"] = () => Wordy.Evolve("ok", 20).StackedChart(),
            ["bars"] = () => Weather.DistributionAfter(4, "sun").Chart(),
            ["wordy bars"] = () => Wordy.DistributionAfter(4, "ok").Chart(),
            ["many bars"] = () => Long.DistributionAfter(100, 0).Chart(),
            ["compared"] = () =>
                Plot.Bars(
                    ("simulated", Hostile.Simulate(Hostile.States[0], 99, 1).Shares()),
                    ("exact", Hostile.DistributionAfter(9, Hostile.States[0]))
                ),
            ["signed bars"] = () => Plot.Bars(["a", "b", "c"], [10000, -1500, double.PositiveInfinity]),
            ["powers"] = () => Weather.HeatMaps(1, 2, 10),
            ["wordy map"] = () => Wordy.HeatMap(),
            ["hostile map"] = () => Hostile.HeatMap(),
            ["large map"] = () => Long.Power(20).HeatMap(),
            ["strip"] = () => Weather.Simulate("sun", 29, 1).Strip(),
            ["long strip"] = () => Weather.Simulate("sun", 5000, 1).Strip(),
            ["histogram"] = () =>
                Plot.Histogram(Enumerable.Range(1, 999).Select(i => -Math.Log(i / 1000.0)))
                    .WithCurve(x => Math.Exp(-x), "density")
                    .WithVerticalLine(1, "mean"),
            ["log"] = () =>
                Plot.Lines(Enumerable.Range(0, 200).Select(n => Math.Pow(0.1, n)))
                    .WithLogY()
                    .WithHorizontalLine(1e-6, "tolerance"),
            ["errors"] = () =>
                Plot.Points([10, 100, 1000], [0.1, 0.04, 0.01], errors: [0.2, 0.01, 0.004]).WithLogX().WithLogY(),
            ["cut off"] = () => Plot.Curve(x => x / (1 - x), 0, 1).WithRange(y: (0, 20)),
            ["one point"] = () => Plot.Lines([0.25]),
            ["nearly flat"] = () => Plot.Lines([1e-9, 2e-9, 3e-9], [0.9979601, 0.9979602, 0.9979604]),
            ["huge"] = () => Plot.Lines([0, 1e12], [-1e250, 1e250]),
            ["no values"] = () => Plot.Lines([double.NaN, double.PositiveInfinity]).WithLogY(),
            ["passage"] = () => Weather.FirstPassage("sun", "rain").Chart(12),
            ["timeline"] = () => Wordy.Simulate("ok", 60, 1).Timeline("ok", Wordy.States[0]),
            ["walks"] = () => Long.SimulateMany(0, 2000, runs: 40, seed: 1).Chart(),
            ["sample path"] = () => Machine.Simulate("up", 10, 1).Chart(),
            ["path strip"] = () => Machine.Simulate("up", 1000, 1).Strip(),
            ["estimates"] = () => Estimate.FromSequence(Wordy.Simulate("ok", 50, 1)).Chart(Wordy),
            ["eigenvalues"] = () => Wordy.Eigenvalues().Chart(),
            ["portrait"] = () => Machine.PhasePortrait(),
            ["triangle"] = () => Three.SimplexChart(),
            ["convergence"] = () => Three.ConvergenceChart(0, until: 5),
            ["reliability"] = () => Machine.Reliability("up").Chart("up", 3),
            ["memoryless"] = () => Machine.HoldingTime("up").MemorylessChart(1.5, 0.7),
            ["wiener"] = () => RandomProcess.Wiener(2).Chart(until: 4, runs: 12, seed: 1),
            ["panels"] = () =>
                SideBySide(
                    ("From sun", Weather.Evolve("sun", 6).Chart()),
                    Wordy.DistributionAfter(2, "ok").Chart(),
                    ("P", Weather.Matrix)
                ),
        };

    /// <summary>The Plotly figure that a chart's output carries.</summary>
    public static JsonNode Live(object figure) => JsonNode.Parse(Output.Parse(figure).All("script").First().Value);

    public static double[] Numbers(this JsonNode array) =>
        [.. array.AsArray().Select(number => number?.GetValue<double>() ?? double.NaN)];

    private static DiscreteChain<Fraction> Ring(string[] names) =>
        Chain.Discrete(
            names.SelectMany(
                (name, i) =>
                    new[]
                    {
                        (name, name, new Fraction(1, 3)),
                        (name, names[(i + 1) % names.Length], new Fraction(2, 3)),
                    }
            )
        );
}
