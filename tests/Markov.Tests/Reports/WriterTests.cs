using System.Text.RegularExpressions;
using static Markov.Shorthand;

namespace Markov.Tests;

public partial class WriterTests
{
    private static readonly Formula X = new Formula.Identifier("x");

    [Theory]
    [InlineData("a_b$", @"a\_b\$")]
    [InlineData("<script>", "$<$script$>$")]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("50% & #1", @"50\% \& \#1")]
    [InlineData("a^b~c", @"a\textasciicircum{}b\textasciitilde{}c")]
    [InlineData("two\n\nlines", "two  lines")]
    [InlineData("a--b", "a-{}-b")]
    [InlineData("λμ", @"$\lambda \mu$")]
    [InlineData("$λ$", @"\$$\lambda$\$")]
    [InlineData("été 🌧", "été 🌧")]
    public void Latex_UsersText_StaysText(string name, string expected)
    {
        Assert.Equal($@"\text{{{expected}}}", Formula.Of((State)name).ToLatex());
        Assert.Equal(expected, new Report([new Block.Paragraph($"{(State)name}")]).ToLatex());
    }

    [Fact]
    public void Formula_IsWrittenAsTextAndAsLatex()
    {
        (Formula Formula, string Text, string Latex)[] cases =
        [
            (Formula.Of(Frac(-1, 2)), "−1/2", @"- \frac{1}{2}"),
            (Formula.Of(Frac(1, 2), X), "(1/2)x", @"\frac{1}{2} x"),
            (Formula.Of(2.5e-7), "2.5×10⁻⁷", @"2.5 \times {10}^{- 7}"),
            (Formula.Of(Extended<double>.Infinity), "∞", @"\infty"),
            (new Formula.Ratio(Formula.Of(1, "+", X), Formula.Of(2, X)), "(1 + x)/(2x)", @"\frac{1 + x}{2 x}"),
            (new Formula.Power(X, Formula.Of(Frac(1, 2))), "x^(1/2)", @"{x}^{\frac{1}{2}}"),
            (new Formula.Subscript(X, Formula.Of((State)"sun")), "x[sun]", @"{x}_{\text{sun}}"),
            (Formula.Of(new Formula.Root(Formula.Of(3)), X), "(√3)x", @"\sqrt{3} x"),
            (Formula.Of(new Formula.Identifier("cos"), new Formula.Fenced(X)), "cos(x)", @"\cos \left( x \right)"),
            (new Formula.Fenced(X, "{", ""), "{x", @"\left\{ x \right."),
            (new Formula.Identifier("𝑥"), "𝑥", @"\mathrm{\text{𝑥}}"),
            (
                new Formula.Matrix([
                    [X, X],
                    [X, X],
                ]),
                "[x, x; x, x]",
                "\\begin{bmatrix} x & x \\\\\nx & x \\end{bmatrix}"
            ),
        ];
        Assert.All(cases, item =>
            Assert.Equal((item.Text, item.Latex), (item.Formula.ToString(), item.Formula.ToLatex()))
        );
    }

    [Fact]
    public void Latex_MatrixTooWideForBmatrix_IsAnArray() =>
        Assert.StartsWith(
            @"\left[ \begin{array}{ccccccccccc}",
            new Formula.Matrix([
                [.. Enumerable.Repeat(X, 11)],
            ]).ToLatex()
        );

    [Fact]
    public void Latex_LineStartingWithABracket_IsNotAnArgumentOfTheBreak() =>
        Assert.Contains("\\\\\n{}[ x", new Report([new Block.Equations(X, Formula.Of("[", X))]).ToLatex());

    [Fact]
    public void Latex_FormulasThatTouch_ShareTheirDollarSigns() =>
        Assert.Equal(@"$2 x \lambda$.", new Report([new Block.Paragraph($"{2}{X}λ.")]).ToLatex());

    [Fact]
    public void Table_IsWrittenAsTextAndAsLatex()
    {
        var table = new Report([
            new Table(
                ["state", "p"],
                [
                    [(State)"a&b", Frac(1, 3)],
                    [(State)"c", null],
                ]
            ),
        ]);
        Assert.Equal("state  p\na&b    1/3 (0.3333)\nc", table.ToString());
        Assert.Equal(
            "\\[\n\\begin{array}{l|c}\n\\text{state} & \\text{p} \\\\ \\hline\n\\text{a\\&b} & \\frac{1}{3} "
                + "\\\\\n\\text{c} & \n\\end{array}\n\\]",
            table.ToLatex()
        );
    }

    [Theory]
    [InlineData("a_b$", "<script>")]
    [InlineData(@"\evil{", "} 100% #")]
    public void Latex_ResultsWithHostileNames_AreBalancedAndRunNoCommandOfTheirs(string first, string second)
    {
        var discrete = Chain.Discrete("[1/2 1/2; 0 1]", [first, second]);
        var continuous = Chain.Continuous((first, second, Symbol("λ")), (second, first, Symbol("mu_1")));
        Result[] results =
        [
            discrete,
            discrete.States,
            discrete.Classify(),
            discrete.Absorption(),
            discrete.Tree(first, 2),
            discrete.PowerFormula().Explain(),
            continuous,
            continuous.Stationary(),
            continuous.TransitionFormula().Explain(),
            continuous.DistributionFormula(first).ProbabilityOf(first, second),
        ];
        Assert.All(results.Select(result => Escaped().Replace(result.ToLatex(), " ")), latex =>
        {
            Assert.DoesNotMatch(@"\\evil|%|#|a_b|<script|\$\$", latex);
            Assert.Equal(latex.Count('{'), latex.Count('}'));
            Assert.Equal(0, latex.Count('$') % 2);
        });
    }

    [GeneratedRegex(@"\\[\\{}$%#&]")]
    private static partial Regex Escaped();
}
