using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Markov.Display;

/// <summary>The embedded .css, .js and .html files, by file name without the folder.</summary>
internal static partial class Resources
{
    private static readonly ConcurrentDictionary<string, string> Compacted = new(StringComparer.Ordinal);

    /// <summary>
    /// The file without indentation and without comments that start a line, since every output repeats it.
    /// </summary>
    public static string Compact(string name) => Compacted.GetOrAdd(name, Read);

    private static string Read(string name)
    {
        var lines = Comment()
            .Replace(EmbeddedText.Read(typeof(Resources), name), "")
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (name.EndsWith(".css", StringComparison.Ordinal))
        {
            return SpaceInCss().Replace(string.Join(' ', lines), "$1").Replace(";}", "}", StringComparison.Ordinal);
        }

        // A script's line that ends in an empty comment is broken only for the reader, and goes on in the next.
        return string.Join('\n', lines).Replace(" //\n", " ", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^ *(/\*[\s\S]*?\*/|//.*)", RegexOptions.Multiline)]
    private static partial Regex Comment();

    [GeneratedRegex(@" ?([{};,]|:(?= )) ?")]
    private static partial Regex SpaceInCss();
}
