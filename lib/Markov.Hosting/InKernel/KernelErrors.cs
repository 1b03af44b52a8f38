using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>Runs inside the engine, and words what goes wrong in a piece of C#. None of its methods may throw.</summary>
internal sealed class KernelErrors(CSharpEngine engine)
{
    private WatchedCell? current;

    /// <summary>Called before the engine compiles a piece of C#.</summary>
    /// <param name="wholeCell">The cell that the piece is part of, or that imports it.</param>
    /// <param name="typed">The piece.</param>
    /// <param name="cell">What is put into it; null if it could not be read.</param>
    public void Begin(string wholeCell, string typed, WatchedCell? cell) => current = cell;

    /// <summary>Called when the piece has compiled and run, whether or not it threw.</summary>
    public void Accept(CSharpCompilation compiled) { }

    /// <summary>The warnings about the piece that was accepted.</summary>
    public IEnumerable<string> Notes() =>
        (current?.Typed.Compilation ?? engine.Compilation)
            .GetDiagnostics()
            .Where(found => found.Severity == DiagnosticSeverity.Warning)
            .Select(found => found.ToString());

    /// <summary>The whole message for a piece that failed.</summary>
    /// <param name="error">From the compiler, from the code, or from showing its value.</param>
    /// <param name="wasStopped">Whether Stop was pressed. A wait then ends in a ThreadInterruptedException.</param>
    public string Explain(Exception error, bool wasStopped)
    {
        if (wasStopped && error is OperationCanceledException or ThreadInterruptedException)
        {
            return "Stopped. Your variables are kept.";
        }

        if (error.GetType().Name != "CompilationErrorException")
        {
            return error.ToString();
        }

        var diagnostics = (IEnumerable<Diagnostic>)Reflect.Get(error, "Diagnostics")!;
        var cause = current is null ? null : ZeroDivisors.Explain(current.Typed);
        return $"{string.Join('\n', diagnostics)}\n{cause}".TrimEnd();
    }
}
