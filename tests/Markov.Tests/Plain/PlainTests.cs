using static Markov.Shorthand;

namespace Markov.Tests;

/// <summary>Each plain method against the library's own solver, and where its assumptions fail.</summary>
public class PlainTests
{
    private static readonly ContinuousChain<Fraction> Device = Chain.Continuous(("up", "down", 1), ("down", "up", 3));

    public static TheoryData<int> Seeds => RandomChains.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Power_IsTheLibrarys(int seed)
    {
        var chain = RandomChains.Discrete(seed);
        foreach (var steps in new[] { 0, 1, 2, 5, 6 })
        {
            Assert.Equal(chain.Power(steps).ToArray(), Plain.Power(chain, steps).Matrix.ToArray());
        }
    }

    [Fact]
    public void Power_AtItsLimit_IsTheTwoStateFormula() =>
        Assert.Equal(Frac(1, 3) + Frac(2, 3) * Frac(1, 4).Pow(1000), Plain.Power(Textbook.Weather, 1000)["sun", "sun"]);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Stationary_IsTheLibrarys_OrIsRefusedIfNotUnique(int seed)
    {
        var chain = RandomChains.Discrete(seed);
        if (chain.Stationary().IsUnique)
        {
            Assert.Equal(chain.Stationary().Vector.ToList(), Plain.Stationary(chain).ToList());
        }
        else
        {
            Refuses("not unique", () => Plain.Stationary(chain));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Classes_AreTheLibrarys(int seed) => AssertClasses(RandomChains.Discrete(seed));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Period_IsTheLibrarys_OrIsRefusedWithoutAReturn(int seed) => AssertPeriods(RandomChains.Discrete(seed));

    [Fact]
    public void ClassesAndPeriods_OfLargerSparseChains_AreTheLibrarys()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new SeededRandom(seed);
            var weights = Dense.Create(12, 12, (i, j) => i != j && random.Next(7) == 0 ? Fraction.One : Fraction.Zero);
            var chain = (DiscreteChain<Fraction>)RandomChains.Build(weights, isDiscrete: true);
            AssertClasses(chain);
            AssertPeriods(chain);
        }
    }

