namespace Markov.Display.Tests;

/// <summary>A result that is defined outside the library, on its public API.</summary>
public class CustomResultTests
{
    [Fact]
    public void Result_AsText_HasEveryPartInOrder()
    {
        var text = new Ruin("table 3").ToString();
        Assert.Matches(
            @"(?s)^Ruin at table 3.*is 1/3\..*h\[i\] = 1 . i/N.*stake +2.*1 +2/3.*2 +1/3.*A fair game\..*No credit\.",
            text
        );
    }

    [Fact]
    public void Result_AsHtmlAndLatex_TypesetsItsMathematics()
    {
        Assert.Contains("<mfrac>", Renderer.Html(new Ruin("table 3")), StringComparison.Ordinal);
        Assert.Contains(@"\frac{i}{N}", new Ruin("table 3").ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void UsersText_InAHoleOrAnEntry_StaysText()
    {
        var result = new Ruin(@"<b>$x$ \input");
        Assert.Equal(2, result.ToString().Split(@"<b>$x$ \input").Length - 1);
        Assert.DoesNotContain("<b>$", Renderer.Html(result), StringComparison.Ordinal);
        Assert.DoesNotContain(@"\input", result.ToLatex(), StringComparison.Ordinal);
    }

    [Fact]
    public void Add_TakesALibraryResultWhole()
    {
        var stationary = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]).Stationary();
        Assert.Equal(stationary.ToString(), new ReportBuilder().Add(stationary).ToReport().ToString());
    }

    [Fact]
    public void Script_InBraces_IsGroupedAsInParentheses() =>
        Assert.Equal(
            new ReportBuilder().Equations("p_(ij)^(10)").ToReport().ToLatex(),
            new ReportBuilder().Equations("p_{ij}^{10}").ToReport().ToLatex()
        );

    [Fact]
    public void InsertedValue_KeepsItsMeaningBesideItsNeighbours()
    {
        var (sum, third, minusTwo) = (Symbolic.Parse("1 + p"), new Fraction(1, 3), -2);
        (Phrase Written, string Meant)[] cases =
        [
            ($"1 - {sum}", "-p"),
            ($"2{sum}", "2 + 2*p"),
            ($"{sum} q", "q + p*q"),
            ($"{sum} * {sum}", "(1 + p)^2"),
            ($"-{sum}^2", "-((1 + p)^2)"),
            ($"1/{sum}", "1/(1 + p)"),
            ($"2{third}", "2/3"),
            ($"{2}{3}", "6"),
            ($"{2} 3", "6"),
            ($"p{minusTwo}", "-2*p"),
            ($"1 - {minusTwo}", "3"),
            ($"{minusTwo} * p + {sum}", "1 - p"),
        ];
        Assert.All(cases, pair => Assert.Equal(Symbolic.Parse(pair.Meant), Symbolic.Parse(TextOf(pair.Written))));
        Assert.Equal(TextOf("[1/3, -2; 2, 1/3]"), TextOf($"[{third} {minusTwo}; 2 {third}]"));
        Assert.Equal(TextOf("ln 2 + ln(1 + p) + p_(12)"), TextOf($"ln {2} + ln {sum} + p_({1}{2})"));
    }

    [Fact]
    public void InsertedTable_IsAMatrix_AndAnArrayAVector()
    {
        var chain = Chain.Discrete("[1/2 1/2; 1/4 3/4]");
        int[] counts = [1, 2];
        Assert.Equal(TextOf($"P = {chain.Matrix.ToRows()}"), TextOf($"P = {chain.Matrix}"));
        Assert.Equal(TextOf($"P = {chain.Matrix.ToRows()}"), TextOf($"P = {chain.Matrix.ToArray()}"));
        Assert.Equal("v is (1/3, 2/3).", new ReportBuilder().Add($"v is {chain.Stationary()}.").ToReport().ToString());
        Assert.EndsWith(
            "(1, 2)",
            new ReportBuilder().Facts(("counts", counts)).ToReport().ToString(),
            StringComparison.Ordinal
        );
        Assert.Throws<MarkovException>(() => new ReportBuilder().Add($"It is {chain.Classify()}."));
    }

    [Fact]
    public void Table_WithAShortRow_NamesIt()
    {
        object[][] rows =
        [
            [1, 2],
            [3],
        ];
        var error = Assert.Throws<MarkovException>(() => new ReportBuilder().Table(["a", "b"], rows));
        Assert.StartsWith("Row 2 of the table has 1 entry", error.Message, StringComparison.Ordinal);
    }

    private static string TextOf(Phrase formula) => new ReportBuilder().Equations(formula).ToReport().ToString().Trim();

    private sealed class Ruin(string place) : CustomResult
    {
        protected override void Describe(ReportBuilder report) =>
            report
                .Heading($"Ruin at {place}")
                .Add($"The chance of ruin is {new Fraction(1, 3)}.")
                .Equations("h_i = 1 - i/N")
                .Facts(("stake", 2), ("place", place))
                .Table(["i", "ruin"], Enumerable.Range(1, 2).Select(i => new object[] { i, 1 - new Fraction(i, 3) }))
                .Note("A fair game.")
                .Warning("No credit.");
    }
}
