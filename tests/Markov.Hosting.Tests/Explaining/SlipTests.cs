namespace Markov.Hosting.Tests;

/// <summary>Code that compiles but misleads gets a note, and code that means what it says gets none.</summary>
public class SlipTests
{
    [Theory]
    [InlineData("2^10", "`2^10` gives 8", "Math.Pow(2, 10)")]
    [InlineData("1/2^n", "not a power", "1/Math.Pow(2, n)")]
    [InlineData("int k = 2*n^2;", "not a power", "double k = 2*Math.Pow(n, 2);")]
    [InlineData("1/2", "`1/2` gives 0", "1.0/2")]
    [InlineData("9/2", "`9/2` gives 4", "9.0/2")]
    [InlineData("double q = 1/3;", "`1/3` gives 0", "double q = 1.0/3;")]
    [InlineData("Fraction q = 4/3;", "`4/3` gives 1", "Fraction q = Frac(4, 3);")]
    [InlineData("var mean = hits / runs;", "was 7 / 20, and gave 0", "var mean = (double)hits / runs;")]
    [InlineData("var mean = hits / 1000;", "was 7 / 1000, and gave 0", "var mean = hits / 1000.0;")]
    [InlineData(
        "Console.WriteLine($\"{runs / n}\");",
        "was 20 / 3, and gave 6",
        "Console.WriteLine($\"{(double)runs / n}\");"
    )]
    [InlineData(
        "double Mean(int a, int b) => a / b;",
        "gives a whole number",
        "double Mean(int a, int b) => (double)a / b;"
    )]
    [InlineData("p * (3/2)", "`3/2` gives 1", "p * (3.0/2)")]
    [InlineData(
        "Chain.Discrete([[1/2, 1/2], [1, 0]])",
        "`1/2` gives 0",
        "Chain.Discrete([[Frac(1, 2), Frac(1, 2)], [1, 0]])"
    )]
    [InlineData(
        "Chain.Continuous([[-3/2, 3/2], [1, -1]])",
        "`-3/2` gives -1",
        "Chain.Continuous([[Frac(-3, 2), Frac(3, 2)], [1, -1]])"
    )]
    [InlineData(
        "Chain.Continuous((0, 1, 3/2), (1, 0, 2))",
        "`3/2` gives 1",
        "Chain.Continuous((0, 1, Frac(3, 2)), (1, 0, 2))"
    )]
    [InlineData(
        "Chain.BirthDeath(3, k => 5/2, k => 1)",
        "`5/2` gives 2",
        "Chain.BirthDeath(3, k => Frac(5, 2), k => 1)"
    )]
    [InlineData("Queues.MM1(3/2, 2)", "`3/2` gives 1", "Queues.MM1(Frac(3, 2), 2)")]
    [InlineData("RepairableSystem.Series(2, 1, 5/2)", "`5/2` gives 2", "RepairableSystem.Series(2, 1, Frac(5, 2))")]
    [InlineData("oz.Distribution(1/4, 3/4)", "`1/4` gives 0", "oz.Distribution(Frac(1, 4), Frac(3, 4))")]
    [InlineData("oz.Stationary", "round brackets", "oz.Stationary()")]
    [InlineData("100% - p", "percentages", "1.0 - p")]
    [InlineData("n <- 5", "stores nothing", "n = 5")]
    [InlineData("Console.Write(\"\", n);", "left out", "Console.Write(string.Join(\" \", \"\", n));")]
    [InlineData("5!/(2!*3!)", "no factorial", null)]
    [InlineData("var ways = n!;", "no factorial", null)]
    [InlineData("xs.Append(3);", "changes nothing", null)]
    [InlineData("Console.Write(\"%.3f\", p);", "{x:F3}", null)]
    [InlineData("Console.Write(\"p is {p}\");", "begins with `$`", "Console.Write($\"p is {p}\");")]
    [InlineData("Console.Write(xs);", "list's type", "display(xs);")]
    [InlineData("var k = runs / 4; if (k > 9); { }", "semicolon ends", null)]
    public void Slip_ThatCompiles_IsNotedAndMended(string cell, string cause, string? rewrite)
    {
        var note = Assert.Single(BeginnerNotebook.Run(cell).Notes);

        Assert.Contains(cause, note.Cause, StringComparison.Ordinal);
        Assert.Equal(rewrite, note.Rewrite);
    }

