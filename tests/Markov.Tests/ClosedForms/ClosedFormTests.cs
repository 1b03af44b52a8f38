using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Markov.Shorthand;

namespace Markov.Tests;

public partial class ClosedFormTests
{
    private static readonly Symbolic λ = Symbol("λ"),
        μ = Symbol("μ"),
        p = Symbol("p"),
        q = Symbol("q");
    private static readonly ContinuousChain<Symbolic> Machine = Chain.Continuous(("up", "down", λ), ("down", "up", μ));

    public static TheoryData<string> SheetFormulas =>
        [
            .. ReferenceCase
                .All.Where(result =>
                    result.Value is { HasGenerator: true, What: "transition_at" or "distribution" or "availability_at" }
                )
                .Where(result => result.Value.Expected.Exact?.ToJsonString().Contains("exp(") == true)
                .Select(result => result.Key),
        ];

    [Theory]
    [InlineData("[1/2 1/2; 1/4 3/4]", "1/3 + (2/3)(1/4)ⁿ")]
    [InlineData("[1-p p; q 1-q]", "q/(p + q) + (p/(p + q))(1 − p − q)ⁿ")]
    [InlineData("[0 1; 1 0]", "1/2 + (1/2)(−1)ⁿ")]
    [InlineData("[0 1 0; 0 0 1; 1 0 0]", "1/3 + (2/3)cos(2πn/3)")]
    [InlineData("[1/2 1/2 0; 1/2 0 1/2; 0 0 1]", "((5 + √5)/10)((1 + √5)/4)ⁿ + ((5 − √5)/10)((1 − √5)/4)ⁿ")]
    [InlineData("[0 1 0; 1/4 1/2 1/4; 0 1 0]", "1/6 + (1/3)(−1/2)ⁿ for n ≥ 1")]
    [InlineData("[1]", "1")]
    public void PowerFormula_ReadsAsInATextbook(string table, string expected) =>
        Assert.Equal(expected, Chain.Discrete(table, p, q).PowerFormula()[0, 0].ToString());

    [Theory]
    [InlineData("[-λ λ; μ -μ]", "μ/(λ + μ) + (λ/(λ + μ))e^(−(λ + μ)t)")]
    [InlineData("[-1/2 1/2; 1/4 -1/4]", "1/3 + (2/3)e^(−3t/4)")]
    [InlineData("[-1 1 0; 0 -1 1; 1 0 -1]", "1/3 + (2/3)e^(−3t/2)cos((√3)t/2)")]
    [InlineData(
        "[-2λ 2λ 0; μ -λ-μ λ; 0 2μ -2μ]",
        "μ²/(λ + μ)² + (2λμ/(λ + μ)²)e^(−(λ + μ)t) + (λ²/(λ + μ)²)e^(−2(λ + μ)t)"
    )]
    public void TransitionFormula_ReadsAsInATextbook(string table, string expected) =>
        Assert.Equal(expected, Chain.Continuous(table, λ, μ).TransitionFormula()[0, 0].ToString());

    [Theory]
    [MemberData(nameof(SheetFormulas))]
    public void Formula_OnTheSheet_IsTheSameFunction(string name)
    {
        var result = ReferenceCase.All[name];
        var chain = result.Continuous<Symbolic>();
        ClosedForm[] found = result.What switch
        {
            "transition_at" => [.. chain.TransitionFormula().Map(entry => entry).SelectMany(row => row)],
            "distribution" => chain.DistributionFormula(result.Vector<Symbolic>("initial")).Entries,
            _ => [chain.DistributionFormula(result.Text("from")).ProbabilityOf(result.Texts("up"))],
        };
        Assert.Equal(
            Leaves(result.Expected.Exact).Select(exact => AsFunction(exact.ToString())),
            found.Select(AsFunction)
        );
        (Symbolic, Symbolic)[] values =
        [
            .. result.Parameters.Select(parameter => (parameter.Symbol, (Symbolic)parameter.Value)),
        ];
        Assert.All(Leaves(result.Expected.Value).Zip(found), pair =>
            Assert.Equal((double)pair.First, pair.Second.With(values).At(result.Double("t")), 1e-12)
        );
    }

