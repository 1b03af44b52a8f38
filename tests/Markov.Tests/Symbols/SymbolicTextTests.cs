using static Markov.Shorthand;

namespace Markov.Tests;

public class SymbolicTextTests
{
    private static readonly Symbolic λ = Symbol("λ"),
        μ = Symbol("μ"),
        p = Symbol("p"),
        q = Symbol("q");

    [Theory]
    [InlineData("3/(2*lambda) + mu/(2*lambda^2)", "(3λ + μ)/(2λ²)")]
    [InlineData("mu^2/(lambda^2 + 2*lambda*mu + mu^2)", "μ²/(λ + μ)²")]
    [InlineData("-p + 1", "1 − p")]
    [InlineData("p - 1", "p − 1")]
    [InlineData("p^2 - 2p + 1", "(1 − p)²")]
    [InlineData("1 - p - q + pq", "(1 − p)(1 − q)")]
    [InlineData("1 - q - p", "1 − p − q")]
    [InlineData("lambda2*lambda1", "λ₁λ₂")]
    [InlineData("lambda10 + lambda2", "λ₂ + λ₁₀")]
    [InlineData("-lambda - mu", "−(λ + μ)")]
    [InlineData("-lambda^2/(mu*(lambda - mu))", "λ²/(μ(μ − λ))")]
    [InlineData("2λ^2 + 3λμ + μ^2", "(2λ + μ)(λ + μ)")]
    [InlineData("mu^2 + 2lambda^2 + 2 mu lambda", "2λ² + 2λμ + μ²")]
    [InlineData("(1 - rho^4)/(1 - rho)", "(1 + ρ)(1 + ρ²)")]
    [InlineData("0.5p", "p/2")]
    [InlineData("-1/p", "−1/p")]
    [InlineData("p*q*r + m*u", "m·u + p·q·r")]
    [InlineData("2 fail repair/lambda_A", "2fail·repair/λ[A]")]
    [InlineData("p/p - 25%", "3/4")]
    public void ToString_FactorsAsATextbookWould(string typed, string printed)
    {
        Assert.Equal(printed, Symbolic.Parse(typed).ToString());
        Assert.Equal(Symbolic.Parse(typed), Symbolic.Parse(printed));
    }

    [Fact]
    public void Parse_AgreesWithOperators()
    {
        Assert.Equal(2 * λ, Symbolic.Parse("2λ"));
        Assert.Equal(λ + μ, Symbolic.Parse("lambda + mu"));
        Assert.Equal(λ * μ, Symbolic.Parse("λμ"));
        Assert.Equal(1 - p, Symbolic.Parse("1 - p"));
        Assert.Equal(p * q * q, Symbolic.Parse("pq^2"));
        Assert.Equal(-(p * p), Symbolic.Parse("-p**2"));
        Assert.Equal(1 / (p * p), Symbolic.Parse("p^-2"));
        Assert.Equal(p / q * λ, Symbolic.Parse("p/q*λ"));
        Assert.Equal(0.001 * λ, Symbolic.Parse("1e-3λ"));
        Assert.Equal(Frac(1, 10) * p, 0.1 * p);
    }

    [Theory]
    [InlineData("\u00b5", "\u03bc")]
    [InlineData("mu", "\u03bc")]
    [InlineData("lambda1", "λ₁")]
    [InlineData("λ_{12}", "lambda_12")]
    public void Symbol_TwoSpellings_AreOneSymbol(string one, string other) => Assert.Equal(Symbol(one), Symbol(other));

    [Theory]
    [InlineData("")]
    [InlineData("2p")]
    [InlineData("pq")]
    [InlineData("<b>")]
    public void Symbol_NotOneName_IsRefused(string name) =>
        Assert.Contains("not the name of one symbol", Assert.Throws<MarkovException>(() => Symbol(name)).Message);

