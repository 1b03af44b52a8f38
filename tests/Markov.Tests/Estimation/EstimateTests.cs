using System.Text.Json.Nodes;

namespace Markov.Tests;

public class EstimateTests
{
    [Theory]
    [InlineData("end-state-never-left")]
    [InlineData("declared-state-never-seen")]
    [InlineData("missing-values")]
    public void FromSequences_HardCase_Holds(string id)
    {
        var found = JsonNode
            .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "hard-cases.json")))
            .AsArray()
            .Single(entry => (string)entry["id"] == id);
        var (input, expected) = (found["input"], found["expected"]);
        var fit = Estimate.FromSequences(
            input["sequences"].AsArray().Select(ReferenceCase.Strings),
            ReferenceCase.Strings(input["states"])
        );

        Assert.Equal(Rows(expected["counts"]), fit.Counts.ToRows().Select(row => string.Join(' ', row)));
        Assert.Equal(
            Rows(expected["estimate"]),
            fit.Probabilities.ToRows().Select(row => string.Join(' ', row).Trim())
        );
        Assert.Equal(ReferenceCase.Strings(expected["rows_without_data"]), fit.WithoutData.Select(state => state.Name));

        static IEnumerable<string> Rows(JsonNode rows) =>
            rows.AsArray().Select(row => row is null ? "" : string.Join(' ', ReferenceCase.Strings(row)));
    }

    [Theory]
    [InlineData("SSRSR")]
    [InlineData("S S R\nS R")]
    [InlineData("S, S, R,\nS, R")]
    [InlineData("S,S,R,,R,S,R")]
    [InlineData("S → S → R → S → R")]
    public void FromSequence_Text_IsWordsOrLetters(string text) =>
        Assert.Equal(
            new Fraction[,]
            {
                { 1, 2 },
                { 1, 0 },
            },
            Estimate.FromSequence(text).Counts.ToArray()
        );

    [Fact]
    public void FromSequence_NumbersAndRuns_KeepTheirOrder()
    {
        Assert.Equal("{2, 10}", Chain.FromSequence([10, 2, 10]).States.ToString());
        Assert.Equal(
            "{sun, rain}",
            Estimate.FromSequence(Textbook.Weather.Simulate(from: "rain", steps: 0, seed: 1)).States.ToString()
        );
    }

    [Fact]
    public void FromCounts_NotACount_IsRefused() =>
        Assert.Contains(
            "whole number",
            Assert
                .Throws<MarkovException>(() =>
                    Chain.FromCounts([
                        [1, -1],
                        [1, 1],
                    ])
                )
                .Message
        );

    [Fact]
    public void ToChain_AbsorbingAgainstTheData_IsRefused() =>
        Assert.Contains(
            "cannot be absorbing",
            Assert.Throws<MarkovException>(() => Estimate.FromSequence("aba").ToChain(absorbing: "b")).Message
        );

    [Fact]
    public void Smoothed_AddsToEveryCount() =>
        Assert.Equal(
            new Fraction[,]
            {
                { new(7, 8), new(1, 8) },
                { new(1, 2), new(1, 2) },
            },
            Estimate.FromCounts("[3 0; 0 0]").Smoothed(0.5).Matrix.ToArray()
        );

    [Fact]
    public void Intervals_EndsSolveTheScoreEquation()
    {
        const double Z = 1.959963984540054;
        var intervals = Estimate.FromCounts("[3 7; 0 20]").Intervals();
        var (low, high) = intervals[0, 0].Value;

        Assert.Equal(Z, (0.3 - low) / Math.Sqrt(low * (1 - low) / 10), 1e-9);
        Assert.Equal(Z, (high - 0.3) / Math.Sqrt(high * (1 - high) / 10), 1e-9);
        Assert.Equal((0, 1), (intervals[1, 0].Value.Low, intervals[1, 1].Value.High));
        Assert.Equal(Z * Z / (20 + (Z * Z)), intervals[1, 0].Value.High, 1e-9);
    }

    [Fact]
    public void LogLikelihood_IsThatOfThePath()
    {
        var fit = Estimate.FromSequence("sun sun rain sun rain");

        Assert.Equal(Math.Log(1.0 / 3 * 2 / 3 * 2 / 3), fit.LogLikelihood(), 1e-12);
        Assert.Equal(Math.Log(0.5 * 0.5 * 0.25 * 0.5), fit.LogLikelihood(Textbook.Weather), 1e-12);
    }

    [Fact]
    public void TestIndependence_TwoStates_MatchesTheClosedForm()
    {
        var test = Estimate.FromCounts("[30 20; 15 35]").TestIndependence();
        var statistic = 100.0 * Math.Pow((30 * 35) - (20 * 15), 2) / (50 * 50 * 45 * 55);

        Assert.Equal(statistic, test.Statistic, 1e-12);
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erfc(Math.Sqrt(statistic / 2)), test.PValue, 1e-12);
        Assert.Equal((1, null), (test.DegreesOfFreedom, test.Warning));
    }

    [Fact]
    public void Tests_SmallOrUselessCounts_Warn()
    {
        Assert.Contains("too small", Estimate.FromCounts("[3 2; 1 4]").TestIndependence().Warning);
        Assert.Contains("nothing to compare", Estimate.FromSequence("ababab").TestMarkovProperty().Warning);
        Assert.Throws<MarkovException>(() => Estimate.FromCounts("[3 2; 1 4]").TestMarkovProperty());
    }

    [Fact]
    public void Tests_TrueAssumptions_AreRejectedAboutOneTimeInTwenty()
    {
        var fits = Enumerable
            .Range(1, 400)
            .Select(seed => Estimate.FromSequence(Textbook.Weather.Simulate(from: "sun", steps: 400, seed: seed)))
            .ToList();

        Assert.InRange(fits.Count(fit => fit.TestMarkovProperty().PValue < 0.05), 8, 34);
        Assert.InRange(fits.Chunk(2).Count(pair => Estimate.TestHomogeneity(pair).PValue < 0.05), 2, 20);
    }

    [Fact]
    public void Tests_FalseAssumptions_AreRejected()
    {
        var homogeneity = Estimate.TestHomogeneity(
            Estimate.FromCounts("[90 10; 50 50]", ["a", "b"]),
            Estimate.FromCounts("[50 50; 90 10]", ["b", "a"])
        );

        Assert.InRange(
            Estimate.FromSequence(string.Concat(Enumerable.Repeat("aabb", 50))).TestMarkovProperty().PValue,
            0,
            1e-20
        );
        Assert.Equal(128, homogeneity.Statistic, 1e-9);
        Assert.Equal(Math.Exp(-64), homogeneity.PValue, 1e-36);
    }

    [Fact]
    public void FromEvents_LastStay_AddsTimeButNoJump()
    {
        var fit = Estimate.FromEvents(
            [(0, "up"), (1, "up"), (2.5, "down"), (3, "up"), (4, null), (6, "down")],
            until: 6.5
        );

        Assert.Equal([new(7, 2), Fraction.One], fit.TimeSpent);
        Assert.Equal(
            new Fraction[,]
            {
                { new(-2, 7), new(2, 7) },
                { 1, -1 },
            },
            fit.ToChain().Matrix.ToArray()
        );
        Assert.Equal(2.0 / 7, fit.StandardErrors["up", "down"].Value, 1e-15);
        Assert.Equal(Math.Log(2.0 / 7) - 2, fit.LogLikelihood(), 1e-12);
    }

    [Fact]
    public void FromEvents_Intervals_MatchThePoissonTails()
    {
        var fit = Estimate.FromEvents([(0, "up"), (2, "down"), (6, "gone")]);
        var (low, high) = fit.Intervals()["up", "down"].Value;

        Assert.Equal(0.975, Math.Exp(-2 * low), 1e-9);
        Assert.Equal(0.025, Math.Exp(-2 * high) * (1 + (2 * high)), 1e-9);
        Assert.Equal(-Math.Log(0.025) / 4, fit.Intervals()["down", "up"].Value.High, 1e-9);
        Assert.Null(fit.Rates["gone", "up"]);
        Assert.Throws<MarkovException>(() => fit.ToChain());
    }

    [Fact]
    public void FromEvents_TimesOutOfOrder_AreRefused() =>
        Assert.Contains(
            "Event 2",
            Assert.Throws<MarkovException>(() => Estimate.FromEvents([(1, "a"), (1, "b")])).Message
        );
}
