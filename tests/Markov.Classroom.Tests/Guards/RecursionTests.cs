using Markov.Cells;
using Markov.Problems;

namespace Markov.Classroom.Tests;

/// <summary>Endless recursion is an ordinary error. Without its guard, each of these would end the process.</summary>
public class RecursionTests
{
    private readonly GuardedNotebook notebook = new();

    [Theory]
    [InlineData("int F(int n) => 1 + F(n + 1); F(0)")]
    [InlineData("void F() { F(); } ¶ F();")]
    [InlineData("bool Even(int n) => Odd(n - 1); bool Odd(int n) => Even(n - 1); Even(3)")]
    [InlineData("int F() { static int G<T>(T t) => G(t); return G(1); } F()")]
    [InlineData("Func<int, int> f = null; f = n => f(n); f(1)")]
    [InlineData("Action a = null; a = delegate { a(); }; a();")]
    [InlineData("int F(int n) => new[] { n }.Sum(F); F(1)")]
    [InlineData("int P => P; P")]
    [InlineData("class A { public int P { get => 1; set => P = value; } } new A().P = 1;")]
    [InlineData("class A { public int this[int i] => this[i]; } new A()[0]")]
    [InlineData("class A { public event Action E { add => E += value; remove { } } } new A().E += null;")]
    [InlineData("class A { public A() => new A(); } new A()")]
    [InlineData("class A { A next = new A(); } new A()")]
    [InlineData("class A { B B { get; } = new(); } class B { List<A> all = [new A()]; } new A()")]
    [InlineData("class A(A a) { public A() : this(new A()) { } } new A()")]
    [InlineData("record A(object Next); record B() : A(new B()); new B()")]
    [InlineData("struct A { public static A operator +(A a, A b) => a + b; } new A() + new A()")]
    [InlineData("class A { public static implicit operator int(A a) => a; } (int)new A()")]
    [InlineData("class A { public override string ToString() => $\"{this}\"; } new A().ToString()")]
    [InlineData("class A { public override string ToString() => \"\" + this; } new A().ToString()")]
    [InlineData("class A { public static int operator -(A a) { dynamic d = a; return -d; } } -new A()")]
    [InlineData("IEnumerable<int> F() { foreach (var n in F()) yield return n; } F().First()")]
    [InlineData("async Task<int> F() => await F(); await F()")]
    [InlineData("int F() { Span<byte> big = stackalloc byte[20_000]; return F(); } F()")]
    [InlineData("int F() { try { return F(); } catch { throw; } } F()")]
    [InlineData("int F() { try { return F(); } catch (Exception) { return F(); } } F()")]
    [InlineData("int F() => F(); await Task.Run(F)")]
    [InlineData("int F() => F(); Parallel.For(0, 4, i => F());")]
    public void Cell_ThatRecursesWithoutEnd_Throws(string cells) =>
        Assert.IsType<TooDeepException>(IGuardException.In(notebook.Run(cells) as Exception));

    [Fact]
    public void TooDeep_NamesTheFunctionsLine_AndCanHappenAgain()
    {
        notebook.Run("var kept = 5;\n[Obsolete]\nint F(int n)\n    => F(n);");
        var first = Assert.IsType<TooDeepException>(notebook.Run("F(1)"));

        Assert.Equal((1, 3), (first.Cell, first.Line));
        Assert.Equal(15, notebook.Run("var n = 0; while (n < 15) try { F(1); } catch { n += kept; } n"));
    }

    [Fact]
    public void TooDeep_RunsEveryFinally_ThoughEachCallsAFunction()
    {
        var error = notebook.Run(
            "int open, most; void Close() => open--; void F() { most = ++open; try { F(); } finally { Close(); } } F();"
        );

        Assert.IsType<TooDeepException>(error);
        Assert.Equal((0, true), notebook.Run("(open, most > 10_000)"));
    }

    [Theory]
    [InlineData(256)]
    [InlineData(1536)]
    public void Thread_WithASmallStack_RunsFunctions_AndOutlivesRecursion(int kilobytes)
    {
        notebook.Run("int Sum(int n) => n == 0 ? 0 : n + Sum(n - 1);");
        notebook.Run(
            $"var t = new Thread(() => {{ log.Add(Sum(100)); log.Add(Sum(-1)); }}, {kilobytes} << 10); t.Start(); t.Join();"
        );

        Assert.Equal("5050", notebook.Log);
    }

    [Fact]
    public void Recursion_TenThousandDeep_GivesItsValue()
    {
        notebook.Run("var known = new Dictionary<int, long>();");
        notebook.Run(
            "long Sum(int n) => n == 0 ? 0 : known.TryGetValue(n, out var s) ? s : known[n] = n + Sum(n - 1);"
        );

        Assert.Equal(10_000L * 10_001 / 2, notebook.Run("Sum(10_000)"));
    }

    [Theory]
    [InlineData("int F(int n) => n == 2 ? 0 : F(n - 2);")]
    [InlineData("IEnumerable<int> F(int n) { if (n != 2) yield return F(n - 2).First(); }")]
    public void Check_OfAFunctionThatRecursesWithoutEnd_SaysSo_AndOnWhichInput(string code)
    {
        var function = (Delegate)notebook.Run($"{code} (Delegate)F")!;
        var calls = (Response.Calls)
            FunctionTrial.Run(
                function,
                [
                    [2],
                    [3],
                ],
                Timeout.InfiniteTimeSpan
            );

        Assert.IsNotType<Response.Unusable>(calls.Results[0]);
        Assert.StartsWith("Your function kept calling itself", calls.Results[1].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Check_OfAnEndlessLoop_EndsItThroughItsGuard()
    {
        // An abort, which is for code without guards, never ends a finally block.
        var function = (Delegate)
            notebook.Run(
                "(int n) => { try { try { } finally { while (n > 0) { } } } finally { log.Add(n); } return n; }"
            )!;
        var calls = (Response.Calls)
            FunctionTrial.Run(
                function,
                [
                    [4],
                ],
                TimeSpan.FromSeconds(0.5)
            );

        Assert.Contains("still running after 0.5 s", calls.Results[0].ToString(), StringComparison.Ordinal);
        Assert.Equal("4", notebook.Log);
    }
}
