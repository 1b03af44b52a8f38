using System.Text.Json.Nodes;
using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

/// <summary>The cases of tests/reference/hard-cases.json that are about generators.</summary>
public class ContinuousHardCaseTests
{
    private static readonly JsonArray Cases = JsonNode
        .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "hard-cases.json")))
        .AsArray();

    [Fact]
    public void StiffGenerator_ExactOrInDoubles_IsAcceptedAndAccurate()
    {
        var (rows, states, expected) = Case("stiff-generator");
        var (exact, rounded) = (Chain.Continuous(rows, states), Chain.Continuous(InDoubles(rows), states));
        Close(Decimals(expected["from_a_at_1000"]), exact.DistributionAt(1000, from: "a"));
        Close(Decimals(expected["from_a_at_1000"]), rounded.TransitionAt(1000).Row("a"));
        Close(Decimals(expected["from_a_at_1000"]), rounded.Evolve(from: "a", until: 1000).Last);
        Assert.Equal(Fractions(expected["stationary"]), exact.Stationary().Vector);
        Close(Decimals(expected["stationary_decimal"]), rounded.Stationary().Vector);
    }

    [Fact]
    public void SimulateIntoAbsorbingState_MoreJumpsAsked_StopsThere()
    {
        var (rows, states, expected) = Case("simulate-into-absorbing-state");
        var chain = Chain.Continuous(rows, states);
        var path = chain.SimulateJumps(from: "a", jumps: 5, seed: 1);
        var mean = Fraction.Parse((string)expected["mean_holding_time_in_a"]);
        Assert.Equal(ReferenceCase.Strings(expected["visited"]), path.Visited.Select(state => state.Name));
        Assert.Equal(double.PositiveInfinity, path.HoldingTimes[1]);
        Assert.Equal(mean, chain.HoldingTime("a").Mean.Value);
        MeanIs(
            mean,
            Enumerable.Range(0, 2000).Select(seed => chain.SimulateJumps(from: "a", jumps: 5, seed).HoldingTimes[0])
        );
    }

    [Fact]
    public void DefectiveGenerator_NotDiagonalisable_IsStillAccurate()
    {
        var (rows, states, expected) = Case("defective-generator");
        var chain = Chain.Continuous(rows, states);
        Close(Decimals(expected["from_a_decimal"]), chain.DistributionAt(1.5, from: "a"));
        Assert.Contains("too few independent eigenvectors", Refusal(() => chain.DiagonalizeNumerically()));
    }

    [Fact]
    public void GeneratorRowTypo_Built_NamesOnlyThatRow()
    {
        var (rows, states, _) = Case("generator-row-typo");
        Assert.All(
            [Refusal(() => Chain.Continuous(rows, states)), Refusal(() => Chain.Continuous(InDoubles(rows), states))],
            message => Assert.StartsWith("Row \"b\" sums to -0.2, not 0. A diagonal entry", message)
        );
    }

    [Fact]
    public void TimeInState_ShortHorizon_IsAccurate()
    {
        var (rows, states, expected) = Case("time-in-state-short-horizon");
        Close(
            Fraction.Parse((string)expected["decimal"]),
            Chain.Continuous(rows, states).TimeSpent(from: "a", until: 0.05)["a"]
        );
    }

    [Fact]
    public void Embeddable_TwoStates_GivesTheGenerator()
    {
        var (rows, states, expected) = Case("embeddable");
        var answer = Chain.Discrete(rows, states).FindGenerator();
        Assert.Equal(Embeddability.Embeddable, answer.Verdict);
        Close(
            expected["generator_decimal"].AsArray().SelectMany(Decimals),
            answer.Generator.Matrix.ToArray().Cast<double>()
        );
    }

    [Theory]
    [InlineData("not-embeddable-zero-entry", "c can be reached from a")]
    [InlineData("not-embeddable-negative-determinant", "determinant of P is −")]
    public void NotEmbeddable_ExactOrInDoubles_GivesTheReason(string id, string reason)
    {
        var (rows, states, _) = Case(id);
        Assert.All(
            [Chain.Discrete(rows, states).FindGenerator(), Chain.Discrete(InDoubles(rows), states).FindGenerator()],
            answer =>
            {
                Assert.Equal(Embeddability.NotEmbeddable, answer.Verdict);
                Assert.Contains(reason, answer.Reason);
            }
        );
    }

    [Fact]
    public void NotEmbeddable_ZeroEntry_StillHasItsLogarithm()
    {
        var (rows, states, expected) = Case("not-embeddable-zero-entry");
        Close(
            expected["principal_log_decimal"].AsArray().SelectMany(Decimals),
            Chain.Discrete(rows, states).FindGenerator().Logarithm.ToArray().Cast<double>()
        );
    }

    private static (Fraction[][] Rows, string[] States, JsonNode Expected) Case(string id)
    {
        var found = Cases.Single(entry => (string)entry["id"] == id);
        return (
            [.. found["input"]["matrix"].AsArray().Select(Fractions)],
            ReferenceCase.Strings(found["input"]["states"]),
            found["expected"]
        );
    }

    private static Fraction[] Fractions(JsonNode list) => Array.ConvertAll(ReferenceCase.Strings(list), Fraction.Parse);

    private static double[] Decimals(JsonNode list) => Array.ConvertAll(Fractions(list), value => value.ToDouble());

    private static double[][] InDoubles(Fraction[][] rows) =>
        Array.ConvertAll(rows, row => Array.ConvertAll(row, value => value.ToDouble()));
}
