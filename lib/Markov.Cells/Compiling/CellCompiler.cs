using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>
/// Compiles cells as the kernel does: each is a script that sees the ones before it. No code of a cell runs here, and
/// with no resolvers a cell cannot have a file read by <c>#r</c> or <c>#load</c>.
/// </summary>
/// <param name="imports">What is in scope in every cell.</param>
/// <param name="references">All that a cell can name. They may come from files or from bytes.</param>
internal sealed class CellCompiler(IReadOnlyList<CellImport> imports, IReadOnlyList<MetadataReference> references)
{
    private static readonly CSharpParseOptions Script = new(
        LanguageVersion.Latest,
        DocumentationMode.None,
        SourceCodeKind.Script
    );

    // What the compiler has learnt of the references lasts only while some compilation that uses them is alive.
    private CSharpCompilation? first;

    public static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source, Script);

    /// <summary>A cell that can be asked what its names mean, or be made into a <see cref="CellImage"/>.</summary>
    /// <param name="cell">A number that no other cell of the notebook has.</param>
    /// <param name="source">Its C#.</param>
    /// <param name="previous">The cell that it follows, which may have errors; null for the first.</param>
    public CSharpCompilation Read(int cell, string source, CSharpCompilation? previous)
    {
        // Later cells inherit the imports and the references of the first.
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: CellHost.ClassName(cell),
            usings: previous is null ? imports.Select(import => import.Name) : [],
            allowUnsafe: true,
            warningLevel: 0,
            concurrentBuild: false
        );
        var name = FormattableString.Invariant($"cell{cell}");
        var chained = Follow(previous, name, source, previous is null ? references : [], options);
        first ??= chained;
        return chained;
    }

    /// <summary>A cell that follows one that another compiler has read, with that one's settings. It is never run.</summary>
    public static CSharpCompilation Continue(CSharpCompilation previous, string source) =>
        Follow(previous, "next", source, [], previous.Options.WithScriptClassName("Next"));

    /// <summary>The same compiler with further references.</summary>
    public CellCompiler With(IEnumerable<MetadataReference> more) => new(imports, [.. references, .. more]);

    private static CSharpCompilation Follow(
        CSharpCompilation? previous,
        string name,
        string source,
        IEnumerable<MetadataReference> added,
        CSharpCompilationOptions options
    )
    {
        var alone = CSharpCompilation.CreateScriptCompilation(
            name,
            Parse(source),
            added,
            options,
            returnType: typeof(object)
        );

        // Given the previous cell at once, the compiler would check all of it again, and refuse one with errors.
        return alone.WithScriptCompilationInfo(alone.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous));
    }
}
