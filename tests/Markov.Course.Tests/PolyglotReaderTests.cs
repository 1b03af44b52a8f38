using System.Text;
using System.Text.Json.Nodes;
using Markov.Hosting;

namespace Markov.Course.Tests;

/// <summary>
/// The kernel's <c>notebook-parser</c> command is the reader with which Polyglot Notebooks opens files.
/// </summary>
[Slow]
public class PolyglotReaderTests
{
    [Theory]
    [InlineData("ipynb")]
    [InlineData("dib")]
    public async Task Parser_OurFile_FindsEachCellAndItsLanguage(string format)
    {
        var notebook = new Notebook([
            new Cell("markdown", "Start a cell with\n#!fsharp\nto write F#."),
            new Cell("csharp", "#!import setup.csx"),
            new Cell("fsharp", "#!fsharp\nlet π = 3"),
        ]);

        var cells = (await ParseAsync(format, format == "dib" ? Dib.Write(notebook) : Ipynb.Write(notebook)))
            .ItemsAt("document", "elements")
            .ToArray();

        Assert.Equal(["markdown", "csharp", "fsharp"], cells.Select(cell => cell.TextAt("kernelName")));
        Assert.Equal(
            ["to write F#.", "#!import setup.csx", "let π = 3"],
            cells.Select(cell => cell.TextAt("contents").Split('\n')[^1])
        );
    }

    private static async Task<JsonNode> ParseAsync(string format, string text)
    {
        var cancellation = TestContext.Current.CancellationToken;
        var start = (await TestHome.KernelAsync()).Headless(Repository.Root);
        var entryPoint = start.ArgumentList[0];
        start.ArgumentList.Clear();
        start.ArgumentList.Add(entryPoint);
        start.ArgumentList.Add("notebook-parser");
        using var parser = ChildProcess.Start(start);
        try
        {
            var request = new JsonObject
            {
                ["type"] = "parse",
                ["id"] = "1",
                ["serializationType"] = format,
                ["defaultLanguage"] = "csharp",
                ["rawData"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(text)),
            };
            await parser.StandardInput.WriteLineAsync(request.ToJsonString());
            return JsonNode.Parse(
                await parser
                    .StandardOutput.ReadLineAsync(cancellation)
                    .AsTask()
                    .WaitAsync(TimeSpan.FromMinutes(1), cancellation)
            );
        }
        finally
        {
            await ChildProcess.EndAsync(parser);
        }
    }
}
