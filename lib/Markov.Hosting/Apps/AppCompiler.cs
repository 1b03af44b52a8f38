using System.Globalization;
using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>
/// The C# compiler, with the references that a converted app has. It is asked what names mean, and runs nothing.
/// </summary>
internal sealed class AppCompiler(Libraries libraries)
{
    private readonly MetadataReference[] references =
    [
        .. AssemblyFiles.References(AssemblyFiles.WholeFramework),
        .. libraries
            .Files.Where(file => file.Key.EndsWith(".dll", StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromImage(file.Value)),
    ];

    /// <summary>
    /// Each script as the kernel sees it: one that continues those before. It may follow one with names that only the
    /// kernel or a package knows.
    /// </summary>
    public IEnumerable<SemanticModel> ReadScripts(IEnumerable<string> scripts)
    {
        var compiler = new CellCompiler(CellEnvironment.App.Imports, references);
        CSharpCompilation? previous = null;
        foreach (var (index, code) in scripts.Index())
        {
            previous = compiler.Read(index, code, previous);
            yield return previous.GetSemanticModel(previous.SyntaxTrees.Single());
        }
    }

    /// <summary>What <c>dotnet run</c> would refuse in a program, each with its line.</summary>
    public IEnumerable<string> ErrorsIn(string program)
    {
        var options = new CSharpParseOptions().WithFeatures([new("FileBasedProgram", "true")]);
        var sdkImports = string.Concat(CellEnvironment.SdksOwnImports.Select(import => $"global {import.Directive}"));
        string[] sources = [program, sdkImports];
        return CSharpCompilation
            .Create("app", sources.Select(source => CSharpSyntaxTree.ParseText(source, options)), references)
            .GetDiagnostics()
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .Select(diagnostic => CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture));
    }
}
