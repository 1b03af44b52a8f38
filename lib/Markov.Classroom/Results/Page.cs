using System.Text.RegularExpressions;
using Markdig;
using Markov.Display;

namespace Markov.Classroom;

/// <summary>What the grader's pages share. Each is one file that runs no script and loads nothing.</summary>
internal static partial class Page
{
    private static readonly string[] Frame = Stored.Resource("page.html").Split("{{}}");
    private static readonly string Style = Stored.Resource("page.css");
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .Build();

    private static readonly Dictionary<string, string> LatexSigns =
        "alpha α,beta β,gamma γ,delta δ,varepsilon ε,lambda λ,mu μ,pi π,rho ρ,sigma σ,tau τ,le ≤,leq ≤,ge ≥,geq ≥,ne ≠,to →,infty ∞,sum ∑,cdot *,times ×,dots …,ldots …,mid |,approx ≈,sqrt √,Pr Pr,min min,max max,exp exp,ln ln"
            .Split(',')
            .Select(pair => pair.Split(' '))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    public static string Write(string title, Markup body) =>
        string.Concat(Frame[0], Markup.Of($"{title}").ToString(), Frame[1], Style, Frame[2], body.ToOutput(), Frame[3]);

    /// <summary>A message, in which words between backticks are code.</summary>
    public static Markup Words(string message) =>
        Markup.Join(
            message.Split('`').Select((run, i) => i % 2 == 1 ? Markup.Of($"<code>{run}</code>") : Markup.Of($"{run}"))
        );

    public static Markup? List(IEnumerable<string> messages) =>
        messages.Select(message => Markup.Of($"<li>{Words(message)}</li>")).ToArray() is [_, ..] items
            ? Markup.Of($"<ul>{items}</ul>")
            : null;

    /// <summary>The instructor's own Markdown, never a student's.</summary>
    public static Markup Markdown(string text) =>
        Markup.Join(
            MathSpan()
                .Split(Markdig.Markdown.ToHtml(text, Pipeline))
                .Select(
                    (part, i) => i % 2 == 0 ? Markup.Trusted(part) : Mathematics(System.Net.WebUtility.HtmlDecode(part))
                )
        );

    /// <summary>The right answer and its working, for one student's numbers.</summary>
    public static Markup Solution(MasterQuestion question, Variant variant)
    {
        if (question.IsWritten)
        {
            return $"<p class='mk-title'>A model answer</p>{Markdown(question.ModelAnswer)}";
        }

        var posed = variant.Questions[question.Id];
        var answer = posed.Rubric.Trials is not null
            ? null
            : Markup.Of(
                $"<p><b>The right answer:</b> <code>{ResponseReader.Read(posed.Question.Answer()).ToString()}</code></p>"
            );
        var working = HtmlWriter.Write(
            posed.Question.Working().SelectMany(step => step.ToBlocks()).Concat(Paragraphs.Of(posed.Rubric.Working))
        );
        var code = posed.IsFromBank ? posed.Question.SolutionCode : question.Code;
        return $"{answer}{working}{(question.ModelAnswer.Length == 0 ? null : Markdown(question.ModelAnswer))}{(code.Length == 0 ? null : Markup.Of($"<pre>{code}</pre>"))}";
    }

    // The common commands of LaTeX map onto the course's own notation. A formula with any other is shown as it was
    // typed.
    private static Markup Mathematics(string latex)
    {
        var plain = Ratio().Replace(latex, "($1)/($2)").Replace('{', '(').Replace('}', ')');
        plain = Command()
            .Replace(plain, command => LatexSigns.GetValueOrDefault(command.Groups[1].Value, command.Value));
        try
        {
            return plain.Contains('\\', StringComparison.Ordinal)
                ? $"<code>{latex}</code>"
                : MathMl.Write(((Phrase)plain.Trim()).ToFormula());
        }
        catch (MarkovException)
        {
            return $"<code>{latex}</code>";
        }
    }

    [GeneratedRegex("""<(?:span|div) class="math">\s*\\[(\[](.*?)\\[)\]]</(?:span|div)>""", RegexOptions.Singleline)]
    private static partial Regex MathSpan();

    [GeneratedRegex(@"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")]
    private static partial Regex Ratio();

    [GeneratedRegex(@"\\([A-Za-z]+)")]
    private static partial Regex Command();
}
