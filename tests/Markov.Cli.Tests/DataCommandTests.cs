using System.Text.Json.Nodes;

namespace Markov.Cli.Tests;

public sealed class DataCommandTests : IDisposable
{
    private const string Weather = ",sun,rain\nsun,0.5,0.5\nrain,0.25,0.75\n";
    private readonly Scratch scratch = new();

    [Fact]
    public async Task Analyze_Json_FollowsTheContract() =>
        AssertJson(
            """
            { "kind": "discrete", "states": ["sun", "rain"],
              "classes": [{ "states": ["sun", "rain"], "closed": true, "period": 1 }],
              "stationary": [["1/3", "2/3"]],
              "distribution": ["3/8", "5/8"],
              "hitting": { "probability": ["1", "1"], "meanTime": ["2", "0"] } }
            """,
            await Output(Weather, "analyze", "--json", "--from", "sun", "--steps", "2", "--to", "rain")
        );

    [Fact]
    public async Task Analyze_GeneratorInDoubles_HasNoPeriodAndAnInfiniteMean() =>
        AssertJson(
            """
            { "kind": "continuous", "states": ["0", "1"],
              "classes": [{ "states": ["0"], "closed": false, "period": null }, { "states": ["1"], "closed": true, "period": null }],
              "stationary": [["0", "1"]],
              "distribution": ["0", "1"],
              "hitting": { "probability": ["1", "0"], "meanTime": ["0", "inf"] } }
            """,
            await Output("-2,2\n0,0", "analyze", "--json", "--float", "--from", "1", "--time", "1/2", "--to", "0")
        );

    [Fact]
    public async Task Analyze_Report_ShowsTheStationaryVector() =>
        Assert.Matches(@"(?s)Stationary.*sun +1/3", await Output(Weather, "analyze"));

    [Fact]
    public async Task Analyze_FractionsTooLong_GoesOnInDoubles() =>
        Assert.Equal(
            1.0 / 3,
            double.Parse(
                (string)
                    JsonNode.Parse(await Output(Weather, "analyze", "--json", "--from", "sun", "--steps", "1000000"))[
                        "distribution"
                    ][0],
                null
            ),
            1e-12
        );

    [Fact]
    public async Task Fit_Json_HasANullRowWhereThereIsNoData() =>
        AssertJson(
            """{ "states": ["a", "b"], "counts": [["1", "2"], ["0", "0"]], "estimate": [["1/3", "2/3"], null] }""",
            await Output(
                "who,at,was\nx,2,a\ny,1,a\nx,1,a\nx,3,b\ny,2,b",
                "fit",
                "--json",
                "--column",
                "was",
                "--group",
                "who",
                "--time",
                "at"
            )
        );

    [Fact]
    public async Task Fit_Continuous_GivesRates() =>
        AssertJson(
            """{ "states": ["a", "b"], "counts": [["0", "1"], ["0", "0"]], "estimate": [["-1/2", "1/2"], ["0", "0"]], "timeSpent": ["2", "3"] }""",
            await Output("time,state\n0,a\n2,b", "fit", "--json", "--continuous", "--until", "5")
        );

    [Fact]
    public async Task Fit_TableOfCounts_IsRecognised() =>
        Assert.Contains("Counts of 30 transitions", await Output(",a,b\na,4,5\nb,5,16", "fit"));

    [Theory]
    [InlineData("0.5,0.25\n0.5,0.75", "`--columns`", "analyze")]
    [InlineData("0.333,0.666\n0,1", "`--normalize`", "analyze")]
    [InlineData(Weather, "`--steps N`", "analyze", "--from", "sun")]
    [InlineData("date,sky\n01/02/2024,a\n02/02/2024,b", "`--day-first`", "fit")]
    [InlineData("a,b,a", "cannot be used together", "fit", "--wide", "--continuous")]
    public async Task BadInput_NamesTheFlagAndExitsWithTwo(
        string text,
        string advice,
        string command,
        params string[] options
    )
    {
        var result = await new MarkovCommand(scratch).ExpectAsync(
            ExitCode.BadInput,
            [command, scratch.Write("input.csv", text), .. options]
        );

        Assert.Contains(advice, result.Errors);
        Assert.Empty(result.Output);
    }

    public void Dispose() => scratch.Dispose();

    private static void AssertJson(string expected, string actual) =>
        Assert.Equal(JsonNode.Parse(expected).ToJsonString(), JsonNode.Parse(actual).ToJsonString());

    private async Task<string> Output(string text, string command, params string[] options) =>
        (
            await new MarkovCommand(scratch).ExpectAsync(
                ExitCode.Done,
                [command, scratch.Write("input.csv", text), .. options]
            )
        ).Output;
}
