using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>Running cells through the front, in what jupyter_kernel_test leaves out.</summary>
[Slow, Collection(nameof(SharedFront))]
public sealed class FrontCellTests(SharedFront front) : IAsyncLifetime
{
    private const string Endless = """Console.Write("started"); while (true) { }""";

    private FrontClient client;

    public async ValueTask InitializeAsync() => client = await front.ClientAsync();

    public ValueTask DisposeAsync() => default;

    [Fact]
    public void ExecutionCount_SilentOrUnstoredCells_StaysAsItWas()
    {
        var count = (int)client.Run("int counted = 1;").Reply["execution_count"];

        var silent = client.Ask("execute_request", new { code = "counted++; Console.Write(1); 2", silent = true });
        var unstored = client.Ask("execute_request", new { code = "$\"{counted}\"", store_history = false });

        Assert.Empty(silent.Outputs);
        Assert.Equal("2", unstored.Text);
        Assert.All([silent, unstored], cell => Assert.Equal(count, (int)cell.Reply["execution_count"]));
        Assert.Equal(count + 1, (int)client.Run("").Reply["execution_count"]);
    }

    [Theory]
    [InlineData(true, "aborted", "")]
    [InlineData(false, "ok", "queued")]
    public void QueuedCell_AfterAFailure_IsAbortedOnlyIfAsked(bool stopOnError, string status, string text)
    {
        var failing = client.Send("execute_request", new { code = Endless, stop_on_error = stopOnError });
        var queued = client.Begin("\"queued\"");

        // Its answer shows that the queued cell, sent before it on the same socket, has arrived.
        client.Ask("kernel_info_request", new { });
        client.Await(failing, "stream");
        client.Stop();

        Assert.Equal("error", client.Finish(failing).Status);
        Assert.Equal((status, text), (client.Finish(queued).Status, client.Finish(queued).Text));
        Assert.Equal("later", client.Run("\"later\"").Text);
    }

    [Fact]
    public void Stop_OfACellThatFinishesAnyway_EndsTheRunAll()
    {
        // Stop cannot reach an await, so the cell lasts as long as this program and then ends well.
        using var awaited = ChildProcess.Start(new System.Diagnostics.ProcessStartInfo("sort"));
        var finishing = client.BeginAndHear(
            $"""
            var exit = System.Diagnostics.Process.GetProcessById({awaited.Id}).WaitForExitAsync();
            Console.Write("started");
            await exit;
            """
        );
        string[] queued = [client.Begin("\"second\""), client.Begin("\"third\"")];
        client.Ask("kernel_info_request", new { });

        client.Stop();
        awaited.Kill();

        Assert.Equal("ok", client.Finish(finishing).Status);
        Assert.Equal(["error", "aborted"], queued.Select(cell => client.Finish(cell).Status));
        Assert.StartsWith("Stopped before the cell began", client.Finish(queued[0]).Text, StringComparison.Ordinal);
        Assert.Equal("later", client.Run("\"later\"").Text);
    }

    [Fact]
    public void OtherRequests_WhileACellRuns_AreAnsweredAndLeaveTheKernelBusy()
    {
        client.Run("var keptThroughStop = \"kept\";");
        var cell = client.BeginAndHear(Endless);

        Assert.Equal("ok", client.Ask("complete_request", new { code = "Math.Sq", cursor_pos = 7 }).Status);
        Assert.Equal("ok", client.Ask("inspect_request", new { code = "Math.Sqrt", cursor_pos = 7 }).Status);
        var last = client.Send("comm_info_request", new { });
        Assert.Equal("{}", client.Finish(last).Reply["comms"].ToJsonString());
        client.Stop();
        client.Finish(cell);

        var statuses = client.Everything.Where(message => message.Type == "status").ToList();
        var next = statuses[statuses.FindLastIndex(status => status.Cause == last) + 1];
        Assert.Equal((cell, "busy"), (next.Cause, next.Content.TextAt("execution_state")));
        Assert.Equal("kept", client.Run("keptThroughStop").Text);
    }

    [Fact]
    public void Stop_WithNoCellRunning_LeavesTheNextAlone()
    {
        client.Stop();
        Assert.Equal("ok", client.Run("for (var i = 0; i < 1000; i++) { }").Status);
    }

    [Fact]
    public void Prints_ThousandsInARow_ComeWholeInFewMessages()
    {
        var cell = client.Run("""for (var i = 0; i < 1500; i++) Console.WriteLine($"{i}é😀");""");
        Assert.Equal(string.Concat(Enumerable.Range(0, 1500).Select(i => $"{i}é😀\n")), cell.Text);
        Assert.InRange(cell.Outputs.Count, 1, 750);
    }

    [Fact]
    public void Updates_ThousandsInARow_EndWithTheLast()
    {
        var cell = client.Run("""var line = "0".Display(); for (var i = 1; i <= 3000; i++) line.Update($"{i}");""");
        Assert.Equal(("update_display_data", "3000"), (cell.Outputs[^1].Type, cell.Outputs[^1].Text));
        Assert.InRange(cell.Outputs.Count, 2, 1500);
    }

