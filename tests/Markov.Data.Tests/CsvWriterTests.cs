namespace Markov.Data.Tests;

public sealed class CsvWriterTests : IDisposable
{
    private readonly Folder folder = new();

    [Theory]
    [InlineData("=x", "'=x", "\"'=x\"")]
    [InlineData("@x", "'@x", "\"'@x\"")]
    [InlineData("-1", "-1", "\"-1\"")]
    [InlineData("'a", "'a", "\"'a\"")]
    [InlineData("+", "+", "\"'+\"")]
    [InlineData("-", "-", "\"'-\"")]
    [InlineData("-1/2", "'-1/2", "\"'-1/2\"")]
    [InlineData("=1", "'=1", "\"'=1\"")]
    [InlineData("＝x", "'＝x", "\"'＝x'\"")]
    [InlineData(" =x", "' =x", "\"' =x'\"")]
    [InlineData("a b", "a b", "\"a b\"")]
    [InlineData("a;b", "\"a;b\"", "\"a;b\"")]
    [InlineData("a\"b", "\"a\"\"b\"", "\"a\"\"b\"")]
    public void Fields_OfRecordsAndOfMatrices_StayText(string text, string inRecord, string inMatrix) =>
        Assert.Equal((inRecord, inMatrix), (CsvWriter.Text(text), CsvWriter.StateName(text)));

    [Theory]
    [InlineData("a", null, "a;1\n")]
    [InlineData("é", null, "\uFEFFé;1\n")]
    [InlineData("a", true, "\uFEFFa;1\n")]
    [InlineData("é", false, "é;1\n")]
    public void Join_ByteOrderMark_IsAsAskedOrElseAsNeeded(string field, bool? asked, string expected) =>
        Assert.Equal(
            expected,
            CsvWriter.Join(
                [
                    [field, "1"],
                ],
                ';',
                asked
            )
        );

    // Each field is spelt as release 0.1.0 saved that name.
    [Theory]
    [InlineData("-1", "-1")]
    [InlineData("=x", "'=x")]
    [InlineData("'a", "'a")]
    [InlineData("+", "'+")]
    [InlineData("-1/2", "-1/2")]
    [InlineData("=1", "=1")]
    [InlineData("＝x", "＝x")]
    [InlineData("'＝x", "'＝x")]
    [InlineData("'=x", "''=x'")]
    public void Read_ANameAsReleasedAndAsSavedNow_IsTheSame(string name, string released)
    {
        var chain = ChainFile.Read(folder.Write($"from,\"{released}\",b\n\"{released}\",0,1\nb,1,0\n"));
        chain.Save(folder.PathTo("again.csv"));

        Assert.Equal([name, "b"], chain.States.Select(state => state.Name));
        Assert.Equal([name, "b"], ChainFile.Read(folder.PathTo("again.csv")).States.Select(state => state.Name));
    }

    [Fact]
    public void Save_OnlyGuardedNumbersAsNames_ComesBackEqual()
    {
        string[] names = ["-1/2", "-1e3", "+5%"];
        Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]", [.. names]).Save(folder.PathTo("chain.csv"));

        Assert.Equal(names, ChainFile.Read(folder.PathTo("chain.csv")).States.Select(state => state.Name));
    }

    public void Dispose() => folder.Dispose();
}
