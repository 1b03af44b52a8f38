using System.Text.Json;
using System.Text.Json.Nodes;
using Markov.Display;
using Markov.Hosting;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Markov.Course.Tests;

/// <summary>Outputs in real JupyterLab: in a notebook that is not trusted, and wherever a chart finds itself.</summary>
[Slow, Collection(nameof(JupyterLab))]
public sealed class LabOutputTests(JupyterLab lab)
{
    private const string ChartCell = "Plot.Lines(new[] { 1, 4, 2 })";
    private const string Plotly = "plotly.min.js";

    [Fact]
    public async Task Chapter_Untrusted_ReadsCorrectlyAndComesAliveOnceTrusted()
    {
        var path = lab.Copy(CourseNotebooks.Chapter("01"));
        await using var tab = await lab.OpenAsync(path);
        var (fraction, walk) = (CellShowing(path, "<mfrac><mn>3</mn><mn>10</mn>"), CellShowing(path, "mk-walk'"));

        Assert.Contains("3/10", await tab.ReadAsync(fraction), StringComparison.Ordinal);
        await tab.ScrollToAsync(walk);
        await Expect(tab.Output(walk).Locator("img.mk-picture")).ToBeVisibleAsync();
        await Expect(tab.Output(walk).Locator("button, input")).ToHaveCountAsync(0);

        const string Sanitize = """
            outputs => outputs.map(html => jupyterapp.shell.currentWidget.content.rendermime.sanitizer.sanitize(html))
            """;
        var everyOutput = await tab.Page.EvaluateAsync<string[]>(Sanitize, StrippedOutputs.Html);
        await StrippedOutputs.AssertTrueAsync(tab.Page, everyOutput);

        await tab.TrustAsync();
        await tab.ScrollToAsync(walk);
        await tab.Output(walk).GetByRole(AriaRole.Button, new() { Name = "Step" }).ClickAsync();
        await tab.OutputShowsAsync(walk, "Step 1");
        await tab.ScrollToAsync(fraction);
        await tab.Output(fraction).Locator("mfrac").First.WaitForAsync();
        await Expect(tab.Output(fraction).Locator(".mk-plain")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Chart_AfterAReload_IsInteractive()
    {
        await using var tab = await lab.OpenNewAsync("#!import setup.csx", ChartCell);
        await tab.RunAsync(0);
        await tab.RunAsync(1);
        await LiveAsync(tab, 1);

        await tab.ReloadAsync();
        await LiveAsync(tab, 1);

        Assert.All(PlotlyRequests(tab), url => Assert.Equal($"/files/{Assets(tab)}/{Plotly}", url));
    }

    [Fact]
    public async Task Chart_InALabBesideANotebookFromElsewhere_LooksInItsOwnFolders()
    {
        await using var tab = await lab.OpenAsync(
            lab.Write("../elsewhere/far away.ipynb", ""),
            page: "lab/workspaces/two"
        );
        await tab.OpenBesideAsync(WriteChart("labs/côte à côte.ipynb"));
        await tab.TrustAsync();
        await tab.ReloadAsync();
        await LiveAsync(tab, 0);

        Assert.Equal($"/files/{Assets(tab)}/{Plotly}", PlotlyRequests(tab).Last());
    }

    [Fact]
    public async Task Chart_ServedFromTheLabsFolderUnderABaseUrl_IsInteractive()
    {
        var path = WriteChart("labs/inside.ipynb");
        await using var server = await lab.StartServerAsync(Path.GetDirectoryName(path), "/user/zoe/");
        await using var tab = await lab.OpenAsync(path, server, page: "doc");
        await tab.TrustAsync();
        await LiveAsync(tab, 0);

        Assert.Equal($"/user/zoe/kernelspecs/{KernelSpec.Name}/{Plotly}", PlotlyRequests(tab).Last());
    }

    private static int CellShowing(string path, string html) =>
        NotebookFile
            .Read(path)
            .Cells.Index()
            .First(cell =>
                cell.Item.Outputs.Any(output => output.Html?.Contains(html, StringComparison.Ordinal) == true)
            )
            .Index;

    private static async Task LiveAsync(LabTab tab, int cell)
    {
        await tab.ScrollToAsync(cell);
        await tab.Output(cell)
            .Locator(".mk-on .js-plotly-plot")
            .WaitForAsync(new() { State = WaitForSelectorState.Attached });
    }

    private static IEnumerable<string> PlotlyRequests(LabTab tab) =>
        tab
            .Requests.Where(url => url.Contains(Plotly, StringComparison.Ordinal))
            .Select(url => Uri.UnescapeDataString(new Uri(url).AbsolutePath));

    private string Assets(LabTab tab) => tab.Server.NameOf(lab.Course.Assets);

    /// <summary>A notebook of one cell, whose saved output is a chart.</summary>
    private string WriteChart(string name)
    {
        var path = lab.Write(name, ChartCell);
        var notebook = JsonNode.Parse(File.ReadAllText(path));
        var data = new Dictionary<string, string> { ["text/html"] = Renderer.Html(Plot.Lines([1, 4, 2])) };
        notebook["cells"][0]["outputs"] = JsonSerializer.SerializeToNode(
            new[]
            {
                new
                {
                    output_type = "display_data",
                    metadata = new { },
                    data,
                },
            }
        );
        File.WriteAllText(path, notebook.ToJsonString());
        return path;
    }
}
