using System.Numerics;
using static Markov.Shorthand;

namespace Markov.Tests;

public class SymbolicAlgebraTests
{
    private static readonly Symbolic λ = Symbol("λ"),
        μ = Symbol("μ"),
        p = Symbol("p");
    private static readonly Symbolic[] Letters =
    [
        λ,
        μ,
        p,
        Symbol("lambda2"),
        Symbol("m"),
        Symbol("u"),
        Symbol("e"),
        Symbol("rate"),
        Symbol("q_n"),
    ];

    [Fact]
    public void Operators_RandomValues_ObeyTheFieldAxioms()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var (a, b, c) = (Ratio(random, 3), Ratio(random, 3), Ratio(random, 3));
            Assert.Equal(a + b, b + a);
            Assert.Equal(a * b, b * a);
            Assert.Equal(a + b + c, a + (b + c));
            Assert.Equal(a * b * c, a * (b * c));
            Assert.Equal(a * (b + c), (a * b) + (a * c));
            Assert.Equal((a * (b + c)).GetHashCode(), ((a * b) + (a * c)).GetHashCode());
            Assert.Equal(a, a + b - b);
            Assert.Equal(a, a * b / b);
            Assert.Equal(default, a + -a);
            Assert.Equal(Symbolic.One, a.Pow(-2) * a * a);
        }
    }

    [Fact]
    public void Operators_AtRandomPoints_AgreeWithFractions()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 100; trial++)
        {
            var (a, b) = (Ratio(random, 5), Ratio(random, 5));
            (Symbolic, Fraction)[] point = [.. Letters.Select(letter => (letter, Frac(random.Next(1, 100_000), 1009)))];
            var (x, y) = (a.With(point), b.With(point));
            Assert.Equal(
                [x + y, x - y, x * y, x / y],
                new[] { a + b, a - b, a * b, a / b }.Select(value => value.With(point))
            );
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void CommonDivisor_PlantedFactor_IsFoundAndLeavesNothingShared(int symbols)
    {
        var random = new Random(symbols);
        for (var trial = 0; trial < 100; trial++)
        {
            // Whatever divides f and fg + 1 divides 1.
            var (planted, f, g) = (
                Sum(random, symbols) * Sum(random, symbols),
                Sum(random, symbols),
                Sum(random, symbols)
            );
            var found = Symbolic.Of(CommonDivisor.Of((planted * f).Numerator, (planted * ((f * g) + 1)).Numerator));
            Assert.Contains(found, new[] { planted, -planted });
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Factoring_RandomProduct_GivesTheFactorsOfItsParts(int symbols)
    {
        var random = new Random(symbols);
        for (var trial = 0; trial < 60; trial++)
        {
            var (a, b, c) = (Sum(random, symbols), Sum(random, symbols), Sum(random, symbols));
            var whole = a * b * b * c;
            var (constant, factors) = Factoring.Of(whole.Numerator);
            Assert.Equal(
                whole,
                factors.Aggregate((Symbolic)(Fraction)constant, (product, part) =>
                    product * Symbolic.Of(part.Factor).Pow(part.Power)
                )
            );
            Assert.Equal(
                new[] { a, b, c }
                    .SelectMany(part => Factoring.Of(part.Numerator).Factors)
                    .Select(part => Symbolic.Of(part.Factor).ToString())
                    .Distinct()
                    .Order(),
                factors.Select(part => Symbolic.Of(part.Factor).ToString()).Order()
            );
        }
    }

    [Theory]
    [InlineData("p^4 + 1", 1)]
    [InlineData("p^4 - 10p^2 + 1", 1)]
    [InlineData("p^4 + 4q^4", 2)]
    [InlineData("p^30 - 1", 8)]
    [InlineData("p^3 + q^3 + r^3 - 3p*q*r", 2)]
    public void Factoring_KnownPolynomial_HasItsNumberOfFactors(string text, int count) =>
        Assert.Equal(count, Factoring.Of(Symbolic.Parse(text).Numerator).Factors.Count);

    [Fact]
    public void Parse_WhatWasPrinted_GivesTheSameValue()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 300; trial++)
        {
            var value = Ratio(random, Letters.Length) * Ratio(random, 2).Pow(random.Next(3));
            Assert.Equal(value, Symbolic.Parse(value.ToString()));
        }
    }

    [Theory]
    [InlineData("-1/2", true)]
    [InlineData("-λ - μ", true)]
    [InlineData("λ/(-1 - μ)", true)]
    [InlineData("0", false)]
    [InlineData("λ", false)]
    [InlineData("p - 1", false)]
    [InlineData("-1/(λ - μ)", false)]
    public void IsNegative_OnlyWhereTheSignIsKnown(string text, bool expected) =>
        Assert.Equal(expected, IsNegative(Symbolic.Parse(text)));

    [Fact]
    public void Arithmetic_ConvertsInBothDirections()
    {
        Assert.Equal<Symbolic>(
            [Frac(1, 10), 3, Frac(1, 3), 1 - p],
            new object[] { 0.1, 3L, Frac(1, 3), "1 - p" }.Select(Arithmetic<Symbolic>.From)
        );
        Assert.Equal(Frac(1, 2), Arithmetic<Fraction>.From(λ / (2 * λ)));
        Assert.Equal(Frac(2, 1), Arithmetic<Fraction>.From(2 * λ / λ));
        Assert.Equal(0.5, Arithmetic<double>.From(λ / (2 * λ)));
        Assert.Contains("With(...)", Assert.Throws<MarkovException>(() => Arithmetic<double>.From(λ)).Message);
    }

    [Fact]
    public void Operators_Cancelled_Stop() =>
        Assert.Throws<OperationCanceledException>(() =>
            Work.Run(() => (λ + μ) / (λ + p), new CancellationToken(canceled: true))
        );

    private static bool IsNegative<T>(T value)
        where T : INumberBase<T> => T.IsNegative(value);

    private static Symbolic Ratio(Random random, int symbols) => Sum(random, symbols) / Sum(random, symbols);

    private static Symbolic Sum(Random random, int symbols)
    {
        var sum = Arithmetic<Symbolic>.Sum(
            Enumerable
                .Range(0, random.Next(1, 5))
                .Select(_ =>
                    Enumerable
                        .Range(0, random.Next(4))
                        .Aggregate((Symbolic)random.Next(-5, 6), (term, _) => term * Letters[random.Next(symbols)])
                )
        );
        return sum == 0 ? 1 : sum;
    }
}
