using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>
/// What students get of a master. It is built from the cells' text alone, so no output or metadata can slip into it.
/// </summary>
internal sealed class Handout
{
    private readonly Master master;

    public Handout(Master master)
    {
        this.master = master;
        Cells =
        [
            .. master.Cells.Select(cell => Strip(cell, keepSolutions: false)).Where(cell => cell.Source.Length > 0),
        ];
        Version = VersionOf(Cells, master.Files);
    }

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>Changes with anything that students see, and not with solutions or marking.</summary>
    public string Version { get; }

    /// <summary>The cells as a student with every answer right would leave them.</summary>
    public IReadOnlyList<Cell> Solved() =>
        [.. master.Cells.Select(cell => Strip(cell, keepSolutions: true)).Where(cell => cell.Source.Length > 0)];

    /// <summary>A cell of the master as students see it; its source is empty if they see none of it.</summary>
    public Cell Strip(MasterCell cell, bool keepSolutions)
    {
        var lines = new List<string>();
        foreach (var region in cell.Regions.Where(region => region.Kind != RegionKind.Hidden))
        {
            lines.AddRange(Shown(region, cell, lines, keepSolutions));
        }

        var source = string.Join('\n', lines).Trim('\n', ' ');
        if (cell.Cell.IsCode)
        {
            source = Syntax.Student().Replace(source, "Student(\"\")");
            source = Syntax
                .DataFile()
                .Replace(source, call => $"DataFile(\"{Path.GetFileName(call.Groups["path"].Value)}\")");
        }

        // A picture that only a solution shows goes with the solution.
        var shown = cell
            .Cell.Attachments?.Where(picture =>
                Uri.UnescapeDataString(source).Contains($"attachment:{picture.Key}", StringComparison.Ordinal)
            )
            .ToArray();
        return new Cell(cell.Cell.Language, source)
        {
            Attachments = shown is [_, ..]
                ? new JsonObject(shown.Select(picture => KeyValuePair.Create(picture.Key, picture.Value?.DeepClone())))
                : null,
        };
    }

    /// <summary>The cells with the line that opens this version of the handout.</summary>
    public Notebook Open(IEnumerable<Cell> cells, HandoutContents contents) =>
        new([.. cells.Select(cell => IsOpening(cell) ? WithContents(cell, contents) : cell)]);

    /// <summary>
    /// Writes the handout into a folder, and gives its path. Only a handout that nobody has touched is replaced.
    /// </summary>
    public string Write(string folder, HandoutContents contents)
    {
        var path = Path.Combine(folder, $"{master.Name}.ipynb");
        if (File.Exists(path) && !IsUntouched(NotebookFile.Read(path)))
        {
            throw new HostingException(
                $"{path} is not an untouched handout, so it was left as it is. "
                    + $"Move it, or give another folder with --out."
            );
        }

        NotebookFile.Write(path, Open(Cells, contents));
        return path;
    }

    private static bool IsOpening(Cell cell) => cell.IsCode && Syntax.Assignment().IsMatch(cell.Source);

    private static bool IsUntouched(Notebook notebook) =>
        Syntax.Calls(notebook.Cells, Syntax.Assignment()).FirstOrDefault()?.Groups["version"].Value
            is { Length: > 0 } version
        && version.StartsWith(TextVersion(notebook.Cells), StringComparison.Ordinal);

    private static string TextVersion(IEnumerable<Cell> cells) =>
        Stored.Fingerprint(cells.Select(cell => Syntax.Assignment().Replace(cell.Source, "")))[..8];

    private static string VersionOf(IEnumerable<Cell> cells, IReadOnlyDictionary<string, byte[]> files)
    {
        var contents = files.Values.Select(content => Encoding.Latin1.GetString(content).ReplaceLineEndings("\n"));
        var dataVersion = files.Count == 0 ? "" : Stored.Fingerprint(contents)[..4];
        return TextVersion(cells) + dataVersion;
    }

    private Cell WithContents(Cell opening, HandoutContents contents)
    {
        var call =
            $"Assignment(\"{master.Name}\", format: {contents.Format}, version: \"{Version}\", "
            + $"contents: \"{contents.Encode()}\");";
        return opening with
        {
            Source = Syntax.Assignment().Replace(opening.Source, call),
            Metadata = new JsonObject { ["jupyter"] = new JsonObject { ["source_hidden"] = true } },
        };
    }

    /// <summary>The lines that students see of a region that is not hidden.</summary>
    private IEnumerable<string> Shown(Region region, MasterCell cell, List<string> before, bool keepSolutions)
    {
        if (region.Kind == RegionKind.Open)
        {
            return region.Lines;
        }

        if (!cell.Cell.IsCode)
        {
            return WrittenPlace(cell.Question, keepSolutions ? region.Text : Syntax.WrittenPlaceholder);
        }

        return keepSolutions ? region.Lines : CodePlace(region, before).Select(line => region.Indent + line);
    }

    private IEnumerable<string> WrittenPlace(string? question, string text) =>
        master.Questions.Any(known => known.Id == question && known.IsWritten)
            ? ["", Syntax.WrittenMarker(question!), "", text]
            : [];

    // What stands in for a solution follows from its place: after =>, after =, inside a function, or around a
    // declaration.
    private string[] CodePlace(Region region, List<string> before)
    {
        var above = Syntax.Uncommented(string.Join('\n', before)).TrimEnd();
        if (above.EndsWith('='))
        {
            return ["ToDo;"];
        }

        if (above.EndsWith("=>", StringComparison.Ordinal) || above.AsSpan().Count('{') > above.AsSpan().Count('}'))
        {
            return ["throw ToDo;   // put your code in place of this line"];
        }

        var answered = Syntax
            .Calls(master.Cells.Select(cell => cell.Cell), Syntax.Answer())
            .Select(call => call.Groups["variable"].Value)
            .Where(name => name.Length > 0);
        string[] declared =
        [
            .. answered
                .Distinct()
                .Where(name => Regex.IsMatch(region.Text, $@"^\S[^=\n]*[ \t]{name}\s*=[^=>]", RegexOptions.Multiline)),
        ];
        return declared.Length > 0 ? [.. declared.Select(name => $"var {name} = ToDo;")] : ["// Your code goes here."];
    }
}
