namespace Markov.Checks;

/// <summary>
/// Takes apart a list that is typed as text, one level at a time: <c>[1 2; 3 4]</c>, <c>{a, b}, {c}</c>,
/// <c>sun → rain</c>.
/// </summary>
internal static class ListText
{
    // The first of these that occurs outside brackets is the separator.
    private static readonly string[] Separators = [";\n\r", ",", "→", " \t\u00a0"];

    public static string[] Split(string text)
    {
        var inner = Unwrap(text.Replace("->", "→", StringComparison.Ordinal).Trim());
        var depths = Depths(inner);
        foreach (var separators in Separators)
        {
            int[] cuts =
            [
                .. Enumerable
                    .Range(0, inner.Length)
                    .Where(i => depths[i] == 0 && separators.Contains(inner[i], StringComparison.Ordinal)),
            ];
            if (cuts.Length > 0)
            {
                return
                [
                    .. cuts.Prepend(-1)
                        .Zip(cuts.Append(inner.Length), (from, to) => inner[(from + 1)..to].Trim().TrimEnd(','))
                        .Where(part => part.Length > 0),
                ];
            }
        }

        return inner is "" or "∅" ? [] : [inner];
    }

    public static bool IsWrapped(string text) =>
        text.Length > 1 && text[^1] is ')' or ']' or '}' && Depths(text).SkipLast(1).All(depth => depth > 0);

    private static string Unwrap(string text) => IsWrapped(text) ? text[1..^1].Trim() : text;

    private static int[] Depths(string text)
    {
        var depth = 0;
        return [.. text.Select(letter => depth += ChangeOfDepth(letter))];
    }

    private static int ChangeOfDepth(char letter) =>
        letter switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };
}
