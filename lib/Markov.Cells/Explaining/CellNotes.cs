using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>What a student should know about a cell that compiles.</summary>
internal static class CellNotes
{
    private const int MostOfAKind = 3;

    // Where that is a slip, it has a note of its own. In Help(oz.Power) it is meant.
    private const string UncalledMethod = "CS8974";

    // One library wanting a slightly different version of another, which no student can mend.
    private static readonly string[] AboutVersions = ["CS1701", "CS1702"];

    /// <summary>The compiler's warnings, at the columns that were typed.</summary>
    public static IEnumerable<Explanation> Warnings(WatchedCell cell, TypedCell typed) =>
        cell
            .Typed.Compilation.GetDiagnostics()
            .Where(found => found.Severity == DiagnosticSeverity.Warning && found.Location.SourceTree == typed.Tree)
            .Where(warning => !AboutVersions.Contains(warning.Id))
            .Where(warning => warning.Id != UncalledMethod)
            .OrderBy(warning => warning.Location.SourceSpan.Start)
            .Take(MostOfAKind)
            .Select(warning => Warning(warning, typed));

    /// <summary>The code that compiles, but does not do what a beginner takes it to do.</summary>
    public static IEnumerable<Explanation> Slips(WatchedCell cell, TypedCell typed)
    {
        var draft = new Draft((CSharpCompilation)cell.Typed.Compilation);
        var slips = Cells.Slips.In(draft, Doubt.Likely, new SeenDivisions(cell));
        return slips
            .DistinctBy(slip => draft.LineOf(slip[0].Place.Start))
            .Take(MostOfAKind)
            .Select(slip => Note(draft, slip, typed));
    }

    private static Explanation Warning(Diagnostic warning, TypedCell typed) =>
        new($"Note: {Meaning(warning.Id)}")
        {
            Lines = [typed.Quote(warning.Location.SourceSpan)],
            Original = CompilerErrors.Original(warning),
        };

    private static string Meaning(string id) =>
        id switch
        {
            "CS0162" => "this line can never run.",
            "CS0168" or "CS0219" or "CS8321" => "this is declared, but never used.",
            "CS0251" => "a position cannot be negative. The last item is `xs[^1]`.",
            "CS0642" => "this semicolon ends the `if` or the loop, so what follows is not part of it.",
            "CS0665" => "one `=` stores a value. To compare, write `==`.",
            "CS1717" or "CS1718" => "the same variable stands on both sides.",
            _ => "the compiler doubts that this is what you meant.",
        };

    private static Explanation Note(Draft draft, IReadOnlyList<Mend> readings, TypedCell typed)
    {
        var place = readings[0].Place;
        var repaired = new Repair(draft).From(readings, draft.LineOf(place.Start));
        return new($"Note: {readings[0].Cause}")
        {
            Lines = [typed.Quote(place)],
            Offer = "If that is not what you meant, try:",
            Rewrite = repaired is null ? null : CompilerErrors.Changed(draft.Text, repaired.Draft.Text),
        };
    }
}
