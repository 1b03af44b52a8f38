using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>A question as its heading and its cells declare it.</summary>
/// <param name="Id">The id in the heading.</param>
/// <param name="Title">The words of the heading.</param>
/// <param name="Points">What it is worth.</param>
/// <param name="IsWritten">Whether a person marks it, which is so when no cell answers it.</param>
/// <param name="Variable">The name that the master hands to <c>Answer</c>, if no other question uses it.</param>
/// <param name="Code">The code between its solution markers.</param>
/// <param name="ModelAnswer">The Markdown between its solution markers.</param>
internal sealed record MasterQuestion(
    string Id,
    string Title,
    decimal Points,
    bool IsWritten,
    string? Variable,
    string Code,
    string ModelAnswer
);

/// <summary>A cell of a master, with the question under whose heading it stands.</summary>
internal sealed record MasterCell(Cell Cell, IReadOnlyList<Region> Regions, string? Question);

/// <summary>An instructor's notebook, read but not run.</summary>
internal sealed partial class Master
{
    private const int MostDataBytes = 5_000_000;

    /// <exception cref="HostingException">The notebook breaks a rule of masters.</exception>
    public Master(string path, string? dataFolder = null)
    {
        (Location, Notebook) = (path, NotebookFile.Read(path));
        Cells = ReadCells();
        var opening = ReadOpening();
        Name = opening.Groups["name"].Value;
        var title = Prose().Select(cell => Syntax.Title().Match(cell.Source)).FirstOrDefault(found => found.Success);
        Title = title?.Groups["title"].Value.Trim() ?? Name;
        Questions = ReadQuestions();
        Files = ReadFiles(dataFolder);
        Handout = new Handout(this);
        Fingerprint = Stored.Fingerprint([Handout.Version, .. Cells.Select(cell => cell.Cell.Source)]);
    }

    public string Location { get; }

    public Notebook Notebook { get; }

    public IReadOnlyList<MasterCell> Cells { get; }

    public string Name { get; }

    public string Title { get; }

    public IReadOnlyList<MasterQuestion> Questions { get; }

    public IEnumerable<MasterQuestion> Automatic => Questions.Where(question => !question.IsWritten);

    public decimal Points => Questions.Sum(question => question.Points);

    /// <summary>The data files, by name.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; }

    public Handout Handout { get; }

    public string Fingerprint { get; }

    [GeneratedRegex("^[A-Za-z0-9][A-Za-z0-9._-]{0,59}$")]
    public static partial Regex ValidName();

    private HostingException Fault(string message, int? cell = null) =>
        new(cell is null ? $"{Location}: {message}" : Invariant($"{Location}, cell {cell + 1}: {message}"));

    private IEnumerable<Cell> Prose() => Cells.Select(cell => cell.Cell).Where(cell => !cell.IsCode);

    private IEnumerable<Match> Calls(Regex call) => Syntax.Calls(Cells.Select(cell => cell.Cell), call);

    private List<MasterCell> ReadCells()
    {
        var (cells, question) = (new List<MasterCell>(), (string?)null);
        foreach (var (index, saved) in Notebook.Cells.Index())
        {
            var cell = saved with { Source = saved.Source.ReplaceLineEndings("\n") };
            if (cell.IsCode && cell.Language != Languages.CSharp)
            {
                throw Fault("homework is graded in C# only. Rewrite this cell in C#, or delete it.", index);
            }

            question = QuestionHeadedIn(cell, index) ?? question;
            var regions = RegionsOf(cell, index);
            var open = regions.Where(region => region.Kind == RegionKind.Open);
            if (cell.IsCode && open.Any(region => Syntax.Marking().IsMatch(region.Text)))
            {
                throw Fault(
                    "students would see this call of Marking. Put it between // BEGIN HIDDEN and // END HIDDEN.",
                    index
                );
            }

            cells.Add(new(cell, regions, question));
        }

        return cells;
    }

    /// <summary>The id of the question whose heading is in the cell; null if it has none.</summary>
    private string? QuestionHeadedIn(Cell cell, int index)
    {
        if (cell.IsCode)
        {
            return null;
        }

        var lines = Syntax.HeadingWithPoints().Matches(cell.Source);
        return lines.Select(line => Syntax.Heading().Match(line.Value)).ToArray() switch
        {
            [] => null,
            [{ Success: true } heading] => heading.Groups["id"].Value,
            _ => throw Fault(
                "each question needs a cell of its own, with a heading like \"### Two days ahead "
                    + "[two-days, 2 points]\". An id has small letters, digits and hyphens.",
                index
            ),
        };
    }

    private IReadOnlyList<Region> RegionsOf(Cell cell, int index)
    {
        try
        {
            return Regions.Of(cell);
        }
        catch (FormatException error)
        {
            throw Fault(error.Message, index);
        }
    }

