using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Finds the letters that a question shows to a student, and which may therefore be in an answer.</summary>
internal static partial class ShownSymbols
{
    // Outside mathematics, these are words far more often than symbols.
    private static readonly string[] Words = ["a", "A", "I"];

    /// <summary>Null if the answer has a symbol that is neither named by the author nor in the statement.</summary>
    public static string[]? Covering(IEnumerable<string> used, IEnumerable<string> named, string? statement)
    {
        var stems = used.Select(SymbolName.Stem).ToList();
        var inMaths = MathsPattern().Matches(statement ?? "").SelectMany(maths => LettersIn(maths.Value, longest: 3));
        var inProse = LettersIn(statement ?? "", longest: 1).ToList();
        var shown = named.Select(SymbolName.Stem).Union(inMaths).Union(inProse.Except(Words)).ToList();
        var covering = stems.TrueForAll(shown.Contains) ? shown : [.. shown.Union(inProse)];
        return stems.TrueForAll(covering.Contains) ? [.. covering.Order(SymbolName.Order)] : null;
    }

    private static IEnumerable<string> LettersIn(string text, int longest) =>
        LetterPattern()
            .Matches(PlainLetters.Upright(text))
            .SelectMany(word =>
                LettersOf(PlainLetters.Of(word.Groups["letters"].Value), word.Value[0] == '\\' ? 0 : longest)
            );

    private static IEnumerable<string> LettersOf(string word, int longest)
    {
        if (SymbolName.IsGreek(word))
        {
            return SymbolName.Read(word, []);
        }

        return word.Length <= longest && FunctionNames.Find(word) is null
            ? word.Select(letter => letter.ToString())
            : [];
    }

    [GeneratedRegex(@"\$[^$]+\$")]
    private static partial Regex MathsPattern();

    [GeneratedRegex(@"(?<![A-Za-z]['’])(?:\\(?:var)?)?(?<letters>[A-Za-z]+|\p{L})")]
    private static partial Regex LetterPattern();
}
