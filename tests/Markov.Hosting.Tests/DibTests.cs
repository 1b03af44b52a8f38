using System.Text.Json.Nodes;

namespace Markov.Hosting.Tests;

public class DibTests
{
    private const string FromPolyglot = """
        #!meta

        {"kernelInfo":{"defaultKernelName":"csharp","items":[{"name":"csharp"},{"name":"sql-school","aliases":["school"]}]}}

        #!markdown

        # Title

        #!csharp

        #!import setup.csx

        var x = 1;

        #!f#

        let y = 2

        #!school

        SELECT 1

        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Parse_FileFromPolyglot_GivesCellsThatRunInJupyter(string lineEnd) =>
        Assert.Equal(
            [
                ("markdown", "# Title"),
                ("csharp", "#!import setup.csx\n\nvar x = 1;"),
                ("fsharp", "#!fsharp\nlet y = 2"),
                ("sql-school", "#!sql-school\nSELECT 1"),
            ],
            Texts(Dib.Parse(FromPolyglot.ReplaceLineEndings(lineEnd)))
        );

    [Fact]
    public void Parse_NoHeadersOrBlankLines_StillFindsTheCells() =>
        Assert.Equal(
            [("csharp", "1"), ("markdown", "two"), ("csharp", "3")],
            Texts(Dib.Parse("\n1\n#!md\ntwo\n#!csharp \n3"))
        );

    [Fact]
    public void Parse_AnotherDefaultKernel_AppliesToTheFirstCell() =>
        Assert.Equal(
            [("fsharp", "#!fsharp\n#!time\n1")],
            Texts(Dib.Parse("#!meta\n{\"kernelInfo\":{\"defaultKernelName\":\"fsharp\"}}\n#!time\n1"))
        );

    [Fact]
    public void Parse_EmptyFile_HasNoCells() => Assert.Empty(Dib.Parse("").Cells);

    [Fact]
    public void Write_OrdinaryCells_UsesPolyglotsLayout() =>
        Assert.EndsWith(
            "}\n\n#!markdown\n\n# Title\n\n#!fsharp\n\nlet y = 2\n",
            Dib.Write(new Notebook([new Cell("markdown", "# Title"), new Cell("fsharp", "#!fsharp\nlet y = 2")])),
            StringComparison.Ordinal
        );

    [Fact]
    public void Write_AwkwardText_ReadsBackExactly()
    {
        string[] pieces =
        [
            "\n",
            "\n",
            "\n",
            "\r\n",
            "\r",
            " ",
            "\t",
            "#!",
            "#!csharp",
            "#!fsharp",
            "#!f#",
            "#!markdown",
            "#!meta",
            "#!import a",
            "x",
            "\uFEFF",
            "π😀",
            "\u2028",
        ];
        string[] languages = ["csharp", "fsharp", "markdown", "html"];
        var random = new Random(1);
        for (var trial = 0; trial < 3000; trial++)
        {
            var notebook = new Notebook([
                .. random
                    .GetItems(languages, random.Next(4))
                    .Select(language =>
                    {
                        var text = string.Concat(random.GetItems(pieces, random.Next(7)));
                        return language == "markdown"
                            ? new Cell(language, text)
                            : Cell.Code(language, text, new Languages());
                    }),
            ]);
            Assert.Equal(Texts(notebook), Texts(Ipynb.Parse(Ipynb.Write(Dib.Parse(Dib.Write(notebook))))));
        }
    }

    [Fact]
    public void Write_NotebookMetadata_ReadsBack() =>
        Assert.Equal(
            "Rain",
            Dib.Parse(Dib.Write(new Notebook([]) { Metadata = new JsonObject { ["title"] = "Rain" } }))
                .Metadata.TextAt("title")
        );

    [Fact]
    public void Write_RawCell_IsRefused() =>
        Assert.StartsWith(
            "Cell 2 is a raw cell",
            Assert
                .Throws<FormatException>(() => Dib.Write(new Notebook([new Cell("csharp", ""), new Cell("raw", "x")])))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Write_AttachedPicture_IsRefused() =>
        Assert.StartsWith(
            "Cell 1 has an attached picture",
            Assert
                .Throws<FormatException>(() =>
                    Dib.Write(
                        new Notebook([new Cell("markdown", "") { Attachments = new JsonObject { ["a.png"] = null } }])
                    )
                )
                .Message,
            StringComparison.Ordinal
        );

    private static (string, string)[] Texts(Notebook notebook) =>
        [.. notebook.Cells.Select(cell => (cell.Language, cell.Source))];
}
