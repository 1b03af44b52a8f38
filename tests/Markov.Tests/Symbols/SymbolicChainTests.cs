using static Markov.Shorthand;

namespace Markov.Tests;

public class SymbolicChainTests
{
    private static readonly Symbolic λ = Symbol("λ"),
        μ = Symbol("μ"),
        p = Symbol("p"),
        q = Symbol("q");
    private static readonly DiscreteChain<Symbolic> Switch = Chain.Discrete("[1-p p; q 1-q]", p, q);
    private static readonly ContinuousChain<Symbolic> Pair = Chain.Continuous(
        ("both", "one", 2 * λ),
        ("one", "none", λ),
        ("one", "both", μ),
        ("none", "one", 2 * μ)
    );

    [Fact]
    public void Builders_ChooseTheNumberTypeFromTheEntries()
    {
        Assert.IsType<DiscreteChain<Fraction>>(Chain.Discrete(("a", "b", 1), ("b", "a", 1)));
        Assert.IsType<DiscreteChain<Fraction>>(Chain.Discrete("[0 1; 1 0]", [1, 2]));
        Assert.IsType<DiscreteChain<Fraction>>(Chain.Discrete([0, 1], n => [(1 - n, 1)]));
        Assert.IsType<DiscreteChain<double>>(Chain.Discrete([0, 1], n => [(1 - n, 0.5), (n, 0.5)]));
        Assert.IsType<DiscreteChain<Symbolic>>(Chain.Discrete(("a", "b", 1), ("b", "a", p), ("b", "b", 1 - p)));
        Assert.IsType<DiscreteChain<Symbolic>>(Chain.Discrete([0, 1], n => [(1 - n, p), (n, 1 - p)]));
        Assert.IsType<DiscreteChain<Symbolic>>(
            Chain.Discrete([
                [1 - p, p],
                [0.5, Frac(1, 2)],
            ])
        );
        Assert.Equal(2 * λ, Chain.Continuous([0, 1, 2], n => [(n + 1, (2 - n) * λ), (n - 1, n * μ)])[0, 1]);
    }

    [Fact]
    public void Table_WithOptions_NamesStatesAndReadsColumns()
    {
        var machine = Chain.Continuous(
            "[-mu lambda; mu -lambda]",
            symbols: [λ, μ],
            states: ["broken", "working"],
            byColumns: true
        );
        Assert.Equal(μ, machine["broken", "working"]);
    }

    [Fact]
    public void Table_WithLabels_IsReadAsPrinted()
    {
        var chain = Chain.Discrete(
            """
                 on     off
            on   1-p    p
            off  q      1-q
            """,
            p,
            q
        );
        Assert.Equal(Switch.Matrix.ToArray(), chain.Matrix.ToArray());
        Assert.Equal(1 - q, chain["off", "off"]);
    }

    [Fact]
    public void Table_UndeclaredSymbolOrBadRow_IsRefused()
    {
        Assert.Contains("Did you mean \"lambda\"?", Refusal(() => Chain.Continuous("[-lamda lamda; mu -mu]", λ, μ)));
        Assert.Contains("sums to 1 − p + q", Refusal(() => Chain.Discrete("[1-p q; q 1-q]", p, q)));
        Assert.Contains("is −λ", Refusal(() => Chain.Continuous(("a", "b", -λ))));
    }

    [Fact]
    public void With_ChoosesTheNumberTypeFromTheValues()
    {
        Assert.Equal(
            Frac(1, 5),
            Assert.IsType<ContinuousChain<Fraction>>(Pair.With((λ, Frac(1, 10)), (μ, 2)))["both", "one"]
        );
        Assert.Equal(0.002, Assert.IsType<ContinuousChain<double>>(Pair.With((λ, 0.001), (μ, 2)))["both", "one"]);
        Assert.Equal(-4 * λ, Assert.IsType<ContinuousChain<Symbolic>>(Pair.With((μ, 3 * λ)))["one", "one"]);
        Assert.IsType<DiscreteChain<Fraction>>(Switch.With((p, 1), (q, 1)));
    }

    [Fact]
    public void With_PutsAllValuesInAtOnce() => Assert.Equal(μ - (2 * λ), (λ - (2 * μ)).With((λ, μ), (μ, λ)));