    private Match ReadOpening()
    {
        if (Calls(Syntax.Assignment()).ToArray() is not [var opening] || Calls(Syntax.Student()).Count() != 1)
        {
            throw Fault(
                "a master has one line Assignment(\"name\", format: 1); and one line Student(\"id\"). "
                    + "`markov draft` writes a master to start from."
            );
        }

        if (opening.Groups["version"].Success)
        {
            throw Fault("this is a handout or a submission, not a master. The master comes first on the command line.");
        }

        if (opening.Groups["format"] is { Success: true } format && format.Value != Invariant($"{Desk.Format}"))
        {
            throw Fault(
                $"this master has format {format.Value}, and this markov reads format {Desk.Format}. "
                    + "Use a newer release."
            );
        }

        if (!ValidName().IsMatch(opening.Groups["name"].Value))
        {
            throw Fault(
                "an assignment's name is also its file's, so use only letters, digits, dots, hyphens and underscores."
            );
        }

        return opening;
    }

    private MasterQuestion[] ReadQuestions()
    {
        var headings = Prose().SelectMany(cell => Syntax.Heading().Matches(cell.Source)).ToArray();
        var ids = headings.Select(heading => heading.Groups["id"].Value).ToArray();
        var answers = Calls(Syntax.Answer())
            .Select(call => (Id: call.Groups["id"].Value, Variable: call.Groups["variable"].Value))
            .ToArray();
        if (ids.CountBy(id => id).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw Fault($"two questions have the id \"{repeated}\". Rename one.");
        }

        var marked = Calls(Syntax.Marking()).Select(call => call.Groups["id"].Value);
        if (answers.Select(answer => answer.Id).Concat(marked).Except(ids).FirstOrDefault() is { } stray)
        {
            throw Fault(
                $"no heading declares the question \"{stray}\".{Wording.DidYouMean(stray, ids)} Add one "
                    + $"like \"### Its title [{stray}, 2 points]\"."
            );
        }

        return headings.Length == 0
            ? throw Fault(
                "there is no question. "
                    + "A question starts with a Markdown heading like \"### Two days ahead [two-days, 2 points]\"."
            )
            : [.. headings.Select(heading => ReadQuestion(heading, answers))];
    }

    private MasterQuestion ReadQuestion(Match heading, (string Id, string Variable)[] answers)
    {
        var id = heading.Groups["id"].Value;
        var (code, modelAnswer) = (SolutionsOf(id, inCode: true), SolutionsOf(id, inCode: false));
        var variable = answers.LastOrDefault(answer => answer.Id == id).Variable;
        if (variable is null && modelAnswer.Length == 0)
        {
            throw Fault(
                $"the question \"{id}\" has no answer. End its cell with Answer(\"{id}\", …), or for a "
                    + $"written answer put a model between <!-- BEGIN SOLUTION --> and <!-- END SOLUTION -->."
            );
        }

        var isUnique =
            variable is { Length: > 0 } && answers.All(answer => answer.Id == id || answer.Variable != variable);
        var points = decimal.Parse(heading.Groups["points"].Value, CultureInfo.InvariantCulture);
        return new(
            id,
            heading.Groups["title"].Value,
            points,
            variable is null,
            isUnique ? variable : null,
            code,
            modelAnswer
        );
    }

    private string SolutionsOf(string id, bool inCode)
    {
        var solutions = Cells
            .Where(cell => cell.Question == id && cell.Cell.IsCode == inCode)
            .SelectMany(cell => cell.Regions)
            .Where(region => region.Kind == RegionKind.Solution);
        return string.Join("\n\n", solutions.Select(region => region.Unindented())).Trim();
    }

    private SortedDictionary<string, byte[]> ReadFiles(string? dataFolder)
    {
        var files = new SortedDictionary<string, byte[]>(StringComparer.Ordinal);
        foreach (var named in Calls(Syntax.DataFile()).Select(call => call.Groups["path"].Value).Distinct())
        {
            var name = Path.GetFileName(named);
            var file = new FileInfo(
                dataFolder is null
                    ? Path.Combine(Path.GetDirectoryName(Path.GetFullPath(Location))!, named)
                    : Path.Combine(dataFolder, name)
            );
            if (!file.Exists)
            {
                throw Fault(
                    $"there is no data file {file.FullName}. DataFile takes the path from the master's folder."
                );
            }

            if (files.ContainsKey(name))
            {
                throw Fault($"two data files are called {name}. Rename one.");
            }

            if (file.Length + files.Values.Sum(content => content.Length) > MostDataBytes)
            {
                throw Fault(
                    $"with {name} the data come to more than 5 MB, "
                        + "which is too much for a handout to carry. Use a part of it."
                );
            }

            files[name] = File.ReadAllBytes(file.FullName);
        }

        return files;
    }
}