    [Fact]
    public void PowerFormula_Weather_IsTheSheetsFormulaAtEveryStep()
    {
        var result = ReferenceCase.All.Values.Single(result =>
            result is { Id: "weather", What: "power" } && result.Int("n") == 10
        );
        var found = result.Discrete<Fraction>().PowerFormula().Map(entry => entry).SelectMany(row => row).ToList();
        Assert.All(Enumerable.Range(0, 12), n =>
            Assert.Equal(
                Leaves(result.Expected.Exact).Select(exact => Symbolic.Parse(exact.ToString().Replace("n", $"{n}"))),
                found.Select(entry => entry.ExactlyAt(n))
            )
        );
    }

    [Fact]
    public void DistributionFormula_DefectiveGenerator_MatchesTheHardCase()
    {
        var hard = JsonNode
            .Parse(File.ReadAllText(Repository.PathTo("tests", "reference", "hard-cases.json")))
            .AsArray()
            .Single(item => (string)item["id"] == "defective-generator");
        var chain = Chain.Continuous([
            .. hard["input"]
                ["matrix"]
                .AsArray()
                .Select(row => Array.ConvertAll(ReferenceCase.Strings(row), Fraction.Parse)),
        ]);
        var formula = chain.DistributionFormula(from: 0);
        Assert.Equal(
            ReferenceCase.Strings(hard["expected"]["from_a_formula"]).Select(AsFunction),
            formula.Entries.Select(AsFunction)
        );
        Assert.Equal(
            ReferenceCase.Strings(hard["expected"]["from_a_decimal"]).Select(text => Fraction.Parse(text).ToDouble()),
            formula.At(1.5)
        );
        Assert.Equal("1 − e⁻²ᵗ − 2te⁻²ᵗ − 2t²e⁻²ᵗ", formula[3].ToString());
        Assert.Contains("too few eigenvectors", Assert.Throws<MarkovException>(chain.Diagonalize).Message);
    }

