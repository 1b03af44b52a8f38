using System.Diagnostics;
using Markov.Cells;
using Markov.Hosting;
using Markov.Testing;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Benchmarks;

/// <summary>
/// What the guards cost, as the time of a cell with them over its time without. Cells are compiled as the kernel
/// compiles them: as scripts, whose variables are fields, and without optimisation.
/// </summary>
internal static class GuardBenchmark
{
    // Where a loop happens to lie in memory changes its time by more than a guard does, so several copies are timed.
    private const int Copies = 15;
    private const int Rounds = 3;

    private static readonly CellCompiler Compiler = new(
        CellEnvironment.Kernel.Imports,
        AssemblyFiles.References([
            .. AssemblyFiles.WholeFramework,
            .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.Kernel.Libraries),
        ])
    );

    public static int Print()
    {
        Console.WriteLine(Machine.Description);
        Console.WriteLine("\n| Cell | Without guards | With | Ratio |\n|---|---|---|---|");
        foreach (var (name, source) in GuardShapes.All)
        {
            var (plain, guarded) = TimeRuns(source);
            PrintRow(name, plain, guarded);
        }

        PrintCompileTimes();
        return 0;
    }

    private static void PrintRow(string name, double plain, double guarded) =>
        Console.WriteLine($"| {name} | {plain:F1} ms | {guarded:F1} ms | {guarded / plain:F2} |");

    // The mean, over the copies, of each one's best time. The two kinds take turns.
    private static (double Plain, double Guarded) TimeRuns(string source)
    {
        var pairs = Enumerable.Range(0, Copies).Select(_ => (Load(source, false), Load(source, true))).ToArray();
        var (plain, guarded) = pairs[0];
        if (!Equals(plain(), guarded()))
        {
            throw new InvalidOperationException($"The guards changed the value of {source}");
        }

        var times = Array.ConvertAll(pairs, pair => (Plain: Best(pair.Item1), Guarded: Best(pair.Item2)));
        return (times.Average(time => time.Plain), times.Average(time => time.Guarded));
    }

    private static double Best(Func<object?> cell) => Enumerable.Range(0, Rounds).Min(_ => Milliseconds(() => cell()));

    private static double Milliseconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static Func<object?> Load(string source, bool guarded)
    {
        var cell = new CellHistory().Watch(Compiler.Read(0, source, null), guarded);
        if (cell.Source.Contains(nameof(CellGuard), StringComparison.Ordinal) != guarded)
        {
            throw new InvalidOperationException($"The guards are not as they should be in {cell.Source}");
        }

        var type = new CellHost().Load(CellImage.Of(0, cell.Compilation).Bytes, 0);
        return () => CellHost.Run(type, CellHost.Slots(1));
    }

    private static void PrintCompileTimes()
    {
        string[][] chapters = [.. Directory.GetFiles(Repository.PathTo("notebooks"), "0*.ipynb").Select(CSharpIn)];

        // The first pass warms the compiler up. Then the two kinds take turns, cell by cell.
        _ = CompileAll(chapters, guarded: true).ToList();
        var times = CompileAll(chapters, guarded: false).Zip(CompileAll(chapters, guarded: true));
        foreach (var kind in times.GroupBy(pair => pair.Second.HasGuards).OrderBy(kind => kind.Key))
        {
            var name =
                $"Compiling a chapter's cell that needs {(kind.Key ? "guards" : "none")}, mean of {kind.Count()}";
            PrintRow(name, kind.Average(pair => pair.First.Time), kind.Average(pair => pair.Second.Time));
        }
    }

    private static string[] CSharpIn(string notebook) =>
        [
            .. NotebookFile
                .Read(notebook)
                .Cells.Where(cell => cell is { Language: Languages.CSharp, HasCode: true })
                .Select(cell => cell.Source),
        ];

    private static IEnumerable<(double Time, bool HasGuards)> CompileAll(string[][] chapters, bool guarded) =>
        chapters.SelectMany(cells => Compile(cells, guarded));

    // The kernel reads the rewritten text afresh.
    private static IEnumerable<(double Time, bool HasGuards)> Compile(string[] sources, bool guarded)
    {
        var history = new CellHistory();
        CSharpCompilation? previous = null;
        foreach (var (index, source) in sources.Index())
        {
            var start = Stopwatch.GetTimestamp();
            var cell = history.Watch(Compiler.Read(index, source, previous), guarded);
            previous = Compiler.Read(index, cell.Source, previous);
            _ = CellImage.Of(index, previous);
            history.Accept(cell, previous);
            var time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            yield return (time, cell.Source.Contains(nameof(CellGuard), StringComparison.Ordinal));
        }
    }
}
