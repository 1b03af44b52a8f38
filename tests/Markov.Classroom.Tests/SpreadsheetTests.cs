namespace Markov.Classroom.Tests;

public sealed class SpreadsheetTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("markov-sheet ");

    // Each field is spelt as release 0.1.0 wrote that id.
    [Theory]
    [InlineData("-1", "-1")]
    [InlineData("=x", "'=x")]
    [InlineData("'a", "'a")]
    [InlineData("+", "+")]
    [InlineData("'+", "'+")]
    [InlineData("'-1", "'-1")]
    [InlineData("'a'", "'a'")]
    [InlineData("＝x", "'＝x")]
    [InlineData("-1,5", "\"'-1,5\"")]
    public void ReadAndWrite_AnIdAsReleased_StaysTheSame(string id, string released)
    {
        var text = $"student,points\n{released},1\n";
        var sheet = Read(text);
        File.Delete(sheet.Path);
        sheet.Write();

        Assert.Equal(id, sheet[sheet.Rows[0], "student"]);
        Assert.Equal(text, File.ReadAllText(sheet.Path));
    }

    [Theory]
    [InlineData("2,125", 2.125)]
    [InlineData("2.125", 2.125)]
    public void Number_EitherDecimalSign_IsRead(string text, double expected)
    {
        var sheet = Read($"student;points\nstudent-017;{text}\n");

        Assert.Equal((decimal)expected, sheet.Number(sheet.Rows[0], "points", most: 1000));
    }

    [Theory]
    [InlineData("3/5")]
    [InlineData("50%")]
    [InlineData("1,000.5")]
    public void Number_AnythingButADecimal_IsRefused(string text)
    {
        var sheet = Read($"student;points\nstudent-017;{text}\n");

        var error = Assert.Throws<Hosting.HostingException>(() => sheet.Number(sheet.Rows[0], "points", most: 5));

        Assert.Contains("row 2: \"points\" must be a number from 0 to 5", error.Message);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private Spreadsheet Read(string text)
    {
        var path = Path.Combine(folder.FullName, "sheet.csv");
        File.WriteAllText(path, text);
        return Spreadsheet.Read(path);
    }
}
