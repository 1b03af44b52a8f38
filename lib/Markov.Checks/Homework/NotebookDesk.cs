namespace Markov.Checks;

/// <summary>Homework as it runs in an editor: each answer gets a card that says how it was read.</summary>
/// <param name="assignment">The assignment's name.</param>
/// <param name="contents">What the handout carries; null in a master.</param>
/// <param name="version">The handout's version.</param>
/// <param name="solve">Gives a bank problem its key, under an id and a title.</param>
internal sealed class NotebookDesk(
    string assignment,
    HandoutContents? contents,
    string version,
    Func<Problem, string, string, Question> solve
) : Desk(assignment, null)
{
    private readonly Dictionary<string, Question> posed = [];
    private readonly Dictionary<string, Receipt> standing = [];
    private readonly Lazy<DirectoryInfo> dataFolder = new(() => Directory.CreateTempSubdirectory("markov-data-"));

    public IEnumerable<string> QuestionIds => contents?.Questions.Select(question => question.Id) ?? [];

    public override Result SignIn(string id)
    {
        StudentId = Normalize(id) is { Length: > 0 } known ? known : null;
        standing.Clear();
        var title = version.Length == 0 ? $"{Assignment}, master" : $"{Assignment}, version {version}";
        return StudentId is null
            ? Card(
                Receipt.Blank with
                {
                    Words = "No id yet",
                },
                title,
                "Type your student id between the quotation marks, then choose Run All."
            )
            : Card(
                Banner.Help("•", StudentId),
                title,
                "The numbers below belong to this id. If it is mistyped, mend it now and choose Run All: "
                    + "your numbers will change."
            );
    }

    public override Problem Pose(string id, Topic topic)
    {
        var problem = base.Pose(id, topic);
        posed[id] = solve(problem, topic.Name, topic.Title);
        return problem;
    }

    public override string PathOf(string dataFile)
    {
        if (contents is null)
        {
            return dataFile;
        }

        var name = Path.GetFileName(dataFile);
        var path = Path.Combine(dataFolder.Value.FullName, name);
        File.WriteAllBytes(
            path,
            contents.Files.GetValueOrDefault(name)
                ?? throw new MarkovException(
                    $"This assignment has no data file "
                        + $"{Wording.Quote(name)}.{Wording.DidYouMean(name, contents.Files.Keys)}"
                )
        );
        return path;
    }

    public override Result Take(string id, object? answer)
    {
        var question = contents is null
            ? new HandoutQuestion(id, id)
            : contents.Questions.FirstOrDefault(known => known.Id == id);
        if (question is null)
        {
            var suggestion = Wording.DidYouMean(id ?? "", contents!.Questions.Select(known => known.Id));
            var warning = $"This answer would not be marked.{suggestion} The id is in the question's heading.";
            return Card(Banner.Of(Outcome.UnknownQuestion), id!, warning);
        }

        var check = new FormCheck(question, isMaster: contents is null);
        var receipt =
            answer is Delegate function && (contents is null || question.Parameters is not null)
                ? check.OfFunction(function)
                : check.OfValue(TakeDown(id, answer), () => KeyOf(question));
        if (receipt.Banner != Receipt.Blank)
        {
            standing[id] = receipt;
        }

        return new Feedback(receipt.Banner, question.Title, receipt.Paragraphs);
    }

    public override Result Summary() =>
        new Feedback(Banner.Help("≡", "Your answers"), StudentId ?? "", [])
        {
            Checklist =
            [
                .. (contents?.Questions ?? [.. standing.Keys.Select(id => new HandoutQuestion(id, ""))]).Select(Line),
            ],
            NextStep =
                "Written answers are not listed. The notebook is marked by running it from the top, "
                + "so restart the kernel and choose Run All before you save it and hand it in.",
        };

    private static Response TakeDown(string id, object? answer) =>
        AnswerSource.Annotate(id, FunctionTrial.Within(FunctionTrial.DefaultLimit, () => answer));

    private static Feedback Card(Banner banner, string title, Prose message) =>
        new(banner, title, message.ToString().Length == 0 ? [] : [new Block.Paragraph(message)]);

    private (Banner, string, string) Line(HandoutQuestion question)
    {
        var receipt = standing.GetValueOrDefault(question.Id);
        var warnings = string.Join("; ", receipt?.Warnings.Select(warning => warning.Brief) ?? []);
        var title = warnings.Length == 0 ? question.Title : $"{question.Title} ({warnings})".TrimStart();
        return (receipt?.Banner ?? Receipt.Blank, title, question.Id);
    }

    // A handout knows the key of a problem from the bank, and of a checked question.
    private AnswerKey? KeyOf(HandoutQuestion question)
    {
        if (question.Keys.Count > 0)
        {
            return question.Keys[PoolIndex(Assignment, KnownStudent)].ToKey();
        }

        var key = posed.GetValueOrDefault(question.Id)?.Key;
        return key is null ? null : key with { Tolerance = question.Tolerance ?? key.Tolerance };
    }
}
