using static Markov.Shorthand;
using static Markov.Tests.Textbook;

namespace Markov.Tests;

public class EvolutionTests
{
    [Fact]
    public void Evolve_FollowsTheTwoStateFormula() =>
        Assert.Equal(
            Enumerable.Range(0, 21).Select(n => Frac(1, 3) + (Frac(2, 3) * Frac(1, 4).Pow(n))),
            Weather.Evolve(from: "sun", steps: 20).Of("sun")
        );

    [Fact]
    public void Evolve_HeadCount_KeepsItsTotal() =>
        Assert.All(Ship.Evolve(from: Ship.HeadCount((2, 70), (1, 30)), steps: 5).Vectors, counts =>
            Assert.Equal((Fraction)100, counts.Total)
        );

    [Fact]
    public void Power_HugeInDoubles_StaysStochastic() =>
        Assert.Equal(
            0.3 / 0.7,
            Chain
                .Discrete([
                    [0.6, 0.4],
                    [0.3, 0.7],
                ])
                .Power(int.MaxValue)[0, 0],
            1e-14
        );

    [Fact]
    public void Power_HugeInFractions_PointsToDoubles() =>
        Assert.Contains("ToDouble()", Assert.Throws<MarkovException>(() => Weather.Power(1_000_000)).Message);

    [Fact]
    public void Power_Negative_IsRefused() =>
        Assert.Contains("cannot be negative", Assert.Throws<MarkovException>(() => Weather.Power(-1)).Message);
}
