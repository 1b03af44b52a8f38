using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>
/// The instructor's own export with one column filled in. The platforms match rows and columns by what they wrote, so
/// the rest stays as it is.
/// </summary>
internal sealed partial class Gradebook
{
    private readonly Master master;
    private readonly Roster roster;
    private readonly int column;

    /// <param name="master">The assignment.</param>
    /// <param name="roster">An export of Canvas or Moodle.</param>
    /// <param name="heading">The column to fill, if the instructor named it.</param>
    /// <exception cref="HostingException">It is not clear which column to fill.</exception>
    public Gradebook(Master master, Roster roster, string? heading)
    {
        (this.master, this.roster) = (master, roster);
        var header = roster.Sheet.Header;
        var first = roster.Platform == Platform.Canvas ? Math.Max(2, roster.Sheet.Column("Section") + 1) : 1;
        string[] usual = roster.Platform == Platform.Canvas ? [master.Title, master.Name] : ["Grade"];
        var wanted = heading is null ? usual : [heading];
        int[] found = [.. Enumerable.Range(first, header.Length - first).Where(i => IsCalled(header[i], wanted))];
        column = found is [var only]
            ? only
            : throw new HostingException(
                $"{roster.Sheet.Path} has {(found.Length == 0 ? "no" : "more than one")} column called "
                    + $"{string.Join(" or ", wanted.Select(Wording.Quote))}. Name the one to fill with --column. "
                    + $"There are {Wording.List(header[first..].Select(Wording.Quote), most: 20)}."
            );
    }

    public string FileName => $"upload-{roster.Platform.ToString()!.ToLowerInvariant()}.csv";

    /// <summary>Writes the filled copy, and gives what the instructor should know before uploading it.</summary>
    public IReadOnlyList<string> Write(string folder, IReadOnlyList<Grade> grades)
    {
        var rows = roster.Sheet.Rows.ConvertAll(row => row.ToArray());
        var sheet = roster.Sheet with { Path = Path.Combine(folder, FileName), Rows = rows };
        var remarks = new List<string>();
        var scale = Maximum() is { } maximum && master.Points > 0 ? maximum / master.Points : 1;
        if (scale != 1)
        {
            remarks.Add(
                $"The gradebook's column is out of {Maximum()!.Value.Text()} and the assignment out of "
                    + $"{master.Points.Text()}, so the marks in {FileName} are scaled."
            );
        }

        foreach (var theirs in grades.GroupBy(grade => grade.Person))
        {
            var names = Wording.List(theirs.Select(grade => Wording.Quote(grade.Result.Student)), most: 30);
            if (theirs.Key is null || theirs.Count() > 1)
            {
                var why = theirs.Key is null
                    ? "no row of the gradebook matches"
                    : "they match the same row of the gradebook";
                remarks.Add($"{FileName} has no mark for {names}: {why}.");
            }
            else if (sheet.Rows[theirs.Key.Row][column].Trim() != "EX")
            {
                sheet.Rows[theirs.Key.Row][column] = sheet.Local(theirs.Single().Total * scale);
            }
        }

        sheet.Write();
        return remarks;
    }

    // Canvas puts the assignment's number after its name.
    private static bool IsCalled(string heading, string[] names)
    {
        string[] spellings = [heading.Trim(), AssignmentId().Replace(heading, "").Trim()];
        return names.Intersect(spellings, StringComparer.OrdinalIgnoreCase).Any();
    }

    [GeneratedRegex(@"\([0-9]+\)\s*$")]
    private static partial Regex AssignmentId();

    // Canvas has a row of maximum points; Moodle has them in the column after the grade.
    private decimal? Maximum()
    {
        var text =
            roster.Platform == Platform.Canvas
                ? roster.Sheet.Rows.FirstOrDefault(row => row[0].Trim() == "Points Possible")?[column]
                : roster.Sheet.Rows[0].ElementAtOrDefault(column + 1);
        return DecimalComma.ReadAmount(text ?? "") is > 0 and var points ? points : null;
    }
}
