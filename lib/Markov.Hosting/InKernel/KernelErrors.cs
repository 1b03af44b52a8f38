using System.Diagnostics;
using System.Text;
using Markov.Cells;
using Markov.Problems;
using Microsoft.CodeAnalysis;
using static Markov.Hosting.Reflect;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, and words what goes wrong in a piece of C#. None of its methods may throw.</summary>
internal sealed class KernelErrors
{
    // How the compiler begins the name of every script's assembly.
    private const string ScriptPrefix = "ℛ*";

    private readonly NotebookErrors notebook = new();
    private readonly Stopwatch sinceBegin = new();
    private readonly CSharpEngine engine;
    private (string? Cell, int End) lastPiece;
    private bool isAwaitingAssembly;

    public KernelErrors(CSharpEngine engine)
    {
        this.engine = engine;
        AppDomain.CurrentDomain.AssemblyLoad += (_, loaded) => NoteAssembly(loaded.LoadedAssembly.GetName().Name);
        ResponseReader.ExplainInHost = error => Try(() => RuntimeErrors.InVerdict(error, notebook.LinesOf(error)));
    }

    /// <summary>Called before the engine compiles a piece of C#.</summary>
    /// <param name="wholeCell">The cell that the piece is part of, or that imports it.</param>
    /// <param name="typed">The piece.</param>
    /// <param name="cell">What is put into it; null if it could not be read.</param>
    public void Begin(string wholeCell, string typed, WatchedCell? cell)
    {
        sinceBegin.Restart();
        isAwaitingAssembly = cell is not null;
        if (cell is null)
        {
            notebook.End();
            return;
        }

        // An error's line comes from debug information, which the compiler writes only for text with an encoding.
        Try(() =>
            engine.Options = Call(
                Call(engine.Options, "WithEmitDebugInformation", true)!,
                "WithFileEncoding",
                Encoding.UTF8
            )!
        );
        var start = wholeCell.IndexOf(
            typed,
            ReferenceEquals(wholeCell, lastPiece.Cell) ? lastPiece.End : 0,
            StringComparison.Ordinal
        );
        if (start < 0)
        {
            notebook.Begin(
                cell,
                owner: wholeCell.Contains("#!import", StringComparison.Ordinal) ? "an imported file" : "this code"
            );
            return;
        }

        lastPiece = (wholeCell, start + typed.Length);
        notebook.Begin(cell, linesAbove: wholeCell.AsSpan(0, start).Count('\n'));
    }

    /// <summary>The warnings and notes about a piece that has run, whether or not it threw.</summary>
    public IEnumerable<string> Notes()
    {
        isAwaitingAssembly = false;
        return Try(() => notebook.Notes().Select(note => note.ToString()).ToArray()) ?? [];
    }

    /// <summary>The whole message for a piece that failed.</summary>
    /// <param name="error">From the compiler, from the code, or from showing its value.</param>
    /// <param name="wasStopped">Whether Stop was pressed. A wait then ends in a ThreadInterruptedException.</param>
    public string Explain(Exception error, bool wasStopped)
    {
        isAwaitingAssembly = false;
        if (
            wasStopped
            && IGuardException.In(error) is null
            && RuntimeErrors.Unwrap(error) is OperationCanceledException or ThreadInterruptedException
        )
        {
            return RuntimeErrors.Stopped;
        }

        if (
            error.GetType().Name == "CompilationErrorException"
            && Try(() => Get(error, "Diagnostics")) is IEnumerable<Diagnostic> diagnostics
        )
        {
            // The errors may all lie in a file from #load.
            var first = diagnostics.OrderBy(found => found.Severity != DiagnosticSeverity.Error).First();
            return Try(() => notebook.ExplainCompiling(first, sinceBegin.Elapsed))?.ToString() ?? first.ToString();
        }

        return Try(() => notebook.Explain(error))?.ToString() ?? error.GetType().Name;
    }

    // A check may have to quote the cell while it is still running, before the engine says what it has become.
    private void NoteAssembly(string? name)
    {
        if (isAwaitingAssembly && name?.StartsWith(ScriptPrefix, StringComparison.Ordinal) == true)
        {
            isAwaitingAssembly = false;
            notebook.Accept(name);
        }
    }
}
