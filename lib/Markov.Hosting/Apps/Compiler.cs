using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>
/// The C# compiler, with the references that a converted app has. It is asked what names mean, and runs nothing.
/// </summary>
internal sealed class Compiler(Libraries libraries)
{
    /// <summary>What the SDK imports into every console app.</summary>
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    private readonly MetadataReference[] references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Paths.IsWithin(Path.Combine(DotNet.Root, "shared"), path))
            .Select(path => MetadataReference.CreateFromFile(path)),
        .. libraries
            .Files.Where(file => file.Key.EndsWith(".dll", StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromImage(file.Value)),
    ];

    /// <summary>
    /// The further imports that a notebook has, from the kernel and from setup.csx, as they are written after
    /// <c>using</c>.
    /// </summary>
    public static IReadOnlyList<string> NotebookUsings { get; } =
    [
        "System.Collections",
        "System.Text",
        .. Resource
            .Text(Libraries.SetupScript)
            .Split('\n')
            .Where(line => line.StartsWith("using ", StringComparison.Ordinal))
            .Select(line => line["using ".Length..].TrimEnd(';')),
    ];

    /// <summary>Each cell as the kernel sees it: a script that continues the ones before.</summary>
    public IEnumerable<SemanticModel> ReadCells(IEnumerable<string> cells)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            usings: ImplicitUsings.Concat(NotebookUsings.Select(import => import.Split(' ')[^1]))
        );
        CSharpCompilation? previous = null;
        foreach (var (index, code) in cells.Index())
        {
            var tree = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script));
            var cell = CSharpCompilation.CreateScriptCompilation(
                $"cell{index}",
                tree,
                references,
                options.WithScriptClassName($"Cell{index}")
            );

            // Chained in this way, a cell may follow one with names that only the kernel or a package knows.
            previous = cell.WithScriptCompilationInfo(
                cell.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous)
            );
            yield return previous.GetSemanticModel(tree);
        }
    }

    /// <summary>What <c>dotnet run</c> would refuse in a program, each with its line.</summary>
    public IEnumerable<string> ErrorsIn(string program)
    {
        var options = new CSharpParseOptions().WithFeatures([new("FileBasedProgram", "true")]);
        string[] sources = [program, string.Concat(ImplicitUsings.Select(import => $"global using {import};"))];
        return CSharpCompilation
            .Create("app", sources.Select(source => CSharpSyntaxTree.ParseText(source, options)), references)
            .GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .Select(diagnostic =>
                CSharpDiagnosticFormatter.Instance.Format(diagnostic, System.Globalization.CultureInfo.InvariantCulture)
            );
    }
}
