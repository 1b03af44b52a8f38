namespace Markov.Checks;

/// <summary>
/// A reset from a notebook, in two steps. The first gives a code, which holds only in this kernel and for the work as
/// it stands. So a cell that is left behind, or comes in someone else's notebook, forgets nothing under Run All.
/// </summary>
internal sealed class ProgressReset(ProgressJournal journal)
{
    private const int CodeLength = 6;

    // Drawn anew after each reset, so that no code works twice.
    private Guid salt = Guid.NewGuid();

    /// <param name="part">What to forget; null for everything.</param>
    /// <param name="confirm">The code that an earlier call gave.</param>
    public Feedback Ask(CoursePart? part, string? confirm)
    {
        var work = WorkIn(part);
        if (work.Length == 0)
        {
            return NothingToReset(part);
        }

        var code = QuestionEdition.Digest($"{salt}{part?.Name}{string.Join('\n', work.AsEnumerable())}")[..CodeLength];
        if (code.Equals(confirm?.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            return Perform(part);
        }

        var arguments = part is null ? "" : $"{part.Argument}, ";
        var stale = string.IsNullOrEmpty(confirm) ? "" : "That code does not hold any more. ";
        var text = $"{stale}{Describe(part)} To go ahead, run `ResetProgress({arguments}confirm: \"{code}\")`.";
        return Card("Nothing reset yet", part, new Block.Paragraph(text));
    }

    /// <summary>What a reset would do. Null if there is nothing to forget.</summary>
    public string? Describe(CoursePart? part)
    {
        var count = WorkIn(part).DistinctBy(one => one.Question).Count();
        var backup = journal.IsKept ? " A backup is kept." : "";
        return count == 0 ? null : $"A reset forgets your work on {Wording.Count(count, "question")}.{backup}";
    }

    /// <exception cref="MarkovException">The record cannot be changed.</exception>
    public Feedback Perform(CoursePart? part)
    {
        if (WorkIn(part).Length == 0)
        {
            return NothingToReset(part);
        }

        var backup = journal.Reset(NamesOf(part));
        salt = Guid.NewGuid();
        var answers = new Block.Paragraph("Answers that are still in your notebooks count again when you run them.");
        return backup is null
            ? Card("Reset", part, answers)
            : Card("Reset", part, answers, new Block.Note($"The earlier record is in {backup}"));
    }

    private static IReadOnlyList<string> NamesOf(CoursePart? part) => part?.StoredNames ?? [PartNames.Everything];

    private ProgressEvent[] WorkIn(CoursePart? part) =>
        [.. journal.Read().Events.Where(one => part is null || part.StoredNames.Contains(one.Question.Part))];

    private Feedback NothingToReset(CoursePart? part) => Card("Nothing to reset", part);

    private Feedback Card(string words, CoursePart? part, params Block[] body) =>
        new(
            Banner.Help("∑", words),
            part?.Title ?? "The whole course",
            [.. ProgressCards.Warnings(journal.Warnings), .. body]
        );
}