    [Fact]
    public void Period_WhenOnlyALateReturnBreaksTheRhythm_IsOne()
    {
        // The only odd returns to 0 go to the loop at the far end and back, which takes 15 steps or more.
        var corridor = Chain.Walk(7, up: n => n == 0 ? 1 : Frac(1, 2), down: _ => Frac(1, 2));
        Assert.Equal(0, corridor[0, 0]);
        Assert.Equal(1, Plain.Period(corridor, 0));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void MeanPassageTime_IsTheLibrarys_FiniteOrNot(int seed)
    {
        var chain = RandomChains.Discrete(seed);
        foreach (var from in chain.States)
        {
            var to = chain.States[seed % chain.States.Count];
            Assert.Equal(chain.FirstPassage(from, to).MeanTime, Plain.MeanPassageTime(chain, from, to));
        }
    }

    [Fact]
    public void MeanPassageTime_TakesNamesNotPositions_AndIsInfiniteUnlessArrivalIsSure()
    {
        Assert.Equal(Frac(760, 13), Plain.MeanPassageTime(Textbook.Ship, from: 2, to: 0).Value);
        Assert.True(Plain.MeanPassageTime(Textbook.Ship, from: 2, to: 1).IsInfinite);
        Assert.True(Plain.MeanPassageTime(Textbook.Ship, from: 0, to: 2).IsInfinite);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Absorption_IsTheLibrarys_OrIsRefusedIfTheChainIsNotAbsorbing(int seed)
    {
        var chain = RandomChains.Discrete(seed).MakeAbsorbing(0);
        var kinds = chain.Classify();
        foreach (var from in chain.States.Except(kinds.AbsorbingStates))
        {
            var to = kinds.AbsorbingStates[^1];
            if (kinds.IsAbsorbing)
            {
                var library = chain.Absorption();
                Assert.Equal(
                    (library.Probability(from, to), library.MeanTime[from]),
                    Plain.Absorption(chain, from, to)
                );
            }
            else
            {
                Refuses("never ends", () => Plain.Absorption(chain, from, to));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Simulate_GivesTheLibrarysRunForTheSameSeed(int seed)
    {
        var chain = RandomChains.Discrete(seed);
        var from = chain.States[^1];
        Assert.Equal(chain.Simulate(from, 200, seed).ToList(), Plain.Simulate(chain, from, 200, seed).ToList());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(9)]
    [InlineData(13)]
    [InlineData(15)]
    public void SimulateContinuous_EndsInEachStateAsOftenAsTheLibraryPredicts(int seed)
    {
        const int Runs = 4000;
        const double Until = 0.15;
        var chain = (ContinuousChain<Fraction>)RandomChains.Of(seed);
        var from = chain.States[^1];
        var ends = Enumerable.Range(0, Runs).Select(run => Plain.SimulateContinuous(chain, from, Until, run)[^1].State);
        var shares = Trajectory.Of(ends, chain.States).Shares();

        foreach (var (exact, share) in chain.DistributionAt(Until, from).Zip(shares))
        {
            var fourErrors = 4 * Math.Sqrt(exact * (1 - exact) / Runs);
            Assert.InRange(share, exact - fourErrors, exact + fourErrors);
        }
    }

    [Fact]
    public void SimulateContinuous_ListsTheStartAndTheJumpsInOrder_AndStopsWhenAbsorbed()
    {
        var events = Plain.SimulateContinuous(Device, "up", until: 50, seed: 1);
        Assert.Equal((0.0, (State)"up"), events[0]);
        Assert.All(events.Zip(events.Skip(1)), pair =>
        {
            Assert.InRange(pair.Second.Time, pair.First.Time, 50);
            Assert.NotEqual(pair.First.State, pair.Second.State);
        });

        var doomed = Plain.SimulateContinuous(Device.MakeAbsorbing("down"), "up", until: 1e300, seed: 1);
        Assert.Equal(["up", "down"], doomed.Select(jump => jump.State.Name));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Uniformization_IsTheLibrarys(int seed)
    {
        var chain = (ContinuousChain<Fraction>)RandomChains.Build(RandomChains.Weights(seed), isDiscrete: false);
        foreach (var time in new[] { 0, 0.01, 1, 10 })
        {
            var library = chain.TransitionAt(time).ToArray().Cast<double>();
            var plain = Plain.Uniformization(chain, time).Matrix.ToArray().Cast<double>();
            Assert.All(library.Zip(plain), pair => Assert.Equal(pair.First, pair.Second, 1e-12));
        }
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(0.5)]
    [InlineData(233)]
    public void Uniformization_FromATinyTimeToItsLimit_IsTheTwoStateFormula(double time)
    {
        var mended = time < 1e-100 ? 3 * time : 0.75 * (1 - Math.Exp(-4 * time));
        RandomChains.AssertClose(mended, Plain.Uniformization(Device, time)["down", "up"]);
    }

    [Fact]
    public void Uniformization_OfAChainThatNeverMoves_IsTheIdentity() =>
        Assert.Equal(
            [1, 0, 0, 1],
            Plain.Uniformization(Chain.Continuous("[0 0; 0 0]"), 1e9).Matrix.ToArray().Cast<double>()
        );

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Fit_IsTheLibrarys_OrIsRefusedIfARowHasNoData(int seed)
    {
        var chain = RandomChains.Discrete(seed);
        string[] log = [.. chain.Simulate(chain.States[^1], 3 + seed, seed).Select(state => state.Name)];
        var library = Estimate.FromSequence(log, states: log.Distinct());
        if (library.WithoutData.Count == 0)
        {
            Assert.Equal(library.ToChain().Arrows, Plain.Fit(log).Arrows);
        }
        else
        {
            Refuses($"what follows {log[^1]}", () => Plain.Fit(log));
        }
    }

    [Fact]
    public void AChainOfOneState_GetsTheObviousAnswers()
    {
        var still = Chain.Discrete("[1]");
        var frozen = Chain.Continuous("[0]");

        Assert.Equal(1, Plain.Power(still, 7)[0, 0]);
        Assert.Equal(1, Plain.Stationary(still)[0]);
        Assert.Equal("0", Plain.Classes(still).Single().Single().Name);
        Assert.Equal(1, Plain.Period(still, 0));
        Assert.Equal(1, Plain.MeanPassageTime(still, 0, 0).Value);
        Assert.Equal(["0", "0", "0"], Plain.Simulate(still, 0, steps: 2, seed: 1).Select(state => state.Name));
        Assert.Equal(1, Plain.Fit(["a", "a"])["a", "a"]);
        Assert.Single(Plain.SimulateContinuous(frozen, 0, until: 5, seed: 1));
        Assert.Equal(1, Plain.Uniformization(frozen, 5)[0, 0]);
        Refuses("must be transient", () => Plain.Absorption(still, 0, 0));
    }

    [Fact]
    public void APeriodicRing_HasAStationaryVector_ThoughItsPowersGoRound()
    {
        var ring = Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]");

        Assert.Equal([Frac(1, 3), Frac(1, 3), Frac(1, 3)], Plain.Stationary(ring));
        Assert.Equal(1, Plain.Power(ring, 1000)[0, 1]);
        Assert.Equal(3, Plain.Period(ring, 2));
        Assert.Equal(3, Plain.MeanPassageTime(ring, 1, 1).Value);
        Assert.Single(Plain.Classes(ring));
    }

    [Fact]
    public void AReducibleChain_WithOneClosedClass_GivesItsTransientStatesNoShare()
    {
        var leaky = Chain.Discrete("[1/2 1/2 0; 0 0 1; 0 1 0]");

        Assert.Equal([0, Frac(1, 2), Frac(1, 2)], Plain.Stationary(leaky));
        Assert.Equal(["0", "1 2"], Plain.Classes(leaky).Select(each => string.Join(' ', each.AsEnumerable())));
        Assert.Equal((1, 2), (Plain.Period(leaky, 0), Plain.Period(leaky, 1)));
    }

    [Fact]
    public void AFailedAssumption_IsNamed()
    {
        Refuses("several classes are closed", () => Plain.Stationary(Chain.Discrete("[1 0 0; .5 0 .5; 0 0 1]")));
        Refuses("No path returns to 0", () => Plain.Period(Chain.Discrete("[0 1; 0 1]"), 0));
        Refuses("From 2 the chain never ends", () => Plain.Absorption(Chain.Discrete("[1 0 0; 0 0 1; 0 1 0]"), 1, 0));
        Refuses("0 must be transient", () => Plain.Absorption(Textbook.Ship, from: 0, to: 0));
        Refuses("1 absorbing", () => Plain.Absorption(Textbook.Ship, from: 2, to: 1));
        Refuses("what follows snow", () => Plain.Fit(["sun", "sun", "snow"]));
        Refuses("gaps", () => Plain.Fit(["a", "b", "NA", "a", "b", "b", "a"]));
        Refuses("two observations", () => Plain.Fit([]));
        Refuses("700", () => Plain.Uniformization(Device, 234));
    }

    [Fact]
    public void AnUnknownState_IsRefusedWithTheKnownOnes()
    {
        Refuses("rain", () => Plain.Period(Textbook.Weather, "snow"));
        Refuses("rain", () => Plain.MeanPassageTime(Textbook.Weather, "snow", "sun"));
        Refuses("rain", () => Plain.MeanPassageTime(Textbook.Weather, "sun", "snow"));
        Refuses("rain", () => Plain.Absorption(Textbook.Weather, "snow", "sun"));
        Refuses("rain", () => Plain.Simulate(Textbook.Weather, "snow", steps: 0, seed: 1));
        Refuses("rain", () => Plain.Simulate(Textbook.Weather, "snow", steps: 5, seed: 1));
        Refuses("down", () => Plain.SimulateContinuous(Device, "lost", until: 0, seed: 1));
    }

    [Fact]
    public void AnImpossibleLength_IsRefused()
    {
        Refuses("from 0 to 1000", () => Plain.Power(Textbook.Weather, -1));
        Refuses("from 0 to 1000", () => Plain.Power(Textbook.Weather, 1001));
        Refuses("from 0 to a million", () => Plain.Simulate(Textbook.Weather, "sun", -1, seed: 1));
        Refuses("from 0 to a million", () => Plain.Simulate(Textbook.Weather, "sun", int.MaxValue, seed: 1));
        Refuses("a million jumps", () => Plain.SimulateContinuous(Device, "up", 1e300, seed: 1));
        foreach (var time in new[] { -1, double.NaN, double.PositiveInfinity })
        {
            Refuses("finite number", () => Plain.SimulateContinuous(Device, "up", time, seed: 1));
            Refuses("from 0 to 700", () => Plain.Uniformization(Device, time));
        }
    }

    private static void AssertClasses(DiscreteChain<Fraction> chain) =>
        Assert.Equal(
            chain.Classify().Classes.Select(each => string.Join(' ', each.States.AsEnumerable())).Order(),
            Plain.Classes(chain).Select(each => string.Join(' ', each.AsEnumerable())).Order()
        );

    private static void AssertPeriods(DiscreteChain<Fraction> chain)
    {
        foreach (var state in chain.Classify().Classes.Select(each => each.States[^1]))
        {
            if (chain.Classify().Periods[state] is { } period)
            {
                Assert.Equal(period, Plain.Period(chain, state));
            }
            else
            {
                Refuses("no period", () => Plain.Period(chain, state));
            }
        }
    }

    private static void Refuses(string words, Func<object> call) =>
        Assert.Contains(words, Assert.Throws<MarkovException>(call).Message, StringComparison.Ordinal);
}
