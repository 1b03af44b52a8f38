namespace Markov.Exercises;

/// <summary>A wrong answer as an author describes it. For a programming task the value is a wrong function.</summary>
internal sealed record Mistake(Func<object?> Value, Phrase Message, int? Pitfall);

/// <summary>A question, built up by a chain of calls. Nothing is computed until a student asks.</summary>
internal sealed class Question
{
    private readonly List<Mistake> mistakes = [];
    private readonly Lazy<AnswerKey> key;
    private Func<IEnumerable<object>>? options;
    private Tolerance tolerance = new();
    private bool mayBeProbability = true;

    /// <param name="id">What the notebook passes to <see cref="Course.Check(string, object?)"/>.</param>
    /// <param name="title">A few words for the verdict and the progress table.</param>
    /// <param name="answer">Computes the right answer, or gives the model function of a programming task.</param>
    /// <param name="inputs">For a programming task, the arguments of each trial.</param>
    public Question(string id, string title, Func<object?> answer, Func<IEnumerable<object[]>>? inputs = null)
    {
        (Id, Title, Answer, Inputs) = (id, title, answer, inputs);
        key = new(BuildKey);
    }

    public string Id { get; }

    public string Title { get; }

    public Func<object?> Answer { get; }

    public Func<IEnumerable<object[]>>? Inputs { get; }

    public IReadOnlyList<Mistake> Mistakes => mistakes;

    public IReadOnlyList<Phrase> HintTexts { get; private set; } = [];

    public Func<Phrase[]> Working { get; private set; } = () => [];

    public string SolutionCode { get; private set; } = "";

    public AnswerKey Key => key.Value;

    /// <summary>
    /// A wrong answer to recognise, with what to tell the student and the number of the pitfall behind it.
    /// </summary>
    public Question Mistake(Func<object?> value, Phrase message, int? pitfall = null) =>
        With(() => mistakes.Add(new(value, message, pitfall)));

    /// <summary>A wrong function to recognise, in a programming task.</summary>
    public Question WrongFunction(Delegate function, Phrase message, int? pitfall = null) =>
        Mistake(() => function, message, pitfall);

    /// <summary>From a gentle nudge to nearly the method.</summary>
    public Question Hints(params Phrase[] hints) => With(() => HintTexts = hints);

    /// <summary>The worked solution: paragraphs, equations and results.</summary>
    public Question Solution(Func<Phrase[]> working) => With(() => Working = working);

    /// <summary>What a student could type above the cell's call of Check.</summary>
    public Question Code(string code) => With(() => SolutionCode = code.ReplaceLineEndings("\n"));

    /// <summary>The options of a multiple choice.</summary>
    public Question Among(params string[] choices) => Among(() => choices);

    /// <summary>All the states, so that a misspelt one gets "did you mean" and not "wrong".</summary>
    public Question Among(Func<IEnumerable<object>> states) => With(() => options = states);

    /// <summary>Asks for another number of significant digits than three.</summary>
    public Question Digits(int digits) => With(() => tolerance = new(digits));

    /// <summary>
    /// Accepts an estimate, such as a simulation's, that is off by at most <paramref name="margin"/>.
    /// </summary>
    public Question Within(double margin) => With(() => tolerance = new(Margin: margin));

    /// <summary>For a time, rate or covariance that happens to lie between 0 and 1.</summary>
    public Question NotAProbability() => With(() => mayBeProbability = false);

    /// <summary>Takes down a student's value or function as plain data.</summary>
    public Response Take(object? answer, TimeSpan limit) =>
        answer is Delegate function && Inputs is not null ? FunctionTrial.Run(function, Inputs(), limit)
        : answer is System.Collections.IEnumerable and not (string or Array or Result)
            ? FunctionTrial.Within(limit, () => answer)
        : ResponseReader.Read(answer);

    private static string Describe(Delegate function, object[] input) =>
        Wording.List(
            function
                .Method.GetParameters()
                .TakeLast(input.Length)
                .Zip(input, (parameter, value) =>
                    $"{parameter.Name} = "
                    + $"{Shorten(value is string text ? Wording.Quote(text) : ResponseReader.Read(value).ToString())}"
                )
        );

    // Long enough for a matrix that can be followed by hand.
    private static string Shorten(string input) => input.Length <= 200 ? input : Wording.Shorten(input);

    private Question With(Action change)
    {
        change();
        return this;
    }

    private AnswerKey BuildKey()
    {
        var shapeOf = new ShapeOf(options?.Invoke().Select(State.NameOf).ToArray(), mayBeProbability);
        var answer = Answer();
        var shape =
            answer is Delegate function && Inputs is not null
                ? new FunctionShape(
                    [.. Inputs().Select(input => shapeOf.Answer(function.DynamicInvoke(input)))],
                    [.. Inputs().Select(input => Describe(function, input))]
                )
                : shapeOf.Answer(answer);
        Response Standard(object? value) => shape.Read(Take(value, Timeout.InfiniteTimeSpan));

        return new(
            shape,
            Standard(answer),
            [
                .. mistakes.Select(mistake => new KnownMistake(
                    Standard(mistake.Value()),
                    mistake.Message.ToProse(),
                    mistake.Pitfall
                )),
            ],
            tolerance
        );
    }
}
