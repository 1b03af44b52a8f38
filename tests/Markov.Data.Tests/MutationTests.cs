using System.Text;

namespace Markov.Data.Tests;

/// <summary>However a file is damaged, a reader gives a result or the library's own error.</summary>
public sealed class MutationTests : IDisposable
{
    private static readonly int Rounds = Sweep.Size(sample: 15, full: 60);
    private static readonly string[] Pieces =
    [
        ",",
        ";",
        "\t",
        "\n",
        "\n\n",
        "\"",
        " ",
        "  ",
        "-",
        ".",
        "0",
        "1",
        "[",
        "]",
        "{",
        "}",
        "|",
        "&",
        "\\\\",
        "%",
        "# ",
        "/0",
        "e999",
        "NA",
        "Total",
        "'",
        "\u00A0",
        "é",
        "99999999999999999999",
        ":",
        "null",
    ];

    private readonly Folder folder = new();

    [Theory]
    [InlineData("Title\n,a,b,Total\na,1/2,0.5,1\nb,25%,0.75,1\nTotal,0.75,1.25,2\n")]
    [InlineData("\"\";\"1\";\"2\"\n\"1\";3;4\n\"2\";1.000;0\n")]
    [InlineData("     a b  c\na b  -2   2\nc    3\n")]
    [InlineData("| | a | b |\n|---|---|---|\n| a | 1 | - |\n| b | .333333333333333 | .666666666666667 |")]
    [InlineData("\\begin{array}{c|cc} & a & b \\\\ a & \\frac{1}{2} & .5 \\\\ b & 0 & 1 \\end{array}")]
    [InlineData("P = np.array([[0.5, 0.5], [0, 1]])")]
    [InlineData("[1-p p; 0 1]")]
    [InlineData("from,to,rate\na,b,1\nb,a,2\n")]
    [InlineData(
        "{\"kind\": \"discrete\", \"states\": [\"a\", \"b\"], \"arrows\": [[\"a\", \"b\", \"1\"], [\"b\", "
            + "\"a\", \"1\"]]}"
    )]
    [InlineData("{\"a\": {\"a\": 0.5, \"b\": 0.5}, \"b\": {\"a\": 1}}")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n2 1 1\n")]
    [InlineData("id,date,state\n1,30/01/2024,a\n1,31/01/2024,b\n2,01/02/2024,NA\n2,02/02/2024,a\n")]
    [InlineData("t state\n0.5 1\n1.5 2\n2.5 1\n")]
    [InlineData("id,t1,t2,t3\nx,a,b,a\ny,b,,b\n")]
    [InlineData("[{\"t\": 1, \"s\": \"a\"}, {\"t\": 2, \"s\": \"b\"}]")]
    public void Readers_MutatedText_OnlyRaiseTheirOwnErrors(string text) => Mutate(Encoding.UTF8.GetBytes(text));

    [Fact]
    public void Readers_MutatedWorkbook_OnlyRaiseTheirOwnErrors() =>
        Mutate(
            Folder.Workbook(
                (
                    "P",
                    [
                        [null, "a", "b"],
                        ["a", 0.5, 0.5],
                        ["b", 0, 1],
                    ]
                )
            )
        );

    public void Dispose() => folder.Dispose();

    private void Mutate(byte[] original)
    {
        Func<string, object>[] readers =
        [
            path => ChainFile.Read(path),
            path => ChainFile.ReadContinuous<double>(path, byColumns: true, normalize: true),
            path => ChainFile.ReadDiscrete<Symbolic>(path),
            path => ChainFile.ReadCounts(path),
            path => Csv.Read(path),
            path => Csv.Read(path).Fit(),
            path => Csv.Read(path).Fit("2", cuts: [1]),
            path => Csv.Read(path).Fit(wide: true),
            path => Csv.Read(path).FitRates(),
        ];
        var (random, results) = (new Random(original.Length), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var bytes = original;
            for (var change = 0; change < Math.Min(round, 1 + (round % 4)); change++)
            {
                var at = random.Next(bytes.Length + 1);
                var end = random.Next(20) == 0 ? bytes.Length : Math.Min(bytes.Length, at + random.Next(4));
                byte[] piece = random.Next(8) switch
                {
                    0 => [(byte)random.Next(256)],
                    1 or 2 => [],
                    _ => Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
                };
                bytes = [.. bytes[..at], .. piece, .. bytes[end..]];
            }

            var path = folder.Write(bytes);
            foreach (var read in readers)
            {
                var error = Record.Exception(() => read(path).ToString());
                Assert.True(
                    error is null or MarkovException,
                    $"{System.Text.Json.JsonSerializer.Serialize(Encoding.UTF8.GetString(bytes))}\n{error}"
                );
                results += error is null ? 1 : 0;
            }
        }

        Assert.True(results > 0);
    }
}
