using System.Collections.Concurrent;

namespace Markov.Exercises;

/// <summary>Replies to one student, and remembers what they have tried.</summary>
internal sealed class Tutor(IReadOnlyList<QuestionSet> sets)
{
    private readonly ConcurrentDictionary<string, Record> records = new();

    /// <summary>How long one call of a student's function may take.</summary>
    public TimeSpan TimeLimit { get; init; } = FunctionTrial.DefaultLimit;

    private IEnumerable<Question> Questions => sets.SelectMany(set => set.Questions);

    public Verdict Check(string id, object? answer)
    {
        if (Find(id) is not { } question)
        {
            return Unknown(id);
        }

        var mark = question.Key.Mark(question.Take(answer, TimeLimit));
        var record = RecordOf(question);
        record.Outcome = mark.Outcome;
        var nextStep = mark.Outcome != Outcome.Wrong || !mark.HasRightForm ? null : Offer(question, record);
        return new Verdict(mark.Outcome, question.Title, mark.Message, nextStep);
    }

    public Feedback Hint(string id)
    {
        if (Find(id) is not { } question)
        {
            return Unknown(id);
        }

        // A cell's output is replaced when it runs again, so the earlier hints are repeated.
        var (record, count) = (RecordOf(question), question.HintTexts.Count);
        record.Hints = Math.Min(record.Hints + 1, count);
        var hints = question
            .HintTexts.Take(record.Hints)
            .Select((hint, i) => new Block.Paragraph($"{(record.Hints > 1 ? $"{i + 1}. " : "")}{hint.ToProse()}"));
        return new Feedback(Banner.Help("?", $"Hint {record.Hints} of {count}"), question.Title, hints)
        {
            NextStep = record.Hints < count ? "Run this cell again for another hint." : Offer(question, record),
        };
    }

    public Feedback Solution(string id) =>
        Find(id) is { } question
            ? new Feedback(
                Banner.Help("=", "Solution"),
                question.Title,
                question.Working().SelectMany(step => step.ToBlocks())
            )
            {
                Code = question.SolutionCode,
            }
            : Unknown(id);

    public Feedback Progress(int number)
    {
        if (sets.OfType<Chapter>().FirstOrDefault(chapter => chapter.Number == number) is { } found)
        {
            return Progress(found);
        }

        var known = Wording.List(sets.OfType<Chapter>().Select(chapter => Wording.Whole(chapter.Number)), most: 20);
        return new Verdict(
            Outcome.UnknownQuestion,
            "",
            $"Chapter {Wording.Whole(number)} has no questions. The chapters that have are {known}."
        );
    }

    public Feedback Progress(string? name)
    {
        if (
            sets.OfType<Lab>()
                .FirstOrDefault(lab => lab.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase)) is
            { } found
        )
        {
            return Progress(found);
        }

        var known = Wording.List(sets.OfType<Lab>().Select(lab => Wording.Quote(lab.Name)), most: 20);
        return new Verdict(
            Outcome.UnknownQuestion,
            "",
            $"No lab is called {Wording.Quote(name)}. The labs are {known}.",
            "For a chapter, give its number without quotes: `Progress(1)`."
        );
    }

    private static string Offer(Question question, Record record) =>
        record.Hints < question.HintTexts.Count
            ? $"For a nudge, run `Hint(\"{question.Id}\")` in a new cell."
            : $"Still stuck? `Solution(\"{question.Id}\")` shows the working.";

    private Feedback Progress(QuestionSet set)
    {
        var questions = set.Questions;
        var solved = questions.Count(question => RecordOf(question).Outcome == Outcome.Right);
        var words = $"{solved} of {questions.Count} solved";
        return new Feedback(
            solved == questions.Count ? Banner.Of(Outcome.Right) with { Words = words } : Banner.Help("∑", words),
            set.Title,
            []
        )
        {
            Checklist =
            [
                .. questions.Select(question => (Banner.Of(RecordOf(question).Outcome), question.Title, question.Id)),
            ],
            NextStep =
                solved == questions.Count
                    ? null
                    : "This counts the checks run since the kernel started. Run All brings it up to date.",
        };
    }

    private Question? Find(string? id) =>
        Questions.FirstOrDefault(question => question.Id.Equals(id?.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? PracticeProblem.Find(id ?? "");

    private Record RecordOf(Question question) => records.GetOrAdd(question.Id, _ => new Record());

    private Verdict Unknown(string? id)
    {
        if (Topic.Find(id) is { } topic)
        {
            var example = PracticeProblem.IdOf(topic.Name, 7);
            return new(
                Outcome.UnknownQuestion,
                "",
                $"That is a topic. `Practice(\"{topic.Name}\")` draws a problem on it, "
                    + $"with an id such as `\"{example}\"`."
            );
        }

        var known = Questions.Select(question => question.Id).Concat(PracticeProblem.IdsLike(id ?? ""));
        return new(
            Outcome.UnknownQuestion,
            "",
            $"No question has the id {Wording.Quote(id)}.{Wording.DidYouMean(id ?? "", known)}",
            "`Progress(1)` lists the ids of chapter 1, and likewise for the others."
        );
    }

    private sealed class Record
    {
        public Outcome Outcome { get; set; }

        public int Hints { get; set; }
    }
}
