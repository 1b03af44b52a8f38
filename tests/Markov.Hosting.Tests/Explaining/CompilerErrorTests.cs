using Markov.Cells;
using Markov.Exercises;

namespace Markov.Hosting.Tests;

/// <summary>A cell that does not compile is told one cause, and is offered only what its author meant.</summary>
public class CompilerErrorTests
{
    [Theory]
    [InlineData("beginner-cells.txt", 200)]
    [InlineData("more-beginner-cells.txt", 80)]
    public void Cells_OfABeginner_AreExplained(string table, int least)
    {
        var lines = File.ReadAllLines(Repository.PathTo("tests", "Markov.Hosting.Tests", "Explaining", table));
        string[][] rows = [.. lines.Select(line => line.Replace('⏎', '\n').Split(" ⟹ ")).Where(row => row.Length > 1)];
        string[] wrong = [.. rows.Select(Mismatch).OfType<string>()];

        Assert.InRange(rows.Length, least, int.MaxValue);
        Assert.True(wrong.Length == 0, $"{wrong.Length} of {rows.Length} are wrong:\n{string.Join("\n\n", wrong)}");
    }

    [Fact]
    public void Explanation_OfAnError_MarksThePlaceAndKeepsTheCompilersWords() =>
        Assert.Equal(
            """
            C# has no percentages: `%` gives the remainder after a division. Write the number as a decimal.
            At line 2:
                var r = 25%;
                        ^^^
            Try:
                var r = 0.25;
            (error CS1525: Invalid expression term ';')
            """.ReplaceLineEndings("\n"),
            $"{BeginnerNotebook.Compile("var a = 1;\r\n\tvar r = 25%;\r\n")}"
        );

    [Theory]
    [InlineData("Chain.Discrete(\"[1]\")", "`Chain` is part of the course, which is not loaded.")]
    [InlineData("Check(\"a\", 1)", "`Check` is part of the course, which is not loaded.")]
    [InlineData("Progress()", "`Progress` is part of the course, which is not loaded.")]
    [InlineData("Fraction f = 1;", "`Fraction` is part of the course, which is not loaded.")]
    [InlineData("oz.Stationary()", "The course is not loaded either.")]
    public void Name_WithoutTheFirstCell_AsksForIt(string cell, string cause)
    {
        var explanation = BeginnerNotebook.Compile(cell, isLoaded: false)!;

        Assert.Contains(cause, explanation.Cause, StringComparison.Ordinal);
        Assert.Contains("#!import setup.csx", explanation.Cause, StringComparison.Ordinal);
        Assert.Null(explanation.Rewrite);
    }

    [Fact]
    public void Name_FromACellThatFailed_QuotesThatCell()
    {
        var error = BeginnerNotebook.Run("var a = 1;⏎var rate = 25%; ¶ rate * 2").Error!;

        Assert.StartsWith("`rate` comes from a cell that did not compile", error.Cause, StringComparison.Ordinal);
        Assert.Equal("At line 2 of an earlier cell:\n    var rate = 25%;", $"{error.Lines[1]}");
    }

    [Fact]
    public void Name_ThatWasOnlyHalfOfOne_IsNotBlamedOnItsCell() =>
        Assert.Equal("xs.Average()", BeginnerNotebook.Run("var mean time = 4.0; ¶ mean(xs)").Error!.Rewrite);

    [Fact]
    public void Brace_ThatIsNeverClosed_IsFoundByItsIndentation()
    {
        const string Cell =
            "void F()\n{\n    while (n > 0)\n    {\n        if (n > 1)\n        {\n            n--;\n    }\n}";

        Assert.Equal(6, BeginnerNotebook.Compile(Cell)!.Lines[0].Number);
    }

    [Fact]
    public void Error_BesideAnotherThatCannotBeMended_IsMendedAndTheOtherIsNamed()
    {
        var explanation = BeginnerNotebook.Compile("var a = 25%;\nvar b = unknown;")!;

        Assert.Equal(("var a = 0.25;", "Line 2 has an error too."), (explanation.Rewrite, explanation.Advice));
    }

    // The values are worked by hand, from p = 0.25, x = 1.5 and n = 3.
    [Theory]
    [InlineData("2*p^2", 0.125)]
    [InlineData("-x**2", -2.25)]
    [InlineData("1/2**n", 0.125)]
    [InlineData("(1/2)**n", 0.125)]
    [InlineData("p^(1/2)", 0.5)]
    [InlineData("4p(1-p)^2", 0.5625)]
    [InlineData("1 − 25%", 0.75)]
    [InlineData("1/2 * p^2", 0.03125)]
    public void Rewrite_OfAFormula_HasItsValue(string cell, double value) =>
        Assert.Equal(value, BeginnerNotebook.Run(BeginnerNotebook.Compile(cell)!.Rewrite!).Value);

    [Fact]
    public void Line_ThatIsVeryLong_IsShownAroundItsMarker()
    {
        var shown =
            $"{BeginnerNotebook.Compile($"var a = {string.Concat(Enumerable.Repeat("1 + ", 300))}nope + 1;")!.Lines[0]}".Split(
                '\n'
            );

        Assert.InRange(shown[1].Length, 50, 120);
        Assert.Equal(
            shown[1].IndexOf("nope", StringComparison.Ordinal),
            shown[2].IndexOf('^', StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("xs.Select(a => xs.Select(b => xs.Select(c => c^2)))", 60, "This is not C#")]
    [InlineData("xs.Select(a => xs.Select(b => xs.Select(c => c^2)))", 1, "power")]
    [InlineData("xs.Select(c => c^2)", 60, "power")]
    public void Cell_OfNestedLambdasThatWasSlowToCompile_GetsOnlyTheCompilersWords(
        string cell,
        int seconds,
        string cause
    )
    {
        var explanation = BeginnerNotebook.CompileTaking(cell, TimeSpan.FromSeconds(seconds))!;

        Assert.Contains(cause, explanation.Cause, StringComparison.Ordinal);
        Assert.StartsWith("error CS0019", explanation.Original, StringComparison.Ordinal);
        Assert.Equal(cell, explanation.Lines[0].Text);
    }

    [Fact]
    public void FirstCellNames_HasEveryMemberOfCourse()
    {
        var members = typeof(Course).GetMembers().Where(member => member.DeclaringType == typeof(Course));
        var names = members
            .Where(member => member is not System.Reflection.MethodInfo { IsSpecialName: true })
            .Select(member => member.Name);

        Assert.Empty(names.Except(FirstCellNames.OfCourse));
    }

    private static string? Mismatch(string[] row)
    {
        var explanation = BeginnerNotebook.Compile(row[0]);
        var isRight =
            explanation?.Cause.Contains(row[1], StringComparison.Ordinal) == true
            && explanation.Rewrite == row.ElementAtOrDefault(2);
        return isRight
            ? null
            : $">>> {string.Join(" ⟹ ", row).Replace('\n', '⏎')}\n{explanation?.ToString() ?? "It compiles."}";
    }
}
