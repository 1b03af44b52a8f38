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
    private static readonly Banner Recorded = Banner.Help("•", "Answered");
    private static readonly Banner Blank = new("waiting", "○", "Not answered yet");
    private static readonly Banner Unreadable = new("close", "!", "Cannot be marked like this");

    private readonly Dictionary<string, Question> posed = [];
    private readonly Dictionary<string, Banner> standing = [];
    private readonly Lazy<DirectoryInfo> dataFolder = new(() => Directory.CreateTempSubdirectory("markov-data-"));

    public override Result SignIn(string id)
    {
        StudentId = Normalize(id) is { Length: > 0 } known ? known : null;
        standing.Clear();
        var title = version.Length == 0 ? $"{Assignment}, master" : $"{Assignment}, version {version}";
        return StudentId is null
            ? Card(
                Blank with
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

        var (banner, message) =
            answer is Delegate function && (contents is null || question.Parameters is not null)
                ? Inspect(question, function)
                : Inspect(question, TakeDown(id, answer));
        if (banner != Blank)
        {
            standing[id] = banner;
        }

        return Card(banner, question.Title, message);
    }

    public override Result Summary() =>
        new Feedback(Banner.Help("≡", "Your answers"), StudentId ?? "", [])
        {
            Checklist =
            [
                .. (contents?.Questions ?? [.. standing.Keys.Select(id => new HandoutQuestion(id, ""))]).Select(
                    question => (standing.GetValueOrDefault(question.Id, Blank), question.Title, question.Id)
                ),
            ],
            NextStep =
                "Written answers are not listed. The notebook is marked by running it from the top, "
                + "so restart the kernel and choose Run All before you save it and hand it in.",
        };

    private static Response TakeDown(string id, object? answer) =>
        AnswerSource.Annotate(id, FunctionTrial.Within(FunctionTrial.DefaultLimit, () => answer));

    private static Feedback Card(Banner banner, string title, Prose message) =>
        new(banner, title, message.ToString().Length == 0 ? [] : [new Block.Paragraph(message)]);

    private static (Banner, Prose) Inspect(HandoutQuestion question, Delegate function)
    {
        if (IsPlaceholder(function))
        {
            return (Blank, "Put your code in place of `throw ToDo`, then run the cell again.");
        }

        var call = function.GetType().GetMethod(nameof(Action.Invoke))!;
        var hasOtherParameters = question.Parameters is { } count && count != call.GetParameters().Length;
        if (call.ReturnType == typeof(void) || hasOtherParameters)
        {
            return (Unreadable, "Keep the first line of the function as the question gave it.");
        }

        return (
            Recorded,
            "Your function will be tried on inputs that you do not see. "
                + "Try it yourself on a case that you can work by hand."
        );
    }

    private static bool IsBlank(Response response) =>
        response is Response.Items { Values.Count: > 0 } items
            ? items.Values.All(item => item is Response.Blank)
            : response is Response.Blank;

    private (Banner, Prose) Inspect(HandoutQuestion question, Response response)
    {
        if (IsBlank(response.Bare))
        {
            return (Blank, "Put your answer in place of `ToDo`, then run the cell again.");
        }

        var key = posed.GetValueOrDefault(question.Id)?.Key;
        if (question.Keys.Count > 0)
        {
            key = question.Keys[PoolIndex(Assignment, KnownStudent)].ToKey();
        }

        if (question.IsChecked && key?.Judge(response) is { } judgement)
        {
            return (Banner.Of(judgement.Outcome), judgement.Message);
        }

        var shape = question.Parameters is null ? key?.Shape ?? question.Form?.ToShape() : new FunctionShape([], []);
        try
        {
            _ = shape?.Read(response);
        }
        catch (ShapeException fault)
        {
            return (Unreadable, fault.Message);
        }

        if (response.Bare is Response.Unusable unusable)
        {
            return (Unreadable, unusable.Reason);
        }

        var shown = response.ToString() is { Length: <= 200 } whole ? whole : Wording.Shorten(response.ToString());
        if (contents is null)
        {
            return (Recorded, $"`{shown}`");
        }

        var found = shape is null ? "was taken down" : "has the right form";
        return (Recorded, $"`{shown}` {found}. Whether it is right is not checked here.");
    }
}
