using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>What the grader looks for in the text of cells. It relies on no metadata, which editors drop.</summary>
internal static partial class Syntax
{
    /// <summary>Stands where a student writes an answer in words.</summary>
    public const string WrittenPlaceholder = "*Double-click this cell and type your answer in place of this line.*";

    public static string WrittenMarker(string id) => $"**Your answer to [{id}]:**";

    /// <summary>Text without the marker and the placeholder that a handout gives a written question.</summary>
    public static string WithoutPrompt(string text, string id) =>
        text.Replace(WrittenMarker(id), "", StringComparison.Ordinal)
            .Replace(WrittenPlaceholder, "", StringComparison.Ordinal);

    /// <summary>Code without the lines that are comments.</summary>
    public static string Uncommented(string code) => CommentLine().Replace(code, "");

    /// <summary>
    /// What the grader compiles of a cell, with its lines in place, or null if nothing is left. The lines that load the
    /// course and open the handout are left out, so nothing that the handout carries reaches a worker.
    /// </summary>
    public static string? Runnable(string code)
    {
        var rest = SetupLine()
            .Replace(Assignment().Replace(code, found => new string('\n', found.ValueSpan.Count('\n'))), "");
        return string.IsNullOrWhiteSpace(Uncommented(rest)) ? null : rest;
    }

    /// <summary>The position of the first cell that looks into what a call of <c>Check</c> gave, if any does.</summary>
    public static int? CellReadingAVerdict(IReadOnlyList<Cell> cells)
    {
        var code = cells.Select(cell => cell.IsCode ? Uncommented(cell.Source) : "").ToList();
        return code.Exists(CheckCall().IsMatch) && code.FindIndex(VerdictPart().IsMatch) is >= 0 and var cell
            ? cell
            : null;
    }

    /// <summary>The id in the last call of <c>Student</c> that has one.</summary>
    public static string? StudentIn(IEnumerable<Cell> cells) =>
        Calls(cells, Student())
            .Select(call => Desk.Normalize(call.Groups["id"].Value))
            .LastOrDefault(id => id.Length > 0);

    public static IEnumerable<Match> Calls(IEnumerable<Cell> cells, Regex call) =>
        cells.Where(cell => cell.IsCode).SelectMany(cell => call.Matches(Uncommented(cell.Source)));

    [GeneratedRegex(@"\bCheck\s*\(")]
    private static partial Regex CheckCall();

    [GeneratedRegex(@"\b(IsRight|Outcome)\b|\)\s*\.Message\b")]
    private static partial Regex VerdictPart();

    [GeneratedRegex(
        @"^#{1,6} +(?<title>[^\n]*?) *"
            + @"\[(?<id>[a-z0-9][a-z0-9-]*), *(?<points>[0-9]{1,4}(\.[0-9]{1,2})?) points?\] *$",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    public static partial Regex Heading();

    [GeneratedRegex(@"^#{1,6} .*[\[(].*\bpoints?\b.*$", RegexOptions.Multiline)]
    public static partial Regex HeadingWithPoints();

    [GeneratedRegex(@"^# +(?<title>.+)$", RegexOptions.Multiline)]
    public static partial Regex Title();

    [GeneratedRegex(
        """^[ \t]*Assignment\(\s*"(?<name>[^"\n]*)"(\s*,\s*format:\s*(?<format>[0-9]+))?"""
            + """(\s*,\s*version:\s*"(?<version>[0-9a-f]*)")?[^()]*\)[ \t]*;?""",
        RegexOptions.Multiline
    )]
    public static partial Regex Assignment();

    [GeneratedRegex("""\bStudent\(\s*(id:\s*)?"(?<id>[^"\n]{0,100})"\s*\)""")]
    public static partial Regex Student();

    [GeneratedRegex("""\bAnswer\(\s*"(?<id>[^"\n]{0,100})"\s*,\s*((?<variable>[\p{L}_]\w*)\s*\))?""")]
    public static partial Regex Answer();

    [GeneratedRegex("""\bDataFile\(\s*"(?<path>[^"\n]*)"\s*\)""")]
    public static partial Regex DataFile();

    [GeneratedRegex("""\bMarking\(\s*"(?<id>[^"\n]*)"\s*\)""")]
    public static partial Regex Marking();

    [GeneratedRegex(@"^[ \t]*//.*$", RegexOptions.Multiline)]
    private static partial Regex CommentLine();

    [GeneratedRegex(
        @"^[ \t]*(#!.*|#[ri] .*|var courseSetup = [^;]{0,300};"
            + @"|using (static )?Markov\.(Problems\.Homework|Exercises(\.Course)?);"
            + """|Student\("[^"\n]*"\);?|Answers\(\);?)[ \t]*$""",
        RegexOptions.Multiline
    )]
    private static partial Regex SetupLine();
}
