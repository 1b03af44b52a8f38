namespace Markov.Exercises.Tests;

/// <summary>Formulas as they come from a student's working, or from another program.</summary>
public class NotationTests
{
    private const string Share = "λ^2/(λ^2 + 2λμ + 2μ^2)";

    [Theory]
    [InlineData(Share, @"\[Lambda]^2/(\[Lambda]^2 + 2 \[Lambda] \[Mu] + 2 \[Mu]^2)")]
    [InlineData("cos(nπ/2)", "(I**n + (-I)**n)/2")]
    [InlineData("-1/2 + sqrt(-3)/2", "-0.5+0.8660254j")]
    [InlineData("0.5j + 2^j", "j/2 + 2^j")]
    [InlineData("C(n, k)", "binom(n, n - k)")]
    [InlineData("I^2 R", "R*I*I")]
    [InlineData("e^(-6t)", @"{\rm e}^{-6t}")]
    [InlineData("t^(n-1) e^(-t)/Γ(n)", "t^(n-1) e^(-t)/(n-1)!")]
    [InlineData("e^(-λ) λ^k/k!", @"\frac{e^{-\lambda} \lambda^k}{\Gamma\left(k + 1\right)}")]
    [InlineData("binom(2n + 2, n)", "C(2(n + 1), n)")]
    [InlineData("|sin(nπ/2)|", "sqrt(1 - cos(nπ/2)^2)")]
    [InlineData("k/N", @"\frac{k}{N}")]
    [InlineData("λt", "t*lambda")]
    [InlineData("2p-1", "p - (1 - p)")]
    [InlineData("cosh(t)", "(e^t + e^-t)/2")]
    public void Formula_InAnotherNotation_IsRight(string key, string given) =>
        Judged.As("Right", Judged.Key(key), given);

    [Theory]
    [InlineData("Right", "ρ²/(ρ² + 2ρ + 2), ρ = λ/μ")]
    [InlineData("Right", "v = c ρ²/2, rho = λ/μ, c = 1/(1 + ρ + ρ²/2)")]
    [InlineData("Wrong", "ρ²/(ρ² + 2ρ + 2), ρ = μ/λ")]
    [InlineData("Unread", "ρ², ρ = 1 + ρ")]
    [InlineData("Unread", "ρ², ρ = λ, ρ = μ")]
    [InlineData("Unread", $"x = {Share}, y = 1")]
    public void OwnSymbols_ArePutIn(string verdict, string given) => Judged.As(verdict, Judged.Key(Share), given);

    [Theory]
    [InlineData("1 + sqrt(sin(π))")]
    [InlineData("2asin(sin(π/2))/π")]
    public void Root_OfAComputedZero_IsZero(string given) => Judged.As("Right", Judged.Key(1), given);

    [Fact]
    public void Exponent_ThatLostItsPlace_IsToldHowItWasRead()
    {
        var message = Judged.As("Wrong", Judged.Key("1/3 + 2/3 e^(-6t)"), "1/3 + 2e-6t/3");
        Assert.Contains("For a power of e", message, StringComparison.Ordinal);
    }

    // The values are mpmath's.
    [Theory]
    [InlineData("Φ(2)", 0.977249868051821)]
    [InlineData("Phi(-3/4)", 0.226627352376868)]
    [InlineData(@"1 - \Phi\left(\frac{3}{4}\right)", 0.226627352376868)]
    [InlineData("pnorm(-10)", 7.61985302416053e-24)]
    [InlineData("Φ(0)", 0.5)]
    [InlineData("erf(1)", 0.842700792949715)]
    [InlineData("erfc(sqrt(2))/2", 0.0227501319481792)]
    public void NormalDistribution_IsWorkedOut(string given, double value)
    {
        Judged.As("Right", Judged.Key(value), given);
        Judged.As("Wrong", Judged.Key(value * 0.999999), given);
    }

    [Fact]
    public void NormalDistribution_InAFormula()
    {
        var question = Judged.Key("2(1 - Φ(a/sqrt(t)))");
        Judged.As("Right", question, "erfc(a/sqrt(2t))");
        Judged.As("Wrong", question, "2Φ(-a/t)");
    }

    [Fact]
    public void Decimals_WithEnoughDigits_AreToldThatTheyAreOff()
    {
        var message = Judged.As("Close", Judged.Key("1/3 + 2/3 e^(-6t)"), "0.335 + 0.665e^(-6t)");
        Assert.Contains("not near enough", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Chain_OfLongSides_IsPastTheLimit()
    {
        var side = string.Join(" + ", Enumerable.Range(2, 100).Select(k => $"acos(t/{k})"));
        var message = Judged.As("Unread", Judged.Key("e^(-t)"), string.Join(" = ", side, side, side));
        Assert.Contains("long chain", message, StringComparison.Ordinal);
    }
}
