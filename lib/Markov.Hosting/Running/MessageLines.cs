namespace Markov.Hosting;

/// <summary>VS Code does not wrap a cell's error, so the advice at the end of a long line would be out of sight.</summary>
internal static class MessageLines
{
    private const int Width = 90;

    /// <summary>Breaks long lines of prose. An indented line is code, and stays whole, as does whatever is quoted.</summary>
    public static string Wrap(string message) => string.Join('\n', message.Split('\n').SelectMany(Pieces));

    private static IEnumerable<string> Pieces(string line)
    {
        var start = 0;
        while (!line.StartsWith(' ') && line.Length - start > Width && NextBreak(line, start) is { } space)
        {
            yield return line[start..space];
            start = space + 1;
        }

        yield return line[start..];
    }

    // After the last sentence that fits, or else the last word that does, or else the first word.
    private static int? NextBreak(string line, int start)
    {
        int? afterSentence = null;
        int? afterWord = null;
        char? openQuote = null;
        for (var place = start + 1; place < line.Length && (place - start <= Width || afterWord is null); place++)
        {
            openQuote = QuoteAfter(line[place - 1], openQuote);
            if (line[place] == ' ' && openQuote is null)
            {
                afterWord = place;
                afterSentence = line[place - 1] is '.' or '?' ? place : afterSentence;
            }
        }

        return afterSentence ?? afterWord;
    }

    private static char? QuoteAfter(char letter, char? open)
    {
        if (open is null)
        {
            return letter is '`' or '"' ? letter : null;
        }

        return letter == open ? null : open;
    }
}
