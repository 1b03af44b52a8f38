using static Markov.Shorthand;

namespace Markov.Tests;

public class DiscreteChainTests
{
    private static readonly Fraction[,] WeatherEntries =
    {
        { Frac(1, 2), Frac(1, 2) },
        { Frac(1, 4), Frac(3, 4) },
    };

    [Fact]
    public void Discrete_EveryExactForm_GivesTheSameMatrix()
    {
        DiscreteChain<Fraction>[] chains =
        [
            Textbook.Weather,
            Chain.Discrete("[1/2 1/2; 0.25 75%]"),
            Chain.Discrete("[1/2 1/4; 1/2 3/4]", byColumns: true),
            Chain.Discrete(WeatherEntries),
            Chain.Discrete(
                [
                    [1, 1],
                    [1, 3],
                ],
                normalize: true
            ),
            Chain.Discrete(Textbook.Weather.Matrix),
            Chain.Discrete(
                ("s", "s", Frac(1, 2)),
                ("s", "r", Frac(1, 2)),
                ("r", "s", Frac(1, 4)),
                ("r", "r", Frac(3, 4))
            ),
            Chain.Discrete([0, 1], (from, to) => WeatherEntries[from, to]),
            Chain.Discrete([0, 1], n => [(0, Frac(1, 4)), (1, Frac(1, 2)), (n, Frac(1, 4))]),
        ];
        Assert.All(chains, chain => Assert.Equal(WeatherEntries, chain.Matrix.ToArray()));
    }

    [Fact]
    public void Discrete_EveryDoubleForm_GivesTheSameMatrix()
    {
        double[,] expected =
        {
            { 0.5, 0.5 },
            { 0.25, 0.75 },
        };
        DiscreteChain<double>[] chains =
        [
            Textbook.Weather.ToDouble(),
            Chain.Discrete(expected),
            Chain.Discrete(
                [
                    [0.5, 0.5],
                    [0.25, 0.75],
                ],
                states: ["sun", "rain"]
            ),
            Chain.Discrete((0, 0, 0.5), (0, 1, 0.5), (1, 0, 0.25), (1, 1, 0.75)),
            Chain.Discrete([0, 1], n => [(0, 0.25), (1, 0.5), (n, 0.25)]),
        ];
        Assert.All(chains, chain => Assert.Equal(expected, chain.Matrix.ToArray()));
    }

    [Fact]
    public void Discrete_DoublesOffOnlyByRounding_AreAccepted() =>
        Assert.Equal(0.1, Chain.Discrete(Enumerable.Range(0, 10), (_, _) => 0.1)[3, 7]);

    [Fact]
    public void Discrete_DoesNotShareTheCallersArray()
    {
        double[][] rows =
        [
            [0.5, 0.5],
            [0, 1],
        ];
        var chain = Chain.Discrete(rows);
        rows[0][0] = 9;
        Assert.Equal(0.5, chain[0, 0]);
    }

    [Fact]
    public void Discrete_WrittenByColumns_SaysSo() =>
        Assert.Equal(
            "Row \"city\" sums to 0.9, not 1. Row \"suburb\" sums to 1.1, not 1. "
                + "The columns do sum to 1: if this matrix is written column-wise, pass `byColumns: true`.",
            Fault(() =>
                Chain.Discrete(
                    [
                        [0.6, 0.3],
                        [0.4, 0.7],
                    ],
                    states: ["city", "suburb"]
                )
            )
        );

    [Fact]
    public void Discrete_NegativeEntry_NamesItsPlace() =>
        Assert.Contains(
            "from \"0\" to \"1\" is -0.5",
            Fault(() =>
                Chain.Discrete([
                    [1.5, -0.5],
                    [0, 1],
                ])
            )
        );

    [Fact]
    public void Discrete_NaN_IsRefused() =>
        Assert.Contains(
            "is NaN",
            Fault(() =>
                Chain.Discrete([
                    [double.NaN, 1],
                    [0, 1],
                ])
            )
        );

    [Fact]
    public void Discrete_NotSquare_NamesTheRow() =>
        Assert.Contains(
            "Row \"1\" has 1 entry",
            Fault(() =>
                Chain.Discrete([
                    [0.5, 0.5],
                    [1.0],
                ])
            )
        );

    [Fact]
    public void Discrete_RepeatedName_IsRefused() =>
        Assert.Contains(
            "Two states are named \"1\"",
            Fault(() =>
                Chain.Discrete(
                    [
                        [1, 0],
                        [0, 1],
                    ],
                    states: [1, "1"]
                )
            )
        );

    [Fact]
    public void Discrete_RepeatedArrow_IsRefused() =>
        Assert.Contains("given twice", Fault(() => Chain.Discrete(("a", "a", 0.5), ("a", "a", 0.5))));

    [Fact]
    public void Discrete_StateWithoutArrows_ExplainsAbsorbing() =>
        Assert.Contains("Nothing leaves \"b\"", Fault(() => Chain.Discrete(("a", "b", 1))));

    [Fact]
    public void Discrete_RowThatLostAFraction_NamesTheDivision()
    {
        const string Division = "1 / 2 is 0 in C#";
        Assert.Contains(
            Division,
            Fault(() =>
                Chain.Discrete([
                    [1 / 2, 0.5],
                    [0.25, 0.75],
                ])
            )
        );
        Assert.Contains(Division, Fault(() => Chain.Discrete(("a", "a", 1 / 2), ("a", "b", 1 / 2), ("b", "a", 1))));
        Assert.DoesNotContain(
            Division,
            Fault(() =>
                Chain.Discrete([
                    [0.4, 0.5],
                    [0, 1],
                ])
            )
        );
        Assert.DoesNotContain(Division, Fault(() => Chain.Discrete("[0 0.5; 0.25 0.75]")));
    }

    [Fact]
    public void Discrete_RuleLeavesTheStates_NamesTheMove() =>
        Assert.Contains("From \"1\" the rule leads to \"2\"", Fault(() => Chain.Discrete([0, 1], n => [(n + 1, 1)])));

    [Fact]
    public void Discrete_NoStates_IsRefused() =>
        Assert.Contains("at least one state", Fault(() => Chain.Discrete(Array.Empty<double[]>())));

    [Fact]
    public void Discrete_UnsupportedNumberType_IsRefused() =>
        Assert.Contains(
            "type Single",
            Fault(() =>
                Chain.Discrete([
                    [1f],
                ])
            )
        );

    [Fact]
    public void ToDouble_ArrowThatWouldVanish_IsRefused() =>
        Assert.Contains(
            "outside the range of a double",
            Fault(
                Chain
                    .Discrete([
                        [1 - Frac("1e-400"), Frac("1e-400")],
                        [0, 1],
                    ])
                    .ToDouble
            )
        );

    [Fact]
    public void Arrows_LeaveOutZeros() => Assert.Equal(7, Textbook.Ship.Arrows.Count());

    private static string Fault(Func<object> build) => Assert.Throws<MarkovException>(build).Message;
}
