using System.Globalization;

namespace Markov;

/// <summary>The phrases that messages are made of.</summary>
internal static class Wording
{
    /// <summary>For an error that a 0 may have caused.</summary>
    public const string WholeDivision =
        "If you wrote a division of whole numbers, note that 1 / 2 is 0 in C#: write Frac(1, 2) or 0.5.";

    private const int LongestQuote = 60;

    public static string Quote(string? text) => $"\"{Shorten(text ?? "")}\"";

    public static string Shorten(string text) =>
        text.Length <= LongestQuote
            ? text
            : text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)] + "…";

    public static string Whole(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"1 state", "2,500 states".</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        $"{Whole(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>"a, b and c", or "a, b and 20 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        List<string> all = [.. items];
        return List(all.Count, index => all[index], most);
    }

    /// <summary>The same, asking only for the items that are shown.</summary>
    public static string List(int count, Func<int, string> item, int most = 8)
    {
        List<string> shown =
            count > most
                ? [.. Enumerable.Range(0, most - 1).Select(item), $"{Whole(count - most + 1)} more"]
                : [.. Enumerable.Range(0, count).Select(item)];
        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} and {shown[^1]}";
    }

    /// <summary>" Did you mean …?" when a known name is close to the given one, otherwise nothing.</summary>
    public static string DidYouMean(string given, IEnumerable<string> known)
    {
        var typed = Shorten(given).Trim().ToUpperInvariant();
        var closest = known
            .Take(10_000)
            .Select(name => (Name: name, Distance: Distance(typed, Shorten(name).ToUpperInvariant())))
            .Where(candidate =>
                candidate.Distance <= (typed.Length + 1) / 3
                || (typed.Length >= 3 && SharesStart(typed, candidate.Name))
            )
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
        return closest is null ? "" : $" Did you mean {Quote(closest)}?";
    }

    private static bool SharesStart(string typed, string name) =>
        name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
        || (name.Length >= 3 && typed.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Edit distance in which swapping two neighbours, the commonest typo, counts once.</summary>
    public static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
