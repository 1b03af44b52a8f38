namespace Markov.Cells;

/// <summary>The keywords that a student of this course may need.</summary>
internal static class Keywords
{
    private const string Joining = "and as in is or switch when with";

    private const string Others =
        "async await bool break case catch char class const continue decimal default do double dynamic else enum false "
        + "finally float for foreach if int interface long nameof new not null object out override params private "
        + "protected public readonly record ref return static string struct this throw true try typeof using var void "
        + "while yield";

    public static IEnumerable<Completion> Fitting(string typed) => Among($"{Others} {Joining}", typed);

    /// <summary>Whether it is often alone on its line, and so is followed by Enter.</summary>
    public static bool OpensABlock(string keyword) => keyword is "do" or "else" or "finally" or "try";

    /// <summary>Those that can stand straight after a value.</summary>
    public static IEnumerable<Completion> AfterAValue(string typed) => Among(Joining, typed);

    private static IEnumerable<Completion> Among(string keywords, string typed) =>
        keywords
            .Split(' ')
            .Where(keyword => keyword.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(keyword => new Completion(keyword, keyword, "keyword"));
}
