using System.Text.Json.Nodes;
using Markov.Checks;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Completion and help in a real engine. It has a kernel of its own, since it loads a lesson and a handout.</summary>
[Slow]
public sealed class AssistTests(CourseKernel kernel) : IClassFixture<CourseKernel>
{
    [Fact]
    public async Task Complete_WhileACellRuns_Answers()
    {
        await kernel.RunAsync("var lamp = Chain.Continuous((\"on\", \"off\", 1), (\"off\", \"on\", 3));");
        var (engine, begun) = (
            await kernel.EngineAsync(),
            new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)
        );
        var running = engine.RunAsync("Console.WriteLine(1); while (true) { }", heard =>
        {
            if (heard.Type == "StandardOutputValueProduced")
            {
                begun.TrySetResult();
            }
        });
        await begun.Task;

        var reply = await engine.AskAsync("complete", AtEndOf("lamp.Stationary()[\""));
        var hasEnded = running.IsCompleted;
        engine.Stop();
        await running;

        Assert.Equal(["on", "off"], Matches(reply));
        Assert.False(hasEnded);
    }

    [Fact]
    public async Task Complete_AfterACellWithGuards_OffersOnlyTheStudentsNames()
    {
        await kernel.RunAsync(
            "/// <summary>Counts down.</summary>\nint Down(int n) { while (n > 0) n /= 2; return n; }"
        );
        Assert.Contains("Down", await MatchesAsync("#!time\nDo"));
        Assert.Empty(await MatchesAsync("__"));

        var help = await (await kernel.EngineAsync()).AskAsync("inspect", AtEndOf("Down("));
        Assert.Equal("Down(int n) → int\nCounts down.", help.TextAt("data", "text/plain"));
    }

    [Fact]
    public async Task Complete_AfterALessonIsLoaded_OffersItsNameAndIds()
    {
        await kernel.RunAsync(
            """
            using static Markov.Checks.Author;
            Lesson("zebras", Ask("zebras/stripes", "Stripes", () => 3).Hints("Count.").Solution(() => ["Three."]));
            """
        );
        Assert.Equal(["zebras/stripes"], await MatchesAsync("Check(\"zeb"));
        Assert.Equal(["zebras"], await MatchesAsync("Progress(\"zeb"));
    }

    [Fact]
    public async Task Complete_InAHandout_OffersTheIdsOfItsAnswers()
    {
        var contents = new HandoutContents([new("q1", "First"), new("q2", "Second")], new Dictionary<string, byte[]>());
        await kernel.RunAsync(
            $"""
            using static Markov.Problems.Homework;
            Assignment("hw", version: "1", contents: @"{contents.Encode()}");
            """
        );
        Assert.Equal(["q1", "q2"], await MatchesAsync("Answer(\""));
    }

    [Fact]
    public async Task Inspect_OfTheEnginesDisplay_ExplainsIt()
    {
        var help = await (await kernel.EngineAsync()).AskAsync("inspect", AtEndOf("display("));
        Assert.Contains("\nShows ", help.TextAt("data", "text/plain"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Help_InAStatement_IsShownWithItsDocComment()
    {
        var shown = await kernel.RunAsync("Help(\"Hint\");");
        Assert.Contains("One more hint each time it is called.", shown.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task CompleteAndInspect_InFSharp_UseTheEnginesOwnService()
    {
        var request = EditorRequest.Read(AtEndOf("#!fsharp\nlet xs = [1; 2]\nList.sumb"));
        Assert.True(FSharpAssistant.Serves(request, null));
        var engine = await kernel.EngineAsync();
        await kernel.RunAsync("#!fsharp\nlet started = 1");

        var reply = await new FSharpAssistant(engine, request, null).CompleteAsync();
        var help = await new FSharpAssistant(
            engine,
            EditorRequest.Read(AtEndOf("#!fsharp\nList.sumBy")),
            null
        ).InspectAsync();

        var course = EditorRequest.Read(AtEndOf("Markov.Chain.Di"));
        Assert.Equal(["Discrete"], Matches(await new FSharpAssistant(engine, course, "fsharp").CompleteAsync()));
        Assert.Equal(["sumBy"], Matches(reply));
        Assert.Equal((30, 34), ((int)reply["cursor_start"], (int)reply["cursor_end"]));
        Assert.Contains("projection", help.TextAt("data", "text/plain"), StringComparison.Ordinal);
    }

    private static JsonObject AtEndOf(string code) => new() { ["code"] = code, ["cursor_pos"] = code.Length };

    private static string[] Matches(JsonNode reply) => [.. reply["matches"].AsArray().Select(match => (string)match)];

    private async Task<string[]> MatchesAsync(string code) =>
        Matches(await (await kernel.EngineAsync()).AskAsync("complete", AtEndOf(code)));
}
