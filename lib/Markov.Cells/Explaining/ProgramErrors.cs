using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Markov.Cells;

/// <summary>Explains the errors of a notebook that has been converted to a program. It needs no compiler.</summary>
/// <param name="path">The program's source file.</param>
/// <param name="lines">The lines of that file.</param>
internal sealed partial class ProgramErrors(string path, IReadOnlyList<string> lines)
{
    public Explanation Explain(Exception thrown) => RuntimeErrors.Explain(thrown, LinesOf(thrown));

    public IReadOnlyList<QuotedLine> LinesOf(Exception thrown) => RunningLines.Of(thrown, Quote);

    private QuotedLine? Quote(StackFrame frame)
    {
        var number = frame.GetFileLineNumber();
        return frame.GetFileName() == path && number <= lines.Count
            ? new(number, Bookkeeping().Replace(lines[number - 1], "")) { Owner = Path.GetFileName(path) }
            : null;
    }

    // The steps that conversion writes before a statement would push the student's own code out of the quotation.
    [GeneratedRegex(@"global::Markov\.Cells\.(CellWatch\.Step\([0-9]+(, ""([^""\\]|\\.)*"")?\); ?|(?=CellWatch\.))")]
    private static partial Regex Bookkeeping();
}
