using System.Text.RegularExpressions;

namespace Markov;

/// <summary>A place in the text of a formula, and the errors that name such a place.</summary>
internal sealed partial class MathScanner(string text)
{
    private int spacedAt = -1;

    public string Text => text;

    public int Position { get; set; }

    /// <summary>The next character that is not a space, or NUL at the end.</summary>
    public char Next => IsAtEnd ? '\0' : text[Position];

    public bool IsAtEnd => SkipSpace() == text.Length;

    /// <summary>Whether a space comes before <see cref="Next"/>.</summary>
    public bool IsAfterSpace => SkipSpace() == spacedAt;

    public static string Fault(string text, int at, string problem) =>
        $"Cannot read {Wording.Quote(text)} at character {at + 1}: {problem}";

    /// <summary>Moves past spaces, and past LaTeX that only sets sizes and spacing. Gives the new position.</summary>
    public int SkipSpace()
    {
        if (Position < text.Length && SpacePattern().Match(text, Position) is { Success: true } space)
        {
            Position += space.Length;
            spacedAt = space.Groups["gap"].Success ? Position : spacedAt;
        }

        return Position;
    }

    public bool Sees(Regex pattern) => pattern.IsMatch(text, SkipSpace());

    public bool Sees(string word) => text.AsSpan(SkipSpace()).StartsWith(word, StringComparison.Ordinal);

    public Match? Take(Regex pattern)
    {
        SkipSpace();
        return TakeTouching(pattern);
    }

    /// <summary>Takes a match only if no space comes first.</summary>
    public Match? TakeTouching(Regex pattern)
    {
        var match = pattern.Match(text, Position);
        Position += match.Length;
        return match.Success ? match : null;
    }

    public bool Take(string word)
    {
        var isThere = Sees(word);
        Position += isThere ? word.Length : 0;
        return isThere;
    }

    public MarkovException Fault(int at, string problem) => new(Fault(text, at, problem));

    public MarkovException Unclear(int at, string doubt) => Fault(at, $"it is unclear {doubt}");

    [GeneratedRegex(
        @"\G(?:(?<gap>[\s~]|\\[,;: ]|\\q?quad)|[\u200b\u2061\u2062]|\\!"
            + @"|\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|rm)(?![A-Za-z]))+"
    )]
    private static partial Regex SpacePattern();
}
