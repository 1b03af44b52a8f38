namespace Markov.Data.Tests;

public class EmbeddedTextTests
{
    [Fact]
    public void Read_AMissingFile_NamesItAndTheAssembly()
    {
        var error = Assert.Throws<ArgumentException>(() => EmbeddedText.Read(typeof(Csv), "none.css"));

        Assert.StartsWith("Markov.Data embeds no file named none.css.", error.Message);
    }
}
