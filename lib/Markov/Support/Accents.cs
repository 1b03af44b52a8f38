using System.Text;

namespace Markov;

/// <summary>Joins an accent to the letter before it.</summary>
internal static class Accents
{
    // Unicode normalisation does nothing under invariant globalization, so the letters of European languages are listed.
    private static readonly Dictionary<char, (string Bare, string Accented)> Letters = new()
    {
        ['\u0300'] = ("aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ['\u0301'] = ("aceilnorsuyzACEILNORSUYZ", "áćéíĺńóŕśúýźÁĆÉÍĹŃÓŔŚÚÝŹ"),
        ['\u0302'] = ("aceghijosuwyACEGHIJOSUWY", "âĉêĝĥîĵôŝûŵŷÂĈÊĜĤÎĴÔŜÛŴŶ"),
        ['\u0303'] = ("ainouAINOU", "ãĩñõũÃĨÑÕŨ"),
        ['\u0304'] = ("aeiouAEIOU", "āēīōūĀĒĪŌŪ"),
        ['\u0306'] = ("aegiouAEGIOU", "ăĕğĭŏŭĂĔĞĬŎŬ"),
        ['\u0307'] = ("cegzCEGIZ", "ċėġżĊĖĠİŻ"),
        ['\u0308'] = ("aeiouyAEIOUY", "äëïöüÿÄËÏÖÜŸ"),
        ['\u030a'] = ("auAU", "åůÅŮ"),
        ['\u030b'] = ("ouOU", "őűŐŰ"),
        ['\u030c'] = ("cdelnrstzCDELNRSTZ", "čďěľňřšťžČĎĚĽŇŘŠŤŽ"),
        ['\u0327'] = ("cgklnrstCGKLNRST", "çģķļņŗşţÇĢĶĻŅŖŞŢ"),
        ['\u0328'] = ("aeiuAEIU", "ąęįųĄĘĮŲ"),
    };

    public static string Composed(string text)
    {
        // Going through runes replaces half a surrogate pair, on which normalising would throw.
        var normal = string.Concat(text.EnumerateRunes().Select(rune => rune.ToString())).Normalize();
        var composed = new StringBuilder();
        foreach (var letter in normal)
        {
            if (composed.Length > 0 && Joined(composed[^1], letter) is { } joined)
            {
                composed[^1] = joined;
            }
            else
            {
                composed.Append(letter);
            }
        }

        return composed.ToString();
    }

    private static char? Joined(char letter, char accent) =>
        Letters.TryGetValue(accent, out var row)
        && row.Bare.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var place
            ? row.Accented[place]
            : null;
}
