using Markov.Cells;
using Markov.Problems;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Classroom.Tests;

/// <summary>Runs cells in this process with their guards. A cell presses Stop by calling <c>Stop()</c>.</summary>
internal sealed class GuardedNotebook
{
    private const string Prelude = $"""
        {GuardFinder.GeneratedMark}
        using System.Threading;
        var button = new List<Action>();
        var log = new List<object>();
        void Stop() => button[0]();
        button
        """;

    private const int MostCells = 20;
    private const int StackBytes = 4 << 20;

    private static readonly CellCompiler Compiler = new(
        CellEnvironment.Grader.Imports,
        AssemblyFiles.References([
            .. AssemblyFiles.CommonFramework,
            .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
        ])
    );

    private static readonly CSharpCompilation First = Compiler.Read(0, Prelude, null);
    private static readonly byte[] FirstImage = CellImage.Of(0, First).Bytes;

    private readonly CellHistory history = new();
    private readonly CellHost host = new();
    private readonly object?[] slots = CellHost.Slots(MostCells);
    private readonly List<Action> button;
    private CSharpCompilation previous = First;

    public GuardedNotebook()
    {
        history.Accept(history.Watch(First), First);
        button = (List<Action>)CellHost.Run(host.Load(FirstImage, 0), slots)!;
    }

    /// <summary>False runs the cells as they were typed.</summary>
    public bool IsGuarded { get; init; } = true;

    /// <summary>What the cells have added to <c>log</c>.</summary>
    public string Log => (string)Run("string.Join(' ', log)")!;

    public static CSharpCompilation Read(string cell) => Compiler.Read(1, cell, First);

    /// <summary>The value of the last cell, or what it threw.</summary>
    /// <param name="cells">With " ¶ " between them.</param>
    public object? Run(string cells) => cells.Split(" ¶ ").Select(RunCell).ToList()[^1];

    /// <summary>The cell as something to call, on whatever thread and in whatever scope.</summary>
    public Func<object?> Compile(string source)
    {
        var number = history.Count;
        var cell = history.Watch(Compiler.Read(number, source, previous), IsGuarded);
        Assert.Null(history.Fault);
        var image = CellImage.Of(number, cell.Compilation);
        Assert.Empty(image.Errors);
        Assert.Equal(source.Count('\n'), cell.Source.Count('\n'));
        history.Accept(cell, previous = cell.Compilation);
        var type = host.Load(image.Bytes, number);
        return () => CellHost.Run(type, slots);
    }

    private static object? ValueOrError(Func<object?> cell, StopScope scope)
    {
        scope.Enter();
        try
        {
            return cell();
        }
        catch (Exception error)
        {
            return error;
        }
    }

    private object? RunCell(string source)
    {
        var (cell, scope) = (Compile(source), new StopScope(null));
        button.Insert(0, scope.Stop);
        GuardedThread.Listen();

        object? result = null;
        var thread = new Thread(() => result = ValueOrError(cell, scope), StackBytes) { IsBackground = true };
        thread.Start();

        // So that a missing guard fails its test, and does not hang the run.
        var hasEnded = thread.Join(TimeSpan.FromMinutes(1));
        scope.Release();
        Assert.True(hasEnded, $"Still running: {source}");
        return result;
    }
}
