using static Markov.Tests.RandomChains;

namespace Markov.Tests;

/// <summary>The theorems of the course, checked exactly on random chains.</summary>
public class IdentityTests
{
    public static TheoryData<int> Seeds => RandomChains.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Stationary_Balances(int seed)
    {
        var chain = Of(seed);
        Assert.Equal(chain.Classify().ClosedClasses.Count, chain.Stationary().Vectors.Count);
        Assert.All(chain.Stationary().Vectors, v =>
            Assert.Equal([.. chain.IsDiscrete ? v : v * 0, Fraction.One], (v * chain.Matrix).Append(v.Total))
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Power_ObeysChapmanKolmogorov(int seed)
    {
        var chain = Discrete(seed);
        Assert.Equal(chain.Power(5).ToArray(), (chain.Power(2) * chain.Power(3)).ToArray());
        Assert.Equal(
            chain.Power(5).ToArray().Cast<Fraction>().Select(p => p > 0),
            chain.Pattern().Power(5).ToArray().Cast<bool>()
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void MeanReturnTime_IsTheMeanFirstPassageBack(int seed)
    {
        var chain = Of(seed);
        Assert.Equal(chain.MeanReturnTime(), chain.States.Select(state => chain.FirstPassage(state, state).MeanTime));
        Assert.All(Discrete(seed).Classify().RecurrentStates, state =>
            Assert.Equal(
                1 / Discrete(seed).TimeAverages()[state, state],
                Discrete(seed).FirstPassage(state, state).MeanTime.Value
            )
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Classify_MatchesTheDefinitions(int seed)
    {
        var chain = Discrete(seed);
        var (classes, states) = (chain.Classify(), chain.States);
        var powers = Enumerable.Range(0, 40).Select(chain.Pattern().Power).ToList();
        bool Reaches(State from, State to) => powers.Any(power => power[from, to]);
        foreach (var i in states)
        {
            Assert.Equal(states.Where(j => Reaches(i, j)), classes.AccessibleFrom(i));
            Assert.Equal(states.Where(j => Reaches(i, j) && Reaches(j, i)), classes.ClassOf(i).States);
            Assert.Equal(states.All(j => !Reaches(i, j) || Reaches(j, i)), classes.RecurrentStates.Contains(i));
            Assert.Equal(
                Enumerable
                    .Range(1, 39)
                    .Where(n => powers[n][i, i])
                    .Aggregate(0, (a, b) => (int)System.Numerics.BigInteger.GreatestCommonDivisor(a, b)),
                classes.Periods[i] ?? 0
            );
        }

        Assert.Equal(powers.FindIndex(1, power => power.IsPositive), classes.RegularityIndex ?? -1);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Absorption_SolvesItsEquations(int seed)
    {
        var chain = Of(seed).MakeAbsorbing(0);
        if (chain.Classify().TransientStates.Count == 0)
        {
            Assert.Throws<MarkovException>(chain.Absorption);
            return;
        }

        var a = chain.Absorption();
        var (n, t) = (a.Fundamental, a.TransientBlock);
        var identity = chain.IsDiscrete ? n - (t * n) : -1 * t * n;
        Assert.All(n.Rows, i =>
            Assert.Equal(n.Rows.Select(j => i == j ? Fraction.One : Fraction.Zero), identity.Row(i))
        );
        Assert.Equal(n.RowSums(), a.MeanTime);
        Assert.Equal((n * a.AbsorbingBlock).ToArray(), a.Probabilities.ToArray());
        Assert.Equal(
            n.Rows.Select(i =>
                (2 * (n * a.MeanTime)[i]) - (chain.IsDiscrete ? a.MeanTime[i] : 0) - a.MeanTime[i].Pow(2)
            ),
            a.Variance
        );
        Assert.Equal(chain.Hitting(0).Probability, chain.States.Select(state => a.Probability(state, 0)));
        Assert.All(a.Variance.Zip(InDoubles(chain).Absorption().Variance), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-9 * Math.Max(pair.First, 1e-18))
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Series_ObeysTheRenewalEquation(int seed)
    {
        var chain = Discrete(seed);
        var (from, f) = (chain.States[^1], chain.FirstPassage(chain.States[^1], 0).Series(4));
        Assert.Equal(chain.Power(4)[from, 0], Enumerable.Range(1, 4).Sum(k => f[k] * chain.Power(4 - k)[0, 0]));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Eigenvalues_SumToTheTrace_AndHaveTheirVectors(int seed)
    {
        var chain = Of(seed);
        Assert.Equal(chain.States.Count, chain.Eigenvalues().Count);
        Assert.Equal(
            chain.States.Sum(state => chain[state, state]),
            chain.Eigenvalues().Select(value => value.Real).Sum(),
            1e-9
        );
        foreach (var x in chain.LeftEigenvectors())
        {
            var residuals = chain.States.Select(j =>
                chain.States.Aggregate(-x.Eigenvalue.ToComplex() * x[j].ToComplex(), (sum, i) =>
                    sum + (x[i].ToComplex() * chain[i, j].ToDouble())
                )
            );
            Assert.InRange(residuals.Max(residual => residual.Magnitude), 0, 1e-6 * x.Max(entry => entry.Modulus));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Explain_AnyChain_HasOnlyNumbers(int seed)
    {
        var (chain, discrete) = (InDoubles(Of(seed)), Discrete(seed));
        var stopped = chain.MakeAbsorbing(0);
        Report[] reports =
        [
            chain.Classify().Explain(),
            chain.Stationary().Explain(),
            chain.FirstPassage(0, 0).Explain(),
            Of(seed).Hitting(0).Explain(),
            discrete.ExplainPower(3),
            discrete.ExplainDistributionAfter(6, from: 0),
            discrete.FirstPassage(discrete.States[^1], 0).Explain(8),
            .. stopped.Classify().TransientStates.Count > 0 ? new[] { stopped.Absorption().Explain() } : [],
        ];
        Assert.All(reports, report =>
            Assert.Contains(@"\textbf{Step $1$.", report.ToLatex(), StringComparison.Ordinal)
        );
        Assert.All(reports, report => Assert.DoesNotMatch("NaN|Markov\\.|System\\.", report.ToString()));
    }
}
