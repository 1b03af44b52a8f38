namespace Markov.Exercises.Tests;

public class PhraseTests
{
    [Theory]
    [InlineData("p_(ij)(n)", "p[ij](n)")]
    [InlineData("P^2 - I", "P² − I")]
    [InlineData("1/(1 - p)", "1/(1 − p)")]
    [InlineData("|x - y|", "|x − y|")]
    [InlineData("-0.5 * x", "−0.5·x")]
    [InlineData("Pr(X_0 = 'rain')", "Pr(X₀ = rain)")]
    public void ToFormula_Notation(string notation, string text) =>
        Assert.Equal(text, Author.Maths(notation).ToString());

    [Fact]
    public void ToFormula_GroupingParenthesesAreDropped()
    {
        var ratio = Assert.IsType<Formula.Ratio>(Author.Maths("(a + b)/c^2").ToFormula());
        Assert.IsType<Formula.Row>(ratio.Top);
        Assert.IsType<Formula.Power>(ratio.Bottom);
    }

    [Fact]
    public void ToBlocks_MathematicsAloneIsDisplayed()
    {
        Assert.Equal(2, Assert.IsType<Block.Equations>(((Phrase)"$a = 1$ $b = 2$").ToBlocks().Single()).Lines.Length);
        Assert.IsType<Block.Paragraph>(((Phrase)"So $a = 1$.").ToBlocks().Single());
    }

    [Fact]
    public void ToProse_HolesAreNeverParsed()
    {
        var name = "$5_off";
        Phrase phrase = $"In {name}, $v_{name} = {Frac(1, 2)}$.";
        Assert.Equal("In $5_off, v[$5_off] = 1/2.", phrase.ToProse().ToString());
    }

    [Theory]
    [InlineData("$a")]
    [InlineData("$(a$")]
    [InlineData("$a)$")]
    [InlineData("$a^$")]
    [InlineData("$'a$")]
    public void ToProse_UnfinishedMathematics(string text) =>
        Assert.Throws<MarkovException>(() => ((Phrase)text).ToProse());
}
