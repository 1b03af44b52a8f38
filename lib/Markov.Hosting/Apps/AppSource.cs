using Markov.Cells;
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
        AppCompiler compiler,
        string name,
        string targets,
        string notebookFolder
    )
    {
        var scripts = cells.SelectMany(cell => cell.Scripts, (cell, code) => (cell.Number, Code: code)).ToArray();
        var models = AppChecks.Prepare(compiler, [.. scripts.Select(script => script.Code)]);
        var names = new ScriptNames(models);
        var parts = models.Select(model => new CellTranslation(model, names)).ToArray();
        var partsByCell = scripts.Zip(parts).ToLookup(pair => pair.First.Number, pair => pair.Second);
        var extensions = string.Join("\n\n", parts.SelectMany(part => part.Extensions));
        var workingFolder = SymbolDisplay.FormatLiteral(notebookFolder, quote: true);

        string?[] paragraphs =
        [
            Comment(
                $"`dotnet run {name}` writes the results and figures to "
                    + $"{Path.ChangeExtension(name, ".html")}. It needs the .NET 10 SDK, and no kernel."
            ),
            BuildSettings(cells, targets),
            Usings(parts),
            $"{Page}.{nameof(ResultsPage.Start)}(workingFolder: {workingFolder});",
            .. cells.SelectMany(cell => ParagraphsOf(cell, partsByCell[cell.Number])),
            $"{Page}.{nameof(ResultsPage.Save)}();",
            .. parts.SelectMany(part => part.Types),
            extensions.Length == 0 ? null : $"public static class {ExtensionsClass}\n{Braces(extensions)}",
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrWhiteSpace(paragraph))) + "\n";
    }

    private static string BuildSettings(IEnumerable<AppCell> cells, string targets)
    {
        string[] lines =
        [
            "#:property PublishAot=false",
            $"#:property CustomAfterMicrosoftCommonTargets=$(MSBuildProjectDirectory)/{targets}",
            .. cells.SelectMany(cell => cell.Packages).Distinct().Select(package => $"#:package {package}"),
        ];
        return string.Join('\n', lines);
    }

    private static string Usings(IEnumerable<CellTranslation> parts)
    {
        var lines = CellEnvironment
            .App.Imports.Except(CellEnvironment.SdksOwnImports)
            .Select(import => import.Directive)
            .Union(parts.SelectMany(part => part.Usings))
            .OrderBy(line => line.StartsWith("using static", StringComparison.Ordinal));
        return string.Join('\n', lines);
    }

    private static IEnumerable<string?> ParagraphsOf(AppCell cell, IEnumerable<CellTranslation> parts)
    {
        if (!cell.Cell.IsCode)
        {
            yield return cell.Cell.Language == Languages.Markdown ? Prose(cell.Cell.Source) : Comment(cell.Cell.Source);
        }

        foreach (var part in parts)
        {
            yield return part.NeedsBraces ? Braces(part.Statements) : part.Statements;
        }

        if (cell.LeftOut is not null)
        {
            const string Notice = "*Here the notebook has code that only its kernel can run.*";
            yield return $"{Comment(cell.LeftOut)}\n{Page}.{nameof(ResultsPage.Prose)}(\"{Notice}\");";
        }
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

    private static string Braces(string code)
    {
        // Indenting would change the value of a verbatim string that runs over several lines.
        var hasVerbatim =
            code.Contains("@\"", StringComparison.Ordinal) || code.Contains("@$\"", StringComparison.Ordinal);
        return $"{{\n{(hasVerbatim ? code : Prefixed("    ", code))}\n}}";
    }

    private static string Prefixed(string prefix, string text) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? prefix.TrimEnd() : prefix + line));
}
