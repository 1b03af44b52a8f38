using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>One student on a roster.</summary>
/// <param name="Row">The row's position in the sheet.</param>
/// <param name="Name">The student's name, or empty.</param>
/// <param name="Account">Their number in the platform's file names, or null.</param>
/// <param name="Ids">Whatever they may type as their id, the likeliest first.</param>
/// <param name="Submitted">When they handed in, where the roster says.</param>
internal sealed record Person(int Row, string Name, string? Account, IReadOnlyList<string> Ids, DateTime? Submitted)
{
    public string Id => Ids[0];

    public bool Has(string id) => Ids.Contains(id);
}

/// <summary>
/// The class list: Canvas's gradebook export, Moodle's grading worksheet, or any sheet with a column of ids.
/// </summary>
internal sealed partial class Roster
{
    private static readonly string[] IdHeadings =
    [
        "SIS Login ID",
        "SIS User ID",
        "ID number",
        "student id",
        "username",
        "id",
        "student",
    ];

    /// <exception cref="HostingException">The file is not a class list.</exception>
    public Roster(string path)
    {
        Sheet = Spreadsheet.Read(path);
        Platform = PlatformOf(Sheet);
        People = [.. Sheet.Rows.Select(Read).Where(person => person.Ids.Count > 0)];
        if (People.Count == 0)
        {
            throw new HostingException(
                $"{path} lists no students. Give Canvas's gradebook export, Moodle's grading worksheet, "
                    + $"or a CSV file with a column headed \"id\"."
            );
        }
    }

    public Spreadsheet Sheet { get; }

    public Platform? Platform { get; }

    public IReadOnlyList<Person> People { get; }

    public Person? Find(string id) =>
        People.FirstOrDefault(person => person.Id == id) ?? People.FirstOrDefault(person => person.Has(id));

    public Person? Find(Sender? sender) =>
        sender is null
            ? null
            : People.FirstOrDefault(person =>
                sender.Platform == Platform ? person.Account == sender.Account : person.Ids.Any(sender.Confirms)
            );

    /// <summary>Whose marks these are. The platform's word outranks the id in the notebook.</summary>
    public Person? Find(StudentResult result) => Find(result.Sender) ?? Find(result.Id ?? result.Student);

    private static Platform? PlatformOf(Spreadsheet sheet)
    {
        if (sheet.Column("Student") == 0 && sheet.Column("ID") == 1)
        {
            return Classroom.Platform.Canvas;
        }

        // Moodle translates its headings, so its worksheet is known by its first column.
        var listsParticipants = sheet.Rows.Count > 0 && sheet.Rows.All(row => Participant().IsMatch(row[0]));
        return sheet.Header.Length > 4 && listsParticipants ? Classroom.Platform.Moodle : null;
    }

    [GeneratedRegex(@"^\p{L}[\p{L}/ ]*[\s\u00A0](?<id>[0-9]+)$|^[\p{L}/]{5,}(?<id>[0-9]+)$")]
    private static partial Regex Participant();

    private Person Read(string[] row, int index)
    {
        string? At(string heading) =>
            Sheet.Column(heading) is >= 0 and var column && row[column].Trim() is { Length: > 0 } text ? text : null;

        var account = Platform switch
        {
            Classroom.Platform.Canvas => At("ID"),
            Classroom.Platform.Moodle => Participant().Match(row[0]).Groups["id"].Value,
            _ => null,
        };
        var named = IdHeadings.Where(heading => heading != "student" || Platform is null).Select(At);
        var addresses = row.Where(cell =>
                cell.Contains('@', StringComparison.Ordinal) && !cell.Trim().Contains(' ', StringComparison.Ordinal)
            )
            .SelectMany(address => new[] { address.Split('@')[0], address });
        var time = DateTime.TryParse(
            At("Last modified (submission)"),
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var parsed
        )
            ? parsed
            : (DateTime?)null;
        var name = Platform switch
        {
            Classroom.Platform.Canvas => row[0],
            Classroom.Platform.Moodle => row[1],
            _ => At("name") ?? "",
        };
        return new(
            index,
            name.Trim(),
            account,
            [.. named.Concat(addresses).Append(account).Select(Desk.Normalize).Where(id => id.Length > 0).Distinct()],
            time
        );
    }
}
