using System.Globalization;

namespace Markov.Exercises.Tests;

/// <summary>Seeded random text. A failure names the text, and comes back on every run.</summary>
public class FuzzTests
{
    private const double X = 0.75;

    private static readonly int Rounds = Sweep.Size(sample: 400, full: 10_000);
    private static readonly Dictionary<string, Fraction> Point = new() { ["x"] = Frac(3, 4) };

    private static readonly string[] Pieces = (
        @"0 1 2 9 10 0.5 0.333 1e9 1e-400 99999 . , e i π n t λ lambda x_1 C exp ln log log10 log_ sqrt sin cosh min "
        + @"binom choose Math. Pow floor + - − * ** / ^ ! % ( ( ) ) [ ] { } | _ = ≈ ² ⁿ ⁻ ₁ ½ √ ∛ ⌊ ⌋ $ \ \frac \sqrt "
        + @"\binom \left( \right) \cdot \lambda \text{ \, \choose for ≥ 𝜆 µ"
    )
        .Split(' ')
        .Append(" ")
        .Append("\0")
        .Append("\ud800")
        .ToArray();

    [Fact]
    public void AnyText_GetsAVerdict()
    {
        Question[] questions = [Judged.Key(0.5), Judged.Key("λ^n e^(-t)")];
        for (var seed = 0; seed < 10 * Rounds; seed++)
        {
            var draw = new Draw(seed);
            var text = string.Concat(Enumerable.Range(0, draw.Between(1, 9)).Select(_ => draw.Pick(Pieces)));
            var error = Record.Exception(() => (Judged.By(draw.Pick(questions), text), Symbolic.TryParse(text, out _)));
            Assert.True(error is null, $"{text}: {error}");
        }
    }

    [Fact]
    public void RandomFormula_InEachNotation_HasTheValueThatDoublesGive()
    {
        for (var seed = 0; seed < Rounds; seed++)
        {
            var sample = Grow(new Draw(seed), depth: 3);
            var written = new TypedFormula(sample.Plain, null).Source;
            foreach (var text in new[] { sample.Plain, sample.Code, sample.Latex, written })
            {
                var value = Evaluator.At(new TypedFormula(text, null).Tree, Point).Ball.ToFraction().ToDouble();
                Assert.True(Math.Abs(value - sample.Value) <= 1e-8 * (1 + Math.Abs(value)), $"{text} gives {value}");
            }
        }
    }

    [Fact]
    public void RandomFormula_EqualsItsRewriting_AndNotItsNeighbour()
    {
        for (var seed = 0; seed < Rounds / 8; seed++)
        {
            var sample = Grow(new Draw(seed), depth: 2);
            var question = Judged.Key($"e^(-x) + {sample.Plain}", "x > 0");
            Judged.As("Right", question, $"cosh(x) + {sample.Code} - sinh(x)");
            Judged.As("Wrong", question, $"e^(-x) + {sample.Plain} + x e^(-50x)/10^9");
        }
    }

    [Theory]
    [InlineData("(", "", 100_000, "50 levels")]
    [InlineData("√", "2", 100_000, "50 levels")]
    [InlineData("ln ", "2", 50_000, "50 levels")]
    [InlineData(@"\frac", "12", 30_000, "50 levels")]
    [InlineData("2^", "2", 50_000, "50 levels")]
    [InlineData("sin(t)+", "1", 20_000, "too long a formula")]
    [InlineData("e^t+", "1", 300, "too long a formula")]
    [InlineData("n!+", "1", 30, "too long a formula")]
    [InlineData("t+", "1", 150_000, "200,000 characters")]
    [InlineData("t=", "1", 1000, "chain of equalities")]
    public void HugeText_IsRefusedAtALimit(string piece, string end, int times, string limit)
    {
        var text = string.Concat(Enumerable.Repeat(piece, times)) + end;
        var refusal = Assert.Throws<ShapeException>(() => Expressions.Read(text, isDue: true, scope: null));
        Assert.Contains(limit, refusal.Message, StringComparison.Ordinal);
    }

    private static Sample Grow(Draw draw, int depth)
    {
        if (depth == 0)
        {
            var whole = draw.Between(1, 9);
            var digit = whole.ToString(CultureInfo.InvariantCulture);
            return draw.Pick<Sample>(
                new(digit, digit, digit, whole),
                new("x", "x", "x", X),
                new("π", "Math.PI", @"\pi", Math.PI)
            );
        }

        var ((a, b, c, u), (p, q, r, v)) = (Grow(draw, depth - 1), Grow(draw, depth - 1));
        return draw.Pick<Sample>(
            new($"({a} + {p})", $"({b}+{q})", $@"\left({c} + {r}\right)", u + v),
            new($"({a} − {p})", $"({b}-{q})", $@"\left[{c} - {r}\right]", u - v),
            new($"({a})({p})", $"({b}*{q})", $@"{{{c} \cdot {r}}}", u * v),
            new($"({a}/(1 + ({p})²))", $"({b}/(1+({q})**2))", $@"\frac{{{c}}}{{1 + {{{r}}}^2}}", u / (1 + (v * v))),
            new($"e^(−|{a}|)", $"Math.Exp(-Math.Abs({b}))", $@"e^{{-\lvert {c} \rvert}}", Math.Exp(-Math.Abs(u))),
            new(
                $"ln(1 + ({a})^2)",
                $"np.log(1+pow({b},2))",
                $@"\ln\left(1 + {{{c}}}^{{2}}\right)",
                Math.Log(1 + (u * u))
            ),
            new($"√(2 + sin({a}))", $"sqrt(2+Math.Sin({b}))", $@"\sqrt{{2 + \sin({c})}}", Math.Sqrt(2 + Math.Sin(u))),
            new($"arctan({a})", $"math.atan({b})", $@"\arctan{{{c}}}", Math.Atan(u)),
            new($"2^(cos({a}))", $"Math.Pow(2, cos({b}))", $@"2^{{\cos({c})}}", Math.Pow(2, Math.Cos(u)))
        );
    }

    private sealed record Sample(string Plain, string Code, string Latex, double Value);
}
