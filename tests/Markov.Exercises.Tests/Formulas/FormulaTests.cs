using System.Text.Json;

namespace Markov.Exercises.Tests;

public class FormulaTests
{
    private const string Power = "(1-α-β)^n";
    private const string Decay = "2/3 + 1/3 e^(-6t)";
    private const string Availability = "μ/(λ+μ) + λ/(λ+μ) e^(-(λ+μ)t)";

    [Theory]
    [InlineData(Power, "(1 − α − β)ⁿ")]
    [InlineData(Power, "(1-alpha-beta)**n")]
    [InlineData(Power, "Math.Pow(1 - (alpha + beta), n)")]
    [InlineData(Power, @"$\left(1 - \beta - \alpha\right)^{n}$")]
    [InlineData(Power, "(-1)^n (α+β-1)^n")]
    [InlineData(Power, "(1-α-β)(1-α-β)ⁿ⁻¹")]
    [InlineData(Power, "p(n) = (1-α-β)^n, n ≥ 0")]
    [InlineData(Power, "(1-α-β)^n for n = 0, 1, 2, ...")]
    [InlineData("α*(1-α-β)^n/(α+β)", "α/(α+β)(1-α-β)^n")]
    [InlineData("3/7 + 4*(-2/5)^n/7", "3/7+4/7(-0.4)^n")]
    [InlineData("q/p", "1/(p/q)")]
    [InlineData("λμ", "mu*lambda")]
    [InlineData(Decay, "t => 2.0/3 + Math.Exp(-6*t)/3;")]
    [InlineData(Decay, "2/3 + E^(-6t)/3.")]
    [InlineData(Decay, "(2 + e⁻⁶ᵗ)/3")]
    [InlineData(Decay, "1 - (1 - exp(-6*t))/3")]
    [InlineData(Decay, "e^(-3t)(cosh 3t + sinh(3t)/3)")]
    [InlineData(Decay, "0.667 + 0.333e^(-6t)")]
    [InlineData(Decay, "0.6666 + 0.3333e^(-6.00t)")]
    [InlineData(Availability, "(mu + lambda*exp(-(lambda+mu)*t))/(lambda+mu)")]
    [InlineData(Availability, "1 - λ(1 - e^(-λt)e^(-μt))/(λ+μ)")]
    [InlineData(Availability, @"\frac{\mu + \lambda e^{-(\lambda + \mu) t}}{\lambda + \mu}")]
    [InlineData("e^(-50t)", "1 - (1 - e^(-50t))")]
    [InlineData("e^(-50t)", "cosh(50t) - sinh(50t)")]
    [InlineData("e^(-7t/3)", "e^(-2.33t)")]
    [InlineData("(-1/2)^n", "cos(πn)/2^n")]
    [InlineData("(1/3)^n", "0.333^n")]
    [InlineData("(1/4)^n", "2^(-2n)")]
    [InlineData("t*e^(-2t)", "te⁻²ᵗ")]
    [InlineData("t*cos(t)", "tcos t")]
    [InlineData("e^(-λt) (λt)^k/k!", "λ^k t^k exp(-λt)/factorial(k)")]
    [InlineData("binom(n,k) p^k (1-p)^(n-k)", "n!/(k!(n-k)!) p^k (1-p)^(n-k)")]
    [InlineData("(1 - (q/p)^i)/(1 - (q/p)^N)", "((q/p)^i - 1)/((q/p)^N - 1)")]
    [InlineData("sqrt(λ*μ)", "√λ √μ")]
    [InlineData("1 - p", "sqrt((p - 1)^2)")]
    [InlineData("λ/3", "0.333λ")]
    [InlineData("π₀ ρ^n", "pi_0 * rho^n")]
    [InlineData("min(s, t)", "(s + t - |s - t|)/2")]
    public void Formula_InAnotherForm_IsRight(string key, string given) => Judged.As("Right", Judged.Key(key), given);

