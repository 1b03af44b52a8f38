using System.Text;

namespace Markov.Data.Tests;

public sealed class ChainFileTests : IDisposable
{
    private const string Entries = "1/2 1/2; 1/4 3/4";
    private readonly Folder folder = new();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Read_EachEncoding_KeepsTheAccents(string name, bool mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var chain = ChainFile.ReadDiscrete(
            folder.Write([
                .. mark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(";été;grêle\r\nété;0,5;0,5\rgrêle;0,25;0,75\n"),
            ])
        );

        Assert.Equal($"été grêle: {Entries}", chain.Matrix.Line());
        Assert.Equal(
            name == "windows-1252",
            chain.Notes.Any(note => note.Contains("`encoding:", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Read_StrayByteInUtf8_NamesItsLine() =>
        Shown.Refused("Line 2", () => ChainFile.Read(folder.Write([.. "été,b\n1,0"u8, 0xE9, .. "\n0,1"u8])));

    [Fact]
    public void Read_NamedCodePage_IsUsed() =>
        Assert.Equal(
            $"да нет: {Entries}",
            ChainFile
                .Read(
                    folder.Write(
                        CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("да;нет\n0,5;0,5\n0,25;0,75")
                    ),
                    encoding: "windows-1251"
                )
                .Matrix.Line()
        );

    [Theory]
    [InlineData("{\"states\": [\"a\", \"b\"], \"matrix\": [[0.5, \"1/2\"], [0.25, 0.75]]}", "a b")]
    [InlineData("[[0.5, 0.5], [0.25, 0.75]]", "0 1")]
    [InlineData("[[\"1/2\", \"1/2\"], [\"1/4\", \"3/4\"]]", "0 1")]
    [InlineData("{\"a\": {\"a\": 0.5, \"b\": 0.5}, \"b\": {\"b\": 0.75, \"a\": 0.25}}", "a b")]
    [InlineData(
        "{\"columns\": [\"a\", \"b\"], \"index\": [\"a\", \"b\"], \"data\": [[0.5, 0.5], [0.25, 0.75]]}",
        "a b"
    )]
    [InlineData("[{\"a\": 0.5, \"b\": 0.5}, {\"a\": 0.25, \"b\": 0.75}]", "a b")]
    [InlineData(
        "[{\"from\":0,\"to\":0,\"p\":0.5},{\"from\":0,\"to\":1,\"p\":0.5},{\"from\":1,\"to\":0,\"p\":0.25},{\"from\":1,\"to\":1,\"p\":0.75}]",
        "0 1"
    )]
    [InlineData(
        "%%MatrixMarket matrix coordinate real general\n% weather\n2 2 4\n1 1 .5\n2 1 .25\n1 2 .5\n2 2 7.5e-1",
        "0 1"
    )]
    [InlineData("%%MatrixMarket matrix array real general\n2 2\n.5\n.25\n.5\n.75", "0 1")]
    public void Read_JsonAndMatrixMarket_GiveTheSameChain(string text, string states) =>
        Assert.Equal($"{states}: {Entries}", ChainFile.Read(folder.Write(text)).Matrix.Line());

    [Theory]
    [InlineData("-2,2\n3,-3", false, "0 1: -2 2; 3 -3")]
    [InlineData(",a,b\na,,2\nb,1,-", false, "a b: -2 2; 1 -1")]
    [InlineData(",a,b\na,,0.02\nb,,0", false, "a b: -1/50 1/50; 0 0")]
    [InlineData("from,to,rate\na,b,1\nb,a,1", false, "a b: -1 1; 1 -1")]
    [InlineData(",a,b\na,,1\nb,1,", true, "a b: 0 1; 1 0")]
    [InlineData(
        "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 .25\n2 1 .75\n2 2 .25",
        true,
        "0 1: 1/4 3/4; 3/4 1/4"
    )]
    public void Read_TellsPFromQ(string text, bool isDiscrete, string matrix)
    {
        var chain = ChainFile.Read(folder.Write(text));

        Assert.Equal((isDiscrete, matrix), (chain is DiscreteChain<Fraction>, chain.Matrix.Line()));
    }

    [Theory]
    [InlineData(",a,b\na,0.5,0.25\nb,0.5,0.75", "Line 2: Row \"a\" sums to 0.75, not 1.", "`byColumns: true`")]
    [InlineData("1,0,0\n0.333,0.333,0.333\n0,0,1", "Line 2: Row \"1\" sums to 0.999", "`normalize: true`")]
    [InlineData(
        ",a,b,c\na,,0.5,0.5\nb,0.5,,0.4\nc,0.5,0.5,",
        "Line 3: Row \"b\" sums to 0.9",
        "ChainFile.ReadContinuous"
    )]
    [InlineData("1.5,-0.5\n0,1", "Line 1, column 2", "between 0 and 1")]
    [InlineData("{\"format\": \"markov-chain\",\n\"version\": 2}", "Line 2", "Update the kit")]
    [InlineData("{\"states\": [\"a\"],\n\"matrix\": [[1]", "Line 2", "not valid JSON")]
    [InlineData("{\"matrix\": [[1]", "Line 1", "It ends too soon.")]
    [InlineData("{\"states\":\n[\"é\" x],\n\"matrix\": [[1]]}", "Line 2", "It goes wrong at \"x],\".")]
    [InlineData("{\"states\": [\"a],\n\"matrix\": [[1]]}", "Line 1", "It goes wrong at the end of the line.")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 1\n2 2 1", "promises 3 entries", "complete")]
    [InlineData(
        "%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 1\n1 1 1",
        "Line 2, column 1",
        "1,000,000"
    )]
    [InlineData("a,b\0\u0001\n1,0", "Line 1", "not text")]
    public void Read_Faulty_NamesThePlaceAndTheWayOut(string text, string fault, string advice)
    {
        Shown.Refused(fault, () => ChainFile.Read(folder.Write(text)));
        Shown.Refused(advice, () => ChainFile.Read(folder.Write(text)));
    }

    [Fact]
    public void Read_ByColumnsOrNormalized_SaysWhatChanged()
    {
        Assert.Equal(
            $"0 1: {Entries}",
            ChainFile.Read(folder.Write("0.5,0.25\n0.5,0.75"), byColumns: true).Matrix.Line()
        );
        Assert.Equal("0 1: -2 2; 3 -3", ChainFile.Read(folder.Write("-,3\n2,-"), byColumns: true).Matrix.Line());
        Assert.Equal(
            "Row \"0\" summed to 0.999 and was divided by that sum.",
            Assert.Single(ChainFile.ReadDiscrete(folder.Write("0.333,0.666\n0,1"), normalize: true).Notes)
        );
    }

    [Fact]
    public void Read_MisspeltName_SuggestsTheFile()
    {
        folder.Write("1");

        Shown.Refused("Did you mean \"input\"?", () => ChainFile.Read(folder.PathTo("inptu")));
    }

    [Theory]
    [InlineData(";a;b;Summe\na;1.428;2;1.430\nb;3;4;7\nSumme;1.431;6;1.437", "a b: 1428 2; 3 4")]
    [InlineData("\ta\tb\na\t1,428\t2\nb\t3\t4", "a b: 1428 2; 3 4")]
    [InlineData(",a,b\na,1.0,2.0\nb,3.0,4.0", "a b: 1 2; 3 4")]
    [InlineData("next,a,b,end\na,1,2,0\nb,3,4,5", "a b end: 1 2 0; 3 4 5; 0 0 0")]
    [InlineData(",1,2,3\n1,1,2,0\n2,3,4,5", "1 2 3: 1 2 0; 3 4 5; 0 0 0")]
    [InlineData("from,to,count\na,b,2\nb,a,3", "a b: 0 2; 3 0")]
    public void ReadCounts_EachForm_GivesTheCounts(string text, string counts) =>
        Assert.Equal(counts, ChainFile.ReadCounts(folder.Write(text)).Counts.Line());

    [Theory]
    [InlineData(",a,b,Total\na,1,2,3\nb,3,4,8", "Line 3, column 4: the total \"8\"")]
    [InlineData(",a,b\na,0.5,0.5\nb,3,4", "Line 2, column 2: \"0.5\" is not a count")]
    public void ReadCounts_Faulty_NamesTheCell(string text, string fault) =>
        Shown.Refused(fault, () => ChainFile.ReadCounts(folder.Write(text)));

    [Fact]
    public void Read_Workbook_ReadsTheSheetThatIsFilledOrNamed()
    {
        object[][] matrix =
        [
            ["Weather"],
            [],
            [null, null, "a", "b"],
            [null, "a", 1.0 / 3, 2.0 / 3],
            [null, "b", null, "1/1"],
        ];
        const string Expected = "a b: 1/3 2/3; 0 1";

        Assert.Equal(
            Expected,
            ChainFile.Read(folder.Write(Folder.Workbook(("Empty", []), ("P", matrix)))).Matrix.Line()
        );
        var two = folder.Write(
            Folder.Workbook(
                (
                    "Notes",
                    [
                        ["none"],
                    ]
                ),
                ("P", matrix)
            )
        );
        Shown.Refused("`worksheet:", () => ChainFile.Read(two));
        Assert.Equal(Expected, ChainFile.Read(two, worksheet: "p").Matrix.Line());
    }

    [Fact]
    public void Read_WorkbookWithADateOrAnError_NamesTheCell()
    {
        object Read(object[] secondRow) =>
            ChainFile.Read(
                folder.Write(
                    Folder.Workbook(
                        (
                            "P",
                            [
                                [1, 0],
                                secondRow,
                            ]
                        )
                    )
                )
            );

        Shown.Refused("Line 2, column 1: \"2024-01-02\" is a date", () => Read([new DateTime(2024, 1, 2), 0.5]));
        Shown.Refused("Line 2, column 2", () => Read([1, "#DIV/0!"]));
    }

    [Fact]
    public void Fit_WorkbookWithDates_FindsTheGap()
    {
        object[][] log =
        [
            ["date", "sky"],
            .. new[] { 1, 2, 3, 6 }.Zip("abab", (day, sky) => new object[] { new DateTime(2024, 2, day), $"{sky}" }),
        ];

        Assert.Equal("a b: 0 1; 1 0", Csv.Read(folder.Write(Folder.Workbook(("Log", log)))).Fit().Counts.Line());
    }

    [Fact]
    public void Fit_FileTooLargeToHold_StreamsWithProgress()
    {
        var (name, shares) = (new string('x', 1000), new List<double>());
        var file = TextFile.At(
            folder.Write("state\n" + string.Concat(Enumerable.Repeat($"{name}\nb\n", 9000))),
            new() { Progress = shares.Add }
        );

        Assert.Equal($"b {name}: 0 8999; 9000 0", new Sheet(new RowSource(file), null).Fit().Counts.Line());
        Assert.InRange(shares[^1], 0.9, 1);
    }

    public void Dispose() => folder.Dispose();
}