    [Theory]
    [InlineData("", "character 1: the text ends")]
    [InlineData("1 -", "character 4: the text ends")]
    [InlineData("2(λ + μ", "character 2: this parenthesis is never closed")]
    [InlineData("λ + μ)", "character 6: this parenthesis was never opened")]
    [InlineData("1/2λ", "character 3: it is unclear")]
    [InlineData("1/pq", "character 3: it is unclear")]
    [InlineData("λ^0.5", "character 2: a power must be a whole number")]
    [InlineData("2^n", "character 2: a power must be a whole number")]
    [InlineData("1/(p - p)", "character 2: this divides by 0")]
    [InlineData("0^-1", "character 2: this divides by 0")]
    [InlineData("0,5p", "character 2: a comma")]
    [InlineData("1 - exp(-λ)", "character 5: exp cannot be used")]
    [InlineData("λ 2", "character 3: expected an operator")]
    [InlineData("λ + $", "character 5: expected a number")]
    public void Parse_BadText_NamesThePosition(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<MarkovException>(() => Symbolic.Parse(text)).Message);

    [Fact]
    public void Parse_DeclaredSymbols_CatchATypoAndSplitAWord()
    {
        var error = Assert.Throws<MarkovException>(() => Symbolic.Parse("mu + lamda", λ, μ));
        Assert.Contains("character 6: there is no symbol lamda. Did you mean \"lambda\"?", error.Message);
        Assert.Equal(p * q * λ, Symbolic.Parse("pqlambda", p, q, λ));
    }

    [Theory]
    [InlineData("p^1000000", "500 in degree")]
    [InlineData("(a+b+c+d+f+g)^100", "past the limit")]
    [InlineData("9^9^9", "10,000 digits")]
    public void Parse_HugeValue_IsRefusedWithTheWayToDoubles(string text, string limit)
    {
        var message = Assert.Throws<MarkovException>(() => Symbolic.Parse(text)).Message;
        Assert.Contains(limit, message);
        Assert.Contains("floating point", message);
    }

    [Fact]
    public void Parse_DeepOrWideText_IsRefusedWithoutOverflow()
    {
        Assert.Contains(
            "50 levels",
            Assert.Throws<MarkovException>(() => Symbolic.Parse(new string('(', 100_000))).Message
        );
        Assert.Contains(
            "50 levels",
            Assert
                .Throws<MarkovException>(() => Symbolic.Parse(string.Join("^", Enumerable.Repeat("1", 50_000))))
                .Message
        );
        Assert.Contains(
            "100 symbols",
            Assert
                .Throws<MarkovException>(() =>
                    Symbolic.Parse(string.Join("+", Enumerable.Range(0, 9000).Select(i => $"p{i}")))
                )
                .Message
        );
    }

    [Theory]
    [InlineData("(3λ + μ)/(2λ²)")]
    [InlineData("λ₁²λ₁₀/(1 − p)³")]
    [InlineData("2fail·repair/λ[AB]")]
    [InlineData("−ε/φ")]
    public void Parse_ReadsWhatToLatexWrites(string text) =>
        Assert.Equal(Symbolic.Parse(text), Symbolic.Parse(Symbolic.Parse(text).ToLatex()));

    [Theory]
    [InlineData("λ⁻¹²", "1/lambda^12")]
    [InlineData("λ₁ₙ", "lambda_{1n}")]
    [InlineData("\u00b5ϵϕϑϱℓ", "mu epsilon phi theta rho l")]
    [InlineData("𝜆𝑡＋𝐴𝜔𝛼", "lambda t + A omega alpha")]
    [InlineData("½p + ⅞ + 2⅓ + ⅒", "p/2 + 7/8 + 7/3 + 1/10")]
    public void Parse_StyledCharacters_AreThePlainOnes(string styled, string plain) =>
        Assert.Equal(Symbolic.Parse(plain), Symbolic.Parse(styled));

    [Theory]
    [InlineData("(1-α-β)^n")]
    [InlineData("exp(-λt)")]
    public void Parse_ClosedForm_SaysWhatToDoInstead(string text) =>
        Assert.Contains(
            "give the formula as plain text",
            Assert.Throws<MarkovException>(() => Symbolic.Parse(text)).Message
        );

    [Fact]
    public void ToLatex_SetsAFraction() =>
        Assert.Equal(@"\frac{3 \lambda + \mu}{2 {\lambda}^{2}}", (((3 * λ) + μ) / (2 * λ * λ)).ToLatex());
}
