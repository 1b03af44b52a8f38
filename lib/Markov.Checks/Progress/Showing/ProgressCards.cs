namespace Markov.Checks;

/// <summary>The cards that show a student's progress.</summary>
internal static class ProgressCards
{
    private const string NotKept = "This counts the checks run since the kernel started. Run All brings it up to date.";

    /// <summary>A line for each question of one chapter, lab or lesson.</summary>
    /// <param name="part">What is known of it.</param>
    /// <param name="journal">Where that came from.</param>
    /// <param name="latest">The head of a question's latest verdict in this kernel, if that was not right.</param>
    public static Feedback OfPart(PartProgress part, ProgressJournal journal, Func<ListedQuestion, Banner?> latest)
    {
        (Banner, string, string) Line((ListedQuestion Question, QuestionHistory History) one) =>
            (Status(one.History.Standing, latest(one.Question)), one.Question.Title, one.Question.Id);

        var note = journal.IsKept ? "`Progress()` shows the whole course, and what to revise next." : NotKept;
        Block[] body = [.. Warnings(journal.Warnings), .. PracticeLine(part)];
        return new Feedback(Score(part.Solved, part.Questions.Count), part.Part.Title, body)
        {
            Checklist = [.. part.Questions.Select(Line)],
            NextStep = part.IsDone && !journal.IsKept ? null : note,
        };
    }

    /// <summary>What to revise, a row for each part, and a row for each topic that has been practised.</summary>
    public static Feedback OfCourse(IReadOnlyList<PartProgress> parts, ProgressJournal journal)
    {
        Block[] body =
        [
            .. Warnings(journal.Warnings),
            .. Advice(parts),
            new Table(["Exercises", "solved"], [.. parts.Select(Row)]),
            .. Practice([.. parts.SelectMany(part => part.Topics)]),
        ];
        var score = Score(parts.Sum(part => part.Solved), parts.Sum(part => part.Questions.Count));
        return new Feedback(score, "The whole course", body)
        {
            NextStep = journal.IsKept
                ? "`Progress(3)` lists the questions of chapter 3. `ResetProgress()` tells you how to start again."
                : NotKept,
        };
    }

    public static IEnumerable<Block> Warnings(IEnumerable<string> texts) =>
        texts.Select(text => new Block.Note(text, IsWarning: true));

    private static Banner Score(int solved, int count)
    {
        var words = $"{Wording.Whole(solved)} of {Wording.Whole(count)} solved";
        return solved == count ? Banner.Of(Outcome.Right) with { Words = words } : Banner.Help("∑", words);
    }

    private static Banner Status(Standing standing, Banner? latest) =>
        standing switch
        {
            Standing.Solved => Banner.Of(Outcome.Right),
            Standing.SolvedAfterSolution => Banner.Help("✓", "Right, solution opened first"),
            Standing.SolutionOpened => Banner.Help("=", "Solution opened"),
            Standing.Tried => latest ?? Banner.Of(Outcome.Wrong) with { Words = "Not solved yet" },
            _ => Banner.Of(Outcome.NotTried),
        };

    private static Block[] Advice(IReadOnlyList<PartProgress> parts)
    {
        var steps = Revision.Advise(parts).Select((text, index) => $"{Wording.Whole(index + 1)}. {text}").ToArray();
        return steps.Length == 0
            ? []
            : [new Block.Heading("What to revise next"), .. steps.Select(step => new Block.Paragraph(step))];
    }

    private static object[] Row(PartProgress part)
    {
        var tally = Tally([.. part.Questions.Select(one => one.History)]);
        return [part.Part.Label, part.IsDone ? $"✓ {tally}" : tally];
    }

    private static Block[] Practice(TopicProgress[] topics)
    {
        var begun = topics.Where(topic => topic.IsBegun).ToArray();
        var summary = new Block.Paragraph(
            $"You have practised {Wording.Whole(begun.Length)} of {Wording.Count(topics.Length, "topic")}. "
                + "`PracticeTopics()` lists them all."
        );
        object[][] rows = [.. begun.Select(topic => new object[] { topic.Topic.Name, Tally(topic.Problems) })];
        return begun.Length == 0 ? [summary] : [new Table(["Practice", "solved"], rows), summary];
    }

    private static Block[] PracticeLine(PartProgress part)
    {
        var begun = part.Topics.Where(topic => topic.IsBegun);
        var tallies = string.Join("; ", begun.Select(topic => $"{topic.Topic.Name}, {Tally(topic.Problems)}"));
        return tallies.Length == 0 ? [] : [new Block.Paragraph($"Practice problems solved: {tallies}.")];
    }

    private static string Tally(IReadOnlyList<QuestionHistory> questions)
    {
        var tally = $"{Wording.Whole(questions.Count(one => one.IsSolved))} of {Wording.Whole(questions.Count)}";
        var helped = questions.Count(one => one.Standing == Standing.SolvedAfterSolution);
        return helped == 0 ? tally : $"{tally} ({Wording.Whole(helped)} after the solution)";
    }
}
