using Markov.Display;

namespace Markov.Checks;

/// <summary>All the help that a question has, as HTML, for a page on which no cell can be run.</summary>
internal sealed record QuestionHelp(string Id, IReadOnlyList<string> Hints, string Solution)
{
    public static QuestionHelp Of(Question question)
    {
        Feedback Card(Phrase hint) =>
            new(Banner.Help("?", "Hint"), question.Title, [new Block.Paragraph(hint.ToProse())]);

        return new(
            question.Id,
            [.. question.HintTexts.Select(Card).Select(Renderer.Html)],
            Renderer.Html(Tutor.Solution(question))
        );
    }
}

/// <summary>A question that a notebook has written itself.</summary>
internal sealed record LessonQuestion(string Lesson, QuestionHelp Help);
