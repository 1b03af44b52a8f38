using static Markov.Shorthand;
using static Markov.Tests.Continuous.Generators;

namespace Markov.Tests.Continuous;

public class RateTests
{
    [Fact]
    public void HoldingTime_BusyPrinter_IsExponentialWithTheExitRate()
    {
        var stay = Printer.HoldingTime("busy");
        Assert.Equal(Frac(1, 10), stay.Mean.Value);
        Close(10 * Math.Exp(-3), stay.Density(0.3));
        Close(1 - Math.Exp(-3), stay.Cdf(0.3));
        Close(1e-29, stay.Cdf(1e-30));
        MeanIs(
            Math.Exp(-1),
            stay.Simulate(10_000, seed: 1).Where(length => length > 0.05).Select(length => length > 0.15 ? 1.0 : 0)
        );
    }

    [Fact]
    public void HoldingTime_AbsorbingState_NeverEnds()
    {
        var chain = Chain.Continuous(("a", "b", 2));
        Assert.True(chain.HoldingTime("b").Mean.IsInfinite);
        Assert.Equal(1, chain.HoldingTime("b").Survival(1e300));
        Assert.Equal(Fraction.One, chain.JumpChain()["b", "b"]);
    }

    [Fact]
    public void Uniformize_RandomChains_KeepsTheStationaryVectors() => Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var chain = Random(seed, decades: 12);
            Close(
                chain.Stationary().Vectors.SelectMany(vector => vector),
                chain.Uniformize().Stationary().Vectors.SelectMany(vector => vector)
            );
        });

    [Fact]
    public void Uniformize_SlowClock_NamesTheState() =>
        Assert.Contains("leaving \"busy\"", Refusal(() => Printer.Uniformize(rate: 9)));

    [Fact]
    public void Uniformize_Symbols_NeedsARate()
    {
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        var chain = Chain.Continuous((0, 1, λ), (1, 0, μ));
        Assert.Contains("Uniformize(rate:", Refusal(() => chain.Uniformize()));
        Assert.Equal(μ / (λ + μ), chain.Uniformize(λ + μ)[0, 0]);
    }

    [Fact]
    public void FromRateTable_RateTable_GivesTheChainBack() =>
        Assert.Equal(Printer.Matrix.ToArray(), Chain.FromRateTable(Printer.RateTable()).Matrix.ToArray());

    [Fact]
    public void FromRateTable_EquationsCopiedAsRows_SaysTheyAreColumns() =>
        Assert.Contains("form a column", Refusal(() => Chain.FromRateTable("[-2 1 2; 1 -3 1; 2 3 -2]")));

    [Theory]
    [InlineData("3v0 = v1 + 2v2; 4v1 = v0 + v2; 3v2 = 2v0 + 3v1")]
    [InlineData("−3*v₀ + v₁ + 2·v₂ = 0\r\n v_0 - 4 v_1 + v_2 = 0\n\n(6/2)π[2] = 20e-1 π[0] + 3π[1]")]
    public void FromBalanceEquations_EitherForm_RecoversTheGenerator(string equations) =>
        Assert.Equal(
            new Fraction[,]
            {
                { -3, 1, 2 },
                { 1, -4, 3 },
                { 2, 1, -3 },
            },
            Chain.FromBalanceEquations(equations).Matrix.ToArray()
        );

    [Fact]
    public void FromBalanceEquations_TransientAndAbsorbingStates_AreRead() =>
        Assert.Equal(
            new Fraction[,]
            {
                { -2, 2 },
                { 0, 0 },
            },
            Chain.FromBalanceEquations("2v_alive = 0; 0v[very dead] = 2v_alive").Matrix.ToArray()
        );

    [Theory]
    [InlineData("3v0 = v1", "no equation for \"1\"")]
    [InlineData("3v0 = v1; 2v1 = 6v0", "do not divide")]
    [InlineData("3v0 = v1; 3v0 = v1", "Two equations")]
    [InlineData("3v0 = v1; v0 + v1 = 1", "Leave it out")]
    [InlineData("v1 + 2v2 = 3v0", "not clear which state")]
    [InlineData("3v0 = 1 + 2v1", "not a rate times an unknown")]
    [InlineData("3v0", "one = sign")]
    [InlineData("3x v0 = v1", "\"3x\" is not a number")]
    public void FromBalanceEquations_Fault_IsNamed(string equations, string message) =>
        Assert.Contains(message, Refusal(() => Chain.FromBalanceEquations(equations)));

    [Fact]
    public void FromBalanceEquations_Symbols_RecoverTheRates()
    {
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        var chain = Chain.FromBalanceEquations("2λv0 = μv1; (λ + μ)v1 = 2 lambda v0 + 2μ v2; 2μv2 = λv1", λ, μ);
        Assert.Equal([μ, -λ - μ, λ], chain.Matrix.Row(1));
    }

    [Fact]
    public void BalanceEquations_Printer_CanBeReadBack()
    {
        var equations = string.Join(";", Printer.BalanceEquations().ToString().Split('\n').Skip(2));
        Assert.Contains("4v[idle] = 9v[busy] + 2v[jammed]", equations);
        Assert.Equal(Printer.Matrix.ToArray(), Chain.FromBalanceEquations(equations).Matrix.ToArray());
    }

    [Fact]
    public void ForwardEquations_ThreeStates_UseColumns() =>
        Assert.Contains("p₁′(t) = −3p₁(t) + p₀(t) + p₂(t)", ThreeState.ForwardEquations().ToString());

    [Fact]
    public void BackwardEquations_ThreeStates_UseRows() =>
        Assert.Contains(
            "p[1, 2]′(t) = −3p[1, 2](t) + 2p[0, 2](t) + p[2, 2](t)",
            ThreeState.BackwardEquations(to: 2).ToString()
        );
}
