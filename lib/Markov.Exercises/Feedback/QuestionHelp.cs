namespace Markov.Exercises;

/// <summary>All the help that a question has, for a page on which no cell can be run.</summary>
internal sealed record QuestionHelp(IReadOnlyList<Feedback> Hints, Feedback Solution)
{
    /// <summary>Null if no question has the id.</summary>
    public static QuestionHelp? Of(string id) =>
        QuestionSet.All.SelectMany(set => set.Questions).FirstOrDefault(question => question.Id == id) is { } question
            ? new(
                [
                    .. question.HintTexts.Select(hint => new Feedback(
                        Banner.Help("?", "Hint"),
                        question.Title,
                        [new Block.Paragraph(hint.ToProse())]
                    )),
                ],
                Course.Solution(id)
            )
            : null;
}
