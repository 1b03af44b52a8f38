using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>A C# file that a cell loads with <c>#!import</c> or <c>#load</c>.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Source">Its text.</param>
internal sealed partial record ImportedScript(string Path, string Source)
{
    /// <summary>Matches a line that loads a script. The group "apart" is there for <c>#!import</c>.</summary>
    [GeneratedRegex("""^(?:(?<apart>#!import)|#load) +"?(?<file>[^"\0]+\.csx?)"? *$""")]
    public static partial Regex Directive();

    /// <summary>Whether a cell calls <c>Lesson</c>, or loads a file that does.</summary>
    public static bool WritesLesson(Cell cell, string folder)
    {
        var sources = LoadedBy(cell, folder).Select(script => script.Source).Append(cell.Source);
        return cell.Language == Languages.CSharp && sources.Any(AnswerCell.WritesLesson);
    }

    /// <summary>The files that a cell loads and those that they load, but for the course's own set-up.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="folder">The notebook's folder.</param>
    public static IReadOnlyList<ImportedScript> LoadedBy(Cell cell, string folder)
    {
        var found = new List<ImportedScript>();
        void Follow(string source, string from)
        {
            var lines = source.ReplaceLineEndings("\n").Split('\n').Select(line => Directive().Match(line));
            foreach (var line in lines.Where(line => line.Success))
            {
                // The kernel starts from the notebook's folder, and the compiler from the file that it is reading.
                var isImport = line.Groups["apart"].Success;
                var file = new FileInfo(
                    System.IO.Path.GetFullPath(line.Groups["file"].Value, isImport ? folder : from)
                );
                var isKnown = file.Name == Libraries.SetupScript || found.Exists(known => known.Path == file.FullName);
                if (file.Exists && !isKnown)
                {
                    found.Add(new(file.FullName, File.ReadAllText(file.FullName)));
                    Follow(found[^1].Source, isImport ? folder : file.DirectoryName!);
                }
            }
        }

        Follow(cell.Language == Languages.CSharp ? cell.Source : "", folder);
        return found;
    }
}