    [Theory]
    [InlineData(Power, "|1-α-β|^n", "not for all")]
    [InlineData(Power, "(1-α-β)^n + 0^n", "except at n = 0")]
    [InlineData(Power, "(1-α-β)^(n-1)", "one step out")]
    [InlineData(Power, "1 - (1-α-β)^n", "opposite event")]
    [InlineData(Power, "(1-α-β-a-b)^n", "not depend on a and b")]
    [InlineData(Power, "(1-α)^n", "leaves out")]
    [InlineData(Power, "2(1-α-β)^n", "constant factor")]
    [InlineData(Power, "1/((1-α-β)^n - (1-α-β)^n)", "no value")]
    [InlineData(Decay, "2/3 + 1/3 e^(6t)", "sign in the exponent")]
    [InlineData(Decay, "2/3 + 1/3 e^(-4t)", "how it gets there")]
    [InlineData(Decay, "1/3 + 2/3 e^(-6t)", "tends to")]
    [InlineData(Decay, "2/3 - 1/3 e^(-6t)", "at t = 0")]
    [InlineData(Decay, "2/3 + 1/3 e^(-6t) + 10^(-30) t e^(-50t)", "")]
    [InlineData(Decay, "0.667 + 0.333e^(-6t) + t e^(-50t)/1000", "")]
    [InlineData(Decay, "0.667 + 0.333e^(-5t)", "how it gets there")]
    [InlineData(Decay, "0.7 + 0.3e^(-6t)", "")]
    [InlineData(Availability, "λ/(λ+μ) + μ/(λ+μ) e^(-(λ+μ)t)", "traded places")]
    [InlineData("1 + e^(-50t)", "1 + e^(-51t)", "")]
    [InlineData("1 + e^(-100000t)", "1 + e^(-200000t)", "")]
    [InlineData("(-1/2)^n", "(1/2)^n", "")]
    [InlineData("(0.4)^n", "0.5^n", "")]
    [InlineData("λ/3", "λ/3 + 1/10^20", "")]
    public void Formula_Different_IsWrongWithItsReason(string key, string given, string reason) =>
        Assert.Contains(reason, Judged.As("Wrong", Judged.Key(key), given), StringComparison.Ordinal);

    [Theory]
    [InlineData(Decay, "0.67 + 0.33e^(-6t)")]
    [InlineData("e^(-7t/3)", "e^(-2.3t)")]
    public void Formula_WithTooFewDigits_IsClose(string key, string given) =>
        Judged.As("Close", Judged.Key(key), given);

    [Theory]
    [InlineData("e^(-2t)", "e^-2t")]
    [InlineData("e^(-2t)", "e^-2*t")]
    [InlineData("e^(-λt)", "e^-lambda t")]
    [InlineData("e^(-λt)", "e^-λt")]
    [InlineData("e^(a*t)", "e^at")]
    [InlineData("λ/2", "1/2λ")]
    [InlineData("(1/4)^n", "(1/2)^2n")]
    [InlineData("√(3t)", "√3t")]
    [InlineData("(1 - e^(-t))/2", "1/2(1 - e^(-t))")]
    [InlineData("e^(-t)", "expo(-t)")]
    [InlineData("e^(-t)", "e(-t)")]
    [InlineData("λ/2", "lamda/2")]
    [InlineData("e^(-t)", "no idea")]
    public void Formula_ThatCanMeanTwoThings_IsNotJudged(string key, string given) =>
        Judged.As("Unread", Judged.Key(key), given);

    [Theory]
    [InlineData(Power, "|1-α-β|^n", "α + β < 1")]
    [InlineData(Power, "(1-α-β)^n + 0^n", "n >= 1")]
    [InlineData("(1-p)^n", "q^n", "q = 1 - p")]
    [InlineData("μ - λ", "|λ - μ|", "λ < μ")]
    [InlineData("2^r", "2^r cos(2πr)", "r whole")]
    [InlineData("e^(-t)", "e^(-min(t, 0.001))", "0 ≤ t ≤ 0.001")]
    public void Domain_DecidesWhatIsTheSame(string key, string given, string condition)
    {
        Judged.As("Wrong", Judged.Key(key), given);
        Judged.As("Right", Judged.Key(key, condition), given);
    }

    [Fact]
    public void Domain_OfAllReals_HasNegativeNumbers()
    {
        Judged.As("Right", Judged.Key("e^(-|τ|)", "τ > 0"), "e^(-τ)");
        Judged.As("Wrong", Judged.Key("e^(-|τ|)", "τ real"), "e^(-τ)");
    }

    [Theory]
    [InlineData("2^n", "n < 0 < n", "too few points")]
    [InlineData("2^n", "n is big", "not one symbol")]
    [InlineData("2^n", "a = b + a", "circle")]
    [InlineData("(1/2)^2n", "n >= 1", "exponent ends")]
    [InlineData("npq^2", "n >= 1", "would be one symbol")]
    [InlineData("2^(n", "n >= 1", "never closed")]
    public void Key_ThatCannotBeUsed_IsRefused(string key, string condition, string reason) =>
        Assert.Contains(
            reason,
            Assert.ThrowsAny<MarkovException>(() => Judged.Key(key, condition).Key).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("M/M/1")]
    [InlineData("A+")]
    [InlineData("n/a")]
    [InlineData("1-2")]
    [InlineData("up-down")]
    [InlineData("(0, 1)")]
    [InlineData("λ")]
    [InlineData("null recurrent")]
    public void Key_ThatIsAName_StaysOne(string name) => Assert.IsType<NameShape>(Judged.Key(name).Key.Shape);

