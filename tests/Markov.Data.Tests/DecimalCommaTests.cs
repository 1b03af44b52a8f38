namespace Markov.Data.Tests;

public class DecimalCommaTests
{
    [Theory]
    [InlineData("2,5", 2.5)]
    [InlineData(" 2.5 ", 2.5)]
    [InlineData("1,250", 1.25)]
    [InlineData("1,250.5", null)]
    [InlineData("1.250,5", null)]
    [InlineData("1.2,5", null)]
    [InlineData("1,2,5", null)]
    [InlineData("3/5", null)]
    [InlineData("50%", null)]
    [InlineData("1e1", null)]
    [InlineData("-1", null)]
    [InlineData("", null)]
    public void ReadAmount_TakesOnlyDecimals(string text, double? expected) =>
        Assert.Equal((decimal?)expected, DecimalComma.ReadAmount(text));

    [Fact]
    public void Numbers_InATable_StillRefuseACommaThatMayGroupThousands() =>
        Shown.Refused("could mark decimals or thousands", () => Csv.Parse("n\tm\n1,250\t1\n2\t1").Numbers("n"));

    [Fact]
    public void Numbers_InATable_MayHaveGroupsDecimalsAndAnExponent() =>
        Assert.Equal([1250.5, 12505, 0.25], Csv.Parse("n;m\n1.250,5;1\n1.250,5e1;1\n0,5/2;1").Numbers("n"));

    [Fact]
    public void Fit_StatesThatAreNumbers_AreInOrderOfSize()
    {
        var counts = Csv.Parse("day;state\n1;100,5\n2;10,5\n3;9,5\n4;100,5").Fit().Counts;

        Assert.Equal(["9,5", "10,5", "100,5"], counts.Rows.Select(state => state.Name));
    }
}
