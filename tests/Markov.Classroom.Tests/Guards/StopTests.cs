using Markov.Cells;

namespace Markov.Classroom.Tests;

/// <summary>Stop ends a cell wherever its code comes round again, and the cell still cleans up.</summary>
public class StopTests
{
    private const string Endless = "Enumerable.InfiniteSequence(0L, 1L)";

    private readonly GuardedNotebook notebook = new();

    [Theory]
    [InlineData("var n = 0; Stop(); while (n < 10) { }")]
    [InlineData("var n = 0; Stop(); while (n < 10) n *= 2;")]
    [InlineData("Stop(); for(;;);")]
    [InlineData("Stop(); do continue; while (log.Count == 0);")]
    [InlineData("int F(object o) { while (o is int n && n > 0) o = n; return 0; } Stop(); F(1)")]
    [InlineData("int F(object o) { int n; while (!(o is string s && int.TryParse(s, out n))) Stop(); return n; } F(1)")]
    [InlineData("int F() { const bool Always = true; while (Always) Stop(); } F()")]
    [InlineData("dynamic going = true; Stop(); while (going) { }")]
    [InlineData("Stop(); while (await Task.FromResult(true)) { }")]
    [InlineData("Stop(); do continue; while (true);")]
    [InlineData("Stop(); again: goto again;")]
    [InlineData("Stop(); switch (log.Count) { case 0: goto default; default: goto case 0; }")]
    [InlineData($"Stop(); foreach (var _ in {Endless}) {{}}")]
    [InlineData($"Stop(); foreach (var (i, n) in {Endless}.Index()) ;")]
    [InlineData($"Stop(); {Endless}.First(n => n < 0)")]
    [InlineData($"Stop(); {Endless}.First(delegate (long n) {{ return n < 0; }})")]
    [InlineData($"bool Never(long n) => n < 0; ¶ Stop(); {Endless}.First(Never)")]
    [InlineData($"Stop(); (from n in {Endless} where n < 0 select n).First()")]
    [InlineData($"Stop(); (from n in {Endless} select n % 2).Max()")]
    [InlineData($"Stop(); $\"{{{Endless}.Count(n => n < 0)}}\"")]
    [InlineData("IEnumerable<int> Ones() { Stop(); while (true) yield return 1; } ¶ Ones().Max()")]
    [InlineData("long Fib(int n) { if (n == 50) Stop(); return n < 2 ? n : Fib(n - 1) + Fib(n - 2); } ¶ Fib(90)")]
    [InlineData("Stop(); while (true) await Task.Yield();")]
    [InlineData("await Task.Run(() => { Stop(); while (true) { } });")]
    [InlineData("Parallel.For(0, 4, i => { Stop(); while (true) { } });")]
    [InlineData("new List<int> { 2, 1 }.Sort((a, b) => { Stop(); while (true) { } });")]
    [InlineData("while (true) try { Stop(); while (true) { } } catch { }")]
    [InlineData("try { Stop(); while (true) { } } catch (Exception e) when (e != null) { }")]
    [InlineData("try { Stop(); while (true) { } } catch (OperationCanceledException) { } catch (Exception) { }")]
    [InlineData("try { Task.Run(() => { for (Stop(); log != null;) { } }).Wait(); } catch (AggregateException) { }")]
    [InlineData("while (true) try { Stop(); } finally { }")]
    [InlineData("try { Stop(); while (true) { } } finally { while (true) { } }")]
    [InlineData("var n = 9; Stop(); while (n / 2 > 0) n = n / 1;")]
    public void Cell_ThatNeverEnds_IsStopped(string cells) =>
        Assert.IsType<GuardStoppedException>(IGuardException.In(notebook.Run(cells) as Exception));

    [Fact]
    public void Stop_InAnEarlierCellsFunction_NamesThatCellAndLine_AndKeepsTheVariables()
    {
        notebook.Run("var turns = 0;\nvoid Spin()\n{\n    while (true)\n        if (++turns == 3) Stop();\n}");
        var stopped = Assert.IsType<GuardStoppedException>(notebook.Run("var before = 7;\nSpin();"));

        Assert.Equal((1, 4), (stopped.Cell, stopped.Line));
        Assert.Equal(21, notebook.Run("var sum = 0; for (var i = 0; i < turns; i++) sum += before; sum"));
    }

    [Theory]
    [InlineData("try { Stop(); while (true) { } } finally { Tidy(); }")]
    [InlineData("try { Stop(); throw new OperationCanceledException(); } catch { log.Add(0); } finally { Tidy(); }")]
    [InlineData("try { try { Stop(); } finally { } while (true) { } } finally { Tidy(); }")]
    [InlineData(
        "class Held(Action tidy) : IDisposable { void IDisposable.Dispose() => tidy(); } ¶ using (new Held(Tidy)) for (Stop();;);"
    )]
    public void Stop_InATryOrAUsing_LetsItCleanUp(string cells)
    {
        notebook.Run("void Tidy() { foreach (var i in new[] { 1, 2 }) log.Add(i); } Tidy(); log.Clear();");

        Assert.IsType<OperationCanceledException>(notebook.Run(cells), exactMatch: false);
        Assert.Equal("1 2", notebook.Log);
    }

    [Fact]
    public void Stop_ThatCancelsATask_IsNotCaughtEither() =>
        Assert.IsType<AggregateException>(
            notebook.Run("try { Task.Run(async () => { for (Stop();;) await Task.Yield(); }).Wait(); } catch { }")
        );

    [Fact]
    public void Stop_OnABareThread_EndsThatThreadAndNotTheProcess() =>
        Assert.Equal(1, notebook.Run("var t = new Thread(() => { Stop(); while (true) { } }); t.Start(); t.Join(); 1"));

    [Fact]
    public void Cell_WhoseOwnTokenIsCancelled_MayCatchThat() =>
        Assert.Equal(
            1,
            notebook.Run("try { new CancellationToken(true).ThrowIfCancellationRequested(); } catch { return 1; }")
        );
}
