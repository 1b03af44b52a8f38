using static Markov.Shorthand;

namespace Markov.Tests;

public class ExploreTests
{
    [Fact]
    public void ExploreDiscrete_Fractions_StaysExactAndListsNearestFirst()
    {
        var chain = Chain.ExploreDiscrete(2, n => [(Math.Min(n + 1, 3), Frac(1, 3)), (Math.Max(n - 1, 0), Frac(2, 3))]);
        Assert.Equal("{2, 3, 1, 0}", chain.States.ToString());
        Assert.Equal(Frac(8, 15), chain.Stationary()[0]);
    }

    [Fact]
    public void ExploreContinuous_Tuples_AreFoundByValueAndByName()
    {
        var chain = Chain.ExploreContinuous((a: 0, b: 0), s =>
            [((s.a + 1, s.b), s.a < 2 ? 1.5 : 0), ((s.a - 1, 1 - s.b), 0.25 * s.a), ((s.a - 1, 1 - s.b), 0.5 * s.a)]
        );
        Assert.Equal(6, chain.States.Count);
        Assert.Equal(1.5, chain[(2, 0), "(1, 1)"]);
        Assert.Equal(-2.25, chain[chain.States[1], (1L, 0L)]);
        Assert.Contains(
            "There is no state \"(3, 0)\"",
            Assert.Throws<MarkovException>(() => chain[(3, 0), (0, 0)]).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ExploreContinuous_RecordsAndSymbols_Work()
    {
        var λ = Symbol("λ");
        var chain = Chain.ExploreContinuous(new Stock(0), s => [(new Stock(1 - s.Items), s.Items == 0 ? λ : 1)]);
        Assert.Equal(λ / (λ + 1), chain.Stationary()[new Stock(1)]);
    }

    [Fact]
    public void Explore_PastTheCap_IsRefused()
    {
        Assert.Equal(10, Chain.ExploreDiscrete(0, n => [((n + 1) % 10, 1.0)], maxStates: 10).States.Count);
        Assert.Matches(
            "cap of 10 states: from \"9\" it goes on to \"10\"",
            Assert.Throws<MarkovException>(() => Chain.ExploreDiscrete(0, n => [(n + 1, 1.0)], maxStates: 10)).Message
        );
        Assert.Matches(
            "from 1 to",
            Assert.Throws<MarkovException>(() => Chain.ExploreDiscrete(0, n => [(n, 1.0)], maxStates: 0)).Message
        );
    }

    [Fact]
    public void Explore_StatesThatShareAName_AreNotMerged()
    {
        Assert.Matches(
            "cannot be a state",
            Assert
                .Throws<MarkovException>(() => Chain.ExploreDiscrete(new[] { 0 }, s => [(new[] { 1 - s[0] }, 1.0)]))
                .Message
        );
        Assert.Matches(
            "Two states are named",
            Assert
                .Throws<MarkovException>(() => Chain.ExploreDiscrete((0, new[] { 0 }), s => [((0, new[] { 1 }), 1.0)]))
                .Message
        );
    }

    private sealed record Stock(int Items);
}