    [Theory]
    [InlineData("xs[n / 2]")]
    [InlineData("var middle = n / 2;")]
    [InlineData("int each = runs / n;")]
    [InlineData("var each = runs / n; for (var i = 0; i < each; i++) { }")]
    [InlineData("var share = runs / (n + 1); share")]
    [InlineData("double share = runs / (n + 1);")]
    [InlineData("oz.Power(n / 2)")]
    [InlineData("Chain.Walk(hits, k => half, k => half).DistributionAfter(1, from: hits / 2)")]
    [InlineData("Chain.Discrete(Enumerable.Range(0, 4), k => [(k / 2, half), (3, half)])")]
    [InlineData("counts.Take(n / 2).Sum()")]
    [InlineData("(hits / 2, hits % 2)")]
    [InlineData("Math.Floor((double)(hits / 2))")]
    [InlineData("while (n > 0) { n /= 2; }")]
    [InlineData("var flipped = n ^ (1 << 2);")]
    [InlineData("var one = (n > 1) ^ (p > 1); var last = xs[^1];")]
    [InlineData("n = n ^ 1;")]
    [InlineData("var groups = (runs + n - 1) / n; groups")]
    [InlineData("hits % -2")]
    [InlineData("int? maybe = 1; var sure = maybe!.Value; var first = xs!;")]
    [InlineData("xs.Append(3)")]
    [InlineData("counts.Reverse();")]
    [InlineData("Console.Write(\"{rain} {n, p} P^{n}\");")]
    [InlineData("Console.Write(\"ab\".ToCharArray());")]
    [InlineData("Console.Write(\"{0}\", \"\");")]
    public void Code_ThatMeansWhatItSays_HasNoNote(string cell)
    {
        var run = BeginnerNotebook.Run(cell);

        Assert.Null(run.Error);
        Assert.Empty(run.Notes);
    }

    [Theory]
    [InlineData("Console.Write(1 / 2); Console.Write(1.0 / 2);", 0)]
    [InlineData("Console.Write(1 / 2); Frac(1, 2)", 0)]
    [InlineData("Console.Write($\"{hits / runs} and {(double)hits / runs}\");", 0)]
    [InlineData("(7 / 2, 7 / 2.0)", 0)]
    [InlineData("Console.Write(1 / 3); Console.Write(1.0 / 2);", 1)]
    [InlineData("Console.Write(3 / 2); Frac(2, 3)", 1)]
    [InlineData("Console.Write(1 / 2); Console.Write(1 / 2);", 1)]
    [InlineData("Console.Write(1 / 2); var q = 1.0 / 2;", 1)]
    [InlineData("Console.Write(1 / 2); Frac(1, 2);", 1)]
    [InlineData("Console.Write(1 / 2 * p); Console.Write(1.0 / 2);", 1)]
    [InlineData("double q = 1 / 2; Console.Write(1.0 / 2);", 1)]
    public void Quotient_PrintedBesideItsRightForm_IsTheOnlyOneWithoutANote(string cell, int notes)
    {
        var run = BeginnerNotebook.Run(cell);

        Assert.Null(run.Error);
        Assert.Equal(notes, run.Notes.Count);
    }

    [Fact]
    public void Warning_AfterAnInsertion_IsMarkedWhereItWasTyped() =>
        Assert.Equal(
            "At line 1:\n    int k = runs / n; if (k > 9); { }\n                                ^",
            $"{BeginnerNotebook.Run("int k = runs / n; if (k > 9); { }").Notes[0].Lines[0]}"
        );

    [Theory]
    [InlineData("Chain.Discrete([[1/2, 1/2], [1/4, 3/4]])")]
    [InlineData("Chain.Discrete([[1/2, 1/2], [1, 0]])")]
    [InlineData("Chain.Discrete((0, 1, 1/2), (0, 0, 1/2), (1, 0, 1))")]
    [InlineData("oz.Distribution(1/2, 1/2)")]
    public void Chain_OfLostFractions_IsToldOfTheDivision(string cell) =>
        Assert.Matches(
            @"^[^:]*not 1\. If you wrote a division(?!.*(Continuous|HeadCount))",
            BeginnerNotebook.Run(cell).Error!.Cause
        );

    [Theory]
    [InlineData(
        "Chain.Discrete(\"[1-p p; q 1-q]\")",
        "var p = Symbol(\"p\"); var q = Symbol(\"q\"); Chain.Discrete(\"[1-p p; q 1-q]\", p, q)"
    )]
    [InlineData("Chain.Continuous(\"[-λ λ; mu1 -mu1]\")", null)]
    [InlineData("Chain.Discrete(\"[1-p p; 1 0]\", states: [\"a\", \"b\"])", null)]
    [InlineData("Chain.FromBalanceEquations(\"λ v0 = μ v1; μ v1 = λ v0\")", null)]
    [InlineData("Chain.FromRateTable(\"[1-a a; b 1-b]\")", null)]
    [InlineData("oz.Distribution(\"p 1-p\")", null)]
    public void Text_WithSymbols_IsGivenAFormThatRuns(string cell, string? expected)
    {
        var form = BeginnerNotebook.Run(cell).Error!.Cause.Split('`')[^2];
        var run = BeginnerNotebook.Run($"var chain = oz; {form}");

        Assert.Equal(expected ?? form, form);
        Assert.Null(run.Error);
        Assert.Equal([typeof(Symbolic)], run.Value!.GetType().GenericTypeArguments);
    }
}