    [Fact]
    public void Formulas_RandomChains_AgreeWithPowersAndUniformization()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 60; trial++)
        {
            // A class of up to three states after up to three transient ones, so that no factor has a degree over 2.
            var (lead, size) = (trial % 4, (trial % 4) + 1 + (trial % 3));
            var rates = Dense.Create(size, size, (i, j) =>
                j > i || (j < i && (j >= lead || (i == 1 && lead > 1))) ? Frac(random.Next(3), 10) : 0
            );
            var continuous = Chain.Continuous(rates, fillDiagonal: true);
            var discrete = Chain.Discrete(Dense.Create(size, size, (i, j) => continuous[i, j] + (i == j ? 1 : 0)));
            var (inSteps, inTime) = (discrete.PowerFormula(), continuous.TransitionFormula());
            foreach (var n in new[] { 0, 1, 2, 9 })
            {
                Assert.Equal(discrete.Power(n).ToRows(), inSteps.Map(entry => entry.ExactlyAt(n).ToExact()));
            }

            Assert.Equal(discrete.Power(7).ToDouble().ToArray(), inSteps.At(7).ToArray());
            Assert.All(continuous.DistributionAt(2.5, from: 0).Zip(continuous.States), pair =>
                Assert.Equal(pair.First, inTime[0, pair.Second].At(2.5), 1e-12 * pair.First)
            );
        }
    }

    [Theory]
    [InlineData("[0 1 0 0 0 0; 0 0 1 0 0 0; 0 0 0 1 0 0; 0 0 0 0 1 0; 0 0 0 0 0 1; 1 0 0 0 0 0]")]
    [InlineData(
        "[0 1/2 0 1/2 0 0; 0 0 1/2 0 1/2 0; 1/2 0 0 0 0 1/2; 0 0 0 1/2 1/2 0; 0 0 0 0 1/2 1/2; 0 0 0 1/2 0 1/2]"
    )]
    [InlineData("[1/2 1/2 0 0 0; 1/2 0 1/2 0 0; 0 0 1/2 1/2 0; 0 0 1/2 0 1/2; 0 0 0 0 1]")]
    [InlineData("[0 1 0 0; 0 0 1 0; 0 0 0 1; 0 0 0 1]")]
    [InlineData("[1-p p 0; 0 1-p p; 0 0 1]")]
    [InlineData("[q p 1-p-q; 1-p-q q p; p 1-p-q q]")]
    public void PowerFormula_RepeatedComplexOrSymbolicEigenvalues_AgreesWithPowers(string table)
    {
        var chain = Chain.Discrete(table, p, q);
        var formula = chain.PowerFormula();
        Assert.All(Enumerable.Range(0, 8), n =>
            Assert.Equal(chain.Power(n).ToRows(), formula.Map(entry => entry.ExactlyAt(n)))
        );
    }

    [Fact]
    public void DistributionFormula_ManyLinearFactorsInFourSymbols_IsThatOfIndependentParts()
    {
        const int Parts = 5;
        var (failure, repair) = (λ + p, μ + q);
        var chain = Chain.Continuous(Enumerable.Range(0, Parts + 1), n =>
            [(n + 1, (Parts - n) * failure), (n - 1, n * repair)]
        );
        var allUp = chain.DistributionFormula(from: 0)[0];
        Assert.StartsWith("(q + μ)⁵/(p + q + λ + μ)⁵ + ", allUp.ToString());
        Assert.Equal(
            Math.Pow(0.7 + (0.3 * Math.Exp(-1)), Parts),
            allUp.With((λ, 1), (p, 2), (μ, 3), (q, 4)).At(0.1),
            1e-15
        );
    }

    [Fact]
    public void At_TermsNearlyCancel_KeepsEveryDigit()
    {
        var stages = Chain.Continuous(("a", "b", 1.0), ("b", "c", 1 + 1e-11)).DistributionFormula(from: "a");
        Assert.Equal(0.5e-200 * (1 + 1e-11), stages["c"].At(1e-100), 1e-215);
        Assert.Equal(Math.Exp(-700), stages["a"].At(700), 1e-15 * Math.Exp(-700));
        Assert.Equal([1, 0, 0], stages.At(0));
        Assert.Equal([0, 0, 1], stages.At(1e300));
        Assert.Equal([0, 1, 0], Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]").DistributionFormula(from: 0).At(1e15));
    }

    [Fact]
    public void With_EigenvaluesCoincide_GivesTheDefectiveForm()
    {
        var stages = Chain.Continuous(("a", "b", λ), ("b", "c", μ)).TransitionFormula();
        Assert.Equal("λte^(−λt)", stages.With((μ, λ))["a", "b"].ToString());
        Assert.Equal(2 * Math.Exp(-2), stages["a", "b"].With((λ, 2), (μ, 2.0)).At(1), 1e-16);
    }

    [Fact]
    public void DistributionFormula_SymbolicStart_CanBeGivenValues()
    {
        var formula = Machine.DistributionFormula(from: Machine.Distribution(p, 1 - p));
        Assert.Equal("3/4", formula.With((λ, 1), (μ, 3), (p, 0.75))["up"].ToString());
        Assert.Contains("is −1", Assert.Throws<MarkovException>(() => formula.With((p, 2))).Message);
    }

    [Fact]
    public void Formula_OutOfReach_IsRefusedWithAdvice()
    {
        static string Refusal(Func<object> work) => Assert.Throws<MarkovException>(work).Message;
        var cubic = Refusal(Chain.Continuous((0, 1, 1), (1, 2, 2), (2, 3, 3), (3, 0, 5)).TransitionFormula);
        Assert.Contains("x³ + 11x² + 41x + 61", cubic);
        Assert.Contains("TransitionAt(t)", cubic);
        Assert.Contains(
            "limited to 20 states",
            Refusal(Chain.Discrete(Enumerable.Range(0, 21), n => [(n, 1)]).PowerFormula)
        );
        Assert.Contains("t is the time", Refusal(Machine.With((λ, Symbol("t"))).TransitionFormula));
        Assert.Contains("depends on λ and μ", Refusal(() => Machine.TransitionFormula().At(1)));
        Assert.Contains("Use At(t)", Refusal(() => Machine.TransitionFormula()["up", "up"].ExactlyAt(1)));
        Assert.Contains("whole number", Refusal(() => Chain.Discrete("[1]").PowerFormula().At(0.5)));
        Assert.Contains("-1", Refusal(() => Chain.Discrete("[1]").PowerFormula().At(-1)));
        Assert.Contains("not rational", Refusal(Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]").Diagonalize));
    }

    [Theory]
    [InlineData("[-μ μ; λ -λ]")]
    [InlineData("[-2 2 0; 2 -3 1; 0 2 -2]")]
    [InlineData("[-2λ λ λ; λ -2λ λ; λ λ -2λ]")]
    [InlineData("[-λ-μ λ μ 0; 0 0 0 0; 0 0 -1 1; 0 0 2 -2]")]
    public void Diagonalize_MultipliesBackToTheMatrix(string table)
    {
        var chain = Chain.Continuous(table, λ, μ);
        var (found, size) = (chain.Diagonalize(), chain.States.Count);
        var right = Dense.Create(size, size, (i, k) => found.RightEigenvectors[k][i]);
        Assert.Equal(
            Dense.Identity<Symbolic>(size),
            Products.Multiply([.. found.LeftEigenvectors.Select(row => row.Values)], right)
        );
        Assert.Equal(
            chain.Matrix.ToRows(),
            Products.Multiply(
                right,
                Dense.Create(size, size, (k, j) => found.Eigenvalues[k] * found.LeftEigenvectors[k][j])
            )
        );
        Assert.Equal(chain.Stationary().Vectors[0], found.LeftEigenvectors[0]);
    }

    [Fact]
    public void Explain_TwoStates_ShowsEachStepOfTheSolution()
    {
        var working = Chain.Continuous((0, 1, λ), (1, 0, μ)).DistributionFormula(from: 0).Explain().ToString();
        string[] steps =
        [
            "p′₀(t) = μp₁(t) − λp₀(t)",
            "p₁(t) = 1 − p₀(t)",
            "p′₀(t) + (λ + μ)p₀(t) = μ",
            "p₀(t) = μ/(λ + μ) + Ce^(−(λ + μ)t)",
            "C = 1 − μ/(λ + μ) = λ/(λ + μ)",
            "p₁(t) = λ/(λ + μ) − (λ/(λ + μ))e^(−(λ + μ)t)",
            "p₀(0) = 1 and p′₀(0) = −λ",
        ];
        Assert.All(steps, step => Assert.Contains(step, working));
        Assert.Equal(steps, steps.OrderBy(step => working.IndexOf(step, StringComparison.Ordinal)));
    }

    [Fact]
    public void Explain_Weather_GoesThroughTheEigenvalues()
    {
        var working = Chain.Discrete("[1/2 1/2; 1/4 3/4]").PowerFormula().Explain().ToString();
        Assert.All(
            [
                "det(xI − P) = x² − (5/4)x + 1/4",
                "Pⁿ = C₁ + C₂(1/4)ⁿ",
                "C₂ = [2/3, −2/3; −1/3, 1/3]",
                "P² = [3/8, 5/8; 5/16, 11/16]",
            ],
            (string step) => Assert.Contains(step, working)
        );
    }

    private static IEnumerable<JsonNode> Leaves(JsonNode node) =>
        node is JsonArray items ? items.SelectMany(Leaves) : [node];

    // Distinct exponentials are independent, so each can stand as a symbol that is named after its exponent.
    private static Symbolic AsFunction(string text) =>
        Symbolic.Parse(
            Exponential()
                .Replace(text, match =>
                    $"(E_{Convert.ToHexString(System.Text.Encoding.UTF8.GetBytes(Symbolic.Parse(match.Groups[1].Value).ToString()))})"
                )
        );

    // Reads what the user sees, so that the typesetting is checked along with the algebra.
    private static Symbolic AsFunction(ClosedForm formula) => AsFunction(Typed(formula.Expression));

    private static string Typed(Formula formula) =>
        formula switch
        {
            Formula.Power { Base: Formula.Identifier { Name: "e" } } power => $" exp({power.Exponent})",
            Formula.Row row => string.Concat(row.Parts.Select(Typed)),
            Formula.Operator => formula.ToString(),
            _ => $"({formula})",
        };

    [GeneratedRegex(@"exp\(((?:[^()]|\([^()]*\))*)\)")]
    private static partial Regex Exponential();
}
