using System.Net;

namespace Markov.Hosting.Tests;

public class ProseWriterTests
{
    [Theory]
    [InlineData("the $n$th step, $a_1 * b_1 * c$", "n", "a_1 * b_1 * c")]
    [InlineData("| x |\n|---|\n| $|a| < 1$ |", "|a| < 1")]
    [InlineData("> so\n> $$a \\\\\n> b$$", "a \\\\\n b")]
    [InlineData("<details><summary>Why $P^2$?</summary>\n\n$$x$$\n\n</details>", "P^2", "x")]
    [InlineData("\\begin{align*}\na &= b\n\\end{align*}", "\\begin{align*}\na &= b\n\\end{align*}")]
    [InlineData("It costs $5, or $10 and \\$x\\$")]
    [InlineData("`$\"{a}$\"` and\n\n```\n$x$\n```")]
    [InlineData("![the curve of $x$](a.png)")]
    public void Write_Dollars_MarkOnlyMathematics(string markdown, params string[] expected) =>
        Assert.Equal(
            expected,
            ProseWriter
                .Formula()
                .Matches(new ProseWriter().Write(markdown))
                .Select(formula => WebUtility.HtmlDecode(formula.Groups["tex"].Value))
        );

    [Fact]
    public void Write_Headings_GetGitHubsIdsOnceEach()
    {
        var prose = new ProseWriter();
        prose.Write("# 1. Café & `code`\n## Why $n$ steps?");
        prose.Write("## Why $n$ steps?");
        Assert.Equal(["1-café--code", "why-n-steps", "why-n-steps-1"], prose.Headings.Select(heading => heading.Id));
    }

    [Theory]
    [InlineData(
        "#!import setup.csx\nvar s = $\"\"\"\n  <b>{x}</b> // not a comment\n  \"\"\"; /* & */",
        "csharp",
        "keyword'>var"
    )]
    [InlineData(
        "/// <summary>Doc</summary>\n#if X\nno \"code\n#endif\nvar broken = (\"a; } ] § 1",
        "cs",
        "keyword'>var"
    )]
    [InlineData("#!fsharp\nlet less = 1 < 2 // <i>", "fsharp", "keyword\">let")]
    [InlineData("a <b> &amp; c", "unknown", "&lt;b&gt;")]
    public void Highlighter_AnyCode_KeepsItsTextExactly(string code, string language, string expected)
    {
        var html = Highlighter.InProse(new ProseWriter().Write($"```{language}\n{code}\n```")).TrimEnd();
        Assert.Equal(
            code,
            WebUtility.HtmlDecode(System.Text.RegularExpressions.Regex.Replace(html, "</?(pre|code|span)[^>]*>", ""))
        );
        Assert.Contains(expected, html, StringComparison.Ordinal);
    }
}
