using Markov.Cells;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting.Tests;

/// <summary>Runs cells in this process, and explains them as the kernel does.</summary>
internal sealed class BeginnerNotebook
{
    public const string Prelude = """
        var oz = Chain.Discrete("[1/2 1/2; 1/4 3/4]", states: ["rain", "sun"]);
        double p = 0.25, x = 1.5;
        int n = 3, hits = 7, runs = 20;
        var half = Frac(1, 2);
        double[] xs = [0.5, 0.25];
        double[][] rows = [[0.5, 0.5], [1, 0]];
        var counts = new List<int> { 1, 2 };
        """;

    private const int MostCells = 12;
    private const int KernelsWarningLevel = 4;

    private static readonly Microsoft.CodeAnalysis.MetadataReference[] References = AssemblyFiles.References([
        .. AssemblyFiles.CommonFramework,
        .. AssemblyFiles.In(AppContext.BaseDirectory, CellEnvironment.App.Libraries),
    ]);

    private static readonly CellCompiler Course = new(
        [.. CellEnvironment.Kernel.Imports, new(typeof(KernelNames).FullName!, true)],
        References
    );
    private static readonly CSharpCompilation AfterPrelude = Course.Read(0, Prelude, null);
    private static readonly byte[] PreludeImage = CellImage.Of(0, AfterPrelude).Bytes;

    private readonly NotebookErrors errors = new();
    private readonly CellHistory history = new();
    private readonly CellHost host = new();
    private readonly object?[] slots = CellHost.Slots(MostCells);
    private CSharpCompilation previous = AfterPrelude;
    private int count;

    private BeginnerNotebook() => CellHost.Run(host.Load(PreludeImage, 0), slots);

    public Explanation? Error { get; private set; }

    public IReadOnlyList<Explanation> Notes { get; private set; } = [];

    public object? Value { get; private set; }

    /// <summary>Why a cell does not compile after the prelude, or in a kernel that has run nothing.</summary>
    public static Explanation? Compile(string cell, bool isLoaded = true)
    {
        var typed = isLoaded
            ? Course.Read(1, cell, AfterPrelude)
            : new CellCompiler(CellEnvironment.KernelsOwnImports, References).Read(0, cell, null);
        return CompilerErrors.Explain(new(typed), new(typed.SyntaxTrees[^1]));
    }

    /// <summary>Why a cell does not compile after the prelude, if the kernel took this long to find that out.</summary>
    public static Explanation? CompileTaking(string cell, TimeSpan compiling)
    {
        var (typed, errors) = (Course.Read(1, cell, AfterPrelude), new NotebookErrors());
        errors.Begin(new CellHistory().Watch(typed));
        return errors.ExplainCompiling(CellImage.Of(1, typed).Errors[0], compiling);
    }

    /// <summary>What came of the last of some cells, which have " ¶ " between them and ⏎ for a line end.</summary>
    public static BeginnerNotebook Run(string cells)
    {
        var notebook = new BeginnerNotebook();
        ExecutionContext.Run(
            ExecutionContext.Capture()!,
            _ => notebook.RunApart(cells.Replace('⏎', '\n').Split(" ¶ ")),
            null
        );
        return notebook;
    }

    private void RunApart(string[] cells)
    {
        CellRun.StartApart();
        Array.ForEach(cells, RunCell);
    }

    private void RunCell(string source)
    {
        var typed = Course.Read(++count, source, previous);
        var cell = history.Watch(typed.WithOptions(typed.Options.WithWarningLevel(KernelsWarningLevel)));
        errors.Begin(cell);
        (Error, Notes, Value) = (errors.ExplainCompiling(), [], null);
        if (Error is not null)
        {
            return;
        }

        previous = cell.Compilation;
        history.Accept(cell, previous);
        errors.Accept(previous.AssemblyName!);
        try
        {
            Value = CellHost.Run(host.Load(CellImage.Of(count, previous).Bytes, count), slots);
        }
        catch (Exception thrown)
        {
            Error = errors.Explain(thrown);
        }

        Notes = errors.Notes();
    }
}
