using Markov.Checks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Hosting.Tests;

/// <summary>The course's questions have no means that a lecturer's lesson lacks.</summary>
[Slow]
public class ShippedQuestionTests
{
    private static readonly string Project = Path.Combine(Repository.Root, "lib", "Markov.Exercises");

    private static readonly string[] Imports =
    [
        "System",
        "System.Collections.Generic",
        "System.Linq",
        "Markov.Checks",
        "Markov.Problems",
        "static Markov.Checks.Author",
        "static Markov.Shorthand",
    ];

    private static readonly Lazy<CSharpCompilation> Compilation = new(Compile);

    [Fact]
    public void ChaptersAndLabs_UseNothingInternalToAnyLibrary() =>
        Assert.Empty(
            InternalUses("Chapters")
                .Concat(InternalUses("Labs"))
                .Concat(InternalUses("Tasks"))
                .Concat(InternalUses("Modelling"))
                .Select(Describe)
        );

    // The bank also reads the givens of Markov.Problems, which are internal.
    [Fact]
    public void Bank_UsesNothingInternalToTheEngine() =>
        Assert.Empty(InternalUses("Bank", "Solver*.cs").Where(IsOfTheEngine).Select(Describe));

    [Fact]
    public void TheSearch_FindsWhatCourseItselfUses() => Assert.Contains(InternalUses(".", "Course.cs"), IsOfTheEngine);

    private static bool IsOfTheEngine((string File, ISymbol Symbol) use) =>
        use.Symbol.ContainingAssembly.Name == typeof(Author).Assembly.GetName().Name;

    private static string Describe((string File, ISymbol Symbol) use) => $"{use.File} uses {use.Symbol}";

    private static bool IsInternal(ISymbol symbol) =>
        symbol is { Locations: [{ IsInMetadata: true }, ..], Kind: not SymbolKind.Namespace }
        && (symbol.DeclaredAccessibility == Accessibility.Internal || IsInternal(symbol.ContainingType));

    private static IEnumerable<(string File, ISymbol Symbol)> InternalUses(string folder, string pattern = "*.cs")
    {
        var chosen = Directory.GetFiles(Path.GetFullPath(Path.Combine(Project, folder)), pattern);
        Assert.NotEmpty(chosen);
        var compilation = Compilation.Value;
        return from tree in compilation.SyntaxTrees.Where(tree => chosen.Contains(tree.FilePath))
            let model = compilation.GetSemanticModel(tree)
            from node in tree.GetRoot().DescendantNodes()
            where node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax
            let symbol = model.GetSymbolInfo(node).Symbol
            where IsInternal(symbol)
            select (Path.GetFileName(tree.FilePath), symbol);
    }

    private static CSharpCompilation Compile()
    {
        var sources = Directory
            .GetFiles(Project, "*.cs", SearchOption.AllDirectories)
            .Where(path => Paths.Relative(Project, path).Split('/')[0] is not ("bin" or "obj"))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path));
        var imports = CSharpSyntaxTree.ParseText(string.Concat(Imports.Select(import => $"global using {import};")));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) != "Markov.Exercises.dll")
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Markov.Exercises",
            [.. sources, imports],
            references,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        Assert.Empty(
            compilation.GetDeclarationDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error)
        );
        return compilation;
    }
}
