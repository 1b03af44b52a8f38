namespace Markov.Checks;

/// <summary>What a proof needs to know of a question, as plain data that can leave the kernel.</summary>
/// <param name="Id">The question's id.</param>
/// <param name="Code">The code of its solution.</param>
/// <param name="Outcome">What its latest check found.</param>
/// <param name="Mistakes">How many mistakes it knows.</param>
/// <param name="Faults">A sentence for each mistake that does not fail with its own message.</param>
internal sealed record QuestionAudit(
    string Id,
    string Code,
    Outcome Outcome,
    int Mistakes,
    IReadOnlyList<string> Faults
)
{
    /// <summary>Whether it is a problem from the bank.</summary>
    public bool IsDrawn { get; init; }

    /// <summary>The right answer, as text.</summary>
    public string Answer { get; init; } = "";

    /// <summary>Whether it is a programming task.</summary>
    public bool IsFunction { get; init; }

    /// <summary>The question itself, which stays in the kernel.</summary>
    internal Question? Question { get; private init; }

    public static QuestionAudit Of(Question question, Outcome latest)
    {
        var key = question.Key;
        var faults = key.Mistakes.Select((mistake, index) => FaultOf(key, mistake, index + 1)).OfType<string>();
        return new(question.Id, question.SolutionCode, latest, key.Mistakes.Count, [.. faults])
        {
            Answer = Wording.Shorten(key.Answer.ToString()),
            IsFunction = key.Shape is FunctionShape,
            Question = question,
        };
    }

    private static string? FaultOf(AnswerKey key, KnownMistake mistake, int number)
    {
        var judgement = key.JudgeStandard(mistake.Value);
        if (ReferenceEquals(judgement.Mistake, mistake))
        {
            return null;
        }

        var name = $"Mistake {Wording.Whole(number)} ({Wording.Quote(mistake.Message.ToString())})";
        var cure =
            key.Shape is FunctionShape ? "Add an input on which they differ." : "Choose numbers for which they differ.";
        return judgement.Outcome == Outcome.Wrong
            ? $"{name} gets the message {Wording.Quote(judgement.Message.ToString())}, "
                + $"as it equals that mistake. {cure}"
            : $"{name} is not refused, as it cannot be told from the right answer. {cure}";
    }
}
