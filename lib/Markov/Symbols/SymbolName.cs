using System.Collections.Frozen;

namespace Markov;

/// <summary>
/// How symbols are spelled. A name is kept as its letter or word, then <c>_</c> and its subscript if it has one.
/// </summary>
internal static class SymbolName
{
    // Each word is a letter followed by its spelling.
    private static readonly FrozenDictionary<string, string> Greek = """
        αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon
        φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToFrozenDictionary(
        word => word[1..],
        word => word[..1]
    );

    /// <summary>Alphabetical, with λ₂ before λ₁₀.</summary>
    public static IComparer<string> Order { get; } =
        Comparer<string>.Create((a, b) => string.CompareOrdinal(SortKey(a), SortKey(b)));

    /// <summary>The name of a value that the user gave as a symbol.</summary>
    public static string Of(Symbolic symbol) =>
        symbol.Name
        ?? throw new MarkovException(
            $"{Decimals.InMessage(symbol)} is not a single symbol. Give one that was made by Symbol(...), such as λ."
        );

    public static Formula Typeset(string name) =>
        name.Split('_') is [var stem, var index]
            ? new Formula.Subscript(
                new Formula.Identifier(stem),
                index.All(char.IsAsciiDigit) ? new Formula.Number(index) : new Formula.Identifier(index)
            )
            : new Formula.Identifier(name);

    public static string List(IEnumerable<string> names) =>
        Wording.List(names.Order(Order).Select(name => Typeset(name).ToString()));

    public static string Stem(string name) => name.Split('_')[0];

    /// <summary>Whether a word means something in mathematics that a rational function cannot hold.</summary>
    public static bool IsReserved(string word) =>
        word
            is "exp"
                or "log"
                or "ln"
                or "sqrt"
                or "sin"
                or "cos"
                or "tan"
                or "abs"
                or "min"
                or "max"
                or "inf"
                or "Infinity"
                or "NaN";

    /// <summary>The stems that a run of letters stands for, preferring those that were declared.</summary>
    public static List<string> Read(string letters, IEnumerable<string> declared)
    {
        var isWord = letters.Length > 2 || IsReserved(letters);
        return Split(letters, declared, [])
            ?? Spell(letters, Greek)
            ?? (isWord ? [letters] : [.. letters.Select(letter => letter.ToString())]);
    }

    /// <summary>A run of letters as declared stems and other words. Null if it holds anything else.</summary>
    public static List<string>? Split(string letters, IEnumerable<string> declared, IEnumerable<string> words)
    {
        var stems = declared.Select(Stem).Concat(words).ToHashSet();
        var spellings = Greek
            .Where(letter => stems.Contains(letter.Value))
            .Concat(stems.Select(stem => KeyValuePair.Create(stem, stem)));
        return Spell(letters, spellings);
    }

    public static string? GreekLetter(string spelling) => Greek.GetValueOrDefault(spelling);

    public static bool IsGreek(string spelling) => Greek.ContainsKey(spelling);

    /// <summary>" Did you mean …?", comparing Greek letters by their spelling.</summary>
    public static string DidYouMean(string name, IEnumerable<string> known) =>
        Wording.DidYouMean(Spelled(name), known.Select(Spelled));

    private static string Spelled(string name) =>
        (Greek.FirstOrDefault(letter => letter.Value == Stem(name)).Key ?? Stem(name)) + name[Stem(name).Length..];

    private static List<string>? Spell(string letters, IEnumerable<KeyValuePair<string, string>> spellings)
    {
        var longestFirst = spellings.OrderByDescending(spelling => spelling.Key.Length).ToList();
        var stems = new List<string>();
        for (var at = 0; at < letters.Length; )
        {
            var (spelling, stem) = longestFirst.Find(candidate =>
                letters.AsSpan(at).StartsWith(candidate.Key, StringComparison.Ordinal)
            );
            if (spelling is null)
            {
                return null;
            }

            stems.Add(stem);
            at += spelling.Length;
        }

        return stems;
    }

    private static string SortKey(string name) =>
        name.Split('_') is [var stem, var index] ? $"{stem} {index, 12}" : name;
}
