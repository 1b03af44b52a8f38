using System.Collections.Concurrent;

namespace Markov.Checks;

/// <summary>Replies to one student, and remembers the verdicts and hints of this sitting.</summary>
/// <param name="timeLimit">How long one call of a student's function may take.</param>
internal sealed class Tutor(TimeSpan timeLimit)
{
    // By question and not by id: a verdict says nothing about a question that has been written anew.
    private readonly ConcurrentDictionary<Question, Record> records = new();

    public static Feedback Solution(Question question) =>
        new(Banner.Help("=", "Solution"), question.Title, question.Working().SelectMany(step => step.ToBlocks()))
        {
            Code = question.SolutionCode,
        };

    public Verdict Check(Question question, object? answer)
    {
        var response = question.Options.Ban?.Breach(answer) ?? question.Take(answer, timeLimit);
        var judgement = question.Key.Judge(AnswerSource.Annotate(question.Id, response));
        var record = RecordOf(question);
        record.Latest = judgement;
        var needsHelp = judgement is { Outcome: Outcome.Wrong, HasRightForm: true, BlamesDivision: false };
        return new Verdict(judgement, question.Title, needsHelp ? Offer(question, record) : null);
    }

    public Feedback Hint(Question question)
    {
        var (record, count) = (RecordOf(question), question.HintTexts.Count);
        record.Hints = Math.Min(record.Hints + 1, count);

        Block Numbered(Phrase hint, int index)
        {
            var number = record.Hints > 1 ? $"{index + 1}. " : "";
            return new Block.Paragraph($"{number}{hint.ToProse()}");
        }

        // A cell's output is replaced when it runs again, so the earlier hints are repeated.
        var hints = question.HintTexts.Take(record.Hints).Select(Numbered);
        var words = count == 0 ? "No hints" : $"Hint {record.Hints} of {count}";
        return new Feedback(Banner.Help("?", words), question.Title, hints)
        {
            NextStep = record.Hints < count ? "Run this cell again for another hint." : Offer(question, record),
        };
    }

    /// <summary>The head of the latest verdict, if an answer was given and was not right.</summary>
    public Banner? LatestMiss(Question question) =>
        RecordOf(question).Latest is { Outcome: Outcome.Wrong or Outcome.Close } miss ? Banner.Of(miss) : null;

    public Outcome LatestOutcome(Question question) => RecordOf(question).Latest.Outcome;

    private static string Offer(Question question, Record record) =>
        record.Hints < question.HintTexts.Count
            ? $"For a nudge, run `Hint(\"{question.Id}\")` in a new cell."
            : $"Still stuck? `Solution(\"{question.Id}\")` shows the working.";

    private Record RecordOf(Question question) => records.GetOrAdd(question, _ => new Record());

    private sealed class Record
    {
        public Judgement Latest { get; set; } = new(Outcome.NotTried, "");

        public int Hints { get; set; }
    }
}
