using static Markov.Exercises.Tests.ModelVerdicts;

namespace Markov.Exercises.Tests;

/// <summary>Systems of equations as people type them.</summary>
public class EquationTests
{
    private static readonly Question Weather = Asking(BalanceOf(Chain.Discrete("[.9 .1; .3 .7]", ["sun", "rain"])));
    private static readonly Question Thirds = Asking(BalanceOf(Chain.Discrete("[2/3 1/3; 17/53 36/53]")));
    private static readonly DiscreteChain<Fraction> Game = Chain.Discrete(
        "[1 0 0 0; 3/5 0 2/5 0; 0 3/5 0 2/5; 0 0 0 1]"
    );
    private static readonly Question Duration = Asking(MeanTimesOf(Game, 0, 3));
    private static readonly Question Ruin = Asking(HittingOf(Game, 0));
    private static readonly Question Machines = Asking(
        BalanceOf(Chain.Continuous("[-2λ 2λ 0; μ -λ-μ λ; 0 μ -μ]", Symbol("λ"), Symbol("μ")))
    );

    [Theory]
    [InlineData("v_sun = 0.9 v_sun + 0.3 v_rain; v_rain = 0.1 v_sun + 0.7 v_rain; v_sun + v_rain = 1", Right)]
    [InlineData("v(sun) + v(rain) = 1\r\n0.1*v(sun) = 0.3*v(rain)", Right)]
    [InlineData("π_sun = 3π_rain, π_sun = 1 − π_rain", Right)]
    [InlineData("pi[Sun] = 3 pi[Rain] and pi[Sun] + pi[Rain] = 100%", Right)]
    [InlineData("vsun/10 = 3/10 vrain; sum v = 1", Right)]
    [InlineData("sun = 3 rain = 1 - rain", Right)]
    [InlineData("x_S = 3x_R; x_S + x_R == 1.", Right)]
    [InlineData("v_sun / v_rain = 3; 1/2 (v_sun + v_rain) = 0.5", Right)]
    [InlineData("0,1 v_sun = 0,3 v_rain; v_sun + v_rain = 1", Right)]
    [InlineData("{v_sun = 3 v_rain, v_sun + v_rain = 1}", Right)]
    [InlineData("1) v_sun = 3 v_rain\n2) v_sun + v_rain = 1", Right)]
    [InlineData(@"$\frac{1}{10}\pi_{\text{sun}} = \frac{3\pi_{rain}}{10}$; $\sum_i \pi_i = 1$", Right)]
    [InlineData(@"\begin{aligned} v_{sun} &= 3 \cdot v_{rain} \\ v_{sun} + v_{rain} &= 1 \end{aligned}", Right)]
    [InlineData("v_sun = 0.9 v_sun + 0.3 v_rain; v_rain = 0.1 v_sun + 0.7 v_rain", Wrong, "normalisation is missing")]
    [InlineData(
        "v_sun + v_rain = 1; v_sun = 0.9 v_sun + 0.1 v_rain",
        Wrong,
        "`v_sun = 0.9 v_sun + 0.1 v_rain` is false"
    )]
    [InlineData("v_sun + v_rain = 1; 2 v_sun = 2 - 2 v_rain", Wrong, "do not yet determine")]
    [InlineData("v_sun = 3 v_rain = v_sun + v_rain", Wrong, "`3 v_rain = v_sun + v_rain` is false")]
    [InlineData("s = 3r; s + r = 1", Right)]
    [InlineData("vs 0.1 = vr 0.3; v_su + v_ra = 1", Right)]
    [InlineData("0 = 0", Wrong)]
    [InlineData("v_sun = 0.75; v_rain = 0.25", Unread, "only gives values")]
    [InlineData("v_sun = 0.5; v_rain = 0.5", Unread, "only gives values")]
    [InlineData("v = vP", Unread, "`v_sun` and `v_rain`")]
    [InlineData("v_sun + v_snow = 1", Unread, "snow")]
    [InlineData("v_sun * v_rain = 3/16", Unread, "linear")]
    [InlineData("v_sun + v_rain", Unread, "not an equation")]
    [InlineData("v_sun >= 0", Unread, "not an equation")]
    [InlineData("(v_sun = 3 v_rain", Unread, "brackets")]
    [InlineData("", Unread)]
    public void Balance_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Weather, typed, verdict, words);

    // 17/53 is 0.3208, and v1/v0 is 53/51 = 1.0392.
    [Theory]
    [InlineData("v0 = 0.667 v0 + 0.321 v1; v1 = 0.333 v0 + 0.679 v1; v0 + v1 = 1", Right)]
    [InlineData("0.3333333333333333 v0 = 0.32075471698113206 v1; v0 + v1 = 1", Right)]
    [InlineData("v1 = 1.04 v0; v0 + v1 = 1", Right)]
    [InlineData("v0 = 0.67 v0 + 0.32 v1; v0 + v1 = 1", Close)]
    [InlineData("v0 = 0.667 v0 + 0.331 v1; v0 + v1 = 1", Wrong)]
    [InlineData("v1 = 1.14 v0; v0 + v1 = 1", Wrong)]
    [InlineData("v0 = 0.667 v0 + 0.321 v1; v1 = 0.333 v0 + 0.679 v1", Wrong, "normalisation")]
    public void RoundedCoefficients_AreJudgedByTheTolerance(string typed, string verdict, string words = "") =>
        Expect(Thirds, typed, verdict, words);

    [Theory]
    [InlineData("m0 = 0; m1 = 1 + 0.6 m0 + 0.4 m2; m2 = 1 + 0.6 m1 + 0.4 m3; m3 = 0", Right)]
    [InlineData("m₁ = 1 + 2/5 m₂; m₂ = 1 + 3/5 m₁", Right)]
    [InlineData("k_0 = k_3 = 0; 5k_1 - 2k_2 = 5; k_2 = 0.6(1 + k_1) + 0.4(1 + k_3)", Right)]
    [InlineData("E[1] = 1 + .4E[2]; E[2] = 1 + .6E[1]", Right)]
    [InlineData("mu1 = 1 + .4 mu2; mu2 = 1 + .6 mu1", Right)]
    [InlineData("m1 = 1 + 0.6 m0 + 0.4 m2; m2 = 1 + 0.6 m1", Wrong, "none says what `m_0` is")]
    [InlineData("m1 = 0.4 m2; m2 = 0.6 m1", Wrong, "`m1 = 0.4 m2` is false")]
    [InlineData("m0 = 1; m1 = 1 + 0.4 m2; m2 = 1 + 0.6 m1", Wrong, "`m0 = 1` is false")]
    [InlineData("m1 = 1 + 0.4 m2", Wrong, "do not yet determine")]
    [InlineData("m1 = 1 + 0.4 m4", Unread)]
    public void MeanTimes_AreJudged(string typed, string verdict, string words = "") =>
        Expect(Duration, typed, verdict, words);

    [Theory]
    [InlineData("h1 = 3/5 + 2/5 h2; h2 = 3/5 h1", Right)]
    [InlineData("h0 = 1, h3 = 0, h1 = .6 h0 + .4 h2, h2 = .6 h1 + .4 h3", Right)]
    [InlineData("h0 = 1, h3 = h3, h1 = .6 h0 + .4 h2, h2 = .6 h1 + .4 h3", Wrong, "`h_3`")]
    [InlineData("h1 = 2/5 h2; h2 = 3/5 h1 + 2/5", Wrong, "false")]
    public void Hitting_IsJudged(string typed, string verdict, string words = "") =>
        Expect(Ruin, typed, verdict, words);

    [Theory]
    [InlineData("2λv0 = μv1; λv1 = μv2; v0 + v1 + v2 = 1", Right)]
    [InlineData("2 lambda pi0 = mu pi1; (lambda+mu) pi1 = 2 lambda pi0 + mu pi2; pi0 + pi1 + pi2 = 1", Right)]
    [InlineData(@"p_1 = \frac{2\lambda}{\mu} p_0; p_2 = 2(λ/μ)^{2} p_0; p_0 + p_1 + p_2 = 1", Right)]
    [InlineData("v1 = 2λ/μ v0; v2μ = v1λ; v0 + v1 + v2 = 1", Right)]
    [InlineData("λv0 = μv1; λv1 = μv2; v0 + v1 + v2 = 1", Wrong, "`λv0 = μv1` is false")]
    [InlineData("2λv0 = μv1; λv1 = μv2; v0 + ... + v2 = 1", Right)]
    [InlineData("2ρ v0 = v1", Unread, "\"ρ\"")]
    public void SymbolicCoefficients_AreJudged(string typed, string verdict, string words = "") =>
        Expect(Machines, typed, verdict, words);

    [Fact]
    public void Coefficient_MayUseTheQuestionsParameters() =>
        Expect(Asking(HittingOf(Game, 0)).Parameter("p", 0.4), "h1 = 1 - p + p h2; h2 = (1 - p) h1", Right);

    [Fact]
    public void TypedKey_MayHaveBareUnknownsOrAwkwardNames()
    {
        string[] list = ["y = 1 + px", "x - y = 1"];
        Expect(Asking("x = 1 + y; y = 1 + p x").AnyEquations(["x", "y"]), list, Right);

        var pairs = Asking(BalanceOf(Chain.Discrete("[0 1; 1/2 1/2]", [(0, 1), (1, 0)])));
        Expect(pairs, "2 v(0,1) = v_{1,0}; v01 + v(1, 0) = 1", Right);
        var phrases = Asking(BalanceOf(Chain.Discrete("[0 1; 1/2 1/2]", ["in work", "out of work"])));
        Expect(phrases, "2 v_in_work = v(out of work); v[in work] + v_out_of_work = 1", Right);
        Expect(Asking(BalanceOf(Chain.Discrete("[2/3 1/3; 1/7 6/7]").ToDouble())), "v0/3 = v1/7; v0 + v1 = 1", Right);
    }

    [Theory]
    [InlineData("v0 = v1; v0 = 1 + v1", "contradict")]
    [InlineData("v0 = 1", "No equation has the unknown `v_1`")]
    public void Key_ThatCannotBeUsed_IsReportedToItsAuthor(string key, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<MarkovException>(() => Asking(key).AnyEquations([0, 1], "v").Key).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void RandomEquations_AreTrueJustIfTheSolversAnswerSatisfiesThem()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var size = random.Next(3, 6);
            int[][] counts =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(_ => Enumerable.Range(0, size).Select(_ => random.Next(1, 5)).ToArray()),
            ];
            Chain<Fraction> chain =
                seed % 2 == 0 ? Chain.Discrete(counts, normalize: true) : Chain.Continuous(counts, fillDiagonal: true);
            var hitting = chain.Hitting(0);

            Try(random, Asking(BalanceOf(chain)), [.. chain.Stationary().Vector]);
            Try(
                random,
                Asking(MeanTimesOf(chain, 0)),
                [.. chain.States.Select(state => hitting.MeanTime[state].Value)]
            );
        }
    }

    // A matrix whose diagonal outweighs the rest of its row is invertible, so these equations have one solution.
    private static void Try(Random random, Question question, Fraction[] solution)
    {
        string Through(int row, Fraction shift)
        {
            int[] factors = [.. solution.Select((_, j) => j == row ? 50 : random.Next(1, 9))];
            var value = factors.Zip(solution).Aggregate(shift, (sum, term) => sum + (term.First * term.Second));
            return $"{string.Join(" + ", factors.Select((factor, j) => $"{factor} x{j}"))} = {value}";
        }

        string[] system = [.. solution.Select((_, row) => Through(row, 0))];
        var wrong = Through(0, Frac(1, 1000));

        Expect(question, system, Right);
        Expect(question, system.Append(Through(1, 0)).Reverse().ToArray(), Right);
        Expect(question, system[1..], Wrong, "is true, but");
        Expect(question, system.Append(wrong).ToArray(), Wrong, $"`{wrong}` is false");
    }

    [Fact]
    public void Typing_AtRandom_NeverThrows()
    {
        string[] pieces =
        [
            "v0",
            "v_1",
            "v",
            "=",
            "=",
            "+",
            "-",
            "/",
            "^",
            "0",
            "0.333",
            "1e400",
            "1.5e-99",
            ".",
            ",",
            ";",
            "(",
            ")",
            "{",
            "\\frac",
            "λ",
            "Ξ_0",
            " ",
            "sum ",
            "$",
        ];
        for (var seed = 0; seed < 3000; seed++)
        {
            var random = new Random(seed);
            var text =
                $"{string.Concat(random.GetItems(pieces, random.Next(1, 5)))} = {string.Concat(random.GetItems(pieces, random.Next(1, 5)))}";
            Assert.NotEqual(Outcome.Right, Judge(Thirds, text).Outcome);
        }
    }
}
