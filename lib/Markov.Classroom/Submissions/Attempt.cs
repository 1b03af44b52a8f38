using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>How far a file is from being gradable work, from worst to best.</summary>
internal enum Fitness
{
    Receipt,
    Unreadable,
    Untouched,
    Gradable,
}

/// <summary>One file, looked at beside the handout.</summary>
internal sealed partial class Attempt
{
    public Attempt(Upload upload, Master master)
    {
        (Upload, Sender) = (upload, Sender.Of(upload.Path));
        TypedId = Syntax.StudentIn(upload.Cells ?? []);
        Fitness = Inspect(master);
    }

    public Upload Upload { get; }

    public Sender? Sender { get; }

    public string? TypedId { get; }

    public Fitness Fitness { get; }

    public List<Notice> Notices { get; } = [];

    public string Name => Upload.Path[^1];

    /// <summary>
    /// The file's name without its endings, and without the number that a browser gives to a second download.
    /// </summary>
    public string Stem => Endings().Replace(Name, "");

    /// <summary>Sorts attempts from the earliest to the latest.</summary>
    public (DateTime?, long, int, DateTime) Age =>
        (
            Sender?.Time,
            Sender?.Serial ?? 0,
            int.Parse($"0{Endings().Match(Name).Groups["copy"].Value}", CultureInfo.InvariantCulture),
            Upload.Modified
        );

    /// <summary>Whether the id stands in the path as a word of its own.</summary>
    public bool PathNames(string id) =>
        Regex.IsMatch(Upload.Label.ToLowerInvariant(), $@"(?<![\p{{L}}0-9]){Regex.Escape(id)}(?![\p{{L}}0-9])");

    [GeneratedRegex(
        @"( ?\((?<copy>[0-9]{1,4})\))?(\.(ipynb|json|txt|dib|zip|pdf|html?))*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Endings();

    private static IEnumerable<string> Work(IEnumerable<Cell> cells) =>
        cells
            .Select(cell => (cell.IsCode ? Syntax.Runnable(cell.Source) : cell.Source)?.Trim() ?? "")
            .Where(text => text.Length > 0);

    private Fitness Inspect(Master master)
    {
        if (Upload.Cells is not { } cells)
        {
            return Sender.IsReceipt(Name)
                ? Found(Fitness.Receipt, "Only Blackboard's note was handed in, with no file.")
                : Found(Fitness.Unreadable, $"The file {Upload.Trouble}");
        }

        var opening = Syntax.Calls(cells, Syntax.Assignment()).FirstOrDefault();
        var (name, version) = (opening?.Groups["name"].Value, opening?.Groups["version"].Value);
        if (name is not null && name != master.Name)
        {
            return Found(Fitness.Unreadable, $"The notebook belongs to another assignment, {Wording.Quote(name)}.");
        }

        if (
            name is null
            && !Syntax
                .Calls(cells, Syntax.Answer())
                .Any(call => master.Questions.Any(question => question.Id == call.Groups["id"].Value))
        )
        {
            return Found(
                Fitness.Unreadable,
                "The notebook is another assignment, or no handout at all: it answers none of these questions."
            );
        }

        if (Work(cells).SequenceEqual(Work(master.Handout.Cells)))
        {
            return Found(
                Fitness.Untouched,
                "The notebook is the untouched handout. It may have been handed in before it was saved."
            );
        }

        if (version != master.Handout.Version)
        {
            Notices.Add(
                new(
                    version switch
                    {
                        null => "The line that names the assignment is gone, "
                            + "so the handout's version is unknown. It was graded as the current one.",
                        "" => "The notebook is a master, not a handout.",
                        _ => $"The notebook is an older handout (version {version.Clip(20)}, "
                            + $"not {master.Handout.Version}). It was graded against the current questions.",
                    }
                )
            );
        }

        InspectCells(cells, master);
        return Fitness.Gradable;
    }

    private void InspectCells(IReadOnlyList<Cell> cells, Master master)
    {
        var prose = master.Handout.Cells.Where(cell => !cell.IsCode).Select(cell => cell.Source).ToHashSet();
        foreach (
            var (index, cell) in cells
                .Index()
                .Where(cell => cell.Item.Language != Languages.CSharp && !prose.Contains(cell.Item.Source))
        )
        {
            var ids = Syntax
                .Answer()
                .Matches(cell.Source)
                .Select(call => call.Groups["id"].Value)
                .Intersect(master.Automatic.Select(question => question.Id))
                .ToArray();
            if (ids.Length > 0 && Notices.Count < 20)
            {
                var kind = cell.IsCode ? "is not C#" : "is Markdown, not code";
                var questions = Wording.List(ids.Select(Wording.Quote));
                Notices.Add(new($"Cell {index + 1} holds an answer to {questions}, but it {kind}, so it was not run."));
            }
        }
    }

    private Fitness Found(Fitness fitness, string text)
    {
        Notices.Add(new(text));
        return fitness;
    }
}
