namespace Markov.Exercises;

/// <summary>
/// The questions of one notebook, which is a chapter or a lab. Every class derived from this one is found by itself.
/// </summary>
internal abstract class QuestionSet
{
    private static readonly Lazy<QuestionSet[]> Discovered = new(() =>
        [
            .. typeof(QuestionSet)
                .Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(QuestionSet)) && !type.IsAbstract)
                .Select(type => (QuestionSet)Activator.CreateInstance(type)!)
                .OrderBy(set => set.NotebookPattern, StringComparer.Ordinal),
        ]
    );

    private readonly Lazy<Question[]> questions;

    protected QuestionSet() => questions = new(() => [.. Write().Select(question => question.StrictUnits())]);

    /// <summary>The chapters in order, then the labs.</summary>
    public static IReadOnlyList<QuestionSet> All => Discovered.Value;

    /// <summary>What the progress card is headed with.</summary>
    public abstract string Title { get; }

    /// <summary>The notebook's path under notebooks/, where <c>*</c> stands for any text.</summary>
    public abstract string NotebookPattern { get; }

    /// <summary>What a student's progress in it is stored under.</summary>
    public abstract string StoredName { get; }

    public IReadOnlyList<Question> Questions => questions.Value;

    protected IReadOnlyList<ListedQuestion> Listed =>
        [.. Questions.Select(question => new ListedQuestion(question.Id, question.Title))];

    public abstract CoursePart AsPart();

    /// <summary>The questions, in the order of the notebook.</summary>
    protected abstract IEnumerable<Question> Write();
}
