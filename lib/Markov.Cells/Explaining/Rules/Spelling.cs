using Microsoft.CodeAnalysis;

namespace Markov.Cells;

/// <summary>Finds the known names of which a typed one may be a misspelling.</summary>
internal static class Spelling
{
    private const int MostOffered = 3;
    private const int ShortestMisspelt = 4;
    private const int LongestName = 60;

    /// <summary>The nearest first. A short name, or one with other digits, is a name of its own: p2 is not p1.</summary>
    public static IEnumerable<string> Near(string typed, IEnumerable<string> known)
    {
        var allowed = typed.Length < ShortestMisspelt ? 0 : (typed.Length + 5) / 6;
        return known
            .Distinct()
            .Where(name =>
                name != typed && typed.Length <= LongestName && Math.Abs(name.Length - typed.Length) <= allowed
            )
            .Where(name => name.Where(char.IsDigit).SequenceEqual(typed.Where(char.IsDigit)))
            .Select(name => (Name: name, Distance: Wording.Distance(typed.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Select(candidate => candidate.Name)
            .Take(MostOffered);
    }

    public static IEnumerable<string> NamesOf(IEnumerable<ISymbol> symbols) =>
        symbols.Where(symbol => symbol.CanBeReferencedByName).Select(symbol => symbol.Name);

    public static string DidYouMean(string typed, string meant)
    {
        var capitals = typed.Equals(meant, StringComparison.OrdinalIgnoreCase) ? " Capitals matter in C#." : "";
        return $"Did you mean {Explanation.Code(meant)}?{capitals}";
    }
}
