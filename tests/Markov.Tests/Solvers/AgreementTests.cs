using System.Numerics;
using static Markov.Shorthand;
using static Markov.Tests.RandomChains;

namespace Markov.Tests;

/// <summary>The same chain in another number type, or under other names, gives the same answers.</summary>
public class AgreementTests
{
    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(RandomChains))]
    public void Results_InDoubles_MatchExactOnes(int seed)
    {
        var (exact, rounded) = (Of(seed), InDoubles(Of(seed)));
        AssertClose(
            Answers(exact, exact.States).Select(value => value.ToDouble()).ToList(),
            Answers(rounded, exact.States).Select(value => value.ToDouble()).ToList()
        );
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(RandomChains))]
    public void Results_InSymbols_MatchExactOnesAfterSubstitution(int seed)
    {
        var (x, y, weights) = (Symbol("x"), Symbol("y"), Weights(seed));
        Symbolic[] ones = [x / 2, 1, 1, 3 * y, 1, 1, 1];
        var symbolic = Build(
            Dense.Create(weights.Length, weights.Length, (i, j) =>
                weights[i][j] * ones[((3 * i) + j) % (weights.Length > 4 ? 3 : 7)]
            ),
            seed % 2 == 0
        );
        Extended<Fraction> Substitute(Extended<Symbolic> value) =>
            value.IsInfinite
                ? Extended<Fraction>.Infinity
                : (value.Value + x + y).With((x, 2), (y, Frac(1, 3))) - Frac(7, 3);
        Assert.Equal(Answers(Of(seed), symbolic.States), Answers(symbolic, symbolic.States).Select(Substitute));
    }

    [Theory]
    [MemberData(nameof(Seeds), MemberType = typeof(RandomChains))]
    public void Results_RenamedAndReordered_AreTheSame(int seed)
    {
        var (chain, weights) = (Of(seed), Weights(seed));
        var order = Enumerable.Range(0, weights.Length).ToArray();
        new Random(seed).Shuffle(order);
        var shuffled = Build(
            Dense.Create(order.Length, order.Length, (i, j) => weights[order[i]][order[j]]),
            seed % 2 == 0,
            order.Select(i => $"s{i}")
        );
        State[] names = [.. chain.States.Select(state => (State)$"s{state}")];
        Assert.Equal(Answers(chain, chain.States), Answers(shuffled, names));
        Assert.Equal(chain.Classify().Periods, names.Select(name => shuffled.Classify().Periods[name]));
        AssertClose(
            Answers(chain, chain.States).Select(value => value.ToDouble()).ToList(),
            Answers(InDoubles(shuffled), names).Select(value => value.ToDouble()).ToList()
        );
    }

    [Fact]
    public void RandomChains_CoverEveryKind()
    {
        var all = Enumerable.Range(0, Seeds.Count).Select(seed => Of(seed).Classify()).ToList();
        Func<Classification, bool>[] kinds =
        [
            c => c.States.Count == 1,
            c => c.IsRegular,
            c => !c.HasLimitMatrix,
            c => c.ClosedClasses.Count > 1,
            c => c.TransientStates.Count > 1,
        ];
        Assert.All(kinds, kind => Assert.True(all.Count(kind) >= 2));
    }

    private static List<Extended<T>> Answers<T>(Chain<T> chain, IReadOnlyList<State> states)
        where T : INumberBase<T>
    {
        var (averages, hitting, returns, stays) = (
            chain.TimeAverages(),
            chain.Hitting(states[0]),
            chain.MeanReturnTime(),
            chain.MeanStay()
        );
        List<Extended<T>> answers = [];
        foreach (var state in states)
        {
            answers.AddRange(states.Select(to => (Extended<T>)averages[state, to]));
            answers.AddRange(
                hitting.Probability[state],
                hitting.MeanTime[state],
                hitting.ConditionalMeanTime[state],
                returns[state],
                stays[state]
            );
            answers.AddRange(chain.FirstPassage(state, state).Probability, chain.ExpectedVisits(states[^1], state));
        }

        if (states.Where(chain.Classify().TransientStates.Contains).ToList() is { Count: > 0 } transient)
        {
            var absorption = chain.Absorption();
            answers.AddRange(
                transient.SelectMany(from =>
                    transient
                        .Select(to => (Extended<T>)absorption.Fundamental[from, to])
                        .Append(absorption.MeanTime[from])
                )
            );
        }

        return answers;
    }
}
