using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Markov.Cells;

/// <summary>What came of compiling one cell.</summary>
/// <param name="Cell">The cell's number.</param>
/// <param name="Bytes">The assembly, for a <see cref="CellHost"/>. A cell of comments or usings has none.</param>
/// <param name="Errors">Why it does not compile. Empty if it does.</param>
internal sealed record CellImage(int Cell, byte[] Bytes, IReadOnlyList<Diagnostic> Errors)
{
    // With these, an error that the cell throws knows its line.
    private static readonly EmitOptions WithLines = new(debugInformationFormat: DebugInformationFormat.Embedded);

    public bool Compiles => Errors.Count == 0;

    /// <inheritdoc cref="MovedCells.BorrowsName"/>
    public bool BorrowsName { get; init; }

    /// <summary>The cell as it was typed, if it does not compile: what <see cref="CompilerErrors"/> explains.</summary>
    public CSharpCompilation? Failed { get; init; }

    public static CellImage Of(int cell, Compilation compilation)
    {
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image, options: WithLines);
        var errors = emitted.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        return new CellImage(cell, image.ToArray(), [.. errors])
        {
            Failed = emitted.Success ? null : compilation as CSharpCompilation,
        };
    }
}
