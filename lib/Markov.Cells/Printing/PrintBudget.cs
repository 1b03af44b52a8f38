using System.Text;
using static System.FormattableString;

namespace Markov.Cells;

/// <summary>How much of what one cell prints is shown: the beginning, and the last few lines. Threads may share it.</summary>
internal sealed class PrintBudget
{
    public const int MostLines = 2_000;
    public const int MostCharacters = 200_000;

    private const int LastLines = 20;
    private const int LastCharacters = 2_000;

    private readonly Lock gate = new();
    private readonly StringBuilder ending = new();
    private int lines;
    private int characters;
    private bool isSpent;
    private bool isMidLine;
    private long leftOut;

    /// <summary>The part of some text that is to be shown, and a notice to follow it when the budget runs out.</summary>
    public (string Shown, string? Notice) Spend(ReadOnlySpan<char> text)
    {
        lock (gate)
        {
            var shown = isSpent ? [] : text[..Affordable(text)];
            characters += shown.Length;
            isMidLine = shown.IsEmpty ? isMidLine : shown[^1] != '\n';
            KeepEndOf(text[shown.Length..]);
            var runsOut = !isSpent && shown.Length < text.Length;
            isSpent |= runsOut;
            return (shown.ToString(), runsOut ? Notice() : null);
        }
    }

    /// <summary>The end of what was left out since this was last asked, with words to go before it. Null if nothing was.</summary>
    public (string Notice, string Ending)? TakeEnding()
    {
        lock (gate)
        {
            if (leftOut == 0)
            {
                return null;
            }

            var last = LastOf(ending.ToString());
            var missing = leftOut - last.Length;
            leftOut = 0;
            ending.Clear();
            return (Invariant($"Characters left out: {missing:N0}. The output ends:"), last);
        }
    }

    private static string LastOf(string text)
    {
        var end = text[Math.Max(0, text.Length - LastCharacters)..];
        var wholeLines = end.Split('\n').Skip(end.Length < text.Length && end.TrimEnd().Contains('\n') ? 1 : 0);
        var last = string.Join('\n', wholeLines.TakeLast(end.EndsWith('\n') ? LastLines + 1 : LastLines));
        return last is [var first, ..] && char.IsLowSurrogate(first) ? last[1..] : last;
    }

    private string Notice() =>
        (isMidLine ? "\n" : "")
        + Invariant($"A cell shows at most {MostLines:N0} lines or {MostCharacters:N0} characters of what it prints. ")
        + "The cell runs on: press Stop if it does not end.";

    private int Affordable(ReadOnlySpan<char> text)
    {
        var length = 0;
        var most = Math.Min(text.Length, MostCharacters - characters);
        while (length < most && lines < MostLines)
        {
            lines += text[length++] == '\n' ? 1 : 0;
        }

        var splitsPair = length > 0 && length < text.Length && char.IsHighSurrogate(text[length - 1]);
        return splitsPair ? length - 1 : length;
    }

    private void KeepEndOf(ReadOnlySpan<char> text)
    {
        leftOut += text.Length;
        ending.Append(text[Math.Max(0, text.Length - LastCharacters - 1)..]);
        if (ending.Length > 4 * LastCharacters)
        {
            ending.Remove(0, ending.Length - LastCharacters - 1);
        }
    }
}
