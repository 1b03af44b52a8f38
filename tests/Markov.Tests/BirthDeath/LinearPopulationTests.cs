using static Markov.Shorthand;

namespace Markov.Tests;

public class LinearPopulationTests
{
    [Theory]
    [InlineData(0.5, 0.4)]
    [InlineData(0.4, 0.4)]
    [InlineData(0.4, 0.400001)]
    [InlineData(0, 0.7)]
    [InlineData(0.3, 0)]
    public void Formulas_AgreeWithTheTruncatedChain(double birth, double death)
    {
        var population = LinearPopulation.Of(3, birth, death);
        var sizes = population.Truncate(200).DistributionAt(2, from: 3);
        Assert.Equal(sizes[0], population.ExtinctionAt(2), 1e-12);
        Assert.Equal(sizes.Select((chance, size) => chance * size).Sum(), population.Mean(2), 1e-10);
    }

    [Fact]
    public void Extinction_IsTheLimit()
    {
        var population = LinearPopulation.Of(3, Frac(1, 2), Frac(2, 5));
        Assert.Equal(Frac(64, 125), population.ExtinctionProbability);
        Assert.Equal(0.512, population.ExtinctionAt(1e5), 1e-14);
        Assert.Equal(
            (0, Fraction.One),
            (population.ExtinctionAt(0), LinearPopulation.Of(3, 1, 1).ExtinctionProbability)
        );
    }

    [Fact]
    public void Symbols_GiveTheCondition() =>
        Assert.Contains("μ²/λ² if μ < λ, otherwise 1", LinearPopulation.Of(2, Symbol("λ"), Symbol("μ")).ToString());

    [Fact]
    public void Simulate_DiesOutAsOftenAsTheFormulaSays()
    {
        var population = LinearPopulation.Of(3, 0.5, 0.4);
        Assert.Equal(
            population.ExtinctionAt(5),
            Enumerable.Range(0, 4000).Average(seed => population.Simulate(5, seed).IsAbsorbed ? 1 : 0),
            0.025
        );
    }
}
