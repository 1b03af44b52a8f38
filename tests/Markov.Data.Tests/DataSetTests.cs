namespace Markov.Data.Tests;

public class DataSetTests
{
    [Theory]
    [InlineData("Seattle", "[633 204; 204 419]")]
    [InlineData("New York", "[726 265; 265 204]")]
    public void Precipitation_GivesTheCountsInItsReadme(string city, string counts)
    {
        var days = Csv.Read(Repository.PathTo("data", "daily-precipitation.csv")).Where("city", city);
        var fit = Estimate.FromSequence(days.Numbers("precipitation_mm").Select(mm => mm > 0 ? "wet" : "dry"), states: ["dry", "wet"]);

        Assert.Equal(Estimate.FromCounts(counts).Counts.ToArray(), fit.Counts.ToArray());
    }
}
