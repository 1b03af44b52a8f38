namespace Markov.Exercises.Tests;

public class ConstantTests
{
    public static TheoryData<string, double> Values =>
        new()
        {
            { "e^(-2.8)", Math.Exp(-2.8) },
            { "e^-2.8", Math.Exp(-2.8) },
            { "e⁻²·⁸", Math.Exp(-2.8) },
            { "exp(−14/5)", Math.Exp(-2.8) },
            { "Math.Exp(-7 * 0.4)", Math.Exp(-2.8) },
            { "np.exp(-2.8)", Math.Exp(-2.8) },
            { "math.e**-2.8", Math.Exp(-2.8) },
            { "Math.Pow(Math.E, -2.8)", Math.Exp(-2.8) },
            { "Exp[-2.8]", Math.Exp(-2.8) },
            { @"$\mathrm{e}^{-2.8}$", Math.Exp(-2.8) },
            { @"\exp\left(-\frac{14}{5}\right)", Math.Exp(-2.8) },
            { "𝑒^(−2.8)", Math.Exp(-2.8) },
            { "2/3 + 1/3 e^(-2.4)", (2 + Math.Exp(-2.4)) / 3 },
            { "2/3+1/3e^(-2.4)", (2 + Math.Exp(-2.4)) / 3 },
            { "⅔ + ⅓e^(-2.4)", (2 + Math.Exp(-2.4)) / 3 },
            { @"\(\tfrac23 + \dfrac{1}{3} \cdot e^{-2.4}\)", (2 + Math.Exp(-2.4)) / 3 },
            { "[2 + exp(-2.4)] ./ 3", (2 + Math.Exp(-2.4)) / 3 },
            { "ln(200/3)/6", Math.Log(200.0 / 3) / 6 },
            { "1/6 ln(2/3 · 100)", Math.Log(200.0 / 3) / 6 },
            { "Math.Log(200.0 / 3) / 6", Math.Log(200.0 / 3) / 6 },
            { @"\frac{\ln 200 - \ln 3}{6}", Math.Log(200.0 / 3) / 6 },
            { "ln2", Math.Log(2) },
            { "log10(2)", Math.Log10(2) },
            { "log₂(3)", Math.Log2(3) },
            { @"\log_{2} 3", Math.Log2(3) },
            { "Math.Log(3, 2)", Math.Log2(3) },
            { "sqrt(0.36)", 0.6 },
            { "√3/2", Math.Sqrt(3) / 2 },
            { "(√5 − 1)/2", (Math.Sqrt(5) - 1) / 2 },
            { "2^0.5", Math.Sqrt(2) },
            { "2^(1/3)", Math.Cbrt(2) },
            { @"\sqrt[3]{-2}", -Math.Cbrt(2) },
            { "∛2", Math.Cbrt(2) },
            { "1/√(2π)", 1 / Math.Sqrt(2 * Math.PI) },
            { "pi/4", Math.PI / 4 },
            { "Math.PI/4", Math.PI / 4 },
            { "sin(1)", Math.Sin(1) },
            { "cos²(2)", Math.Pow(Math.Cos(2), 2) },
            { "tan(0.3)", Math.Tan(0.3) },
            { "cot(0.3)", 1 / Math.Tan(0.3) },
            { "sinh(2)", Math.Sinh(2) },
            { "e^(-1) cosh 1", Math.Cosh(1) / Math.E },
            { "tanh(1/2)", Math.Tanh(0.5) },
            { "arcsin(1/3)", Math.Asin(1.0 / 3) },
            { "acos(-1/3)", Math.Acos(-1.0 / 3) },
            { "Math.Atan(7)", Math.Atan(7) },
            { "asinh(-2)", Math.Asinh(-2) },
            { "acosh(3)", Math.Acosh(3) },
            { "atanh(0.4)", Math.Atanh(0.4) },
            { "|1 - e|", Math.E - 1 },
            { @"\left| 1 - \pi \right|", Math.PI - 1 },
            { "e^(-2) 2^3/3!", Math.Exp(-2) * 8 / 6 },
            { "C(5, 2)/2^5", 10.0 / 32 },
            { @"\binom{5}{2} (1/2)^5", 10.0 / 32 },
            { @"{5 \choose 2}/32", 10.0 / 32 },
            { "nchoosek(5,2)/32", 10.0 / 32 },
            { "⌈ln(100)/ln(2)⌉/10", 0.7 },
            { "floor(ln(8)/ln(2))/10", 0.3 },
            { "max(e, 3)/7", 3.0 / 7 },
            { "e^(-500)", Math.Exp(-500) },
            { "1 - (1 - e^(-100))", Math.Exp(-100) },
            { "4.148×10⁻⁶", 4.148e-6 },
            { "85/128 ≈ 0.6641", 85.0 / 128 },
            { "85/128 (0.6641)", 85.0 / 128 },
            { @"p = \frac{85}{128} \approx 0.6641", 85.0 / 128 },
            { "e^(-qt) = e^(-7·0.4) ≈ 0.06081", Math.Exp(-2.8) },
            { "Frac(85, 128)", 85.0 / 128 },
        };

