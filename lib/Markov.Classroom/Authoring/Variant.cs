namespace Markov.Classroom;

/// <summary>One question with one student's numbers.</summary>
/// <param name="Question">Its key, in the terms of the course's own checks.</param>
/// <param name="Rubric">How the instructor wants it marked.</param>
/// <param name="MasterAnswer">What the master's solution gave.</param>
/// <param name="IsFromBank">Whether the key is the bank's.</param>
internal sealed record Posed(Question Question, Rubric Rubric, Response MasterAnswer, bool IsFromBank)
{
    /// <summary>Why no answer can be compared with the master's, if none can. The question then has no key.</summary>
    public string? Unmarkable { get; init; }

    /// <summary>The name of the bank's topic, if the problem is one of its.</summary>
    public string? Topic { get; init; }

    /// <summary>The divisions that lost a fraction in the master's own solution.</summary>
    public IReadOnlyList<WholeDivision> Divisions { get; init; } = [];

    /// <summary>The questions that its follow-through rules start from.</summary>
    public IReadOnlyList<Posed> Sources { get; init; } = [];

    /// <summary>Whether the master's answer is a value that can be shown.</summary>
    public bool HasValue => Rubric.Trials is null && Unmarkable is null;

    /// <summary>Whether the right answer is a value, and the only right one.</summary>
    public bool HasOneAnswer =>
        HasValue && Question.Key.Shape is not (ModelShape or EquationsShape) && !HangsOnChecker && !IsInOwnStates;

    /// <summary>Whether it is a free choice under conditions, or follows from one.</summary>
    public bool HangsOnChecker => Question.Key.Checker is not null || Sources.Any(source => source.HangsOnChecker);

    /// <summary>Whether it follows from a model, and its size and names depend on the states that a student chose.</summary>
    public bool IsInOwnStates => FollowsAModel && HasFixedStates(Question.Key.Shape);

    private bool FollowsAModel =>
        Sources.Any(source => source.Question.Key.Shape is ModelShape || source.FollowsAModel);

    private static bool HasFixedStates(Shape shape) =>
        shape is PartsShape tuple
            ? tuple.Shapes.Any(HasFixedStates)
            : shape is not (NumberShape or FlagShape or ModelShape);
}

/// <summary>The master, run with one student's id. It lives in the grader's own process.</summary>
internal sealed class Variant(Master master, string student, string dataFolder) : Desk(master.Name, student)
{
    private readonly Dictionary<string, HandedIn> answers = [];
    private readonly Dictionary<string, Rubric> rubrics = [];
    private readonly Dictionary<string, Problem> problems = [];
    private readonly Dictionary<string, string> topics = [];
    private readonly string?[] texts = new string?[master.Cells.Count];

    public string Student => KnownStudent;

    public Dictionary<string, Posed> Questions { get; } = [];

    /// <summary>What each cell shows, by its position: its cards, and then its last expression.</summary>
    public Dictionary<int, object[]> Shown { get; } = [];

    public override Problem Pose(string id, Topic topic)
    {
        topics[id] = topic.Name;
        return problems[id] = base.Pose(id, topic);
    }

    public override Rubric RubricOf(string id) =>
        rubrics.TryGetValue(id, out var rubric) ? rubric : rubrics[id] = new Rubric();

    public override string PathOf(string dataFile) => Path.Combine(dataFolder, Path.GetFileName(dataFile));

    public override Result Take(string id, object? answer)
    {
        var notes = AnswerSource.Current;
        var lost = answer is Delegate ? null : notes?.LostFractions();
        answers[id] = new(answer, notes?.Names?.Own, lost ?? []);
        return Nothing;
    }

    /// <summary>Builds a question's key, once the cells have run.</summary>
    public void Settle(MasterQuestion declared)
    {
        var (id, rubric) = (declared.Id, RubricOf(declared.Id));
        var (answer, names, divisions) = answers.TryGetValue(id, out var given)
            ? given
            : throw new MarkovException("Its call of Answer was never reached.");
        if (answer is Delegate != rubric.Trials is [_, ..])
        {
            throw new MarkovException(
                $"A function, and nothing else, is tried on hidden inputs: Marking(\"{id}\").Inputs(…)."
            );
        }

        var question = problems.TryGetValue(id, out var problem)
            ? Solver.Solve(problem, id, declared.Title)
            : new Question(id, declared.Title, () => answer);
        var options = rubric.ApplyTo(question.Options);
        options = options with { Statement = options.Statement ?? TextUpTo(id) };
        if (problem is null && options.PartNames is null && names?.Contains(null) == false)
        {
            options = options with { PartNames = [.. names.OfType<string>()] };
        }

        // The bank's own wording says what a problem asks for, and in which order.
        question.With(problem is null ? options : options with { Inputs = null, IsUnordered = false });

        if (problem is null && Markability.FaultOf(answer, question.Options) is { } fault)
        {
            Questions[id] = new(question, rubric, new Response.Missing(), IsFromBank: false) { Unmarkable = fault };
            return;
        }

        // Whatever would fail for this student fails now, while the place can still be named.
        _ = question.Key;
        _ = rubric.Trials?.Select(InputJson.List).ToList();
        _ = Paragraphs.Of(rubric.Working).ToList();
        RequireSources(rubric, question.Key);
        Questions[id] = new(question, rubric, question.Take(answer, Timeout.InfiniteTimeSpan), problem is not null)
        {
            Topic = topics.GetValueOrDefault(id),
            Divisions = divisions,
            Sources = [.. rubric.Rules.SelectMany(rule => rule.Sources).Select(source => Questions[source.Id])],
        };
    }

    // A question may use the symbols of any story above it.
    private string TextUpTo(string id)
    {
        var last = master.Cells.Index().Last(cell => cell.Item.Question == id).Index;
        return string.Join('\n', Enumerable.Range(0, last + 1).Select(TextOf));
    }

    private string TextOf(int position)
    {
        var cell = master.Cells[position];
        var open = cell.Regions.Where(region => region.Kind == RegionKind.Open).Select(region => region.Text);
        var given = cell.Regions.Count == 1 ? Shown.GetValueOrDefault(position, []).OfType<Report>() : [];
        return texts[position] ??= cell.Cell.IsCode ? string.Join('\n', given) : string.Join('\n', open);
    }

    // Questions are settled from the top, so those known by now are the earlier ones.
    private void RequireSources(Rubric rubric, AnswerKey key)
    {
        if (rubric.Rules.Count > 0 && (rubric.Trials is not null || key.Checker is not null))
        {
            throw new MarkovException("FollowThrough is for a question with one right value: no function, no Require.");
        }

        foreach (var (source, _) in rubric.Rules.SelectMany(rule => rule.Sources))
        {
            if (source is null || Questions.GetValueOrDefault(source) is not { Rubric.Trials: null, Unmarkable: null })
            {
                throw new MarkovException(
                    $"FollowThrough names {Wording.Quote(source)}, which is not a question further up whose answer "
                        + $"is a value.{Wording.DidYouMean(source ?? "", Questions.Keys.Where(id => id != source))}"
                );
            }
        }
    }

    /// <summary>An answer, with what its source says: a tuple's names, and the divisions that lost a fraction.</summary>
    private sealed record HandedIn(
        object? Value,
        IReadOnlyList<string?>? Names,
        IReadOnlyList<WholeDivision> Divisions
    );
}
