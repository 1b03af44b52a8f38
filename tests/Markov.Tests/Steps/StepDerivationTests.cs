using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class StepDerivationTests
{
    [Fact]
    public void ExplainPower_FiveSteps_SquaresAndThenAddsOne() =>
        Assert.Matches(
            @"(?s)P² = PP = \[3/8, 5/8; 5/16, 11/16\].*P⁴ = P²P² = \[43/128.*P⁵ = P⁴P = \[171/512",
            Weather.ExplainPower(5).ToString()
        );

    [Fact]
    public void ExplainPower_InPlainText_KeepsAnExponentFromTheNextFactor() =>
        Assert.Contains("(P^m)Pⁿ", Weather.ExplainPower(3).ToString(), StringComparison.Ordinal);

    [Fact]
    public void Explain_InPlainText_KeepsTheSpaceInAStatesName()
    {
        var chain = Chain.Discrete("[1/2 1/2; 1/4 3/4]", states: ["1 2", "12"]);

        Assert.Contains("v[1 2]", chain.Stationary().Explain().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void ExplainPower_OneEntry_SumsOverTheStepBefore() =>
        Assert.Contains(
            "p[sun,rain](2) = 1/2·1/2 + 1/2·3/4 = 5/8",
            Weather.ExplainPower(2, from: "sun", to: "rain").ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void ExplainDistributionAfter_ManySteps_SkipsTheMiddle() =>
        Assert.Matches(
            @"(?s)After 2 steps.*after 99 steps.*p\[rain\]\(100\) = 0.3333·1/2 \+ 0.6667·3/4 = 0.6667.*rounded",
            Weather.ExplainDistributionAfter(100, from: "sun").ToString()
        );
}
