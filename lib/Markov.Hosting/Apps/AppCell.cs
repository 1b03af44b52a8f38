using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>A cell, with the kernel's own directives taken out of its code.</summary>
/// <param name="Number">Its place in the notebook, from 1.</param>
/// <param name="Cell">The cell as it is in the notebook.</param>
/// <param name="Code">Its C#, with any script that it imports. Empty for prose and for other languages.</param>
/// <param name="Packages">The NuGet packages that it asks for, as <c>name@version</c>.</param>
/// <param name="LeftOut">The code that a program cannot run, or null.</param>
internal sealed partial record AppCell(
    int Number,
    Cell Cell,
    string Code,
    IReadOnlyList<string> Packages,
    string? LeftOut
)
{
    public static AppCell Read(Cell cell, int number, string folder, Languages languages)
    {
        if (!cell.IsCode)
        {
            return new(number, cell, "", [], null);
        }

        var (code, packages, leftOut) = (new List<string>(), new List<string>(), new List<string>());
        var (language, imported) = (cell.Language, new HashSet<string>());
        void Take(string source)
        {
            foreach (var line in source.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n'))
            {
                if (languages.NamedBy(line) is { } named)
                {
                    language = named;
                }
                else if (language != Languages.CSharp)
                {
                    leftOut.Add(line);
                }
                else if (Package().Match(line) is { Success: true } package)
                {
                    packages.Add(
                        $"{package.Groups["name"]}@{(package.Groups["version"].Success ? package.Groups["version"] : "*")}"
                    );
                }
                else if (
                    Import().Match(line) is { Success: true } import
                    && Path.GetFullPath(import.Groups[1].Value, folder) is var script
                    && (Path.GetFileName(script) == "setup.csx" || File.Exists(script))
                )
                {
                    // What setup.csx does for a notebook, the app's first lines do.
                    if (Path.GetFileName(script) != "setup.csx" && imported.Add(script))
                    {
                        Take(File.ReadAllText(script));
                    }
                }
                else
                {
                    (Directive().IsMatch(line) ? leftOut : code).Add(line);
                }
            }
        }

        Take(cell.Source);
        return new(
            number,
            cell,
            string.Join('\n', code).Trim(),
            packages,
            string.Join('\n', leftOut).Trim() is { Length: > 0 } rest ? rest : null
        );
    }

    [GeneratedRegex("""^#r +"nuget: *(?<name>[\w.-]+) *(, *(?<version>[\w.*+-]+) *)?" *$""")]
    private static partial Regex Package();

    [GeneratedRegex("""^(?:#!import|#load) +"?([^"\0]+\.csx?)"? *$""")]
    private static partial Regex Import();

    [GeneratedRegex("^#(!|r |i |load )")]
    private static partial Regex Directive();
}
