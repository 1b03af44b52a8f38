using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>What came of compiling one cell.</summary>
/// <param name="Cell">The cell's number.</param>
/// <param name="Bytes">The assembly, for a <see cref="CellHost"/>. A cell of comments or usings has none.</param>
/// <param name="Errors">Why it does not compile. Empty if it does.</param>
internal sealed record CellImage(int Cell, byte[] Bytes, IReadOnlyList<Diagnostic> Errors)
{
    public bool Compiles => Errors.Count == 0;

    /// <inheritdoc cref="MovedCells.BorrowsName"/>
    public bool BorrowsName { get; init; }

    public static CellImage Of(int cell, Compilation compilation)
    {
        using var image = new MemoryStream();
        var errors = compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        return new CellImage(cell, image.ToArray(), [.. errors]);
    }
}
