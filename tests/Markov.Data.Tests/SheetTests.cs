namespace Markov.Data.Tests;

public class SheetTests
{
    private static readonly Sheet Days = Csv.Parse(
        "Rain gauge\n\nStadt;Tag;mm\nKöln;1;0,5\nKöln;2;1.250,5\nBonn;1;NA\n"
    );

    [Fact]
    public void Parse_TitleAndSemicolons_GivesColumnsAndRows()
    {
        Assert.Equal(["Stadt", "Tag", "mm"], Days.Columns);
        Assert.Equal(3, Days.Count);
        Assert.Equal(["Köln", "Köln", "Bonn"], Days.Texts("stadt"));
        Assert.Equal([0.5, 1250.5], Days.Where("Stadt", "köln").Numbers("mm"));
        Assert.Equal(["Köln"], Days.Where("Tag", 1).Where("mm", text => text != "NA").Texts("1"));
    }

    [Fact]
    public void Numbers_OneColumnOfDecimalCommas_StaysOneColumn() =>
        Assert.Equal([0.5, 2, 1.25], Csv.Parse("mm\n0,5\n2\n1,25").Numbers("mm"));

    [Fact]
    public void Numbers_MissingValue_IsRefusedWithItsPlace() =>
        Shown.Refused("Line 6, column 3", () => Days.Numbers("mm"));

    [Fact]
    public void Where_Misspelt_SuggestsTheRightOne()
    {
        Shown.Refused("Did you mean \"Bonn\"?", () => Days.Where("Stadt", "Bon"));
        Shown.Refused("Did you mean \"Stadt\"?", () => Days.Where("Statd", "Bonn"));
    }

    [Fact]
    public void ToString_LongTable_ShowsBothEnds()
    {
        var text = Csv.Parse("n,square\n" + string.Join('\n', Enumerable.Range(1, 100).Select(n => $"{n},{n * n}")))
            .ToString();

        Assert.Matches(@"(?s)\b196\n.*⋮.*\b9604\n.*\b10000\n.*of 100 rows", text);
    }
}
