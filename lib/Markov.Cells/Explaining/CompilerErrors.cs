using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Explains why a cell does not compile: one cause, its place, and if possible the lines mended.</summary>
internal static class CompilerErrors
{
    private const int MostCauses = 3;
    private const int CostlyDepth = 3;
    private const int LongestOriginal = 200;
    private const int LongestRewrite = 1500;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(2);

    /// <summary>
    /// Whether a cell gets only the compiler's words. Explaining compiles it several times more. Without
    /// <see cref="NestedLambdas"/>, a slow compilation shows only a cold or busy machine.
    /// </summary>
    /// <param name="cell">The cell.</param>
    /// <param name="compiling">How long the host took to compile it.</param>
    public static bool IsTooSlowToExplain(SyntaxTree cell, TimeSpan compiling) =>
        compiling > Budget && NestedLambdas.Reach(CostlyDepth, cell);

    /// <summary>Null if the cell compiles.</summary>
    public static Explanation? Explain(Draft draft, TypedCell cell)
    {
        if (draft.Errors is not [var error, ..])
        {
            return null;
        }

        try
        {
            return Recognise(new(draft, error), cell) ?? Plain(error, cell);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException && !RuntimeErrors.WantsTrace)
        {
            // A rule that trips over strange code must not hide the compiler's own message.
            return Plain(error, cell);
        }
    }

    /// <summary>The compiler's code and words, as in "error CS1002: ; expected".</summary>
    public static string Original(Diagnostic found)
    {
        var words = found.GetMessage(CultureInfo.InvariantCulture).ReplaceLineEndings(" ");
        var kind = found.Severity == DiagnosticSeverity.Error ? "error" : "warning";
        return $"{kind} {found.Id}: {(words.Length > LongestOriginal ? $"{words[..LongestOriginal]}…" : words)}";
    }

    /// <summary>The lines that a repair changed, or null if they are too many to read.</summary>
    public static string? Changed(SourceText typed, SourceText mended)
    {
        string[] before = [.. typed.Lines.Select(line => line.ToString())];
        string[] after = [.. mended.Lines.Select(line => line.ToString())];
        var above = before.Zip(after).TakeWhile(pair => pair.First == pair.Second).Count();
        var below = before
            .Skip(above)
            .Reverse()
            .Zip(after.Skip(above).Reverse())
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        var lines = after[above..^below];
        var indent = lines
            .Where(line => line.Trim().Length > 0)
            .Select(line => line.Length - line.TrimStart().Length)
            .DefaultIfEmpty()
            .Min();
        var text = string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..].TrimEnd()));
        return text.Length is > 0 and <= LongestRewrite ? text : null;
    }

    /// <summary>The place and the compiler's words, which cost no further compiling.</summary>
    public static Explanation Plain(Diagnostic error, TypedCell cell) =>
        new("This is not C# that the compiler can accept, so nothing in the cell was run.")
        {
            Lines = [cell.Quote(error.Location.SourceSpan)],
            Original = Original(error),
        };

    private static Explanation? Recognise(Fault fault, TypedCell cell)
    {
        Mend[] readings = [.. Rules.For(fault)];
        var repaired = new Repair(fault.Draft).From(readings, fault.Line.LineNumber);
        if ((repaired?.Mends[0] ?? readings.FirstOrDefault(reading => !reading.IsGuess)) is not { } first)
        {
            return null;
        }

        var causes = (repaired?.Mends ?? [first]).Select(mend => mend.Cause).Distinct().Take(MostCauses);
        return new(string.Join('\n', causes))
        {
            Lines = first.Related is { } related ? [cell.Quote(first.Place), related] : [cell.Quote(first.Place)],
            Rewrite = repaired is null ? null : Changed(fault.Draft.Text, repaired.Draft.Text),
            Advice = repaired is null ? null : Remaining(repaired.Draft, cell),
            Original = Original(fault.Error),
        };
    }

    private static string? Remaining(Draft mended, TypedCell cell) =>
        mended.Errors is [var next, ..]
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"Line {cell.LinesAbove + mended.LineOf(next) + 1} has an error too."
            )
            : null;
}
