using static Markov.Tests.LargeChains;

namespace Markov.Tests;

public class LargeChainTests
{
    [Theory]
    [InlineData(0.01, 0, 0)]
    [InlineData(30, 0, 0)]
    [InlineData(5, 20, 33)]
    public void DistributionAt_TandemQueue_IsThePoissonSeries(double time, int first, int second)
    {
        var chain = Tandem(41, 1);
        var start = chain.Distribution(((first, second), 1));
        AssertSame(PlainSeries.Of(chain, start.Values, time), chain.DistributionAt(time, start));
    }

    [Fact]
    public void DistributionAt_PureBirth_IsPoissonFarIntoBothTails()
    {
        var p = Chain.ExploreContinuous(0, n => [(n + 1, n < 6000 ? 1.0 : 0)]).DistributionAt(2000, from: 0);
        AssertSame(Enumerable.Range(0, 6001).Select(n => MathNet.Numerics.Distributions.Poisson.PMF(2000, n)), p, 1e-6);
    }

    [Theory]
    [InlineData(1e5)]
    [InlineData(1e300)]
    public void DistributionAt_LongAfterTheSteadyState_IsStationary(double time)
    {
        var chain = Tandem(75, 0.3);
        AssertSame(100 * chain.Stationary(), chain.DistributionAt(time, chain.HeadCount(((0, 0), 100))), 1e-10);
    }

    [Fact]
    public void TimeSpent_LongAfterTheSteadyState_GrowsAtTheStationaryRate()
    {
        var chain = Tandem(75, 0.3);
        AssertSame(1e5 * chain.Stationary(), chain.TimeSpent((0, 0), 2e5) - chain.TimeSpent((0, 0), 1e5), 1e-9);
    }

    [Fact]
    public void DistributionAt_StillButFarFromSteady_GoesOn()
    {
        // Each half mixes at once, and 1e-15 a unit of time leaks between them.
        var chain = Chain.Continuous(Enumerable.Range(0, 6000), i =>
            [((i / 3000 * 3000) + ((i + 1) % 3000), 1.0), ((i + 3000) % 6000, 1e-15)]
        );
        var p = chain.DistributionAt(3000, Enumerable.Range(0, 6000).Select(i => i < 3000 ? 1 / 3000.0 : 0).ToArray());
        Assert.Equal(1, p.Skip(3000).Sum() / 3e-12, 1e-9);
    }

    [Theory]
    [InlineData(0, 4)]
    [InlineData(1, 4)]
    [InlineData(2, 4)]
    [InlineData(3, 150)]
    [InlineData(4, 150)]
    [InlineData(5, 150)]
    public void Classify_RandomGraph_GroupsTheStatesThatReachEachOther(int seed, int mostArrows)
    {
        // Many arrows go anywhere but to a lower level, and a few stay near.
        var random = new Random(seed);
        var levels = random.GetItems([0, 0, 0, 1, 1, 2], 201);
        int End(int i)
        {
            if (mostArrows < 10)
            {
                return Math.Clamp(i + random.Next(-9, 10), 0, 200);
            }

            var j = random.Next(201);
            return levels[j] >= levels[i] ? j : i;
        }

        var chain = Chain.Continuous(Enumerable.Range(0, 201), i =>
            Enumerable.Range(0, i % 17 == 3 ? seed % 2 : random.Next(mostArrows)).Select(_ => (End(i), 1.0))
        );
        var classes = chain.Classify();
        var reached = chain
            .States.Select(state => classes.AccessibleFrom(state).Select(to => to.As<int>()).ToHashSet())
            .ToList();
        var expected = Enumerable
            .Range(0, 201)
            .Select(i => reached[i].Where(j => reached[j].Contains(i)).Order().ToArray())
            .DistinctBy(members => members[0])
            .ToList();
        Assert.Equal(expected, classes.Classes.Select(found => found.Members));
        Assert.Equal(
            expected.Select(members => reached[members[0]].Count == members.Length),
            classes.Classes.Select(found => found.IsClosed)
        );
    }

    [Theory]
    [InlineData("dense", 3, 1)]
    [InlineData("half", 41, 30)]
    public void Simulate_LongRun_IsTheRunThatTheSamplerGives(string shape, int size, double decades)
    {
        var chain = Of(shape, size, 1, decades).JumpChain();
        var (random, rows) = (
            new SeededRandom(9),
            Enumerable.Range(0, size).Select(i => new Sampler(chain.Entries.Row(i))).ToList()
        );
        random.NextDouble();
        List<int> expected = [0];
        while (expected.Count <= 100_000)
        {
            expected.Add(rows[expected[^1]].Pick(random.NextDouble()));
        }

        Assert.True(Walks.TablePays(chain.Entries, 100_000));
        Assert.Equal(expected, chain.Simulate(chain.States[0], 100_000, seed: 9).Indices);
    }

    [Fact]
    public void FromSequence_LongLogWithGaps_CountsEveryPair()
    {
        // Some of these numbers share a slot of the cache, and there are more states than the tally's table holds.
        var random = new Random(3);
        int[] numbers = [.. Enumerable.Range(0, 20_000).Select(_ => 16 * random.Next(-20, 20))];
        string[] texts = [.. numbers.Select(number => number == 0 ? "NA" : State.NameOf(number))];
        var (byNumber, byText) = (Estimate.FromSequence(numbers).Counts, Estimate.FromSequence(texts).Counts);
        Assert.All(numbers.Zip(numbers.Skip(1)).CountBy(pair => pair), pair =>
        {
            var (from, to) = pair.Key;
            Assert.Equal(pair.Value, byNumber[from, to]);
            Assert.True(from == 0 || to == 0 || byText[from, to] == pair.Value);
        });
        Assert.Equal(39, byText.Rows.Count);
    }

    [Fact]
    public void Work_Cancelled_StopsEveryTunedPath()
    {
        var (sparse, dense) = (Tandem(80, 1), Of("dense", 300, 1));
        var (jumps, absorption) = (dense.JumpChain(), dense.MakeAbsorbing(0).Absorption());
        Assert.True(sparse.Classify().IsIrreducible && dense.Classify().IsIrreducible);
        Func<object>[] calls =
        [
            sparse.Stationary,
            dense.Stationary,
            () => sparse.DistributionAt(9, (0, 0)),
            () => dense.TransitionAt(9),
            () => jumps.Power(9),
            () => absorption.Fundamental,
        ];
        Assert.All(calls, call =>
            Assert.ThrowsAny<OperationCanceledException>(() => Work.Run(call, new CancellationToken(canceled: true)))
        );
    }
}
