namespace Markov.Exercises.Tests;

/// <summary>A symbol's usual range must neither refuse a right answer nor pass a wrong one.</summary>
public class RangeTests
{
    [Theory]
    [InlineData("(p/(1 - q*s))^r", "p^r (1 - qs)^(-r)")]
    [InlineData("(λ/(λ - θ))^α", "(1 - θ/λ)^(-α)")]
    [InlineData("ln((1 - x)/x)", "-ln(x/(1 - x))")]
    [InlineData("ln(ε)/ln(1 - α - β)", "ln(1/ε)/ln(1/(1 - α - β))")]
    [InlineData("1/sqrt(t - s)", "sqrt(1/(t - s))")]
    [InlineData("1/3 + 2/3 (-1/2)^t", "(1 + 2/(-2)^t)/3")]
    [InlineData("1/3 + 2/3 (-1/2)^t", "1/3 + 2/3 cos(πt)/2^t")]
    [InlineData("(1 + (-1)^r)/2", "cos(rπ/2)^2")]
    public void RealFormula_IsComparedOnlyWhereItIsReal(string key, string given) =>
        Judged.As("Right", Judged.Key(key), given);

    [Theory]
    [InlineData("(1 - α - β)^t", "|1 - α - β|^t")]
    [InlineData("(-1/2)^t", "(1/2)^t")]
    [InlineData("sqrt(-1)^n", "cos(nπ/2)")]
    [InlineData("sqrt(-λ)", "sqrt(λ)")]
    public void NegativeBasesAndComplexValues_StillCount(string key, string given) =>
        Judged.As("Wrong", Judged.Key(key), given);

    [Theory]
    [InlineData("(1/2)^n (1 - n)!")]
    [InlineData("(1/2)^n (3 - n)!/(3 - n)!")]
    [InlineData("0.5001^n (1 - n)!")]
    public void Formula_WithAValueAtFewPoints_IsWrong(string given) => Judged.As("Wrong", Judged.Key("(1/2)^n"), given);

    [Theory]
    [InlineData("e^(-α|τ|)", "τ real", "e^(-ατ)")]
    [InlineData("p^|k|", "k integer", "p^k")]
    [InlineData("min(1, 1/m)", "m real", "1/m")]
    [InlineData("min(n, 100) μ", "n <= 200", "nμ")]
    public void Key_ThatTheUsualRangeWouldHalve_NeedsADomain(string key, string condition, string half)
    {
        var refusal = Assert.ThrowsAny<MarkovException>(() => Judged.Key(key).Key);
        Assert.Contains("only one of its two forms", refusal.Message, StringComparison.Ordinal);
        Judged.As("Wrong", Judged.Key(key, condition), half);
        Judged.As("Right", Judged.Key(key, condition), $"2({key})/2");
    }

    [Theory]
    [InlineData("e^(iθ)", "i = sqrt(-1)", "cos(θ) + i sin(θ)")]
    [InlineData("e^(2πi/3)", "i = sqrt(-1)", "-1/2 + i√3/2")]
    [InlineData("1/2 + i/2", "i = sqrt(-1)", "1/(1 - i)")]
    [InlineData("1/2 + i/2", "i whole", "(1 + i)/2")]
    public void Key_WhoseIMayBeImaginary_NeedsADomain(string key, string condition, string given)
    {
        var refusal = Assert.ThrowsAny<MarkovException>(() => Judged.Key(key).Key);
        Assert.Contains("a count or the root", refusal.Message, StringComparison.Ordinal);
        Judged.As("Right", Judged.Key(key, condition), given);
    }

    [Fact]
    public void Start_IsNotPraised_WhenItIsWrongForSomeValues()
    {
        var message = Judged.As("Wrong", Judged.Key("e^(-λt) (λt)^k/k!"), "λt^k e^(-λt)/k!");
        Assert.Contains("Test it at t = 0", message, StringComparison.Ordinal);
    }
}
