namespace Markov.Data.Tests;

public class DataSetTests
{
    private static readonly Sheet Rain = Csv.Read(Repository.PathTo("data", "daily-precipitation.csv"));

    [Theory]
    [InlineData("Seattle", "dry wet: 633 204; 204 419")]
    [InlineData("New York", "dry wet: 726 265; 265 204")]
    public void Precipitation_GivesTheCountsInItsReadme(string city, string counts)
    {
        var days = Rain.Where("city", city);

        Assert.Equal(counts, days.Fit("precipitation_mm", cuts: [0], states: ["dry", "wet"]).Counts.Line());
        Assert.Equal(
            counts,
            Estimate
                .FromSequence(
                    days.Numbers("precipitation_mm").Select(mm => mm > 0 ? "wet" : "dry"),
                    states: ["dry", "wet"]
                )
                .Counts.Line()
        );
    }

    [Fact]
    public void Precipitation_ByCity_AddsTheTwoCounts() =>
        Assert.Equal(
            "≤ 0 > 0: 1359 469; 469 623",
            Rain.Fit("precipitation_mm", group: "city", cuts: [0]).Counts.Line()
        );

    [Fact]
    public void Precipitation_WithoutItsGroup_SuggestsIt() =>
        Shown.Refused("`group: \"city\"`", () => Rain.Fit("precipitation_mm", cuts: [0]));

    [Fact]
    public void CreditRatings_DefaultIsUnknownUntilCalledAbsorbing()
    {
        var fit = ChainFile.ReadCounts(Repository.PathTo("data", "credit-ratings-2000.csv"));

        Assert.True(fit.WithoutData.SetEquals("D"));
        Shown.Refused("absorbing: \"D\"", () => fit.ToChain());
        Assert.Equal(new Fraction(19, 110), fit.ToChain(absorbing: "D")["C", "D"]);
    }
}
