using Markov.Cells;
using Markov.Problems;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Classroom.Tests;

/// <summary>Runs cells in this process as a host does, and keeps what they hand in and what they show.</summary>
internal sealed class WatchedNotebook() : Desk("test", "student")
{
    private static readonly CellCompiler Compiler = new(
        CellEnvironment.Grader.Imports,
        AssemblyFiles.References([
            .. AssemblyFiles.CommonFramework,
            .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
        ])
    );

    /// <summary>The arguments with which a function that is handed in is tried.</summary>
    private static readonly object[][] Inputs =
    [
        [8],
        [9],
        [10],
    ];

    public List<Response> Answers { get; } = [];

    public List<object?> Shown { get; } = [];

    public List<WatchedCell> Cells { get; } = [];

    /// <summary>The value of the last cell, or what it threw.</summary>
    public object? Value { get; private set; }

    /// <param name="notebook">The cells, with " ¶ " between them.</param>
    /// <param name="isWatched">False runs them as they were typed.</param>
    public static WatchedNotebook Run(string notebook, bool isWatched = true)
    {
        var desk = new WatchedNotebook();
        ExecutionContext.Run(ExecutionContext.Capture()!, _ => desk.RunCells(notebook.Split(" ¶ "), isWatched), null);
        return desk;
    }

    public static CSharpCompilation Read(string cell) => Compiler.Read(0, cell, null);

    public override string PathOf(string dataFile) => dataFile;

    public override Result Take(string id, object? answer)
    {
        var response = answer is Delegate function
            ? FunctionTrial.Run(function, Inputs, Timeout.InfiniteTimeSpan)
            : ResponseReader.Read(answer);
        Answers.Add(AnswerSource.Annotate(id, response));
        return Nothing;
    }

    private void RunCells(string[] sources, bool isWatched)
    {
        Scoped.Value = this;
        var (run, history, host) = (CellRun.StartApart(), new CellHistory(), new CellHost());
        var slots = CellHost.Slots(sources.Length);
        CSharpCompilation? previous = null;
        foreach (var (index, source) in sources.Index())
        {
            var typed = Compiler.Read(index, source, previous);
            var cell = history.Watch(typed);
            Assert.Null(history.Fault);
            previous = isWatched ? cell.Compilation : typed;
            var image = CellImage.Of(index, previous);
            Assert.Empty(image.Errors);
            history.Accept(cell, previous);
            Cells.Add(cell);
            Value = RunCell(host.Load(image.Bytes, index), slots);
            Shown.AddRange(run.TakeShown());
        }
    }

    private static object? RunCell(Type cell, object?[] slots)
    {
        try
        {
            return CellHost.Run(cell, slots);
        }
        catch (ArithmeticException error)
        {
            return error.GetType();
        }
    }
}
