namespace Markov.Data.Tests;

public sealed class LargeMatrixMarketTests : IDisposable
{
    private const int Size = 40_000;
    private readonly Folder folder = new();

    [Fact]
    public void ReadContinuous_LongFileWithoutADiagonal_IsTheQueue()
    {
        var v = ChainFile.ReadContinuous<double>(Queue()).Stationary();
        Assert.Equal(Size, v.Count);
        Assert.Equal(1, v[900] / Math.Pow(0.5, 901), 1e-12);
    }

    [Theory]
    [InlineData("7 9 x", 1, "Line 80002, column 3")]
    [InlineData("7 40001 1", 1, "Line 80002, column 2")]
    [InlineData("7 9", 1, "a row, a column and a value")]
    [InlineData("7 8 1", 1, "row 7, column 8 is given twice")]
    [InlineData("7 9 -1", 1, "from \"6\" to \"8\"")]
    [InlineData("7 7 0", 1, "Row \"6\" sums to")]
    [InlineData("7 9 1\n7 10 1", 0, "79,998 entries, but 80,000 follow")]
    [InlineData("", 1, "79,999 entries, but 79,998 follow")]
    public void ReadContinuous_LongFaultyFile_NamesThePlace(string lastLines, int promised, string message) =>
        Shown.Refused(message, () => ChainFile.ReadContinuous<double>(Queue(lastLines, promised)));

    public void Dispose() => folder.Dispose();

    private string Queue(string lastLines = "", int promised = 0) =>
        folder.Write(
            System.Text.Encoding.ASCII.GetBytes(
                $"%%MatrixMarket matrix coordinate real general\n% a queue\n{Size} {Size} "
                    + $"{(2 * (Size - 1)) + promised}\n"
                    + string.Concat(
                        Enumerable.Range(1, Size - 1).Select(n => $"{n} {n + 1} 1.5e0\r\n{n + 1}\t{n} 3.000\n")
                    )
                    + lastLines
            )
        );
}
