using Markov.Cells;
using Markov.Hosting;
using Microsoft.CodeAnalysis;

namespace Markov.Classroom.Tests;

/// <summary>Guards change nothing that valid code does, and no cell loses them needlessly.</summary>
public class GuardMeaningTests
{
    private const string Tree = "System.Linq.Expressions.Expression<Func<int, int>>";
    private const string Services = "System.Runtime.CompilerServices";

    [Theory]
    [InlineData("int F() { int x; while (true) { x = 3; break; } for (;;) return x; } F()", "3")]
    [InlineData("int F(string s) { int n; while (!int.TryParse(s, out n)) s = \"4\"; return n; } F(\"\")", "4")]
    [InlineData(
        "var s = 0; for (var i = 0; i < 3; i++) for (var j = 0; j < i; j++) if (j == 0) s++; else s += 10; s",
        "12"
    )]
    [InlineData("var s = 0; if (s == 1) while (s < 5) s++; else s = 9; s", "9")]
    [InlineData("var a = new int[1]; ref int At() => ref a[0]; At() = 6; a[0]", "6")]
    [InlineData("delegate ref int D(int[] a); D d = a => ref a[0]; var b = new[] { 1 }; d(b)++; b[0]", "2")]
    [InlineData(
        "int F() => throw new Exception(\"no\"); Func<int> f = () => throw null; try { F(); } catch (Exception e) { return e.Message; }",
        "no"
    )]
    [InlineData(
        "string F(Action a) => \"action\"; string F(Func<int> f) => \"func\"; var n = 0; F(() => n++) + F(() => log.Clear())",
        "funcaction"
    )]
    [InlineData(
        "var n = 0; async Task F() => await Task.FromResult(n++); await F(); await Task.Run(async () => await F()); n",
        "2"
    )]
    [InlineData(
        "async ValueTask<int> F() => await Task.FromResult(2); Task G() => Task.CompletedTask; await G(); await F()",
        "2"
    )]
    [InlineData(
        "async IAsyncEnumerable<int> F() { yield return new[] { 4 }.Sum(n => n); } await foreach (var n in F()) log.Add(n); log[0]",
        "4"
    )]
    [InlineData("IEnumerable<int> P { get { int G() => 3; yield return G(); } } P.Single()", "3")]
    [InlineData("Func<int, Func<int, int>> add = a => b => a / 2 + b; add(9)(1)", "5")]
    [InlineData(
        "var f = (int n = 2) => (half: n / 2, n); f().half + f.GetType().GetMethod(\"Invoke\").ReturnType.Name",
        "1ValueTuple`2"
    )]
    [InlineData(
        "Func<byte> f = () => 200; Func<int[]> g = () => [1]; Func<List<int>> h = () => new(); f() + g()[0] + h().Count",
        "201"
    )]
    [InlineData(
        "var n = 1; int Set(int k) => n = k; int Up() => n += 2; double D(int k) => k; Set(4) + Up() + D(1) / 2",
        "10.5"
    )]
    [InlineData(
        "string F(Func<int, byte> f) => \"byte\"; string F(Func<int, int> f) => \"int\"; F(n => 1) + F(n => (byte)n)",
        "intbyte"
    )]
    [InlineData("int F(int n) => n > 0 ? n / 2 : -n; F(9) + F(-1)", "5")]
    [InlineData("var _ = true; for (var i = 0; i < 2; i++) { } ¶ int F() => 1; F(); _", "True")]
    [InlineData("new[] { true }.Select(_ => _).Single()", "True")]
    [InlineData("bool F() { while (true) { bool _ = true; for (var i = 0; i < 1; i++) { } return _; } } F()", "True")]
    [InlineData("checked { return new[] { 1 }.Sum(n => n + 1); }", "2")]
    [InlineData($"{Tree} e = n => new[] {{ n }}.Sum(k => k); e.Body", "new [] {n}.Sum(k => k)")]
    [InlineData($"class Q {{ public object Select({Tree} e) => e; }} from n in new Q() select n + 1", "n => (n + 1)")]
    [InlineData(
        "(from a in new[] { 2, 1 } from b in new[] { a } join c in new[] { 1, 2 } on b equals c "
            + "let d = (a, c) orderby d.c, a group new { a } by a into g select g.Key + 0).First()",
        "1"
    )]
    [InlineData("$\"{from n in new[] { 1 } where n > 0 select n + 1 is var k}\".Length > 0", "True")]
    [InlineData(
        $"string F(Func<int, int> f, [{Services}.CallerArgumentExpression(\"f\")] string s = \"\") => s; F(n => n)",
        "n => n"
    )]
    [InlineData($"int L([{Services}.CallerLineNumber] int n = 0) // line\n=> // one\nn // two\n;\nL()", "5")]
    [InlineData("int F() =>\n#if NEVER\n1\n#else\n2\n#endif\n; F()", "2")]
    [InlineData(
        "class A { public int P { get => field; set => field = value * 2; } = 1; ~A() { for (var i = 0; i < 1; i++) { } } } new A { P = 2 }.P",
        "4"
    )]
    [InlineData(
        "readonly struct A(int n) { public static A operator /(A a, A b)=>a; public int N=>n; } (new A(3) / new A(1)).N",
        "3"
    )]
    [InlineData("interface I { int F() => 2; int G(); } class A : I { int I.G() => 1; } ((I)new A()).F()", "2")]
    [InlineData(
        "struct P { public int X; } class A { public P? P = new() { X = 1 }; public int X = new P().X; } new A().P?.X",
        "1"
    )]
    [InlineData("static int Twice(this int n) => 2 * n; unsafe int At(int* p) => *p; 4.Twice()", "8")]
    [InlineData(
        "try { try { throw new Exception(\"a\"); } catch { try { throw; } catch (IOException) { } } } "
            + "catch (Exception @if) when (@if.Message is var m) { return m; } class IOException : Exception;",
        "a"
    )]
    [InlineData("int F() { int x; try { } finally { x = 2; } return x; } F()", "2")]
    [InlineData("var Markov = 1; var System = 2; try { while (Markov < 4) Markov += System; } catch { } Markov", "5")]
    public void Cell_WithItsGuards_GivesWhatItGivesWithout(string cells, string expected)
    {
        Assert.Equal(expected, $"{new GuardedNotebook { IsGuarded = false }.Run(cells)}");
        Assert.Equal(expected, $"{new GuardedNotebook().Run(cells)}");
    }

