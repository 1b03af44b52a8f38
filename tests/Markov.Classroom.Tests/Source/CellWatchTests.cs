using Markov.Cells;

namespace Markov.Classroom.Tests;

/// <summary>What a host puts into a cell shows the cards that it drops, and changes nothing else.</summary>
public class CellWatchTests
{
    private const string Check = "Check(\"stationary#1\", 0.5)";

    [Theory]
    [InlineData($"{Check};", 1)]
    [InlineData($"{Check}; // done\n", 1)]
    [InlineData($"{Check}; {Check}; var after = 1;", 2)]
    [InlineData($"{Check}; {Check}", 1)]
    [InlineData($"for (var i = 0; i < 3; i++) {Check};", 3)]
    [InlineData($"if (Environment.ProcessorCount == 0) {Check};", 0)]
    [InlineData($"void Try() => {Check}; ¶ Try(); Try();", 2)]
    [InlineData($"new List<int> {{ 1, 2 }}.ForEach(i => {Check});", 2)]
    [InlineData($"Markov.Exercises.Course.{Check};", 1)]
    [InlineData("Hint(\"stationary#1\"); Solution(\"stationary#1\"); Progress(1); Practice(3); PracticeTopics();", 5)]
    [InlineData("Student(\"a\"); Given(\"n\"); FromBank(\"q\", \"stationary\"); Answer(\"q\", 1); Answers();", 5)]
    [InlineData("dynamic d = 0.5; Check(\"stationary#1\", d);", 1)]
    [InlineData($"int F() {{ switch (7/2) {{ case 3: return 1; }} }} {Check};", 1)]
    [InlineData(Check, 0)]
    [InlineData($"display({Check}); {Check}.Display();", 0)]
    [InlineData($"var v = {Check}; v = {Check}; _ = {Check}; {Check}.IsRight", 0)]
    [InlineData($"new[] {{ 1 }}.Select(i => {Check}).ToList();", 0)]
    [InlineData("int Check(string id, int n) => n; Check(\"mine\", 1); Marking(\"q\");", 0)]
    public void Statement_ThatDropsACard_ShowsItOnce(string cells, int shown) =>
        Assert.Equal(shown, WatchedNotebook.Run(cells).Shown.Count);

    [Theory]
    [InlineData("string F(byte b) => \"byte\"; string F(object o) => \"object\"; F(9/2)", "byte")]
    [InlineData("string F(byte? b) => \"byte\"; string F(object o) => \"object\"; F(9/2 + 1)", "byte")]
    [InlineData("DayOfWeek day = 1/2; day", "Sunday")]
    [InlineData("int F(int n = 9/2) => n switch { 9/2 => 1, > 11/2 => 2, _ => 0 }; F()", "1")]
    [InlineData("enum E { A = 9/2 } ¶ new int[5/2] { (int)E.A, 1 }[0]", "4")]
    [InlineData("int F() { while (1/2 == 0) { return 7; } } F()", "7")]
    [InlineData("var n = 9; $\"{n/2,5/2:D1}|{n / 4}\"", " 4|2")]
    [InlineData("System.Linq.Expressions.Expression<Func<int, int>> e = n => n / 2; e.Body", "(n / 2)")]
    [InlineData(
        "string F(int n, [System.Runtime.CompilerServices.CallerArgumentExpression(\"n\")] string s = \"\") => s; F(9/2)",
        "9/2"
    )]
    [InlineData("int F([System.Runtime.CompilerServices.CallerLineNumber] int n = 0) => n;\nvar h = 9\n/2;\nF()", "4")]
    [InlineData("var i = 9; var q = i++ / i-- / -(1/2 + 1); (q, i)", "(0, 9)")]
    [InlineData("int? a = null; short s = 9; s /= 2; (a / 2, s, 7UL / (uint)s, 'c' / 2)", "(, 4, 1, 49)")]
    [InlineData("var z = 0; 1 / z", "System.DivideByZeroException")]
    [InlineData("var m = -1; int.MinValue / m", "System.OverflowException")]
    [InlineData("var Markov = 9; var CellWatch = 2; Markov / CellWatch", "4")]
    [InlineData("var n = 9; again: n /= 2; if (n > 1) goto again; n", "1")]
    [InlineData("(from n in new[] { 9, 5 } let h = n / 2 where h > 5/2 select h).Sum()", "4")]
    [InlineData("dynamic d = 9; d / 2", "4")]
    [InlineData(
        "class N { public N Next; public int V; } ¶ var z = 0; var h = 1 / z; N n = n.Next; n.V = h;",
        "System.DivideByZeroException"
    )]
    public void Cell_WithItsInsertions_GivesWhatItGivesWithout(string cells, string expected)
    {
        Assert.Equal(expected, $"{WatchedNotebook.Run(cells, isWatched: false).Value}");
        Assert.Equal(expected, $"{WatchedNotebook.Run(cells).Value}");
    }

    [Theory]
    [InlineData($"var h = 9/2; {Check}; nope")]
    [InlineData("var n = 9; var h = n / 0;")]
    [InlineData("Check(\"q\", (a: 9/2, b:")]
    [InlineData("Check(9/2);")]
    [InlineData($"var h = 9.0 / 2; {Check}")]
    public void Cell_WithAnErrorOrNothingToWatch_IsLeftAsTyped(string source)
    {
        var typed = WatchedNotebook.Read(source);
        var cell = new CellHistory().Watch(typed);

        Assert.Same(typed, cell.Compilation);
        Assert.Equal(source, cell.Source);
    }

    [Theory]
    [InlineData("loans/months", "4.5")]
    [InlineData("loans/months", "Frac(9, 2)")]
    [InlineData("loans/months", "\"9/2\"")]
    [InlineData("dry-country/stationary", "(0.75, 0.25)")]
    [InlineData("dry-country/stationary", "new[] { 0.75, 0.25 }")]
    public void Check_OfADynamicValue_FindsItsOverload(string id, string value) =>
        Assert.Equal(true, WatchedNotebook.Run($"dynamic d = {value}; Check(\"{id}\", d).IsRight").Value);

    [Fact]
    public void Cell_WithMoreCallsThanCanBeFollowed_StillRunsAndShows()
    {
        var functions = Enumerable
            .Range(1, 30)
            .Select(i => $"int F{i}(int n) => n < 99 ? n : F{i - 1}(n) + F{i - 1}(n);");
        var run = WatchedNotebook.Run($"int F0(int n) => n / 2; {string.Concat(functions)} Answer(\"q\", F30(9));");

        Assert.Equal("9", Assert.Single(run.Answers).ToString());
        Assert.Single(run.Shown);
    }

    [Fact]
    public void Divisor_UnderADouble_KeepsTheFraction() => Assert.Equal(4.5, 9.0 / CellWatch.Divisor(2, site: 1));

    [Fact]
    public void LeanSource_OfANotebook_WatchesOnlyWhatReachesAnAnswer()
    {
        var history = new CellHistory();
        var cell = history.Watch(WatchedNotebook.Read("var n = 9;\nvar other = n / 4;\nAnswer(\"q\", n / 2)"));
        var lines = history.LeanSource(cell).Split('\n');

        Assert.Equal("var other = n / 4;", lines[1]);
        Assert.Contains(nameof(CellWatch.Divisor), lines[2], StringComparison.Ordinal);
    }
}