    [Fact]
    public void Key_OfStatesThatLookLikeFormulas_StaysStates()
    {
        var chain = Chain.Discrete("[0 1; 1 0]", ["a+b", "2^c"]);
        Assert.IsType<PathShape>(Judged.Key(chain.States.ToArray()).Key.Shape);
    }

    [Fact]
    public void Symbolic_CalledEOrPi_KeepsItsSymbols()
    {
        var question = Judged.Key(Symbolic.Parse("e^2 π/(1 + i)"));
        Judged.As("Right", question, "pi*e*e/(i + 1)");
        Judged.As("Wrong", question, "Math.PI*e*e/(i + 1)");
    }

    [Fact]
    public void Formulas_InListsAndTuples()
    {
        string[] vector = ["e^(-t)", "1 - e^(-t)", "0"];
        string[,] matrix =
        {
            { "p^n", "1 - p^n" },
            { "0", "1" },
        };
        Judged.As("Right", Judged.Key(vector), "(exp(-t), 1 - exp(-t), 0)");
        Judged.As("Wrong", Judged.Key(vector), "(1 - exp(-t), exp(-t), 0)");
        Judged.As("Right", Judged.Key(vector).AnyOrder(), "0, -exp(-t) + 1, 1/e^t");
        Judged.As("Right", Judged.Key(matrix), "[pⁿ, 1 - pⁿ; 0, 1]");
        Judged.As("Right", Judged.Key("[p^n, 1 - p^n; 0, 1]"), matrix);
        Judged.As("Right", Judged.Key(("2^(-n)", "yes", 3)), ("(1/2)^n", "yes", 3));
        Judged.As("Wrong", Judged.Key(("2^(-n)", "yes", 3)), ("2^n", "yes", 3));
    }

    [Fact]
    public void Lesson_WithAFormulaAsText_KnowsItsMistake()
    {
        var question = Settling.Settle(Judged.Key(Power).Mistake(() => "(1-α)^n (1-β)^n", "Not independent."));
        Assert.Equal("Not independent.", Judged.As("Wrong", question, "((1-α)(1-β))ⁿ"));
    }

    [Theory]
    [InlineData(Outcome.Right, "(1-α-β)^n + 0^n")]
    [InlineData(Outcome.Wrong, "|1-α-β|^n")]
    [InlineData(Outcome.Wrong, "1")]
    public void Key_StoredInAHandout_KeepsItsDomain(Outcome outcome, string given)
    {
        var key = Judged.Key(Power, "n >= 1").Key;
        var stored = key with
        {
            Shape = Carried(key, revealing: true),
            Answer = ResponseJson.Read(ResponseJson.Write(key.Answer)),
        };
        Assert.Equal(outcome, stored.Judge(new Response.Text(given)).Outcome);
    }

    [Fact]
    public void FormCheck_NamesAStranger_AndIsTheSameWhicheverSymbolsTheAnswerUses()
    {
        static AnswerKey KeyOf(string answer) =>
            Judged
                .Key(answer)
                .With(new() { Statement = @"A switch flips with chances $\alpha$ and β. Find $p_n$." })
                .Key;

        var shape = (NumberShape)Carried(KeyOf(Power), revealing: false);
        string Warning(string text) => shape.Scope.StrangerIn(shape.Read(new Response.Text(text)));

        Assert.Contains("uses a and b,", Warning("(1-a-b)^n"), StringComparison.Ordinal);
        Assert.Null(Warning("p(1-α)^n"));
        Assert.Equal(Json(KeyOf(Power), revealing: false), Json(KeyOf("α^n"), revealing: false));
    }

    [Fact]
    public void FormCheck_WithoutAStatement_CarriesNoSymbolOfTheAnswer() =>
        Assert.Equal(Json(Judged.Key(Power).Key, revealing: false), Json(Judged.Key("λ^k").Key, revealing: false));

    [Fact]
    public void FormCheck_ReadsParameters_WithoutTheirValues()
    {
        static AnswerKey KeyOf(int rate) => Judged.Key(Frac(1, rate)).Parameter("λ", rate).Key;
        Assert.Equal(Json(KeyOf(2), revealing: false), Json(KeyOf(3), revealing: false));
        Assert.IsType<Response.Number>(Carried(KeyOf(2), revealing: false).Read(new Response.Text("1/λ")));
    }

    private static string Json(AnswerKey key, bool revealing) =>
        JsonSerializer.Serialize(Form.Of(key.Shape, revealing));

    private static Shape Carried(AnswerKey key, bool revealing) =>
        JsonSerializer.Deserialize<Form>(Json(key, revealing)).ToShape();
}