    [Theory]
    [InlineData("#!markdown\n**bold**", "text/html", "<strong>bold</strong>")]
    [InlineData("#!html\n<b>bold</b>", "text/html", "<b>bold</b>")]
    [InlineData("#!js\nalert(1)", "text/html", "alert(1)</script>")]
    [InlineData("\"iVBOR\".DisplayAs(\"image/png\");", "image/png", "iVBOR")]
    [InlineData("new Microsoft.DotNet.Interactive.Formatting.LaTeXString(\"x^2\")", "text/latex", "x^2")]
    public void Output_OfAnotherKind_KeepsItsType(string code, string mimeType, string part) =>
        Assert.Contains(
            part,
            Assert.Single(client.Run(code).Outputs).Content.TextAt("data", mimeType),
            StringComparison.Ordinal
        );

    [Fact]
    public void Cell_ThatNamesTheEnginesJupyterLibrary_Compiles() =>
        Assert.Equal("KernelSpec", client.Run("nameof(Microsoft.DotNet.Interactive.Jupyter.KernelSpec)").Text);

    [Fact]
    public void Program_StartedByACell_FindsItsInputEmpty()
    {
        // It reads to the end of its input, which would be the cells that follow.
        const string Sort = """System.Diagnostics.Process.Start("sort").WaitForExit(30_000) ? "ended" : "reading" """;
        Assert.Equal("ended", client.Run(Sort).Text);
        Assert.Equal("next", client.Run("\"next\"").Text);
    }

    [Fact]
    public void Output_InJson_IsAnObjectAndNotItsText()
    {
        var output = Assert.Single(client.Run("""new { rain = "wet" }.Display("application/json");""").Outputs);
        Assert.Equal("wet", output.Content.TextAt("data", "application/json", "rain"));
    }

    [Theory]
    [InlineData("polyglot_notebook", "kernelName")]
    [InlineData("dotnet_interactive", "language")]
    public void Cell_WithALanguageInItsMetadata_RunsInThatLanguage(string section, string key)
    {
        var metadata = new Dictionary<string, object> { [section] = new Dictionary<string, string> { [key] = "html" } };
        var cell = client.Finish(client.Send("execute_request", new { code = "<i>a</i>" }, metadata: metadata));
        Assert.Equal("<i>a</i>", Assert.Single(cell.Outputs).Content.TextAt("data", "text/html"));
    }

    [Fact]
    public void UserExpressions_GoodAndBad_AreAnsweredOneByOne()
    {
        var expressions = new { good = "$\"{asked + 1}\"", bad = "missing" };
        var reply = client
            .Ask("execute_request", new { code = "var asked = 41;", user_expressions = expressions })
            .Reply;
        Assert.Equal("42", reply.TextAt("user_expressions", "good", "data", "text/plain"));
        Assert.Equal("error", reply.TextAt("user_expressions", "bad", "status"));
    }

    [Theory]
    [InlineData("Console.ReadLine()", "", false)]
    [InlineData("await GetInputAsync(\"Name?\")", "Name?", false)]
    [InlineData("input(\"Name?\")", "Name?", false)]
    [InlineData("class Asker { public static string Ask() => input(\"Name?\"); } Asker.Ask()", "Name?", false)]
    [InlineData("password(\"Word?\").GetClearTextPassword()", "Word?", true)]
    [InlineData("#!set --name typed --value @input:\"Name?\"\ntyped", "Name?", false)]
    public void Input_EachWayOfAsking_GetsWhatIsTyped(string code, string prompt, bool isHidden)
    {
        var cell = client.Begin(code);
        var request = client.Await(cell, "input_request").Content;
        client.Send("input_reply", new { value = "Zoë" }, "stdin");

        Assert.Equal((prompt, isHidden), (request.TextAt("prompt"), (bool)request["password"]));
        Assert.Equal("Zoë", client.Finish(cell).Text);
    }

    [Theory]
    [InlineData("Console.ReadLine() ?? \"end of input\"", "ok", "end of input")]
    [InlineData("input()", "error", "nobody can type it")]
    [InlineData("#!set --name typed --value @input", "error", "nobody can type it")]
    public void Input_WhenTheClientAllowsNone_DoesNotHang(string code, string status, string part)
    {
        var id = client.Send("execute_request", new { code, allow_stdin = false });
        Assert.Equal(status, client.Finish(id).Status);
        Assert.Contains(part, client.Finish(id).Text, StringComparison.Ordinal);
        Assert.DoesNotContain(client.Everything, message => message.Cause == id && message.Type == "input_request");
        Assert.Equal("next", client.Run("\"next\"").Text);
    }

    [Theory]
    [InlineData("Console.ReadLine()")]
    [InlineData("await GetInputAsync()")]
    [InlineData("#!set --name typed --value @input")]
    public void Stop_WhileACellWaitsForInput_EndsTheCell(string code)
    {
        var cell = client.Begin(code);
        client.Await(cell, "input_request");
        client.Stop();
        Assert.Equal("error", client.Finish(cell).Status);
        Assert.Equal("next", client.Run("\"next\"").Text);
    }
}
