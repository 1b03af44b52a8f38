using System.Globalization;
using System.Numerics;
using static Markov.Shorthand;

namespace Markov.Tests;

public class FractionTests
{
    [Theory]
    [InlineData("0.1", 1, 10)]
    [InlineData(".81", 81, 100)]
    [InlineData("6/-8", -3, 4)]
    [InlineData("−1/2", -1, 2)]
    [InlineData("37.5%", 3, 8)]
    [InlineData(" 2.5e-3 ", 1, 400)]
    [InlineData("-.5", -1, 2)]
    [InlineData("0/7", 0, 1)]
    public void Parse_GivesLowestTerms(string text, int numerator, int denominator)
    {
        var value = Culture.WithDecimalComma(() => Fraction.Parse(text));
        Assert.Equal(((BigInteger)numerator, (BigInteger)denominator), (value.Numerator, value.Denominator));
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1/0")]
    [InlineData("1/2/3")]
    [InlineData("0,5")]
    [InlineData("1e999999")]
    [InlineData("NaN")]
    public void Parse_NotANumber_SaysSo(string text) =>
        Assert.Contains("is not a number", Assert.Throws<MarkovException>(() => Fraction.Parse(text)).Message);

    [Fact]
    public void Default_IsZero() => Assert.Equal(Frac(1, 2), default(Fraction) + Frac(1, 2));

    [Fact]
    public void Arithmetic_AgreesWithTheSchoolFormulas()
    {
        var random = new SeededRandom(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var (a, b, c, d) = (random.Next(61) - 30, random.Next(30) + 1, random.Next(61) - 30, random.Next(30) + 1);
            Assert.Equal(Frac((a * d) + (c * b), b * d), Frac(a, b) + Frac(c, d));
            Assert.Equal(Frac((a * d) - (c * b), b * d), Frac(a, b) - Frac(c, d));
            Assert.Equal(Frac(a * c, b * d), Frac(a, b) * Frac(c, d));
            Assert.Equal(a * d < c * b, Frac(a, b) < Frac(c, d));
            if (c != 0)
            {
                Assert.Equal(Frac(a * d, b * c), Frac(a, b) / Frac(c, d));
            }
        }
    }

    [Fact]
    public void ToDouble_RoundsAsTheRuntimesParserDoes()
    {
        var random = new SeededRandom(2);
        for (var trial = 0; trial < 2000; trial++)
        {
            var text = string.Create(
                CultureInfo.InvariantCulture,
                $"{random.Next(int.MaxValue)}{random.Next(int.MaxValue)}7e{random.Next(580) - 300}"
            );
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Fraction.Parse(text).ToDouble());
        }
    }

    [Theory]
    [InlineData(0.1, "1/10")]
    [InlineData(1.0 / 3, "1/3")]
    [InlineData(1 - 0.9, "1/10")]
    [InlineData(-2.0 / 7, "-2/7")]
    [InlineData(2e-15, "1/500000000000000")]
    [InlineData(Math.PI, "3141592653589793/1000000000000000")]
    public void FromDouble_FindsTheFractionThatWasMeant(double value, string expected) =>
        Assert.Equal(expected, Fraction.FromDouble(value).ToString());

    [Fact]
    public void Operators_StayExactWithIntegers_AndTurnDoubleWithDoubles()
    {
        Assert.IsType<Fraction>((object)(1 - Frac(1, 3)));
        Assert.IsType<double>((object)(0.5 * Frac(1, 3)));
    }

    [Fact]
    public void ToString_IgnoresTheCulture() =>
        Assert.Equal("-1/8 -0.125", Culture.WithDecimalComma(() => $"{Frac(-1, 8)} {Frac(-1, 8):F3}"));

    [Fact]
    public void Pow_NegativeExponent_Inverts() => Assert.Equal(Frac(-27, 8), Frac(-2, 3).Pow(-3));

    [Theory]
    [InlineData(0.6640625, "0.6641")]
    [InlineData(119.7777, "119.78")]
    [InlineData(3500, "3500")]
    [InlineData(4.1484e-6, "4.148e-6")]
    [InlineData(0.99999585, "0.9999959")]
    public void Decimals_AreShort_ButNeverRoundToCertainty(double value, string expected) =>
        Assert.Equal(expected, Decimals.Text(value + 1e-13));
}
