using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>A cell, with the kernel's own directives taken out of its code.</summary>
/// <param name="Number">Its place in the notebook, from 1.</param>
/// <param name="Cell">The cell as it is in the notebook.</param>
/// <param name="Scripts">
/// Its C#, in the pieces that the kernel compiles one by one: each file that it imports, and the code between them.
/// None for prose and for other languages.
/// </param>
/// <param name="Packages">The NuGet packages that it asks for, as <c>name@version</c>.</param>
/// <param name="LeftOut">The code that a program cannot run, or null.</param>
internal sealed partial record AppCell(
    int Number,
    Cell Cell,
    IReadOnlyList<string> Scripts,
    IReadOnlyList<string> Packages,
    string? LeftOut
)
{
    public static AppCell Read(Cell cell, int number, string folder, Languages languages)
    {
        if (!cell.IsCode)
        {
            return new(number, cell, [], [], null);
        }

        var reader = new Reader(cell.Language, folder, languages);
        reader.TakeScript(PortableSetup().Replace(cell.Source, ""));
        var leftOut = string.Join('\n', reader.LeftOut).Trim();
        return new(number, cell, reader.Scripts, reader.Packages, leftOut.Length > 0 ? leftOut : null);
    }

    [GeneratedRegex("""^#r +"nuget: *(?<name>[\w.-]+) *(, *(?<version>[\w.*+-]+) *)?" *$""")]
    private static partial Regex Package();

    // How a lesson or a handout, which may lie anywhere, finds setup.csx.
    [GeneratedRegex(
        """^(var courseSetup = [^;]*"MARKOV_KIT"[^;]*;|#!import @csharp:courseSetup)""",
        RegexOptions.Multiline
    )]
    private static partial Regex PortableSetup();

    [GeneratedRegex("^#(!|r |i |load )")]
    private static partial Regex Directive();

    /// <summary>Sorts a cell's lines, and those of the files that it imports.</summary>
    private sealed class Reader(string language, string folder, Languages languages)
    {
        private readonly List<string> code = [];
        private readonly HashSet<string> imported = [];

        public List<string> Scripts { get; } = [];

        public List<string> Packages { get; } = [];

        public List<string> LeftOut { get; } = [];

        public void TakeScript(string source)
        {
            EndScript();
            TakeLines(source);
            EndScript();
        }

        private void EndScript()
        {
            if (string.Join('\n', code).Trim() is { Length: > 0 } script)
            {
                Scripts.Add(script);
            }

            code.Clear();
        }

        private void TakeLines(string source)
        {
            foreach (var line in source.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n'))
            {
                if (languages.NamedBy(line) is { } named)
                {
                    language = named;
                }
                else if (language != Languages.CSharp)
                {
                    LeftOut.Add(line);
                }
                else if (!TryTakePackage(line) && !TryTakeImport(line))
                {
                    (Directive().IsMatch(line) ? LeftOut : code).Add(line);
                }
            }
        }

        private bool TryTakePackage(string line)
        {
            var package = Package().Match(line);
            if (package.Success)
            {
                var version = package.Groups["version"];
                Packages.Add($"{package.Groups["name"]}@{(version.Success ? version.Value : "*")}");
            }

            return package.Success;
        }

        private bool TryTakeImport(string line)
        {
            if (ImportedScript.Directive().Match(line) is not { Success: true } import)
            {
                return false;
            }

            // What setup.csx does for a notebook, the app's first lines do.
            var path = Path.GetFullPath(import.Groups["file"].Value, folder);
            if (Path.GetFileName(path) == Libraries.SetupScript)
            {
                return true;
            }

            if (!File.Exists(path))
            {
                return false;
            }

            if (imported.Add(path))
            {
                // #!import runs a file by itself, and #load makes it part of the cell.
                Action<string> take = import.Groups["apart"].Success ? TakeScript : TakeLines;
                take(File.ReadAllText(path));
            }

            return true;
        }
    }
}
