using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>
/// Explains the cells of a notebook that are run one by one. A host calls <see cref="Begin"/> before each, and
/// <see cref="Accept"/> for each that compiled, and then asks what to show.
/// </summary>
internal sealed class NotebookErrors
{
    private readonly Dictionary<string, TypedCell> cellsByAssembly = [];
    private readonly Dictionary<int, TypedCell> cellsByNumber = [];
    private readonly Dictionary<string, QuotedLine> failedNames = [];
    private (WatchedCell Watched, TypedCell Typed)? current;

    /// <summary>Takes note of the cell that is about to be compiled and run.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="linesAbove">How many lines of the cell stand above its C#.</param>
    /// <param name="owner">The file that it was imported from, if any.</param>
    public void Begin(WatchedCell cell, int linesAbove = 0, string? owner = null)
    {
        var typed = new TypedCell(cell.Typed.SyntaxTree) { LinesAbove = linesAbove, Owner = owner };
        current = (cell, typed);
        cellsByNumber[cell.Number] = typed;
    }

    /// <summary>Notes the assembly that the cell became, by which its lines are known when a later cell calls them.</summary>
    public void Accept(string assembly)
    {
        if (current is var (_, typed))
        {
            cellsByAssembly[assembly] = typed;
        }
    }

    /// <summary>Says that what runs next is not a cell of C#.</summary>
    public void End() => current = null;

    /// <summary>Why the cell does not compile. Null if it does.</summary>
    public Explanation? ExplainCompiling()
    {
        if (current is not var (watched, typed))
        {
            return null;
        }

        var draft = new Draft((CSharpCompilation)watched.Typed.Compilation) { FailedNames = failedNames };
        var explanation = CompilerErrors.Explain(draft, typed);
        if (explanation is not null)
        {
            DeclaredNames.Remember(draft, typed, failedNames);
        }

        return explanation;
    }

    /// <summary>The same for a host that has compiled the cell itself, and is not to be kept waiting as long again.</summary>
    /// <param name="error">The first error that it found.</param>
    /// <param name="compiling">How long that took.</param>
    public Explanation? ExplainCompiling(Diagnostic error, TimeSpan compiling)
    {
        if (current is not var (watched, typed) || !CompilerErrors.IsTooSlowToExplain(typed.Tree, compiling))
        {
            return ExplainCompiling();
        }

        DeclaredNames.Remember(new((CSharpCompilation)watched.Typed.Compilation), typed, failedNames);
        var isInCell = error.Location.SourceTree?.GetText().ContentEquals(typed.Tree.GetText()) == true;
        return isInCell ? CompilerErrors.Plain(error, typed) : null;
    }

    public Explanation Explain(Exception thrown) => RuntimeErrors.Explain(thrown, LinesOf(thrown));

    /// <summary>The student's lines that were running, the innermost first.</summary>
    public IReadOnlyList<QuotedLine> LinesOf(Exception thrown)
    {
        if (IGuardException.In(thrown) is not { } guard)
        {
            return RunningLines.Of(thrown, Quote);
        }

        return Quote(cellsByNumber.GetValueOrDefault(guard.Cell), guard.Line) is { } line ? [line] : [];
    }

    /// <summary>For a cell that has run: the compiler's warnings, and the slips that it cannot see.</summary>
    public IReadOnlyList<Explanation> Notes() =>
        current is var (watched, typed)
            ? [.. CellNotes.Warnings(watched, typed), .. CellNotes.Slips(watched, typed)]
            : [];

    // A frame with a file's name is in a library or in a file from #load, whose lines are not the cell's.
    private QuotedLine? Quote(StackFrame frame)
    {
        var isInCell = string.IsNullOrEmpty(frame.GetFileName());
        var cell = isInCell ? cellsByAssembly.GetValueOrDefault(RunningLines.AssemblyOf(frame) ?? "") : null;
        return Quote(cell, frame.GetFileLineNumber());
    }

    private QuotedLine? Quote(TypedCell? cell, int number)
    {
        var line = cell?.QuoteRunning(number);
        var isEarlier = line is { Owner: null } && !ReferenceEquals(cell, current?.Typed);
        return isEarlier ? line! with { Owner = QuotedLine.EarlierCell } : line;
    }
}
