using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>The brackets of typed text. Round, square and curly ones count alike.</summary>
internal static class Nesting
{
    private const int Deepest = 200;

    /// <summary>Whether one pair of brackets holds the whole text.</summary>
    public static bool IsWrapped(string text) =>
        text.Length > 1 && text[^1] is ')' or ']' or '}' && Depths(text).SkipLast(1).All(depth => depth > 0);

    public static string Unwrap(string text) => IsWrapped(text) ? text[1..^1].Trim() : text;

    /// <summary>The matches of a pattern that begin outside all brackets.</summary>
    public static Match[] Outside(string text, Regex pattern)
    {
        var depths = Depths(text);
        return [.. pattern.Matches(text).Where(match => match.Index == 0 || depths[match.Index - 1] == 0)];
    }

    public static bool Has(string text, Regex pattern) => Outside(text, pattern).Length > 0;

    /// <summary>The pieces between the separators that stand outside all brackets, without the empty ones.</summary>
    public static string[] Cut(string text, Regex separator)
    {
        var (pieces, start) = (new List<string>(), 0);
        foreach (var match in Outside(text, separator))
        {
            pieces.Add(text[start..match.Index].Trim());
            start = match.Index + match.Length;
        }

        pieces.Add(text[start..].Trim());
        return [.. pieces.Where(piece => piece.Length > 0)];
    }

    /// <summary>Where each outermost pair of brackets stands.</summary>
    public static IEnumerable<Range> Groups(string text)
    {
        var (depths, start) = (Depths(text), 0);
        for (var i = 0; i < text.Length; i++)
        {
            var change = ChangeOfDepth(text[i]);
            if (change > 0 && depths[i] == 1)
            {
                start = i;
            }
            else if (change < 0 && depths[i] == 0)
            {
                yield return start..(i + 1);
            }
        }
    }

    /// <exception cref="ShapeException">A bracket has no partner.</exception>
    public static void RequireBalanced(string text)
    {
        var open = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            if (ChangeOfDepth(text[i]) > 0)
            {
                open.Push(i);
            }
            else if (ChangeOfDepth(text[i]) < 0 && !open.TryPop(out _))
            {
                throw Fault(text, i, "this bracket was never opened.");
            }
        }

        if (open.Count > 0)
        {
            throw Fault(text, open.Peek(), "this bracket is never closed.");
        }
    }

    /// <exception cref="ShapeException">Taking the text apart level by level would take too long.</exception>
    public static void RequireShallow(string text)
    {
        if (Array.FindIndex(Depths(text), depth => depth > Deepest) is >= 0 and var place)
        {
            throw Fault(text, place, $"the brackets are nested past the limit of {Deepest} levels.");
        }
    }

    private static ShapeException Fault(string text, int place, string cause) =>
        new($"Cannot read {Wording.Quote(text)} at character {Wording.Whole(place + 1)}: {cause}");

    // How many brackets are open after each character.
    private static int[] Depths(string text)
    {
        var depth = 0;
        return [.. text.Select(letter => depth += ChangeOfDepth(letter))];
    }

    public static int ChangeOfDepth(char letter) =>
        letter switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };
}
