using System.Numerics;

namespace Markov.Data.Tests;

public sealed class SaveTests : IDisposable
{
    private static readonly DiscreteChain<Fraction> Hostile = Cycle(
        "<script>",
        "=1+1",
        "a_b$",
        "say \"hi\", \\n &amp;"
    );
    private readonly Folder folder = new();

    private static string[][] AwkwardNames =>
        [
            ["<script>", "=1+1", "a_b$", "@x", "+y", "-z", "'q", "'r'"],
            ["a", "A", " a", "a "],
            ["2", "1", "0"],
            ["-1", "1.0", "1", "0,5"],
            ["from", "to"],
            ["x", "Total"],
            ["NA", "-", "# 1", "Table 1"],
            ["a;b", "c;d", "e|f", "g\th", "two\nlines", "(0, 1)"],
            ["雨", "grêle"],
            ["only"],
        ];

    public static TheoryData<string, string[]> Names =>
        [.. new[] { "csv", "json" }.SelectMany(_ => AwkwardNames, (extension, names) => (extension, names))];

    [Theory]
    [MemberData(nameof(Names))]
    public void Save_CsvAndJson_ComeBackEqual(string extension, string[] names)
    {
        var chain = Cycle(names);

        AssertEqual(chain, ChainFile.Read(Saved(chain, extension)));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void Save_EveryKindOfChain_ComesBackEqual(string extension)
    {
        var (λ, μ) = (Shorthand.Symbol("λ"), Shorthand.Symbol("μ"));
        var symbolic = Chain.Continuous(("a", "b", 2 * λ), ("b", "a", μ / (λ + μ)), ("b", "c", λ));
        var doubles = Chain.Discrete<double>([
            [1 / Math.PI, 1 - (1 / Math.PI)],
            [2.5e-101, 1],
        ]);
        var rates = Chain.Continuous("[-1 1; 1 -1]");

        AssertEqual(symbolic, ChainFile.ReadContinuous<Symbolic>(Saved(symbolic, extension)));
        AssertEqual(doubles, ChainFile.ReadDiscrete<double>(Saved(doubles, extension)));
        AssertEqual(rates, ChainFile.Read(Saved(rates, extension)));
    }

    [Fact]
    public void Save_MatrixMarket_KeepsTheEntries() =>
        Assert.Equal(Hostile.Matrix.ToArray(), ChainFile.Read(Saved(Hostile, "mtx")).Matrix.ToArray());

    [Theory]
    [InlineData("csv", "from,\"<script>\",\"'=1+1\",\"a_b$\",")]
    [InlineData("json", "\\u003Cscript\\u003E")]
    [InlineData("tex", @"\text{a\_b\$}")]
    [InlineData("dot", @"s3 [label=""say \""hi\"", \\n &amp;amp;""];")]
    public void Save_HostileNames_StayText(string extension, string expected) =>
        Assert.Contains(expected, File.ReadAllText(Saved(Hostile, extension)));

    [Fact]
    public void Save_OverAnotherFile_NeedsPermission()
    {
        var path = Saved(Hostile, "csv");
        Hostile.Save(path);

        Assert.Contains("`overwrite: true`", Assert.Throws<MarkovException>(() => Cycle("a").Save(path)).Message);
        AssertEqual(Hostile, ChainFile.Read(path));
    }

    [Theory]
    [InlineData("chain.png", ".csv, .json")]
    [InlineData("missing/chain.csv", "its folder exists")]
    public void Save_BadPath_SaysWhy(string name, string advice) =>
        Assert.Contains(advice, Assert.Throws<MarkovException>(() => Hostile.Save(folder.PathTo(name))).Message);

    public void Dispose() => folder.Dispose();

    private static DiscreteChain<Fraction> Cycle(params string[] names) =>
        Chain.Discrete(names, name =>
            [(name, new Fraction(1, 3)), (names[(Array.IndexOf(names, name) + 1) % names.Length], new Fraction(2, 3))]
        );

    private static void AssertEqual<T>(Chain<T> expected, Chain<T> actual)
        where T : INumberBase<T>
    {
        Assert.IsType(expected.GetType(), actual);
        Assert.Equal(expected.States.Select(state => state.Name), actual.States.Select(state => state.Name));
        Assert.Equal(expected.Matrix.ToArray(), actual.Matrix.ToArray());
    }

    private string Saved<T>(Chain<T> chain, string extension)
        where T : INumberBase<T>
    {
        chain.Save(folder.PathTo($"chain.{extension}"), overwrite: true);
        return folder.PathTo($"chain.{extension}");
    }
}
