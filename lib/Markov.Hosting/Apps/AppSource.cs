using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>The text of a file-based app that does what a notebook does, from top to bottom.</summary>
internal static class AppSource
{
    public const string ExtensionsClass = "CellExtensions";

    private const string Page = nameof(ResultsPage);

    /// <param name="cells">The notebook.</param>
    /// <param name="compiler">Says what the cells' names mean.</param>
    /// <param name="name">The app's file name.</param>
    /// <param name="targets">The MSBuild file that adds the libraries, from the app's folder.</param>
    /// <param name="notebookFolder">Where the notebook's relative paths start, from the app's folder.</param>
    public static string Write(
        IReadOnlyList<AppCell> cells,
        Compiler compiler,
        string name,
        string targets,
        string notebookFolder
    )
    {
        var models = compiler.ReadCells(cells.Where(cell => cell.Code.Length > 0).Select(cell => cell.Code)).ToArray();
        var names = new ScriptNames(models);
        var translations = cells
            .Where(cell => cell.Code.Length > 0)
            .Zip(models)
            .ToDictionary(
                pair => pair.First.Number,
                pair =>
                    (
                        Parts: new CellTranslation(pair.Second, names),
                        InBraces: names.NeedsBraces(pair.Second.SyntaxTree)
                    )
            );
        var parts = translations.Values.Select(translation => translation.Parts).ToArray();
        var usings = Compiler
            .NotebookUsings.Append("Markov.Hosting")
            .Select(import => $"using {import};")
            .Union(parts.SelectMany(part => part.Usings))
            .OrderBy(line => line.StartsWith("using static", StringComparison.Ordinal));
        var extensions = string.Join("\n\n", parts.SelectMany(part => part.Extensions));

        string?[] paragraphs =
        [
            Comment(
                $"`dotnet run {name}` writes the results and figures to "
                    + $"{Path.ChangeExtension(name, ".html")}. It needs the .NET 10 SDK, and no kernel."
            ),
            string.Join(
                '\n',
                [
                    "#:property PublishAot=false",
                    $"#:property CustomAfterMicrosoftCommonTargets=$(MSBuildProjectDirectory)/{targets}",
                    .. cells.SelectMany(cell => cell.Packages).Distinct().Select(package => $"#:package {package}"),
                ]
            ),
            string.Join('\n', usings),
            $"{Page}.{nameof(ResultsPage.Start)}(workingFolder: "
                + $"{SymbolDisplay.FormatLiteral(notebookFolder, quote: true)});",
            .. cells.SelectMany(cell =>
                new[]
                {
                    cell.Cell.Language == Languages.Markdown ? Prose(cell.Cell.Source)
                    : cell.Cell.IsCode ? null
                    : Comment(cell.Cell.Source),
                    translations.TryGetValue(cell.Number, out var code)
                        ? code.InBraces
                            ? Braces(code.Parts.Statements)
                            : code.Parts.Statements
                        : null,
                    cell.LeftOut is null
                        ? null
                        : $"{Comment(cell.LeftOut)}\n{Page}.{nameof(ResultsPage.Prose)}(\"*Here the notebook "
                            + $"has code that only its kernel can run.*\");",
                }
            ),
            $"{Page}.{nameof(ResultsPage.Save)}();",
            .. parts.SelectMany(part => part.Types),
            extensions.Length == 0 ? null : $"public static class {ExtensionsClass}\n{Braces(extensions)}",
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrWhiteSpace(paragraph))) + "\n";
    }

    private static string? Prose(string markdown)
    {
        var quotes = Enumerable
            .Range(3, markdown.Length + 1)
            .Select(count => new string('"', count))
            .First(run => !markdown.Contains(run, StringComparison.Ordinal));
        var lines = Prefixed("    ", $"{markdown.ReplaceLineEndings("\n").Trim('\n')}\n{quotes}");
        return string.IsNullOrWhiteSpace(markdown) ? null : $"{Page}.{nameof(ResultsPage.Prose)}({quotes}\n{lines});";
    }

    private static string Comment(string text) => Prefixed("// ", text.ReplaceLineEndings("\n"));

    // Indenting would change the value of a verbatim string that runs over several lines.
    private static string Braces(string code) =>
        $"{{\n{(code.Contains("@\"", StringComparison.Ordinal) || code.Contains("@$\"", StringComparison.Ordinal) ? code : Prefixed("    ", code))}\n}}";

    private static string Prefixed(string prefix, string text) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? prefix.TrimEnd() : prefix + line));
}
