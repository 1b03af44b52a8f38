namespace Markov.Cells;

/// <summary>A namespace, or the static members of a class, that a cell has in scope.</summary>
internal sealed record CellImport(string Name, bool IsStatic = false)
{
    /// <summary>The line of C# that imports it.</summary>
    public string Directive => IsStatic ? $"using static {Name};" : $"using {Name};";
}
