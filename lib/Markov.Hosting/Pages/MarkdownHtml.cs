using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>A formula found in Markdown.</summary>
/// <param name="Tex">Its source, without the dollar signs.</param>
/// <param name="IsDisplay">Whether it stands on a line of its own.</param>
/// <param name="Typed">The formula as it was typed, signs and all.</param>
internal sealed record TexFormula(string Tex, bool IsDisplay, string Typed);

/// <summary>
/// Markdown as HTML, for every page of the kit. As in a notebook, HTML in the Markdown is the author's own and stays
/// HTML, so a student's text must never come here.
/// </summary>
internal static partial class MarkdownHtml
{
    // Code and escaped signs come first, to be skipped. A single dollar follows Pandoc's rule, so "$5 and $10" stays
    // money.
    private const string CodeOrTexPattern = """
          ^[ >]*(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(^[ >]*\k<fence>|\z)
        | (?<ticks>(?>`+))((?!\n\n)[\s\S])*?\k<ticks>
        | \\[\\$`]
        | (?<display>\$\$)(?<tex>[\s\S]+?)\$\$
        | (?<display>^)(?<tex>\\begin\{(?<environment>[a-z]+\*?)\}[\s\S]+?\\end\{\k<environment>\})
        | \$(?![\s$])(?<tex>(\\.|[^$\\`\n]|\n(?![ >]*\n))+?)(?<!\s)\$(?!\d)
        """;

    private const string OrPaddedTexPattern = @"| (?<!\w)\$[ ](?<tex>(\\.|[^$\\`\n])+?)[ ]\$(?!\w)";

    private const RegexOptions PatternOptions =
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .Build();

    /// <param name="markdown">The author's text.</param>
    /// <param name="writeFormula">Gives the HTML of a formula.</param>
    /// <param name="allowsPadding">Whether <c>$ x $</c>, with spaces inside the dollar signs, is a formula too.</param>
    public static Markup Write(string markdown, Func<TexFormula, Markup> writeFormula, bool allowsPadding = false)
    {
        // Formulas are lifted out first, as Jupyter does, so that their |, _ and \\ mean nothing to Markdown.
        var formulas = new List<TexFormula>();
        var finder = allowsPadding ? CodeOrPaddedTex() : CodeOrTex();
        var lifted = finder.Replace(markdown.ReplaceLineEndings("\n"), match => Lift(match, formulas));
        var html = Markdown.ToHtml(lifted, Pipeline);

        // Within a tag, as in a picture's text alternative, a formula can only be its source.
        html = Tag().Replace(html, tag => Restore(tag.Value, formulas, formula => $"{formula.Tex}").ToString());

        // A block that is code only by its indentation is not known for code until now.
        html = CodeBlock()
            .Replace(html, block => Restore(block.Value, formulas, formula => $"{formula.Typed}").ToString());
        return Restore(html, formulas, writeFormula);
    }

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    public static partial Regex Tag();

    /// <summary>Adds a formula to the list, and gives a placeholder with its number. Code stays as it is.</summary>
    private static string Lift(Match match, List<TexFormula> formulas)
    {
        if (!match.Groups["tex"].Success)
        {
            return match.Value;
        }

        var tex = BlockQuoteSigns().Replace(match.Groups["tex"].Value, "\n").Trim();
        formulas.Add(new(tex, match.Groups["display"].Success, match.Value));
        return $"\uE000{formulas.Count - 1}\uE001";
    }

    private static Markup Restore(string html, List<TexFormula> formulas, Func<TexFormula, Markup> write)
    {
        var (restored, done) = (Markup.Empty, 0);
        foreach (Match placeholder in Placeholder().Matches(html))
        {
            var number = int.Parse(placeholder.Groups[1].Value, CultureInfo.InvariantCulture);
            if (number < formulas.Count)
            {
                restored.AppendLiteral(html[done..placeholder.Index]);
                restored.AppendFormatted(write(formulas[number]));
                done = placeholder.Index + placeholder.Length;
            }
        }

        restored.AppendLiteral(html[done..]);
        return restored;
    }

    [GeneratedRegex(@"<pre><code>[\s\S]*?</code></pre>")]
    private static partial Regex CodeBlock();

    [GeneratedRegex(CodeOrTexPattern, PatternOptions)]
    private static partial Regex CodeOrTex();

    [GeneratedRegex(CodeOrTexPattern + OrPaddedTexPattern, PatternOptions)]
    private static partial Regex CodeOrPaddedTex();

    [GeneratedRegex(@"\n( *>)+")]
    private static partial Regex BlockQuoteSigns();

    [GeneratedRegex("\uE000([0-9]{1,6})\uE001")]
    private static partial Regex Placeholder();
}