    [Theory]
    [InlineData("for (var i = 0; i < 3; i++);\n{ }", "CS0642 0")]
    [InlineData("for (var i = 0; i < 3; i++);", "")]
    [InlineData("void F()\n{\nwhile (true) { }\nF();\n}", "CS0162 3")]
    [InlineData("int F() { int unused; return 1; }", "CS0168 0")]
    [InlineData(
        "#nullable enable\nstring? s = null; int F() => s.Length; var q = from n in \"a\" where n > 0 select n + 1;",
        "CS8602 1"
    )]
    [InlineData("async Task F() { await Task.Run(() => 1); try { } catch (Exception) { } finally { } }", "")]
    public void Cell_WithItsGuards_HasTheSameWarnings(string source, string expected)
    {
        var typed = GuardedNotebook.Read(source);
        var cell = new CellHistory().Watch(typed.WithOptions(typed.Options.WithWarningLevel(4)));

        Assert.NotEqual(source, cell.Source);
        Assert.Equal(expected, WarningsOf(cell.Typed.Compilation));
        Assert.Equal(expected, WarningsOf(cell.Compilation));
    }

    [Theory]
    [InlineData("var n = 1; if (n > 0) n++;")]
    [InlineData("while (nope) { }")]
    [InlineData("while (log is null) int n = 1;")]
    [InlineData("try { } catch (Exception) { } catch (ArgumentException) { }")]
    [InlineData("// <auto-generated>\nwhile (true) { }")]
    public void Cell_WithAnErrorOrNothingToGuard_IsLeftAsTyped(string source) =>
        Assert.Equal(source, new CellHistory().Watch(GuardedNotebook.Read(source)).Source);

    [Fact]
    public void LeanSource_HasNoGuards()
    {
        const string Source = "int F(int n) => n; try { while (F(1) > 1) ; } catch { } finally { }";
        var history = new CellHistory();

        Assert.Equal(Source, history.LeanSource(history.Watch(GuardedNotebook.Read(Source))));
    }

    [Fact]
    public void Guard_ThatDoesNotCompile_CostsNoOther()
    {
        // The student's name is that of the guard's own variable.
        var history = new CellHistory();
        var cell = history.Watch(GuardedNotebook.Read("int F(int __stackMark) { while (true) { } }\nint G() => G();"));

        Assert.NotNull(history.Fault);
        Assert.Equal(["Poll(0, 1)", "Enter(0, 2)"], GuardsIn(cell));
    }

    [Fact]
    public void Watching_ThatDoesNotCompile_CostsNoGuard()
    {
        var untouched = new CellHistory().Watch(GuardedNotebook.Read("while (true) { }"), guarded: false);
        var faults = new List<Exception>();
        var cell = new CellRewriter(untouched, faults.Add).Rewrite(
            [new(7, "nope ", 0)],
            GuardFinder.Candidates(untouched.Typed.SyntaxTree)
        );

        Assert.NotEmpty(faults);
        Assert.Equal(["Poll(0, 1)"], GuardsIn(cell));
    }

    // That the results stay the same is shown where the notebooks are run in a kernel.
    [Fact, Slow]
    public void EveryCellAndSolution_OfTheCourse_TakesAllItsGuards()
    {
        var notebooks = NotebookFile.Find(Repository.PathTo("notebooks")).Select(NotebookFile.Read);
        var cells = notebooks.Sum(notebook => CountGuarded(notebook.Cells.Where(IsCSharp).Select(cell => cell.Source)));
        var solutions = CountGuarded(Mutating.Tasks.Select(task => task.SolutionCode));

        Assert.InRange(cells, 100, int.MaxValue);
        Assert.Equal(Mutating.Tasks.Count(), solutions);
    }

    private static bool IsCSharp(Cell cell) => cell is { Language: Languages.CSharp, HasCode: true };

    private static int CountGuarded(IEnumerable<string> sources)
    {
        var (chain, history, guarded) = (new CellChain(CellEnvironment.Kernel), new CellHistory(), 0);
        foreach (var typed in sources.Select(chain.Add))
        {
            var cell = history.Watch(typed);
            history.Accept(cell, typed);
            Assert.Null(history.Fault);
            guarded += GuardsIn(cell).Any() ? 1 : 0;
        }

        return guarded;
    }

    private static IEnumerable<string> GuardsIn(WatchedCell cell) =>
        System
            .Text.RegularExpressions.Regex.Matches(cell.Source, @"(Poll|Enter)\(\d+, \d+\)")
            .Select(call => call.Value);

    private static string WarningsOf(Compilation cell) =>
        string.Join(
            ", ",
            cell.GetDiagnostics()
                .Where(found => found.Severity >= DiagnosticSeverity.Warning && found.Location.IsInSource)
                .Select(found => $"{found.Id} {found.Location.GetLineSpan().StartLinePosition.Line}")
        );
}
