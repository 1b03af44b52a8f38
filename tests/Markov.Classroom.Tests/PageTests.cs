using Markov.Hosting;

namespace Markov.Classroom.Tests;

/// <summary>The grader's pages, which share their builder with the site.</summary>
public class PageTests
{
    [Fact]
    public void Write_TextThatLooksLikeASlotOrATag_StaysText()
    {
        var page = Page.Write("{{body}} <b>", Page.Words("{{title}} <i>"));

        Assert.Contains("<title>{{body}} &lt;b&gt;</title>", page);
        Assert.Contains("{{title}} &lt;i&gt;", page);
    }

    [Fact]
    public void Write_AFormula_BringsItsStylesAndNoScript()
    {
        var (formula, words) = (Write(@"$\pi$"), Write("pi"));

        Assert.Contains("<math>", formula);
        Assert.Contains("default-src 'none'", formula);
        Assert.DoesNotContain("<script", formula);
        Assert.Contains(".mk-lines", formula);
        Assert.DoesNotContain(".mk-lines", words);
    }

    [Theory]
    [InlineData("the $n$th step", "<math>")]
    [InlineData("so $ p $ is small", "<math>")]
    [InlineData("$5 and $10", "$5 and $10")]
    [InlineData("`$p$`", "<code>$p$</code>")]
    [InlineData(@"$\mathbb{E} < 1$", @"<code>\mathbb{E} &lt; 1</code>")]
    [InlineData("| a |\n|---|\n| $\\mathbb{P}(A|B)$ |", @"<td><code>\mathbb{P}(A|B)</code></td>")]
    [InlineData(@"\begin{align}x\end{align}", @"<code>\begin{align}x\end{align}</code>")]
    [InlineData("![the rate $p$](a.png)", "alt=\"the rate p\"")]
    [InlineData("Type:\n\n    x < $q^2$", "<code>x &lt; $q^2$")]
    [InlineData("~~old~~", "<del>old</del>")]
    [InlineData("see https://example.org", "<a href=\"https://example.org\">")]
    [InlineData("## Part", "<h2>Part</h2>")]
    public void Markdown_AnInstructorsProse_IsReadAsInANotebook(string markdown, string expected) =>
        Assert.Contains(expected, Page.Markdown(markdown).ToString());

    [Fact]
    public void ProseWriter_DollarsBetweenSpaces_StayMoney() =>
        Assert.Equal("<p>5 $ or 10 $ each</p>\n", new ProseWriter().Write("5 $ or 10 $ each"));

    private static string Write(string markdown) => Page.Write("title", Page.Markdown(markdown));
}
