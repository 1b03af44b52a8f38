using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Kernel;

/// <summary>Tells a console whether Enter should run what has been typed, or begin another line.</summary>
internal static class Completeness
{
    private const string Indent = "    ";

    public static JsonObject Reply(string code, string? language)
    {
        var languages = new Languages();
        var lines = code.ReplaceLineEndings("\n").Split('\n');
        var used = lines.Select(languages.NamedBy).Append(language).OfType<string>().Select(languages.Canonical);
        if (used.Any(name => name != Languages.CSharp))
        {
            return Status("unknown");
        }

        // A line such as #!import is for the engine, and is not C#.
        var source = string.Join('\n', lines.Where(line => !line.StartsWith("#!", StringComparison.Ordinal)));
        var tree = CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(kind: SourceCodeKind.Script));
        if (!SyntaxFactory.IsCompleteSubmission(tree))
        {
            return new JsonObject { ["status"] = "incomplete", ["indent"] = IndentAfter(lines[^1]) };
        }

        var hasErrors = tree.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);
        return Status(hasErrors ? "invalid" : "complete");
    }

    private static string IndentAfter(string line)
    {
        var present = line[..^line.TrimStart().Length];
        return line.TrimEnd() is [.., '{' or '(' or '['] ? present + Indent : present;
    }

    private static JsonObject Status(string status) => new() { ["status"] = status };
}
