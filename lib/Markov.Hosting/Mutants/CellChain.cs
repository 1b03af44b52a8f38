using Markov.Cells;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Hosting;

/// <summary>The cells of a notebook so far, as the compiler sees them, so that mutants can be written to follow them.</summary>
internal sealed class CellChain(CellEnvironment environment)
{
    private static readonly Lazy<MetadataReference[]> Framework = new(() =>
        AssemblyFiles.References(AssemblyFiles.WholeFramework)
    );

    private readonly CellCompiler compiler = new(
        environment.Imports,
        [
            .. Framework.Value,
            .. AssemblyFiles.References(AssemblyFiles.In(AppContext.BaseDirectory, environment.Libraries)),
        ]
    );
    private CSharpCompilation? last;

    public int Count { get; private set; }

    /// <summary>Adds a cell, which may have errors.</summary>
    public CSharpCompilation Add(string source)
    {
        last = Next(source);
        Count++;
        return last;
    }

    /// <summary>A cell that follows these, without becoming one of them.</summary>
    public CSharpCompilation Next(string source) => compiler.Read(Count, source, last);
}
