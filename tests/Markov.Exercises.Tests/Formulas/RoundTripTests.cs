namespace Markov.Exercises.Tests;

/// <summary>Whatever the library prints as an answer can be read as one.</summary>
public class RoundTripTests
{
    private static readonly int Chains = Sweep.Size(sample: 25, full: 300);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ClosedForms_OfRandomChains_ReadBackWithTheirValues(bool isDiscrete)
    {
        for (var seed = 0; seed < Chains; seed++)
        {
            var draw = new Draw(seed);
            var size = draw.Between(2, 3);
            var forms = isDiscrete ? Steps(draw, size).PowerFormula() : Rates(draw, size).TransitionFormula();
            var form = forms[draw.Pick(forms.States), draw.Pick(forms.States)];
            AssertReadsBack(form);

            var tree = FormulaReader.Read(form.ToString(), wantsFormula: true, scope: null).Tree;
            var value = Evaluator.At(tree, new Dictionary<string, Fraction> { ["n"] = 3, ["t"] = 3 });
            Assert.Equal(form.At(3), value.Ball.ToFraction().ToDouble(), 1e-13);
        }
    }

    [Theory]
    [InlineData("[1-α α; β 1-β]")]
    [InlineData("[1-p p 0; 0 1-p p; 0 0 1]")]
    [InlineData("[0 1 0; q 0 1-q; 0 1 0]")]
    [InlineData("[0 1 0; 0 0 1; 1 0 0]")]
    [InlineData("[0 1 0 0; 0 0 1 0; 0 0 0 1; 1 0 0 0]")]
    [InlineData("[0 1 0; 0 0 1; 0 0 1]")]
    [InlineData("[1-p p 0; 0 1-p p; p 0 1-p]")]
    public void PowerFormula_InSymbols_ReadsBack(string matrix) =>
        AssertReadsBack(Chain.Discrete(Entries(matrix)).PowerFormula());

    [Theory]
    [InlineData("[-λ λ; μ -μ]")]
    [InlineData("[-a a 0; 0 -a a; 0 0 0]")]
    [InlineData("[-2λ 2λ 0; μ -λ-μ λ; 0 0 0]")]
    [InlineData("[-λ λ 0; 0 -λ λ; λ 0 -λ]")]
    [InlineData("[-λ1 λ1 0; 0 -λ_B λ_B; 0 0 0]")]
    [InlineData("[-fail fail; repair -repair]")]
    public void TransitionFormula_InSymbols_ReadsBack(string matrix) =>
        AssertReadsBack(Chain.Continuous(Entries(matrix)).TransitionFormula());

    [Fact]
    public void DistributionFormula_IsAVectorByState()
    {
        var chain = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);
        var question = Judged.Key(chain.DistributionFormula("sun"));
        Judged.As("Right", question, "(1/3 + 2/3 (1/4)^n, 2/3 - 2/3 * 4^(-n))");
        Judged.As("Right", question, chain.DistributionFormula("sun"));
        Judged.As("Wrong", question, chain.DistributionFormula("rain"));
    }

    [Fact]
    public void WholeResults_ReadBackFromTheirTextAndLatex()
    {
        var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]", ["sun", "rain"]);
        var unit = Chain.Continuous(Entries("[-λ λ; μ -μ]"));
        Result[] results =
        [
            weather.PowerFormula(),
            weather.DistributionFormula("sun"),
            weather.Eigenvalues(),
            weather.Power(2),
            weather.Stationary(),
            unit.TransitionFormula(),
        ];
        Assert.All(results, result => Judged.As("Right", Judged.Key(result), result.ToString()));
        Assert.All(results, result => Judged.As("Right", Judged.Key(result), result.ToLatex()));
    }

    [Fact]
    public void Eigenvalues_OfRandomChains_ReadBack()
    {
        for (var seed = 0; seed < Chains; seed++)
        {
            var values = Steps(new Draw(seed), 3).Eigenvalues();
            Judged.As("Right", Judged.Key(values), values);
            Judged.As("Right", Judged.Key(values), string.Join(", ", values.Reverse()));
            Assert.All(values, value => Judged.As("Right", Judged.Key(value), value.ToLatex()));
        }
    }

    [Theory]
    [InlineData("Right", "1, (-1 + i√3)/2, -1/2 - √3i/2")]
    [InlineData("Right", "exp(2πi/3), exp(-2πi/3), 1")]
    [InlineData("Right", "1, -0.5 - 0.866i, -0.5 + 0.866i")]
    [InlineData("Wrong", "1, -0.5 + 0.866i, -0.5 + 0.866i")]
    [InlineData("Wrong", "1, i, -i")]
    public void Eigenvalues_MayBeComplex(string verdict, string text) =>
        Judged.As(verdict, Judged.Key(Chain.Discrete("[0 1 0; 0 0 1; 1 0 0]").Eigenvalues()), text);

    [Fact]
    public void Fractions_WithTheirDecimals_ReadBack()
    {
        var draw = new Draw(1);
        for (var i = 0; i < 200; i++)
        {
            var value = Frac(draw.Between(-999, 999), draw.Between(1, 999) * draw.Pick(1, 1, 1000, 1_000_000));
            var shown = WithDecimal(value).ToProofreadFormula();
            Judged.As("Right", Judged.Key(value), shown.ToString());
            Judged.As("Right", Judged.Key(value), shown.ToLatex());
        }
    }

    private static void AssertReadsBack(ClosedFormMatrix forms)
    {
        Judged.As("Right", Judged.Key(forms), forms);
        Assert.All(forms.States, to => AssertReadsBack(forms[forms.States[0], to]));
    }

    private static void AssertReadsBack(ClosedForm form)
    {
        var question = Judged.Key(form);
        object[] printed =
        [
            form,
            form.ToString(),
            form.Equation.ToString(),
            form.ToLatex(),
            question.Key.Answer.ToString(),
        ];
        Assert.All(printed, given => Judged.As("Right", question, given));
        Judged.As("Wrong", question, $"{question.Key.Answer} + 1/1000000");
    }

    private static Symbolic[][] Entries(string matrix) =>
        [
            .. matrix
                .Trim('[', ']')
                .Split("; ")
                .Select(row => row.Split(' ').Select(entry => Symbolic.Parse(entry)).ToArray()),
        ];

    // Zeros are common, which gives repeated, complex and vanishing eigenvalues.
    private static int[][] Weights(Draw draw, int size) =>
        [
            .. Enumerable
                .Range(0, size)
                .Select(_ => Enumerable.Range(0, size).Select(_ => draw.Pick(0, 0, 1, 1, 2, 3)).ToArray()),
        ];

    private static DiscreteChain<Fraction> Steps(Draw draw, int size)
    {
        static Fraction[] Row(int[] weights) =>
            Array.ConvertAll(weights, weight =>
                weights.Sum() == 0 ? Frac(1, weights.Length) : Frac(weight, weights.Sum())
            );
        return Chain.Discrete(Array.ConvertAll(Weights(draw, size), Row));
    }

    private static ContinuousChain<Fraction> Rates(Draw draw, int size)
    {
        static int[] Row(int[] rates, int i) => [.. rates.Select((rate, j) => i == j ? rate - rates.Sum() : rate)];
        return Chain.Continuous(Weights(draw, size).Select(Row).ToArray());
    }
}
