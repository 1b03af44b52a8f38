namespace Markov.Problems;

/// <summary>Takes down the library's closed forms.</summary>
internal static class FormulaResponse
{
    /// <summary>Null for a value of another kind.</summary>
    public static Response? Read(object value) => null;
}
