using System.Globalization;
using System.Text;

namespace Markov.Display;

/// <summary>
/// Estimates how wide a label will be, without asking the machine's fonts, so that a figure is laid out alike
/// everywhere.
/// </summary>
internal static class TextWidth
{
    /// <summary>Fonts with the same letter widths, one of which nearly every machine has.</summary>
    public const string FontFamily = "Arial,Helvetica,Liberation Sans,sans-serif";

    public const double FontSize = 13;

    /// <summary>The width in pixels, erring on the wide side.</summary>
    public static double Of(string text, double fontSize = FontSize) => text.EnumerateRunes().Sum(Ems) * fontSize;

    /// <summary>The text, cut short with an ellipsis if it is wider than <paramref name="width"/>.</summary>
    public static string Fit(string text, double width, double fontSize = FontSize)
    {
        if (Of(text, fontSize) <= width)
        {
            return text;
        }

        var (length, room) = (0, width - Of("…", fontSize));
        while (StringInfo.GetNextTextElement(text, length) is { Length: > 0 } next && (room -= Of(next, fontSize)) >= 0)
        {
            length += next.Length;
        }

        return text[..length].TrimEnd() + "…";
    }

    /// <summary>
    /// The text broken at spaces into lines no wider than <paramref name="width"/>. What does not fit is cut short.
    /// </summary>
    public static IReadOnlyList<string> Wrap(string text, double width, int mostLines, double fontSize = FontSize)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && (lines.Count == mostLines || Of($"{lines[^1]} {word}", fontSize) <= width))
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return [.. lines.Select(line => Fit(line, width, fontSize))];
    }

    private static double Ems(Rune rune) =>
        rune.Value switch
        {
            'i' or 'j' or 'l' or '\'' or '|' => 0.24,
            ' ' or '.' or ',' or ':' or ';' or '!' or '/' or '\\' or 'f' or 't' or 'I' or '[' or ']' => 0.29,
            'r' or '(' or ')' or '-' or '{' or '}' or '"' or '*' or '·' => 0.36,
            'm' or 'M' or 'w' or '%' => 0.87,
            'W' or '@' or '…' or '—' => 1.02,
            (>= 'A' and <= 'Z') or '&' => 0.74,
            < 0x80 or '−' or '×' => 0.57,
            (>= 0x2070 and <= 0x209F) or '¹' or '²' or '³' => 0.45,
            _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
            < 0x530 => Rune.IsUpper(rune) ? 0.82 : 0.64,
            < 0x1F000 => 1.02,
            _ => 1.35,
        };
}
