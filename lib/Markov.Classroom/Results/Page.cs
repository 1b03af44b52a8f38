using Markov.Display;

namespace Markov.Classroom;

/// <summary>What the grader's pages share. Each is one file that runs no script and loads nothing.</summary>
internal static class Page
{
    private static readonly string Frame = Stored.Resource("page.html");
    private static readonly string Styles = Stored.Resource("page.css");

    public static string Write(string title, Markup body)
    {
        Dictionary<string, Markup?> slots = new()
        {
            ["title"] = $"{title}",
            ["styles"] = Markup.Trusted(Styles),
            ["body"] = Markup.Trusted(body.ToOutput()),
        };
        return Template.FillText(Frame, slots).ToString();
    }

    /// <summary>A message, in which words between backticks are code.</summary>
    public static Markup Words(string message) =>
        Markup.Join(
            message.Split('`').Select((run, i) => i % 2 == 1 ? Markup.Of($"<code>{run}</code>") : Markup.Of($"{run}"))
        );

    public static Markup? List(IEnumerable<string> messages)
    {
        Markup[] items = [.. messages.Select(message => Markup.Of($"<li>{Words(message)}</li>"))];
        return items.Length == 0 ? null : Markup.Of($"<ul>{items}</ul>");
    }

    /// <summary>The instructor's own Markdown, never a student's.</summary>
    public static Markup Markdown(string text) =>
        MarkdownHtml.Write(text, formula => SimpleTex.Write(formula.Tex), allowsPadding: true);

    /// <summary>The right answer and its working, for one student's numbers.</summary>
    public static Markup Solution(MasterQuestion question, Variant variant)
    {
        if (question.IsWritten)
        {
            return $"<p class='mk-title'>A model answer</p>{Markdown(question.ModelAnswer)}";
        }

        var posed = variant.Questions[question.Id];
        var answer = posed.HasValue ? RightAnswer(posed) : null;
        var working = HtmlWriter.Write(
            posed.Question.Working().SelectMany(step => step.ToBlocks()).Concat(Paragraphs.Of(posed.Rubric.Working))
        );
        var code = posed.IsFromBank ? posed.Question.SolutionCode : question.Code;
        var listing = code.Length == 0 ? null : Markup.Of($"<pre>{code}</pre>");
        return $"{answer}{working}{Markdown(question.ModelAnswer)}{listing}";
    }

    private static Markup RightAnswer(Posed posed)
    {
        var caption = posed.HasOneAnswer ? "The right answer" : "One right answer";
        var value = ResponseReader.Read(posed.Question.Answer()).ToString();
        var unit = posed.Question.Options.Unit is { } name ? $" ({name})" : "";
        return $"<p><b>{caption}:</b> <code>{value}</code>{unit}</p>";
    }
}
