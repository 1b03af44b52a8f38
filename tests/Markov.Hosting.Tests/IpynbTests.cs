using System.Text.Json.Nodes;

namespace Markov.Hosting.Tests;

public class IpynbTests
{
    private const string Foreign = """
        {"nbformat": 4, "nbformat_minor": 4, "metadata": {"title": "Rain", "kernelspec": {"name": ".net-csharp", "language": "C#"}}, "cells": [
          {"cell_type": "markdown", "source": "é <b>", "metadata": {"tags": ["intro"]}, "attachments": {"a.png": {"image/png": "AA=="}}},
          {"cell_type": "code", "id": "mine", "source": ["let y = 2\n", "y"], "metadata": {"polyglot_notebook": {"kernelName": "fsharp"}},
           "execution_count": 7, "outputs": [{"output_type": "stream", "name": "stdout", "text": "2"}]},
          {"cell_type": "raw", "source": [], "metadata": {}}]}
        """;

    [Fact]
    public void Write_ForeignNotebook_KeepsWhatItDoesNotKnow()
    {
        var json = JsonNode.Parse(Ipynb.Write(Ipynb.Parse(Foreign)));
        var cells = json["cells"];
        Assert.Equal("Rain", (string)json["metadata"]["title"]);
        Assert.Equal("intro", (string)cells[0]["metadata"]["tags"][0]);
        Assert.Equal("AA==", (string)cells[0]["attachments"]["a.png"]["image/png"]);
        Assert.Equal(
            ("mine", 7, "2"),
            ((string)cells[1]["id"], (int)cells[1]["execution_count"], (string)cells[1]["outputs"][0]["text"])
        );
        Assert.Equal("raw", (string)cells[2]["cell_type"]);
    }

    [Fact]
    public void Write_Always_NamesOurKernelForBothHosts()
    {
        var json = JsonNode.Parse(Ipynb.Write(Ipynb.Parse(Foreign)));
        Assert.Equal((4, 5), ((int)json["nbformat"], (int)json["nbformat_minor"]));
        Assert.Equal(".net-markov", json.TextAt("metadata", "kernelspec", "name"));
        Assert.Equal("C#", json.TextAt("metadata", "language_info", "name"));
        Assert.Equal(
            ["csharp", "fsharp"],
            json.ItemsAt("metadata", "polyglot_notebook", "kernelInfo", "items").Select(item => item.TextAt("name"))
        );
        Assert.Equal("fsharp", json["cells"][1].TextAt("metadata", "polyglot_notebook", "kernelName"));
        Assert.Equal("#!fsharp\n", (string)json["cells"][1]["source"][0]);
    }

    [Fact]
    public void Write_ReadBack_GivesTheSameReadableText()
    {
        var text = Ipynb.Write(Ipynb.Parse(Foreign));
        Assert.Equal(text, Ipynb.Write(Ipynb.Parse(text)));
        Assert.Equal(text, Ipynb.Write(Ipynb.Parse(Foreign)));
        Assert.Contains("é <b>", text, StringComparison.Ordinal);
        Assert.DoesNotContain('\r', text);
    }

    [Fact]
    public void Write_RepeatedOrBadIds_GivesEachCellAValidOne()
    {
        var cell = new Cell("csharp", "1");
        var ids = Ids(cell, cell, cell with { Id = "a" }, cell with { Id = "a" }, cell with { Id = "not valid" });
        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Matches("^[a-zA-Z0-9_-]{1,64}$", id));
        Assert.Equal("a", ids[2]);
    }

    [Fact]
    public void Write_CellInsertedAbove_KeepsTheIdBelow() =>
        Assert.Equal(Ids(new Cell("csharp", "1"))[0], Ids(new Cell("markdown", "new"), new Cell("csharp", "1"))[1]);

    [Fact]
    public void Parse_FSharpNotebook_MarksEachCell() =>
        Assert.Equal(
            "#!fsharp\n1",
            Ipynb
                .Parse(
                    """{"nbformat":4,"metadata":{"kernelspec":{"language":"F#"}},"cells":[{"cell_type":"code","source":"1"}]}"""
                )
                .Cells[0]
                .Source
        );

    private static string[] Ids(params Cell[] cells) =>
        [.. Ipynb.Parse(Ipynb.Write(new Notebook(cells))).Cells.Select(cell => cell.Id)];
}
