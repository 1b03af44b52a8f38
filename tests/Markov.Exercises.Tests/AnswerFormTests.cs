using static Markov.Exercises.Tests.SampleChapter;

namespace Markov.Exercises.Tests;

public class AnswerFormTests
{
    private enum Sky
    {
        Sun,
        Rain,
    }

    [Fact]
    public void Check_NumberInAnyForm() =>
        AllRight(
            "number",
            Frac(85, 128),
            85.0 / 128,
            0.664,
            0.6641,
            0.664m,
            0.664f,
            1 - 0.336,
            "85/128",
            " 66.4% ",
            "0.6640",
            "170 / 256",
            "1 - 43/128",
            (Extended<Fraction>)Frac(85, 128),
            (Symbolic)Frac(85, 128)
        );

    [Fact]
    public void Check_Infinity() =>
        AllRight("forever", double.PositiveInfinity, "∞", "inf", "Infinity", Extended<double>.Infinity);

    [Fact]
    public void Check_VectorInAnyForm() =>
        AllRight(
            "named",
            new[] { 0.375, 0.625 },
            new List<Fraction> { Frac(3, 8), Frac(5, 8) },
            (0.375, Frac(5, 8)),
            "3/8 5/8",
            "(37.5%, 62.5%)",
            "[3/8; 5/8]",
            "rain: 5/8, sun: 3/8",
            new[] { ("rain", 0.625), ("Sun", 0.375) },
            ((Sky.Rain, 0.625), (Sky.Sun, 0.375)),
            new Dictionary<string, double> { ["rain"] = 0.625, ["sun"] = 0.375 },
            new[,]
            {
                { 0.375, 0.625 },
            },
            Weather.ToDouble().DistributionAfter(2, "sun"),
            Weather.DistributionAfter(2, "sun").Select(share => share),
            Chain.Discrete("[1/2 1/2; 1/4 3/4]").DistributionAfter(2, 0)
        );

    [Fact]
    public void Check_NumberedStatesAreNamesNotPositions() =>
        AllRight(
            "vector",
            Factory.ToDouble().Stationary(),
            Factory.PowerIteration(2).Last,
            (0.3125, 0.25, 0.4375),
            new Dictionary<int, double>
            {
                [0] = 0.4375,
                [1] = 0.25,
                [2] = 0.3125,
            },
            Chain.Discrete("[1 0 0; 0 1 0; 0 0 1]").Distribution("7/16 1/4 5/16")
        );

    [Fact]
    public void Check_MatrixInAnyForm() =>
        AllRight(
            "matrix",
            Weather.Power(2),
            Chain.Discrete(Weather.Power(2)),
            Chain.Discrete("[11/16 5/16; 5/8 3/8]", ["rain", "sun"]),
            Chain.Discrete("[3/8 5/8; 5/16 11/16]"),
            "[3/8 5/8; 5/16 11/16]",
            "[[0.375, 0.625], [0.3125, 0.6875]]",
            "      rain  sun\r\nsun   5/8   3/8\r\nrain  11/16 5/16",
            new[,]
            {
                { 0.375, 0.625 },
                { 0.313, 0.688 },
            },
            new[] { new[] { 0.375, 0.625 }, [0.3125, 0.6875] },
            ((0.375, 0.625), (0.3125, 0.6875)),
            new[] { ("sun", "sun", 0.375), ("sun", "rain", 0.625), ("rain", "sun", 0.3125), ("rain", "rain", 0.6875) },
            new Dictionary<(string, string), double>
            {
                [("sun", "sun")] = 0.375,
                [("sun", "rain")] = 0.625,
                [("rain", "sun")] = 0.3125,
                [("rain", "rain")] = 0.6875,
            },
            MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseOfArray(Weather.Power(2).ToDouble().ToArray())
        );

    [Fact]
    public void Check_Words()
    {
        AllRight("flag", false, "no", "No", "false");
        AllRight("state", "rain", " Rain", Sky.Rain, Weather.States[1]);
        AllRight("parts", (0.727, "yes"), "8/11, true");
    }

    [Fact]
    public void Check_SetsAndPaths()
    {
        AllRight(
            "set",
            "one up, both up",
            "{Both Up, one up}",
            new HashSet<string> { "one up", "both up" },
            ("both up", "one up")
        );
        AllRight("empty", "{}", "", "none", Array.Empty<string>());
        AllRight(
            "classes",
            "{0, 2}, {1}",
            "{{1}, {2, 0}}",
            "0 2; 1",
            new[] { new[] { 1 }, [2, 0] },
            ((0, 2), 1),
            new[] { "0 2", "1" },
            Trap.Classify()
        );
        AllRight("pattern", "*** 0*0 **0", "[* * *; 0 * 0; * * 0]", Trap.Pattern().Lines);
        AllRight(
            "path",
            "sun rain rain",
            "sun → rain → rain",
            "sun->rain->rain",
            new[] { Sky.Sun, Sky.Rain, Sky.Rain },
            Weather.Tree("sun", 2).Paths[3]
        );
        AllRight(
            "paths",
            "sun rain rain; sun sun rain",
            new[] { "sun, sun, rain", "sun, rain, rain" },
            Weather.Tree("sun", 2).EndingIn("rain").Paths
        );
        AllRight("eigenvalues", (0.25, 1), "1, 1/4", Weather.ToDouble().Eigenvalues());
    }

    [Fact]
    public void Check_EquivalentFormulas()
    {
        AllRight(
            "formula",
            (3 / (2 * L)) + (M / (2 * L * L)),
            "(3λ + μ)/(2λ²)",
            "1.5/lambda + mu/(2*lambda^2)",
            "(3λ+μ)(λ+μ)/(2λ^2(λ+μ))"
        );
        AllRight("formulas", (1 - (L / (L + M)), L / (M + L)), "[μ/(λ + μ), λ/(λ + μ)]");
    }

    [Fact]
    public void Check_FunctionsWithOtherParameterTypes()
    {
        AllRight(
            "function",
            (double p, int n) => (1 - p) * Math.Pow(p, n) / p,
            (Fraction p, long n) => p.Pow((int)n - 1) * (1 - p),
            (double p, double n) => Math.Pow(p, n - 1) * (1 - p)
        );
        AllRight(
            "arrays",
            (double[,] p) => p.Cast<double>().Chunk(p.GetLength(1)).Select(row => row.Sum()),
            (List<List<Fraction>> p) => p.ConvertAll(row => row.Sum())
        );
    }

    private static void AllRight(string id, params object[] answers) =>
        Assert.All(answers, answer => Assert.True(Check(id, answer).IsRight, Check(id, answer).ToString()));
}