    [Theory]
    [MemberData(nameof(Values))]
    public void Constant_HasItsValueToTenDigits(string text, double value)
    {
        Judged.As("Right", Judged.Key(value).Digits(10), text);
        Judged.As("Wrong", Judged.Key(value * 1.2), text);
    }

    [Theory]
    [InlineData("holding-time#77", "e^(-2.8)")]
    [InlineData("transition-at#77", "2/3 + 1/3 e^(-2.4)")]
    [InlineData("transition-at#77", "0.667 + 0.333e^(-2.4)")]
    [InlineData("settling-time#77", "ln(200/3)/6")]
    public void Bank_TakesTheFormsOfItsSolutions(string id, string text) =>
        Judged.As("Right", PracticeProblem.Find(id), text);

    [Theory]
    [InlineData("Right", "0.667 + 0.333e^(-2.4)")]
    [InlineData("Right", "0.6667 + 0.3333 exp(-2.4)")]
    [InlineData("Close", "0.67 + 0.33e^(-2.4)")]
    [InlineData("Wrong", "0.7 + 0.3e^(-2.4)")]
    [InlineData("Wrong", "0.667 + 0.333e^(-2)")]
    [InlineData("Wrong", "2/3 + 1/3 e^(-12/5) + e^(-12)")]
    public void RoundedDecimalsInside_AreJudgedAsRounded(string verdict, string text) =>
        Judged.As(verdict, Judged.Key((2 + Math.Exp(-2.4)) / 3), text);

    [Fact]
    public void ClosedForm_IsMeantExactly()
    {
        Judged.As("Right", Judged.Key(Frac(3, 5)), "sqrt(0.36)");
        Judged.As("Right", Judged.Key(Frac(1, 2)), "cos(π/3)");
        Judged.As("Right", Judged.Key(3), "ln(8)/ln(2)");
        Judged.As("Right", Judged.Key(0), "sin(π)");
        Judged.As("Wrong", Judged.Key(Frac(22, 7)), "π");
        Judged.As("Wrong", Judged.Key(Frac(355, 113)), "π");
        Judged.As("Wrong", Judged.Key(Frac(1, 1)), "1 - e^(-40)");
        Judged.As("Wrong", Judged.Key(1 - Math.Exp(-10)), "1 - e^(-11)");
    }

    [Fact]
    public void Key_TypedAsARoundedDecimal_TakesTheClosedForm() => Judged.As("Right", Judged.Key(0.0608), "e^(-2.8)");

    [Theory]
    [InlineData("1/2π", "under the line")]
    [InlineData("1/2e^2", "under the line")]
    [InlineData("e^-2π", "exponent ends")]
    [InlineData("10^6!", "exponent ends")]
    [InlineData("ln 200/3", "argument ends")]
    [InlineData("√2π", "under the root")]
    [InlineData("sin^-1(1/2)", "power of a function")]
    [InlineData("5!!", "what !! means")]
    [InlineData("ln(0)", "logarithm of 0")]
    [InlineData("1/sin(π)", "divides by 0")]
    [InlineData("sqrt(-1)", "not a real number")]
    [InlineData("sqrt(2", "never closed")]
    [InlineData("(1/2)!", "whole number")]
    [InlineData("9^9^9", "past the limit")]
    [InlineData("9^9^9^9", "past the limit")]
    [InlineData("e^e^e^e^e", "past the limit")]
    [InlineData("(10^6)!", "past the limit")]
    [InlineData("binom(10^9, 10^8)", "past the limit")]
    [InlineData("sin(10^100)", "past the limit")]
    [InlineData("√4/4 ≈ 0.9", "not equal")]
    public void Text_UnclearOrWithoutAValue_IsToldSo(string text, string reason) =>
        Assert.Contains(reason, Judged.As("Unread", Judged.Key(0.5), text), StringComparison.Ordinal);

    [Theory]
    [InlineData("log(100)", "natural logarithm")]
    [InlineData("1/2 π", "read as a factor")]
    [InlineData("e^-1/2", "ends at * or /")]
    [InlineData("e^-7*0.4", "ends at * or /")]
    public void Text_ReadByCustom_SaysSoWhenWrong(string text, string remark) =>
        Assert.Contains(remark, Judged.As("Wrong", Judged.Key(2.5), text), StringComparison.Ordinal);

    [Theory]
    [InlineData("Right", "λ/(λ+μ)")]
    [InlineData("Right", "lambda/(lambda + mu)")]
    [InlineData("Right", @"\frac{\lambda}{\lambda + 3}")]
    [InlineData("Right", "ρ/(1 + ρ)")]
    [InlineData("Right", "λ/(λ+μ) = 2/5")]
    [InlineData("Wrong", "μ/(λ+μ)")]
    [InlineData("Unread", "λ/(λ+ν)")]
    public void Parameters_StandForTheirValues(string verdict, string text) =>
        Judged.As(verdict, Judged.Key(Frac(2, 5), "ρ = λ/μ").Parameter("λ", 2).Parameter("mu", 3.0), text);
}
