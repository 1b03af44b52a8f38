namespace Markov.Checks;

/// <summary>
/// A question that checks itself. <see cref="Author.Ask"/> begins one, and a chain of calls builds it up.
/// </summary>
public sealed partial class Question
{
    private Lazy<AnswerKey> key;

    internal Question(string id, string title, Func<object?> answer)
    {
        (Id, Title, Answer) = (id, title, answer);
        key = new(() => KeyBuilder.Build(this));
    }

    /// <summary>What a notebook passes to <c>Check</c>, <c>Hint</c> and <c>Solution</c>.</summary>
    public string Id { get; }

    /// <summary>A few words for the verdict and the progress table.</summary>
    public string Title { get; }

    /// <summary>Computes the right answer, or gives the model function of a programming task.</summary>
    internal Func<object?> Answer { get; }

    /// <summary>The <see cref="AnswerSnapshot"/> from when the question was asked.</summary>
    internal string? AnswerAsAsked { get; private set; }

    internal QuestionOptions Options { get; private set; } = new();

    internal IReadOnlyList<Phrase> HintTexts { get; private set; } = [];

    internal Func<Phrase[]> Working { get; private set; } = () => [];

    internal string SolutionCode { get; private set; } = "";

    /// <summary>Computed when it is first needed.</summary>
    internal AnswerKey Key => key.Value;

    /// <summary>A wrong answer to recognise. It comes before the mistakes that are recognised unasked.</summary>
    /// <param name="value">Computes the wrong answer, in the same form as the right one.</param>
    /// <param name="message">What the student is told.</param>
    /// <param name="pitfall">The number of the course's pitfall behind it. Students do not see this.</param>
    public Question Mistake(Func<object?> value, Phrase message, int? pitfall = null) =>
        With(Options.WithMistake(new(value, message, pitfall)));

    /// <summary>Adds hints, from a gentle nudge to nearly the method.</summary>
    public Question Hints(params Phrase[] hints)
    {
        HintTexts = [.. HintTexts, .. hints];
        return this;
    }

    /// <summary>The worked solution: paragraphs, equations and results.</summary>
    public Question Solution(Func<Phrase[]> working)
    {
        Working = working;
        return this;
    }

    /// <summary>What a student could type above the cell's call of <c>Check</c>. The solution shows it.</summary>
    public Question Code(string code)
    {
        SolutionCode = code.ReplaceLineEndings("\n");
        return this;
    }

    /// <summary>The options of a multiple choice.</summary>
    public Question Among(params string[] choices) => Among(() => choices);

    /// <summary>All the states, so that a misspelt one gets "did you mean" and not "wrong".</summary>
    public Question Among(Func<IEnumerable<object>> states) => With(Options with { Choices = states });

    /// <summary>The members of the answer may come in any order.</summary>
    public Question AnyOrder() => With(Options with { IsUnordered = true });

    /// <summary>Asks for another number of significant digits than three, from 1 to 10.</summary>
    public Question Digits(int digits) => With(Options.WithDigits(digits));

    /// <summary>
    /// Accepts an estimate, such as a simulation's, that is off by at most <paramref name="margin"/>.
    /// </summary>
    public Question Within(double margin) => With(Options.WithMargin(margin));

    /// <summary>For a time, rate or covariance that happens to lie between 0 and 1.</summary>
    public Question NotAProbability() => With(Options with { MayBeProbability = false });

    /// <summary>The id and the title.</summary>
    public override string ToString() => $"{Id}: {Title}";

    internal Question WithSnapshot(Delegate source)
    {
        AnswerAsAsked = AnswerSnapshot.Of(this, source);
        return this;
    }

    internal Question With(QuestionOptions options)
    {
        Options = options;
        key = new(() => KeyBuilder.Build(this));
        return this;
    }
}
