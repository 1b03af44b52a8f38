using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Tests;

/// <summary>Asks the compiler which folders the code of each source file uses.</summary>
internal static class FolderUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] References = [.. ReferencePaths().Select(Reference)];

    /// <summary>Every use of something that one of the files declares.</summary>
    /// <param name="sources">The text of each file, by a path such as <c>Tuned/Series/SteadyState.cs</c>.</param>
    /// <exception cref="AggregateException">A name does not bind, and so could hide a use.</exception>
    public static List<Use> In(IEnumerable<(string Path, string Text)> sources)
    {
        SyntaxTree[] files = [.. sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, path: source.Path))];
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            References,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return [.. files.AsParallel().AsOrdered().SelectMany(file => In(compilation.GetSemanticModel(file)))];
    }

    public static string FolderOf(string path) => string.Join('/', path.Split('/')[..^1]);

    private static IEnumerable<Use> In(SemanticModel model)
    {
        var folder = FolderOf(model.SyntaxTree.FilePath);
        foreach (var node in model.SyntaxTree.GetRoot().DescendantNodes().Where(CanUseASymbol))
        {
            var found = model.GetSymbolInfo(node);
            if (node is SimpleNameSyntax && IsUnknown(model, node, found))
            {
                throw new InvalidOperationException($"{Place(node)} names {node}, which the test cannot find.");
            }

            if (found.Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ IsInSource: true }, ..] } symbol)
            {
                string[] homes = [.. symbol.Locations.Select(place => FolderOf(place.SourceTree.FilePath))];
                yield return new(Place(node), folder, symbol.Name, homes);
            }
        }
    }

    // Names, and the forms that call a member without naming it.
    private static bool CanUseASymbol(SyntaxNode node) =>
        node
            is SimpleNameSyntax
                or BaseObjectCreationExpressionSyntax
                or ConstructorInitializerSyntax
                or ElementAccessExpressionSyntax
                or BinaryExpressionSyntax
                or AssignmentExpressionSyntax
                or PrefixUnaryExpressionSyntax
                or CastExpressionSyntax;

    private static bool IsUnknown(SemanticModel model, SyntaxNode name, SymbolInfo found) =>
        found is { Symbol: null, CandidateSymbols.IsEmpty: true }
        && SyntaxFacts.GetContextualKeywordKind(name.ToString()) == SyntaxKind.None
        && name is not IdentifierNameSyntax { IsNotNull: true }
        && model.GetTypeInfo(name).Type is { TypeKind: TypeKind.Error };

    private static string Place(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    private static IEnumerable<string> ReferencePaths()
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        var loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        return loadable
            .Where(path => Path.GetDirectoryName(path) == runtime)
            .Append(typeof(MathNet.Numerics.Constants).Assembly.Location);
    }

    private static MetadataReference Reference(string path) => MetadataReference.CreateFromFile(path);

    /// <summary>A place in a folder that uses a type or a member.</summary>
    /// <param name="Place">The file and the line.</param>
    /// <param name="Folder">The folder of that file.</param>
    /// <param name="Name">What is used.</param>
    /// <param name="Homes">The folders that declare it: several for a partial type, and one for a member.</param>
    public sealed record Use(string Place, string Folder, string Name, string[] Homes)
    {
        public override string ToString() => $"{Place} uses {Name} of {Homes[0]}.";
    }
}