    [Fact]
    public void With_OnResults_AgreesWithSolvingAfterwards()
    {
        var exact = Switch.With((p, Frac(1, 2)), (q, Frac(1, 4)));
        Assert.Equal([Frac(1, 3), Frac(2, 3)], Switch.Stationary().Vector.With((p, Frac(1, 2)), (q, Frac(1, 4))));
        Assert.Equal(exact.Power(5).ToArray(), Switch.Power(5).With((p, Frac(1, 2)), (q, Frac(1, 4))).ToArray());
        Assert.Equal(exact.MeanReturnTime(), Switch.MeanReturnTime().With((p, Frac(1, 2)), (q, Frac(1, 4))));
        Assert.True(Extended<Symbolic>.Infinity.With((p, 0.5)).IsInfinite);
    }

    [Fact]
    public void With_EntryBecomesZero_ClassifiesAfresh()
    {
        Assert.True(Switch.Classify().IsIrreducible);
        Assert.Equal("{1}", Switch.With((p, 0.5), (q, 0)).Classify().AbsorbingStates.ToString());
        Assert.Equal(0, (1 - p - q).With((p, 0.7), (q, 0.3)));
    }

    [Fact]
    public void With_BadValues_SaysWhatIsWrong()
    {
        Assert.Contains("No value is given for μ", Refusal(() => Pair.With((λ, 0.1))));
        Assert.Contains("no symbol p. It has λ and μ", Refusal(() => Pair.With((λ, 1), (μ, 1), (p, 1))));
        Assert.Contains("λ is given two values", Refusal(() => Pair.With((λ, 1), (λ, 2))));
        Assert.Contains("2λ is not a single symbol", Refusal(() => Pair.With((2 * λ, 1), (μ, 2))));
        Assert.Contains("finite", Refusal(() => Pair.With((λ, double.NaN), (μ, 2))));
        Assert.Contains("is -0.5, but it must lie between 0 and 1", Refusal(() => Switch.With((p, 1.5), (q, 0.5))));
        Assert.Contains(
            "no value at λ = 2 and μ = 2, where its denominator is 0",
            Refusal(() => (λ / (μ - λ)).With((λ, 2), (μ, 2)))
        );
        Assert.Contains("too small for a double", Refusal(() => Chain.Continuous(("a", "b", λ * λ)).With((λ, 1e-200))));
    }

    [Fact]
    public void Conversions_KeepTheNumbersThatWereMeant()
    {
        var rounded = Chain.Discrete([
            [0.1, 0.9],
            [1.0 / 3, 2.0 / 3],
        ]);
        Assert.Equal(Chain.Discrete("[1/10 9/10; 1/3 2/3]").Matrix.ToArray(), rounded.ToExact().Matrix.ToArray());
        Assert.Equal(rounded.Matrix.ToArray(), rounded.ToSymbolic().ToExact().ToDouble().Matrix.ToArray());
        Assert.Equal(p / 10, (p * rounded.Matrix.ToSymbolic())[0, 0]);
        Assert.Equal(Frac(-1, 10), Chain.Continuous(("a", "b", 0.1)).ToExact()["a", "a"]);
        Assert.Contains("With(...)", Refusal(() => Pair.ToExact()));
        Assert.Contains("With(...)", Refusal(() => Pair.ToDouble()));
    }

    [Fact]
    public void ToExact_RowThatOnlySumsToOneInDoubles_IsRescaledWithANote()
    {
        var exact = Chain
            .Discrete([
                [0.5, 0.5 + 1e-12],
                [0.5, 0.5],
            ])
            .ToExact();
        Assert.Equal(Fraction.One, exact.Matrix.Row(0).Total);
        Assert.Single(exact.Notes);
    }

    [Fact]
    public void Stationary_FourStatesWithEightSymbols_BalancesAndAgreesWithFractions()
    {
        var model = ReferenceCase.All.Values.First(result => result.Id == "four-state");
        var chain = model.Continuous<Symbolic>();
        var stationary = chain.Stationary().Vector;
        Assert.All(stationary * chain.Matrix, flow => Assert.Equal(Symbolic.Zero, flow));
        Assert.Equal(model.Continuous<Fraction>().Stationary().Vector, stationary.With(model.Parameters));
    }

    private static string Refusal(Func<object> work) => Assert.Throws<MarkovException>(work).Message;
}
