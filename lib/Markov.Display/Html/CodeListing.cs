using System.Text.RegularExpressions;

namespace Markov.Display;

/// <summary>C# as HTML, with its comments, strings and keywords set apart. Copying it gives back the source.</summary>
internal static partial class CodeListing
{
    private const string Keywords =
        "bool|break|continue|double|else|false|for|foreach|if|in|int|long"
        + "|new|public|return|static|string|throw|true|var|while";

    public static Markup Write(string source) =>
        $"{Markup.Needs("code.css")}<pre class='mk-code' tabindex='0'>{Token().Matches(source).Select(Write)}</pre>";

    private static Markup Write(Match token)
    {
        if (token.Groups["comment"].Success)
        {
            return $"<i>{token.Value}</i>";
        }

        if (token.Groups["text"].Success)
        {
            return $"<span>{token.Value}</span>";
        }

        return token.Groups["keyword"].Success ? Markup.Of($"<b>{token.Value}</b>") : $"{token.Value}";
    }

    // The last two choices take whatever is left, so no character is lost.
    [GeneratedRegex($"""(?<comment>//.*)|(?<text>"[^"\n]*")|(?<keyword>\b(?:{Keywords})\b)|\w+|[\s\S]""")]
    private static partial Regex Token();
}
