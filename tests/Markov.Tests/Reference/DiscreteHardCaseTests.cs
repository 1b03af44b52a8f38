using System.Text.Json.Nodes;
using static Markov.Tests.RandomChains;

namespace Markov.Tests;

/// <summary>The transition matrices of tests/reference/hard-cases.json, exactly and in doubles.</summary>
public class DiscreteHardCaseTests
{
    private static readonly JsonArray Cases = JsonNode
        .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "hard-cases.json")))
        .AsArray();

    [Fact]
    public void RowsShortOfOne_AreRefused_AndNormalisedOnRequest()
    {
        var (rows, states, expected) = Read("rows-sum-to-0.999");
        Assert.StartsWith(
            $"Row \"{expected["bad_rows"][0]}\" sums to 0.999, not 1. If",
            Assert.Throws<MarkovException>(() => Chain.Discrete(rows, states)).Message,
            StringComparison.Ordinal
        );
        Assert.Throws<MarkovException>(() => Chain.Discrete(Doubles(rows), states));
        AssertBoth(
            expected["stationary_after_normalising"],
            Chain.Discrete(rows, states, normalize: true).Stationary(),
            Chain.Discrete(Doubles(rows), states, normalize: true).Stationary()
        );
    }

    [Fact]
    public void RowJustShortOfOne_IsRefused_AndNeverSampledPastItsEnd()
    {
        var (rows, states, expected) = Read("sampler-row-just-short-of-one");
        Assert.Throws<MarkovException>(() => Chain.Discrete(Doubles(rows), states));
        Assert.Equal((string)expected["next_state"], states[new Sampler(Doubles(rows)[0].Index()).Pick(0.99999999)]);
    }

    [Fact]
    public void NearlyDecomposable_KeepsItsDigits_AndFoolsNoIteration()
    {
        var (chain, expected) = Build("nearly-decomposable");
        Assert.Equal((bool)expected["irreducible"], chain.ToDouble().Classify().IsIrreducible);
        AssertBoth(expected["stationary"], chain.Stationary(), chain.ToDouble().Stationary());
        var iteration = chain.PowerIteration(from: "a");
        Assert.Equal((true, false), (iteration.MetTolerance, iteration.Converged));
    }

    [Fact]
    public void SeveralClosedClasses_HaveAVectorEach()
    {
        var (chain, expected) = Build("several-closed-classes");
        AssertClasses(expected["closed_classes"], chain.Classify().ClosedClasses);
        AssertClasses(expected["transient_classes"], chain.Classify().TransientClasses);
        Assert.All([0, 1], i =>
            AssertBoth(
                expected["stationary"][i],
                chain.Stationary().Vectors[i],
                chain.ToDouble().Stationary().Vectors[i]
            )
        );
        AssertBoth(
            expected["long_run_share_from_a"],
            chain.TimeAverages(from: "a"),
            chain.ToDouble().TimeAverages(from: "a")
        );
        Assert.All([chain.HasLimit(from: "a"), chain.ToDouble().HasLimit(from: "a")], settles =>
            Assert.Equal((bool)expected["distribution_from_a_converges"], settles)
        );
    }

    [Fact]
    public void RegularWithZeros_HasItsIndex()
    {
        var (chain, expected) = Build("regular-with-zeros");
        Assert.Equal(
            ((bool)expected["regular"], (int?)expected["first_positive_power"]),
            (chain.Classify().IsRegular, chain.Classify().RegularityIndex)
        );
    }

    [Fact]
    public void WrittenByColumns_IsNoticed()
    {
        var (rows, states, expected) = Read("written-by-columns");
        Assert.Contains(
            "byColumns: true",
            Assert.Throws<MarkovException>(() => Chain.Discrete(rows, states)).Message,
            StringComparison.Ordinal
        );
        var classes = Chain.Discrete(rows, states, byColumns: true).Classify();
        AssertClasses(expected["transpose_closed_classes"], classes.ClosedClasses);
        AssertClasses(expected["transpose_transient_classes"], classes.TransientClasses);
    }

    [Fact]
    public void HittingOverAWideRange_KeepsItsDigits()
    {
        var (chain, expected) = Build("hitting-wide-range");
        Assert.All(["c", "d"], end =>
        {
            AssertClose(Decimals(expected[$"hit_{end}_decimal"]), chain.Hitting(end).Probability.ToDouble());
            AssertClose(Decimals(expected[$"hit_{end}_decimal"]), chain.ToDouble().Hitting(end).Probability);
            AssertClose(
                Decimals(expected[$"hit_{end}_decimal"]).Take(2),
                chain.ToDouble().Absorption().Probabilities.Column(end)
            );
        });
        AssertClose(
            Decimals(expected["mean_steps_decimal"]),
            chain.Hitting("c", "d").MeanTime.Select(mean => mean.ToDouble())
        );
        AssertClose(
            Decimals(expected["mean_steps_decimal"]),
            chain.ToDouble().Hitting("c", "d").MeanTime.Select(mean => mean.ToDouble())
        );
    }

    [Fact]
    public void UnsureArrival_HasAnInfiniteMean()
    {
        var (chain, expected) = Build("infinite-mean-hitting-time");
        AssertBoth(expected["hit_a"], chain.Hitting("a").Probability, chain.ToDouble().Hitting("a").Probability);
        foreach (var (key, to) in new[] { ("mean_steps_to_a", new[] { "a" }), ("mean_steps_to_a_or_b", ["a", "b"]) })
        {
            Assert.Equal(
                ReferenceCase.Strings(expected[key]),
                chain.Hitting(to).MeanTime.Select(mean => mean.IsInfinite ? "inf" : mean.ToString())
            );
            AssertClose(Decimals(expected[key]), chain.ToDouble().Hitting(to).MeanTime.Select(mean => mean.ToDouble()));
        }
    }

    [Fact]
    public void OneState_IsAChain()
    {
        var (chain, expected) = Build("one-state");
        AssertBoth(expected["stationary"], chain.Stationary(), chain.ToDouble().Stationary());
        Assert.Equal(
            ((int?)expected["period"], (string)expected["mean_return_time"]),
            (chain.Classify().Periods["a"], chain.MeanReturnTime()["a"].ToString())
        );
    }

    private static (Fraction[][] Rows, string[] States, JsonNode Expected) Read(string id)
    {
        var found = Cases.Single(entry => (string)entry["id"] == id);
        return (
            [.. found["input"]["matrix"].AsArray().Select(Fractions)],
            ReferenceCase.Strings(found["input"]["states"]),
            found["expected"]
        );
    }

    private static (DiscreteChain<Fraction> Chain, JsonNode Expected) Build(string id)
    {
        var (rows, states, expected) = Read(id);
        return (Chain.Discrete(rows, states), expected);
    }

    private static Fraction[] Fractions(JsonNode list) =>
        [.. ReferenceCase.Strings(list).Select(text => Fraction.Parse(text))];

    private static double[] Decimals(JsonNode list) =>
        [
            .. ReferenceCase
                .Strings(list)
                .Select(text => text == "inf" ? double.PositiveInfinity : Fraction.Parse(text).ToDouble()),
        ];

    private static double[][] Doubles(Fraction[][] rows) =>
        Array.ConvertAll(rows, row => Array.ConvertAll(row, value => value.ToDouble()));

    private static void AssertBoth(JsonNode expected, IEnumerable<Fraction> exact, IEnumerable<double> rounded)
    {
        Assert.Equal(Fractions(expected), exact);
        AssertClose(Decimals(expected), rounded);
    }

    private static void AssertClasses(JsonNode expected, IEnumerable<CommunicatingClass> classes) =>
        Assert.Equal(
            expected.AsArray().Select(ReferenceCase.Strings),
            classes.Select(found => found.States.Select(state => state.Name).ToArray())
        );
}
